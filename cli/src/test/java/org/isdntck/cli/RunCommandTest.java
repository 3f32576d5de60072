package org.isdntck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunCommandTest {
  @TempDir Path folder;

  @Test
  void aProductsNameStaysTextAndPrintsInAnyScript() throws IOException {
    Path pics =
        PicsTest.filled(
            folder.resolve("p.xlsx"),
            Map.of(
                "product",
                "=1+1",
                "version",
                "<script>alert(1)</script>",
                "supplier",
                "Société Связь",
                "role:number",
                "yes"));
    Path out = folder.resolve("out");
    Cli.run(
            "run",
            "--pics",
            pics,
            "--adapter-cmd",
            Cli.serving("Q85-T6.5-req-opsp/dropped"),
            "--reports",
            "html,pdf,xlsx,junit",
            "--out",
            out)
        .exits(0);
    assertThat(Cli.page(out))
        .contains("&lt;script&gt;alert(1)", "1 of 13 claimed")
        .doesNotContain("<script>alert");
    assertThat(Books.cells(out.resolve("results.xlsx")))
        .contains("STRING =1+1")
        .noneMatch(cell -> cell.startsWith("FORMULA"));
    try (org.apache.pdfbox.pdmodel.PDDocument pdf =
        org.apache.pdfbox.Loader.loadPDF(out.resolve("report.pdf").toFile())) {
      assertThat(new org.apache.pdfbox.text.PDFTextStripper().getText(pdf))
          .contains("Société Связь", "<script>alert(1)</script>", "1 of 13 claimed");
    }
  }

  @Test
  void aRunWithGeneratedCasesIsReplayedAndItsShrunkCaseRunsAgain() throws IOException {
    Path out = folder.resolve("out");
    String adapter = Cli.serving("E164-3.3-max/one-more");
    assertThat(
            Cli.run(
                    "run",
                    "--tags",
                    "generated",
                    "--explore",
                    600,
                    "--seed",
                    5,
                    "--adapter-cmd",
                    adapter,
                    "--reports",
                    "json",
                    "--out",
                    out)
                .exits(1)
                .out())
        .contains("seed      5");
    Cli.run("verify", out).exits(0);
    Cli.run(
            "run",
            "--tags",
            "imported",
            "--data",
            out.resolve("explore/E164-3.3-max.feature"),
            "--adapter-cmd",
            adapter,
            "--reports",
            "json",
            "--out",
            folder.resolve("again"))
        .exits(1);
  }
}
