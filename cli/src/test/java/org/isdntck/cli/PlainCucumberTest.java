package org.isdntck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.isdntck.core.record.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Cucumber's own command line, which is also how an IDE starts it. */
class PlainCucumberTest {
  private static Cli cucumber(String property, String feature) throws Exception {
    return Cli.exec(
        Cli.ROOT,
        Cli.JAVA,
        property,
        "-cp",
        System.getProperty("java.class.path"),
        "io.cucumber.core.cli.Main",
        "--monochrome",
        "--glue",
        "org.isdntck.steps",
        "features/" + feature);
  }

  private static String adapter(String fault) {
    return "-Disdn-tck.adapter-cmd=" + Cli.serving(fault);
  }

  @Test
  void theReferencePasses() throws Exception {
    assertThat(
            cucumber("-Disdn-tck.strict=true", "e172/table-6-no-isup-route.feature").exits(0).out())
        .containsIgnoringCase("31 scenarios (31 passed)");
  }

  @Test
  void aFailureGivesTheSameLineAsInARun(@TempDir Path out) throws Exception {
    Cli run =
        Cli.run(
                "run",
                "--tags",
                "E164-3.3-max/16",
                "--reports",
                "json",
                "--out",
                out,
                "--adapter-cmd",
                Cli.serving("E164-3.3-max/one-more"))
            .exits(1);
    String[] source = Cli.record(out).tests().get(0).source().split(":");
    assertThat(Files.readAllLines(Cli.ROOT.resolve(source[0])).get(Integer.parseInt(source[1]) - 1))
        .contains("16");
    assertThat(run.out()).contains("at        " + String.join(":", source));
    assertThat(cucumber(adapter("E164-3.3-max/one-more"), "e164/3.3-length.feature").exits(1).out())
        .contains("FAIL E164-3.3-max (E.164 3.3, must)", String.join(":", source));
  }

  @Test
  void aGeneratedCaseGivesTheLineOfItsRequirement(@TempDir Path out) throws Exception {
    Cli.run(
            "run",
            "--tags",
            "sweep and number",
            "--reports",
            "json",
            "--out",
            out,
            "--adapter-cmd",
            Cli.serving("E164-3.3-max/one-more"))
        .exits(1);
    String[] source =
        Cli.record(out).tests().stream()
            .filter(test -> test.verdict() == Verdict.FAIL)
            .findFirst()
            .orElseThrow()
            .source()
            .split(":");
    assertThat(Files.readAllLines(Cli.ROOT.resolve(source[0])).get(Integer.parseInt(source[1]) - 1))
        .startsWith("E164-3.3-max\t");
  }
}
