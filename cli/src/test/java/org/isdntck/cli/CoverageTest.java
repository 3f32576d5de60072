package org.isdntck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a run says of how much it covered. */
class CoverageTest {
  @TempDir Path folder;

  private Cli run(String claims, Object... more) throws IOException {
    Path pics =
        Files.writeString(
            folder.resolve("pics.json"),
            "{\"product\": {\"name\": \"Télécom\", \"version\": \"1\"}, \"claims\": "
                + claims.replace('\'', '"')
                + "}");
    return Cli.run(
        Stream.concat(
                Stream.of("run", "--pics", pics, "--out", folder.resolve("r")), Stream.of(more))
            .toArray());
  }

  @Test
  void aNarrowRunSaysWhatWasLeftOut() throws IOException {
    String claims =
        "{'roles': ['routing'], 'exchanges': ['isc'], 'services': ['speech', 'audio',"
            + " 'unrestricted-64k'], 'facilities': ['lesser-signalling', 'devices']}";
    String rightInRouting = Cli.serving("E164-3.3-max/one-more");
    assertThat(
            run(claims, "--reports", "html,allure", "--adapter-cmd", rightInRouting).exits(0).out())
        .containsPattern("routing +\\d+ of \\d+ musts tested, \\d+ of them in part")
        .contains(
            "facility:device-control",
            "No profile is met. The nearest, international-centre, also needs"
                + " facility:device-control.")
        .doesNotContain("every must is met");
    assertThat(Cli.page(folder.resolve("r")))
        .contains(
            "No profile is met",
            "id=\"E172-B-3-a\" data-state=\"partly-tested\"",
            "<p>Not claimed:</p>",
            "Can take such devices out",
            "R (note 1) <sup>●</sup>");
    Properties environment = new Properties();
    try (InputStream in =
        Files.newInputStream(folder.resolve("r/allure-results/environment.properties"))) {
      environment.load(in);
    }
    assertThat(environment.getProperty("Product")).isEqualTo("Télécom 1");
    assertThat(run(claims, "--reports", "json", "--profile", "international-centre").exits(1).out())
        .contains("STATIC REVIEW the profile international-centre needs facility:device-control");
    Cli.run("verify", folder.resolve("r")).exits(0);
  }

  @Test
  void aRoleThatBreaksAnotherRolesRequirementIsNotMet() throws IOException {
    String claims =
        "{'roles': ['originating'], 'exchanges': ['origin'], 'services': ['speech', 'teletex'],"
            + " 'facilities': ['devices']}";
    String wrong = Cli.serving("E172-9-bearer/adpcm-forgotten-for-teletex");
    assertThat(run(claims, "--reports", "json", "--adapter-cmd", wrong).exits(1).out())
        .containsPattern("E.172 +not met")
        .containsPattern("originating .*; not met");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "numbering",
        "local-exchange",
        "transit-exchange",
        "international-centre",
        "network-planner",
        "gvns-originating",
        "gvns-terminating",
        "gvns-transit"
      })
  void aProfilesOwnFormMeetsIt(String profile) throws IOException {
    Path form = folder.resolve("pics.xlsx");
    Cli.run("template", "pics", form, "--profile", profile).exits(0);
    Path filled = folder.resolve("filled.xlsx");
    try (InputStream in = Files.newInputStream(form);
        XSSFWorkbook workbook = new XSSFWorkbook(in);
        OutputStream out = Files.newOutputStream(filled)) {
      IntStream.rangeClosed(1, 3)
          .forEach(row -> workbook.getSheet("PICS").getRow(row).createCell(1).setCellValue("Box"));
      workbook.write(out);
    }
    assertThat(Cli.pics(filled).profiles()).containsExactly(profile);
    assertThat(
            Cli.run("run", "--pics", filled, "--reports", "json", "--out", folder.resolve("r"))
                .exits(0)
                .out())
        .contains("Profiles met: " + profile + ".");
  }

  @Test
  void anUnknownProfileIsRefusedWithTheKnownOnes() {
    assertThat(Cli.run("run", "--profile", "transit", "--out", folder).refusal())
        .contains("'transit' is no profile", "transit-exchange");
  }

  @Test
  void anIdOfTheFirstReleaseStillSelectsAndIsKnown() throws IOException {
    Path known =
        Files.writeString(folder.resolve("known.txt"), "E172-T6-speech-required-absent/cell\n");
    String fault = Cli.serving("E172-T6-speech-required-absent/flipped");
    assertThat(
            Cli.run(
                    "run",
                    "--adapter-cmd",
                    fault,
                    "--tags",
                    "E172-T6-speech-required-absent/cell or E172-B-2/all-free-r2-reverse",
                    "--known-failures",
                    known,
                    "--reports",
                    "json",
                    "--out",
                    folder.resolve("r"))
                .exits(0)
                .out())
        .containsOnlyOnce("FAIL (known)")
        .contains("E172-T6-speech-required-absent/cell-isc", "8 fail, 4 pass");
    assertThat(Cli.run("explain", "E172-B-2/all-free-r2-reverse").exits(0).out())
        .contains("route 3 is either r2 or analogue", "over R2 or TUP");
  }

  @Test
  @Tag("peers")
  void thePageSaysWhyTestsCouldNotBeFinished() throws IOException {
    Path script = Cli.ROOT.resolve("examples/python/adapter.py");
    run(
            "{'roles': ['number', 'identity']}",
            "--tags",
            "E164-7",
            "--reports",
            "html",
            "--adapter-cmd",
            "python3 '" + script + "'")
        .exits(3);
    assertThat(Cli.page(folder.resolve("r")))
        .containsPattern(
            "Tests that could not be finished.*no method e164.identify.*What was claimed and"
                + " tested");
  }

  @Test
  void aPartialRunNamesAsTestedOnlyTheFunctionsThatItAsked() throws IOException {
    run(
            "{'roles': ['number', 'identity']}",
            "--tags",
            "sweep and identity",
            "--reports",
            "html,markdown")
        .exits(0);
    String tested = "Only some of the functions that the product claims: line identity, against";
    assertThat(Cli.page(folder.resolve("r"))).contains(tested);
    assertThat(Files.readString(folder.resolve("r/summary.md"))).contains(tested);
  }

  @Test
  void compareSaysWhenTheSweepsCannotBeMatched() throws IOException {
    run("{'roles': ['number']}", "--reports", "json").exits(0);
    Path narrow = Files.move(folder.resolve("r"), folder.resolve("narrow"));
    run("{'roles': ['number', 'identity']}", "--reports", "json").exits(0);
    String note = "may have different sweep cases";
    assertThat(Cli.run("compare", narrow, folder.resolve("r")).exits(0).out()).contains(note);
    assertThat(Cli.run("compare", narrow, narrow).exits(0).out()).doesNotContain(note);
  }
}
