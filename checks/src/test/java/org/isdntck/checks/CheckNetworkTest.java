package org.isdntck.checks;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.isdntck.checks.e172.NetworkCheck;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckNetworkTest {
  @TempDir Path folder;

  private Checked check(String exchanges, String routes) throws IOException {
    return check(exchanges, routes, new NetworkCheck.Focus(null, null, null));
  }

  private Checked check(String exchanges, String routes, NetworkCheck.Focus focus)
      throws IOException {
    List<Source> files =
        List.of(
            Checked.source(Files.writeString(folder.resolve("e.csv"), exchanges)),
            Checked.source(Files.writeString(folder.resolve("r.csv"), routes)));
    return Checked.of(findings -> NetworkCheck.run(files, focus, findings));
  }

  private static List<String> paths(Checked done, String service) {
    return ((List<?>) done.json().get("paths"))
        .stream()
            .map(Map.class::cast)
            .filter(path -> path.get("service").equals(service))
            .map(path -> path.get("routes") + " " + path.get("requirements"))
            .toList();
  }

  @Test
  void namesTheCellThatForbidsEachPath() throws IOException {
    Checked done =
        check(
                "Centre;Type\nA;départ\nB;transit\nC;arrivée\n",
                "voie;de;vers;signalisation;transmission;satellite;fixed;removable\n"
                    + "1;A;B;ISUP;;oui;;MICDA\n"
                    + "2;A;B;R2;;;;\n"
                    + "3;A;C;isup;Analogique;;protection contre l'écho;\n"
                    + "4;B;C;isup;;x;;\n")
            .fails(false);
    assertThat(paths(done, "speech"))
        .containsExactly("[3] []", "[1, 4] [E172-T5-note4]", "[2, 4] []");
    assertThat(paths(done, "speech-cug"))
        .containsExactly(
            "[3] []", "[1, 4] [E172-T5-note4]", "[2, 4] [E172-T6-speech-required-unavailable]");
    assertThat(paths(done, "audio"))
        .containsExactly("[3] [E172-T5-audio-echo]", "[1, 4] []", "[2, 4] []");
    assertThat(paths(done, "unrestricted-64k"))
        .containsExactly(
            "[3] [E172-T5-64k-analogue, E172-T5-64k-echo]",
            "[1, 4] []",
            "[2, 4] [E172-T6-64k-preferred-unavailable]");
  }

  @ParameterizedTest
  @CsvSource({
    "4, 4, 4, ''",
    "5, 1, 1, 'E172-T1-origin-links, E172-T1-origin-nodes'",
    "1, 5, 1, 'E172-T1-international-links, E172-T1-international-nodes'",
    "1, 1, 5, 'E172-T1-destination-links, E172-T1-destination-nodes'",
    "7, 0, 0, ''"
  })
  void holdsAnInternationalPathToTable1(
      int origin, int international, int destination, String cells) throws IOException {
    int links = origin + international + destination;
    String exchanges =
        IntStream.rangeClosed(0, links)
            .mapToObj(
                i ->
                    i
                        + ","
                        + (i == 0 ? "origin" : i == links ? "destination" : "transit")
                        + ","
                        + Math.max(0, Math.min(international, i - origin)))
            .collect(joining("\n"));
    String routes =
        IntStream.range(0, links).mapToObj(i -> i + "," + (i + 1)).collect(joining("\n"));
    assertThat(paths(check("exchange,kind,country\n" + exchanges, "from,to\n" + routes), "speech"))
        .singleElement()
        .asString()
        .endsWith(" [" + cells + "]");
  }

  @Test
  void aServiceThatIsCarriedWhereItMayNotBeIsAMust() throws IOException {
    Checked done =
        check(
                "exchange,analogue switch\nA,no\nB,yes\n",
                "from,to,carries\nA,B,\"speech, 64 kbit/s\"\n",
                new NetworkCheck.Focus(null, null, "unrestricted-64k"))
            .fails(true);
    assertThat(done.findings())
        .containsExactly(
            "2 must E172-T5-64k-analogue-switch", "2 warning E172-T5-64k-analogue-switch");
  }

  @Test
  void aMeshStillYieldsItsOnlyPermittedPath() throws IOException {
    String routes =
        IntStream.range(0, 30 * 30)
            .filter(i -> i / 30 != i % 30)
            .mapToObj(
                i -> i / 30 + "," + i % 30 + "," + (i % 30 == i / 30 + 1 ? "pcm32" : "analogue"))
            .collect(joining("\n"));
    Checked done =
        check(
            "exchange,kind\n"
                + IntStream.range(0, 30).mapToObj(i -> i + ",local").collect(joining("\n")),
            "from,to,transmission\n" + routes,
            new NetworkCheck.Focus("0", "29", "64k"));
    assertThat(paths(done, "unrestricted-64k"))
        .filteredOn(path -> path.endsWith(" []"))
        .singleElement()
        .satisfies(path -> assertThat(path.split("#")).hasSize(30));
    assertThat(done.out()).contains("too many paths to list");
  }

  @Test
  void namesEveryProblemInOneGo() throws IOException {
    assertThat(
            check(
                    "exchange,kind\nA,local\nB,local\n",
                    "from,to,signalling,satellite\nA,B,morse,\nA,B,isup,perhaps\n")
                .refusal())
        .contains("r.csv, cell C2: signalling: 'morse'", "r.csv, cell D3: satellite: 'perhaps'");
    assertThat(check("exchange,kind\nA,local\na,local\n", "from,to\nA,Z\n").refusal())
        .contains("cell A3: 'a' is listed twice", "cell B2: 'Z' is not among the exchanges");
  }

  @ParameterizedTest
  @CsvSource({"'', FR, C2", "FR, '', C3"})
  void aMissingCountryIsNamedInAnyRow(String first, String second, String cell) throws IOException {
    String exchanges = "exchange,kind,country\nA,local," + first + "\nB,local," + second + "\n";
    assertThat(check(exchanges, "from,to\nA,B\n").refusal())
        .contains("cell " + cell + ": country: needs a value");
  }
}
