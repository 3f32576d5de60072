package org.isdntck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import org.isdntck.api.e172.Category;
import org.isdntck.api.e172.Iam;
import org.isdntck.api.e172.Preference;
import org.isdntck.api.e172.RoutingRole;
import org.isdntck.api.e172.Tmr;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.Verdict;
import org.isdntck.core.shape.Terms;
import org.isdntck.core.shape.Trees;
import org.isdntck.live.LiveSwitch;
import org.isdntck.reports.folder.UnfinishedRun;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Live calls through the real Kamailio. */
@Tag("peers")
class LiveCallsTest {

  @TempDir Path folder;

  private Path config(String... replacements) throws IOException {
    String json = Files.readString(Kamailio.EXAMPLE.resolve("switch.json"));
    for (int i = 0; i < replacements.length; i += 2) {
      assertThat(json).contains(replacements[i]);
      json = json.replace(replacements[i], replacements[i + 1]);
    }
    return Files.writeString(Files.createTempFile(folder, "switch", ".json"), json);
  }

  private Cli run(Object routing, Path config, Map<String, String> environment, Object... flags)
      throws IOException {
    try (Kamailio up = new Kamailio(routing, config, environment)) {
      return suite(config, flags);
    }
  }

  private Cli suite(Path config, Object... flags) {
    return Cli.run(
        Stream.concat(
                Stream.of(
                    "run", "--switch", config, "--reports", "html", "--out", folder.resolve("r")),
                Stream.of(flags))
            .toArray());
  }

  private RunRecord record() throws IOException {
    return Cli.record(folder.resolve("r"));
  }

  private List<String> verdicts() throws IOException {
    return record().tests().stream().map(test -> test.id() + " " + test.verdict()).toList();
  }

  private List<String> tshark(String filter, String... fields) throws Exception {
    Stream<Object> command =
        Stream.of(
            "tshark",
            "-r",
            folder.resolve("r").resolve(LiveSwitch.CAPTURE),
            "-Y",
            filter,
            "-T",
            "fields");
    return Cli.exec(
            folder,
            Stream.concat(command, Stream.of(fields).flatMap(field -> Stream.of("-e", field)))
                .toArray())
        .exits(0)
        .out()
        .lines()
        .toList();
  }

  private void holdsTheManualsRow(String name) throws IOException {
    RunRecord run = record();
    Function<Verdict, Long> count =
        verdict -> run.tests().stream().filter(test -> test.verdict() == verdict).count();
    assertThat(Files.readString(Cli.ROOT.resolve("docs/figures.md")))
        .contains(
            "| `"
                + name
                + "` | "
                + Terms.of(run.verdict())
                + " | "
                + count.apply(Verdict.PASS)
                + " | "
                + count.apply(Verdict.FAIL)
                + " |");
  }

  @Test
  void theE172ScriptConformsAndWiresharkReadsWhatWeMeant() throws Exception {
    assertThat(run("e172", config(), Map.of()).exits(0).out())
        .contains("Profiles met: transit-exchange.");
    holdsTheManualsRow("e172");
    assertThat(record().tests())
        .filteredOn(test -> test.verdict() == Verdict.PASS)
        .hasSizeGreaterThan(150)
        .allMatch(test -> test.drawing().sequence());
    assertThat(Files.readString(folder.resolve("r/index.html")))
        .contains("This run was live", "INVITE (IAM)");
    assertThat(Cli.run("verify", folder.resolve("r")).exits(0).out()).contains("recorded messages");
    assertThat(tshark("_ws.malformed", "frame.number")).isEmpty();
    List<String> decoded =
        tshark(
            "isup.message_type == 1 and exported_pdu.src_port == 25060",
            "isup.transmission_medium_requirement",
            "isup.forw_call_preferences_indicator",
            "isup.calling_partys_category",
            "isup.satellite_indicator",
            "isup.echo_control_device_indicator");
    List<String> meant =
        record().tests().stream()
            .flatMap(test -> test.transactions().stream())
            .map(
                asked ->
                    inWiresharksTerms(
                        Trees.read(asked.request(), RoutingRole.IncomingCall.class, "$").iam()))
            .toList();
    assertThat(
            decoded.stream()
                .map(
                    line ->
                        Stream.of(line.replace("True", "1").replace("False", "0").split("\t"))
                            .map(Integer::decode)
                            .toList()
                            .toString()))
        .containsAll(Set.copyOf(meant));
    assertThat(
            Cli.run("check", "capture", folder.resolve("r").resolve(LiveSwitch.CAPTURE))
                .exits(0)
                .out())
        .contains("checked");
  }

  private static String inWiresharksTerms(Iam iam) {
    return List.of(
            Map.of(Tmr.SPEECH, 0, Tmr.UNRESTRICTED_64K, 2, Tmr.AUDIO, 3).get(iam.tmr()),
            List.of(Preference.PREFERRED, Preference.NOT_REQUIRED, Preference.REQUIRED)
                .indexOf(iam.preference()),
            Map.of(Category.ORDINARY, 10, Category.PRIORITY, 11, Category.PAYPHONE, 15)
                .get(Objects.requireNonNullElse(iam.category(), Category.ORDINARY)),
            Objects.requireNonNullElse(iam.satellites(), 0),
            Boolean.TRUE.equals(iam.echoControl()) ? 1 : 0)
        .toString();
  }

  @Test
  void theSipScriptConformsWithoutIsup() throws IOException {
    assertThat(run("sip", Kamailio.EXAMPLE.resolve("sip-switch.json"), Map.of()).exits(0).out())
        .contains("Profiles met: sip-exchange.", "Tables 5 and 6 of E.172 were not tested");
    holdsTheManualsRow("sip");
    assertThat(record().tests())
        .filteredOn(test -> test.id().matches("E172-T[56].*"))
        .allMatch(test -> test.verdict() == Verdict.NOT_APPLICABLE);
    Cli.run("verify", folder.resolve("r")).exits(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ¦ ",
      quoteCharacter = '`',
      value = {
        "{1,15} ¦ {1,16} ¦ E164-3.3-max",
        "+ $var(area) + ¦ + \"20\" + ¦ E164-8-local",
        "tel:+$avp(caller) ¦ tel:$fU ¦ E164-7-full"
      })
  void aOneLineFaultInNumberingIsCaught(String right, String wrong, String requirement)
      throws IOException {
    String script = Files.readString(Kamailio.EXAMPLE.resolve("sip.cfg"));
    assertThat(script).containsOnlyOnce(right);
    Path faulty = Files.writeString(folder.resolve("faulty.cfg"), script.replace(right, wrong));
    assertThat(
            run(
                    faulty,
                    Kamailio.EXAMPLE.resolve("sip-switch.json"),
                    Map.of(),
                    "--strict",
                    "--tags",
                    requirement)
                .exits(1)
                .out())
        .contains("FAIL " + requirement);
  }

  @Test
  void plainRoutingFailsAlikeOverTcpWithHeldCallsAndANewCallId() throws Exception {
    assertThat(run("plain", config(), Map.of()).exits(1).out())
        .contains("FAIL E172-T6-speech-required-unavailable");
    holdsTheManualsRow("plain");
    List<String> usual = verdicts();
    run(
            "plain",
            config("\"udp\"", "\"tcp\"", "\"busy\" : \"refusal\"", "\"busy\" : \"held\""),
            Map.of("NEW_CALL_ID", "1"))
        .exits(1);
    assertThat(verdicts()).isEqualTo(usual);
    Cli.run("verify", folder.resolve("r")).exits(0);
  }

  @Test
  void lostMessagesChangeNoVerdict() throws Exception {
    run(
            "e172",
            config("\"retransmitMillis\" : 500", "\"retransmitMillis\" : 20"),
            Map.of("LOSE_ONE_IN", "20"),
            "--tags",
            "E172-T6-speech")
        .exits(0);
    Cli.run("verify", folder.resolve("r")).exits(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ¦ ",
      quoteCharacter = '`',
      value = {
        "== \"analogue\") return -1 ¦ == \"none\") return -1 ¦ E172-9-bearer",
        "== \"pcm24-restricted\") ¦ =~ \"pcm24\") ¦ E172-9-bearer",
        "$avp(satellites) > 0 && ¦ $avp(satellites) > 1 && ¦ E172-T5-note4",
        "::conveysBearer) == 1 ¦ ::conveysBearer) >= 0 ¦ E172-T6-note2",
        "== \"required\") $var(lesser) ¦ == \"never\") $var(lesser) ¦"
            + " E172-T6-audio-required-absent",
        "&& $var(isup) != \"\") ¦ ) ¦ E172-T6-64k-preferred-absent",
        "== \"preferred\" && $avp(tmr) == \"64k\" ¦ == \"preferred\" ¦"
            + " E172-T6-speech-preferred-unavailable",
        "$var(isup) + $var(lesser); ¦ $var(lesser) + $var(isup); ¦ E172-10.3.2-preferred",
        "$avp(satellites) + $sht ¦ 0 + $sht ¦ E172-7.11-satellite",
        "$var(echo) = $avp(echo); ¦ $var(echo) = \"0\"; ¦ E172-7.11-echo"
      })
  void aOneLineFaultIsCaught(String right, String wrong, String requirement) throws IOException {
    String script = Files.readString(Kamailio.EXAMPLE.resolve("e172.cfg"));
    assertThat(script).containsOnlyOnce(right);
    Path faulty = Files.writeString(folder.resolve("faulty.cfg"), script.replace(right, wrong));
    assertThat(run(faulty, config(), Map.of(), "--tags", requirement).exits(1).out())
        .contains("FAIL " + requirement);
  }

  @Test
  void aSlipInTheProvisioningIsNamedAndIsNoVerdict() throws IOException {
    try (Kamailio up = new Kamailio("e172", config("25103", "25104"), Map.of())) {
      assertThat(suite(config()).exits(3).out())
          .contains("the call to +442079460003 did not arrive on trunk 3: it arrived on trunk 4");
    }
  }

  @Test
  void aSwitchThatStopsHalfwayLeavesAPartialReportWithNoVerdict() throws Exception {
    Path config = config("10000", "1000");
    try (Kamailio up = new Kamailio("e172", config, Map.of())) {
      CompletableFuture<Cli> run = CompletableFuture.supplyAsync(() -> suite(config));
      while (!run.isDone() && !hasPassedATest()) {
        Thread.sleep(20);
      }
      up.stop();
      assertThat(run.get().exits(3).out()).contains("partial", "Not every test ran");
    }
    assertThat(record().tests())
        .anyMatch(test -> test.verdict() == Verdict.PASS)
        .noneMatch(test -> test.verdict() == Verdict.FAIL);
    Cli.run("verify", folder.resolve("r")).exits(0);
  }

  private boolean hasPassedATest() throws IOException {
    List<Path> runs =
        Files.isDirectory(folder.resolve("r")) ? UnfinishedRun.in(folder.resolve("r")) : List.of();
    return !runs.isEmpty()
        && UnfinishedRun.holdsRecord(runs.get(0))
        && UnfinishedRun.read(runs.get(0)).tests().stream()
            .anyMatch(test -> test.verdict() == Verdict.PASS);
  }
}
