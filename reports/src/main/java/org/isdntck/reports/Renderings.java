package org.isdntck.reports;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.isdntck.core.Sha256;
import org.isdntck.core.record.RunRecord;
import org.isdntck.reports.folder.Seal;

/**
 * What people read in a report folder: writes it from the record, and checks that it says the same.
 */
public final class Renderings {
  public static final String ALLURE_RESULTS = AllureResults.FOLDER;

  /**
   * The first release whose pages today's code gives byte for byte. A change of words gets a row in
   * earlier-wording.tsv. Any other change moves this up, and verify then stops vouching for the
   * pages of the releases before.
   */
  public static final String LAYOUT_SINCE = "1.3.0";

  private Renderings() {}

  /** Writes each kind but the record itself. */
  public static void write(RunRecord run, Set<ReportKind> kinds, Path folder) throws IOException {
    // Each half starts with one of the two slowest, so that they run side by side.
    List<ReportKind> wanted =
        Stream.of(
                ReportKind.ALLURE,
                ReportKind.JUNIT,
                ReportKind.MARKDOWN,
                ReportKind.PDF,
                ReportKind.HTML,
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
   * The files that differ from a fresh rendering of the record, of those that can be compared byte
   * for byte.
   *
   * @param release the one that rendered them
   */
  public static List<String> differing(RunRecord run, Path folder, String release)
      throws IOException {
    EarlierWording wording = EarlierWording.of(release);
    Map<String, String> fresh = new TreeMap<>();
    if (Files.exists(folder.resolve(ReportKind.HTML.file()))) {
      fresh.put(ReportKind.HTML.file(), ReportPage.html(run, Provenance.of(folder), wording));
    }
    if (Files.exists(folder.resolve(ReportKind.JUNIT.file()))) {
      fresh.put(ReportKind.JUNIT.file(), JunitXml.render(run));
    }
    if (Files.exists(folder.resolve(ReportKind.MARKDOWN.file()))) {
      fresh.put(ReportKind.MARKDOWN.file(), MarkdownSummary.render(run, wording));
    }
    List<String> differing = new ArrayList<>();
    if (Files.isDirectory(folder.resolve(ALLURE_RESULTS))) {
      AllureResults.files(run)
          .forEach((name, text) -> fresh.put(ALLURE_RESULTS + "/" + name, text));
      Seal.listed(folder).stream()
          .filter(name -> name.startsWith(ALLURE_RESULTS + "/") && !fresh.containsKey(name))
          .forEach(differing::add);
    }
    for (Map.Entry<String, String> file : fresh.entrySet()) {
      Path stored = folder.resolve(file.getKey());
      if (!Files.isRegularFile(stored) || !Sha256.of(stored).equals(Sha256.of(file.getValue()))) {
        differing.add(file.getKey());
      }
    }
    return differing;
  }

  /** The start of the name of each Allure file that a test of this run could have. */
  public static Set<String> allureStems(RunRecord run) {
    return run.tests().stream().map(AllureResults::uuid).collect(toSet());
  }
}
