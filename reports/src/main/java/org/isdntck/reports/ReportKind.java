package org.isdntck.reports;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.shape.Json;

/** The files that a run can write. */
public enum ReportKind {
  JSON(RunRecord.FILE),
  HTML("index.html"),
  PDF("report.pdf"),
  XLSX("results.xlsx"),
  ALLURE("allure/index.html"),
  JUNIT("junit.xml"),
  MARKDOWN("summary.md");

  private static final int BUFFER = 1 << 16;

  private final String file;

  ReportKind(String file) {
    this.file = file;
  }

  /** Its path in the report folder. */
  public String file() {
    return file;
  }

  /** Loads what writing it will need. */
  void rehearse() throws IOException {
    switch (this) {
      case HTML -> Pages.rehearse();
      case PDF -> PdfReport.rehearse();
      case XLSX -> TraceabilityWorkbook.rehearse();
      case ALLURE -> AllureReport.rehearse();
      case JSON, JUNIT, MARKDOWN -> {}
    }
  }

  /** Writes it into a report folder. */
  public void write(RunRecord run, Path folder) throws IOException {
    Path target = folder.resolve(file);
    switch (this) {
      case JSON -> writeRecord(run, folder, Json::utf8);
      case HTML ->
          Files.write(
              target,
              ReportPage.html(run, Provenance.of(folder), EarlierWording.NONE).getBytes(UTF_8));
      case PDF -> Files.write(target, PdfReport.render(run, Provenance.of(folder)));
      case XLSX -> {
        TraceabilityWorkbook.write(run, target);
        AnsweredCases.write(run, folder);
      }
      case ALLURE -> AllureReport.write(run, folder);
      case MARKDOWN ->
          Files.write(target, MarkdownSummary.render(run, EarlierWording.NONE).getBytes(UTF_8));
      case JUNIT -> Files.write(target, JunitXml.render(run).getBytes(UTF_8));
    }
  }

  /** Writes results.json, with each test's line from where it is to be had. */
  public static void writeRecord(RunRecord run, Path folder, Function<Object, byte[]> lineOf)
      throws IOException {
    try (OutputStream out =
        new BufferedOutputStream(Files.newOutputStream(folder.resolve(JSON.file)), BUFFER)) {
      Json.write(run, out, lineOf);
    }
  }
}
