package org.isdntck.reports;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.isdntck.record.RunRecord;
import org.isdntck.record.Sha256;

/** Checks that what people read in a folder says what its results.json says. */
public final class Renderings {
  private Renderings() {}

  /**
   * The files that differ from a fresh rendering of the record. Allure's own page cannot be
   * compared: it has random ids.
   */
  public static List<String> differing(RunRecord run, Path folder) throws IOException {
    List<String> differing = new ArrayList<>();
    Path fresh = Files.createTempDirectory("isdn-tck");
    try {
      for (ReportKind kind :
          List.of(ReportKind.HTML, ReportKind.PDF, ReportKind.XLSX, ReportKind.JUNIT)) {
        if (Files.exists(folder.resolve(kind.file()))) {
          kind.write(run, fresh);
          if (!content(kind, fresh).equals(content(kind, folder))) {
            differing.add(kind.file());
          }
        }
      }
    } finally {
      ReportFolder.delete(fresh, true);
    }
    Path results = folder.resolve(AllureResults.FOLDER);
    if (Files.isDirectory(results)) {
      for (Map.Entry<String, String> file : AllureResults.files(run).entrySet()) {
        Path stored = results.resolve(file.getKey());
        if (!Files.isRegularFile(stored)
            || !Arrays.equals(Files.readAllBytes(stored), file.getValue().getBytes(UTF_8))) {
          differing.add(AllureResults.FOLDER + "/" + file.getKey());
        }
      }
    }
    return differing;
  }

  private static String content(ReportKind kind, Path folder) {
    Path file = folder.resolve(kind.file());
    try {
      return kind == ReportKind.PDF
          ? PdfReport.text(Files.readAllBytes(file))
          : kind == ReportKind.XLSX ? TraceabilityWorkbook.text(file) : Sha256.of(file);
    } catch (IOException | RuntimeException unreadable) {
      return "unreadable " + file;
    }
  }
}
