package org.isdntck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.isdntck.core.record.TestResult;
import org.isdntck.core.record.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What users stored with a release must open in every later one. */
class ReleasedFilesTest {
  private static final Path FORMAT_1 = Path.of("src/test/resources/released/1");

  @Test
  void aReportStillOpensAndIsStillIntact() throws IOException {
    Path report = FORMAT_1.resolve("report");
    assertThat(Cli.record(report).tests())
        .extracting(TestResult::verdict)
        .containsExactly(Verdict.PASS, Verdict.FAIL, Verdict.PASS);
    assertThat(Cli.run("verify", report).out())
        .contains("every file matches the manifest")
        .doesNotContain("FAILED");
    assertThat(Cli.run("compare", report, report).exits(0).out()).contains("does-not-conform");
  }

  @Test
  void formsAndListsStillOpen(@TempDir Path out) throws IOException {
    assertThat(Cli.pics(FORMAT_1.resolve("pics.xlsx")))
        .isEqualTo(Cli.pics(FORMAT_1.resolve("pics.json")));
    assertThat(
            Cli.run(
                    "run",
                    "--data",
                    FORMAT_1.resolve("cases.xlsx"),
                    "--known-failures",
                    FORMAT_1.resolve("known.txt"),
                    "--tags",
                    "imported or E164-3.3-max",
                    "--adapter-cmd",
                    Cli.serving("E164-3.3-max/one-more"),
                    "--reports",
                    "json",
                    "--out",
                    out)
                .exits(0)
                .out())
        .contains("imported  1 fail, 24 pass", "4 known failures");
    assertThat(Cli.run("check", "network", FORMAT_1.resolve("network.xlsx")).exits(0).out())
        .contains("5 routes checked");
    assertThat(Cli.run("check", "gvns", FORMAT_1.resolve("gvns.xlsx")).exits(0).out())
        .contains("12 flows checked: no findings");
  }
}
