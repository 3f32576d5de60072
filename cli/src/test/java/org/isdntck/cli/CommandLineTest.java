package org.isdntck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.isdntck.core.Version;
import org.isdntck.core.suite.Suite;
import org.isdntck.reference.CurrentSuite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
  private static final Suite SUITE = CurrentSuite.load();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "run",
        "serve",
        "check",
        "check numbers",
        "check plan",
        "check network",
        "check gvns",
        "check capture",
        "template",
        "explain",
        "selftest",
        "report",
        "verify",
        "compare",
        "completion"
      })
  void everyCommandHasHelpWithItsOwnExample(String command) {
    String help = Cli.run((Object[]) (command + " --help").strip().split(" ")).exits(0).out();
    assertThat(help.substring(help.indexOf("Example:"))).contains("isdn-tck " + command);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "frobnicate",
        "check",
        "run --timeout 0",
        "run --reports word",
        "run --tags (",
        "run --seed 1",
        "run --adapter-cmd a --adapter-url b",
        "run --adapter-url ftp://localhost",
        "run --adapter-cmd no-such-program",
        "run --adapter-jar none.jar",
        "run --pics none.xlsx",
        "run --sign pom.xml",
        "serve --fault none",
        "explain E999",
        "template other x.xlsx",
        "template pics x.csv",
        "verify src",
        "compare src src",
        "check capture pom.xml --tshark no-such-program"
      })
  void aWrongCommandLineExits2WithoutAStackTrace(String line) {
    assertThat(Cli.run(line.isEmpty() ? new Object[0] : line.split(" ")).refusal())
        .startsWith("isdn-tck: ");
  }

  @Test
  void explainGivesTheRequirementItsReadingAndItsScenarios() {
    assertThat(Cli.run("explain", "e172-b-2").exits(0).out())
        .contains(
            "E172-B-2 (E.172 Annex B, must)",
            "reconstructed",
            "E172-B-2/all-free as printed",
            "the call is rejected");
    assertThat(Cli.run("explain").exits(0).out().lines()).hasSize(SUITE.catalogue().all().size());
  }

  @Test
  void completionKnowsTheNestedCommands() {
    assertThat(Cli.run("completion").exits(0).out()).contains("--line-identity", "--adapter-cmd");
  }

  @Test
  void theVersionIsThatOfTheBuild() throws IOException {
    assertThat(Cli.run("--version").out()).isEqualTo("isdn-tck " + Version.NUMBER + "\n");
    assertThat(Files.readString(Cli.ROOT.resolve("pom.xml")))
        .contains("isdn-tck-parent</artifactId>\n  <version>" + Version.NUMBER + "<");
  }

  @Test
  void strictTurnsAWarningIntoAFailure(@TempDir Path out) {
    String adapter = Cli.serving("E164-7-bare/plus-sign");
    assertThat(
            Cli.run(
                    "run",
                    "--tags",
                    "E164-7",
                    "--adapter-cmd",
                    adapter,
                    "--reports",
                    "json",
                    "--out",
                    out)
                .exits(0)
                .out())
        .contains("WARNING E164-7-bare");
    Cli.run(
            "run",
            "--tags",
            "E164-7",
            "--strict",
            "--adapter-cmd",
            adapter,
            "--reports",
            "json",
            "--out",
            out)
        .exits(1);
  }

  @Test
  void selftestCatchesEveryFaultAndFailsNoVariantAsTheManualSays() throws IOException {
    String result = Cli.run("selftest").exits(0).out().strip();
    assertThat(result)
        .matches(
            "(\\d+) of \\1 seeded faults caught\n"
                + "\\d+ of \\d+ derived faults caught, \\d+ listed as permitted\n"
                + "0 of \\d+ conforming variants failed");
    assertThat(Files.readString(Cli.ROOT.resolve("docs/figures.md")))
        .contains(result.lines().toList());
  }
}
