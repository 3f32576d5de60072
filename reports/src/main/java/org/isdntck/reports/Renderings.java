package org.isdntck.reports;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.isdntck.core.Folders;
import org.isdntck.core.Sha256;
import org.isdntck.core.record.RunRecord;

/**
 * What people read in a report folder: writes it from the record, and checks that it says the same.
 */
public final class Renderings {
  private Renderings() {}

  /** Writes each kind but the record itself. */
  public static void write(RunRecord run, Set<ReportKind> kinds, Path folder) throws IOException {
    // The two slowest come first, so that they start side by side.
    List<ReportKind> wanted =
        Stream.of(
                ReportKind.ALLURE,
                ReportKind.HTML,
                ReportKind.JUNIT,
                ReportKind.PDF,
                ReportKind.XLSX)
            .filter(kinds::contains)
            .toList();
    // Every writer has ended before a failure is thrown, so none writes into a deleted draft.
    List<Throwable> failures =
        wanted.parallelStream().flatMap(kind -> failureOf(kind, run, folder)).toList();
    for (Throwable failure : failures) {
      if (failure instanceof IOException unwritten) {
        throw unwritten;
      }
      if (failure instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) failure;
    }
  }

  private static Stream<Throwable> failureOf(ReportKind kind, RunRecord run, Path folder) {
    try {
      kind.write(run, folder);
      return Stream.empty();
    } catch (IOException | UncheckedIOException e) {
      return Stream.of(new IOException("cannot write " + kind.file() + ": " + e.getMessage(), e));
    } catch (RuntimeException | OutOfMemoryError e) {
      return Stream.of(e);
    }
  }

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
      Folders.delete(fresh);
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
