package org.isdntck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.isdntck.core.Version;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The manual's commands, as they are printed, in the unpacked distribution. */
@Tag("peers")
@DisabledOnOs(OS.WINDOWS)
class WalkThroughsIT {
  @TempDir static Path folder;
  private static Path kit;

  @BeforeAll
  static void unpack() throws Exception {
    Cli.exec(folder, "unzip", "-q", Cli.JAR.resolveSibling("isdn-tck-" + Version.NUMBER + ".zip"))
        .exits(0);
    kit = folder.resolve("isdn-tck-" + Version.NUMBER);
  }

  private static String walk(String page) throws Exception {
    String commands =
        Pattern.compile("(?s)```sh\n(.*?)```")
            .matcher(Files.readString(kit.resolve("docs").resolve(page)))
            .results()
            .map(block -> block.group(1))
            .collect(Collectors.joining());
    return Cli.exec(
            kit,
            "sh",
            "-ec",
            commands.replaceAll(
                "(?m)^(.*?) +# exits (\\d)$", "status=0; $1 || status=\\$?; test \\$status = $2"))
        .exits(0)
        .out();
  }

  @Test
  void theVendorSignsWhatTheAuditorChecks() throws Exception {
    String shown =
        Pattern.compile("(?s)```\n(FAIL.*?)```")
            .matcher(Files.readString(kit.resolve("README.md")))
            .results()
            .findFirst()
            .orElseThrow()
            .group(1);
    assertThat(walk("vendor.md"))
        .contains(shown.lines().toList())
        .contains("verdict: does-not-conform", "verdict: conforms (partial");
    assertThat(walk("auditor.md"))
        .contains("the holder of the given key signed", "verified: conforms");
    assertThat(kit.resolve("checked/verification.html")).content().contains("What was proved");
  }

  @Test
  void theEngineerGetsTheAnswersInTheWorkbook() throws Exception {
    assertThat(walk("engineer.md"))
        .contains(
            "acceptance failed: of 4 cases, 3 passed and 1 failed",
            "cases.csv.xlsx",
            "has the national prefix 0 left in");
  }

  @Test
  void theCommandsOfTheCiRecipesRun() throws Exception {
    Path project = Files.createDirectories(folder.resolve("project/tools")).getParent();
    Files.createSymbolicLink(project.resolve("tools/isdn-tck"), kit);
    Files.copy(kit.resolve("examples/python/adapter.py"), project.resolve("adapter.py"));
    String commands =
        Pattern.compile("(?m)(?:run: |- (?=tools))(.*)$")
            .matcher(Files.readString(kit.resolve("docs/ci.md")))
            .results()
            .map(line -> line.group(1))
            .collect(Collectors.joining("\n"));
    Cli.exec(project, Map.of("GITHUB_STEP_SUMMARY", "job.md"), "sh", "-ec", commands).exits(0);
    assertThat(project.resolve("job.md"))
        .content()
        .contains("## Python starter 1.0: Conforms", "E164-4-codes");
    assertThat(project.resolve("conformance-report/junit.xml")).exists();
  }

  @Test
  void theExamplesRunFromTheUnpackedFolder() throws Exception {
    Cli.exec(
            kit,
            "./isdn-tck",
            "run",
            "--adapter-jar",
            "examples/libphonenumber/target/libphonenumber-adapter.jar",
            "--reports",
            "json",
            "--out",
            "jar")
        .exits(1);
    assertThat(Cli.exec(kit, "examples/kamailio-switch/run", "sip", "--check").exits(0).out())
        .contains("is set up");
  }
}
