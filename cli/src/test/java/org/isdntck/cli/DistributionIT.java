package org.isdntck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPairGenerator;
import java.util.Base64;
import java.util.Map;
import org.isdntck.core.Version;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The .zip, unpacked outside the checkout in a path with a space and an accent, under the POSIX
 * locale.
 */
@DisabledOnOs(OS.WINDOWS)
class DistributionIT {
  @TempDir Path folder;

  /** The shell makes the name, since this JVM may itself be under a locale that cannot. */
  private Cli inTheKit(String commands) throws Exception {
    String script =
        "set -e; home=$(printf 'Jos\\303\\251 kit'); mkdir \"$home\"; cd \"$home\"; trap 'cd ..; rm"
            + " -rf \"$home\"' EXIT; \"$1/bin/jar\" -xf \"$2\"; kit=$PWD/isdn-tck-"
            + Version.NUMBER
            + "; "
            + commands;
    return Cli.exec(
        folder,
        Map.of("LC_ALL", "C", "JAVA_HOME", System.getProperty("java.home")),
        "sh",
        "-c",
        script,
        "sh",
        System.getProperty("java.home"),
        Files.copy(
            Cli.JAR.resolveSibling("isdn-tck-" + Version.NUMBER + ".zip"),
            folder.resolve("kit.zip")));
  }

  @Test
  void itRunsTheSuiteAndWritesWhereItStands() throws Exception {
    Cli done =
        inTheKit(
                "sh \"$kit/bin/isdn-tck\" run --reports html; ls conformance-report \"$kit/bin\""
                    + " \"$kit/docs\" \"$kit/examples/python\"; ls .. | grep -c Jos")
            .exits(0);
    assertThat(done.out())
        .contains("verdict: conforms", "index.html", "isdn-tck.cmd", "adapters.md", "adapter.py")
        .endsWith("\n1\n");
  }

  @Test
  void keptCasesVerifyAndASignedRunKeepsNone() throws Exception {
    KeyPairGenerator keys = KeyPairGenerator.getInstance("Ed25519");
    Files.writeString(
        folder.resolve("key.pem"),
        "-----BEGIN PRIVATE KEY-----\n"
            + Base64.getEncoder().encodeToString(keys.generateKeyPair().getPrivate().getEncoded())
            + "\n-----END PRIVATE KEY-----\n");
    String run =
        "sh \"$kit/bin/isdn-tck\" run --tags 'sweep and (dialling or originating)' --reports json";
    String count = "; echo kept $(ls \"$kit\"/lib/*.cache 2>/dev/null | wc -l); ";
    Cli done =
        inTheKit(
                run
                    + " --sign ../key.pem --out signed"
                    + count
                    + run
                    + count
                    + run
                    + "; sh \"$kit/bin/isdn-tck\" verify conformance-report")
            .exits(0);
    assertThat(done.out())
        .containsSubsequence("kept 0", "kept 2", "verdicts follow from the recorded answers");
  }

  @Test
  void aClassArchiveThatIsCutShortIsPassedOverAndMadeAgain() throws Exception {
    String run = "sh \"$kit/bin/isdn-tck\" run --tags E164-8 --reports json; ";
    String cut =
        "head -c 9000000 \"$kit/lib/isdn-tck.jsa\" >cut; mv -f cut \"$kit/lib/isdn-tck.jsa\"; ";
    Cli done = inTheKit(run + cut + "sh \"$kit/bin/isdn-tck\" --version; " + run + run).exits(0);
    assertThat(done.err().lines().filter(line -> line.contains("a quicker start"))).hasSize(2);
  }

  @Test
  void aLocaleThatIsNotInstalledGarblesNoName() throws Exception {
    assertThat(
            inTheKit(
                    "LC_ALL= LANG=C.UTF-8 LC_TIME=xx_XX.UTF-8 sh \"$kit/bin/isdn-tck\" --version;"
                        + " ls \"$kit/lib\"")
                .exits(0)
                .out())
        .contains(
            "isdn-tck " + Version.NUMBER, "isdn-tck-checker-" + Version.NUMBER + "-javadoc.jar");
  }

  @ParameterizedTest
  @CsvSource({
    "JAVA_OPTS=-Xmx1, does not start with the options -Xmx1",
    "JAVA_TOOL_OPTIONS=-Xmx1, does not start with the options -Xmx1",
    "JDK_JAVA_OPTIONS=-Xmx1, does not start with the options -Xmx1",
    "_JAVA_OPTIONS=-Xmx1, does not start with the options -Xmx1",
    "JAVA_HOME=/nowhere, no Java found",
    "ISDN_TCK_JAR=/nowhere.jar, cannot read /nowhere.jar"
  })
  void whatKeepsJavaFromStartingIsNoVerdict(String setting, String message) throws Exception {
    Path launcher = Cli.ROOT.resolve("cli/src/dist/bin/isdn-tck");
    assertThat(
            Cli.exec(folder, "env", "ISDN_TCK_JAR=" + Cli.JAR, setting, launcher, "run")
                .exits(2)
                .err())
        .contains(message);
  }

  @Test
  void theLibrarysExamplePrintsWhatItsPageSays() throws Exception {
    String[] blocks = Files.readString(Cli.ROOT.resolve("docs/library.md")).split("```\\w*\n");
    Path example = Files.writeString(folder.resolve("Example.java"), blocks[1]);
    assertThat(Cli.exec(folder, Cli.JAVA, "-cp", Cli.JAR, example).exits(0).out())
        .isEqualTo(blocks[3]);
  }
}
