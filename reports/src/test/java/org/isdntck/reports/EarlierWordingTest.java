package org.isdntck.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.isdntck.core.Folders;
import org.isdntck.core.Sha256;
import org.isdntck.core.Version;
import org.isdntck.core.record.RunRecord;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The .zip holds shortened records, each with the manifest that 1.4.0 wrote on rendering it. */
class EarlierWordingTest {
  private record Rendered(RunRecord run, String manifest) {}

  private static final List<Rendered> REPORTS = new ArrayList<>();

  @TempDir Path unsigned;

  @BeforeAll
  static void read() throws IOException {
    try (FileSystem zip =
        FileSystems.newFileSystem(Path.of("src/test/resources/wording-1.4.0.zip"))) {
      for (Path folder : Folders.entries(zip.getPath("/"))) {
        REPORTS.add(
            new Rendered(
                RunRecord.parse(
                    Files.readString(folder.resolve(RunRecord.FILE)), folder.toString()),
                Files.readString(folder.resolve("manifest.sha256"))));
      }
    }
  }

  private String page(RunRecord run, EarlierWording wording) throws IOException {
    return ReportPage.html(run, Provenance.of(unsigned), wording);
  }

  @Test
  void thePagesOfThatReleaseComeOutByteForByte() throws IOException {
    EarlierWording wording = EarlierWording.of("1.4.0");
    assertThat(REPORTS).isNotEmpty();
    for (Rendered report : REPORTS) {
      assertThat(report.manifest())
          .contains(
              Sha256.of(page(report.run(), wording)) + "  index.html",
              Sha256.of(MarkdownSummary.render(report.run(), wording)) + "  summary.md");
    }
  }

  @Test
  void thoseReportsPutEveryRowToUse() throws IOException {
    List<String> texts = new ArrayList<>();
    for (Rendered report : REPORTS) {
      texts.add(page(report.run(), EarlierWording.NONE));
      Summary.of(report.run())
          .reworded(
              text -> {
                texts.add(text);
                return text;
              });
    }
    assertThat(EarlierWording.of("1.4.0").rows())
        .filteredOn(row -> texts.stream().noneMatch(row.today().asPredicate()))
        .isEmpty();
  }

  @Test
  void aUsersTextThatQuotesThePageIsLeftAlone() throws IOException {
    for (Rendered report : REPORTS) {
      String page = page(report.run(), EarlierWording.NONE);
      String quoted = "<bdi>" + page.replaceAll("<[^>]*>", "").replace("<", "&lt;") + "</bdi>";
      assertThat(EarlierWording.of("1.4.0").ofPage(quoted)).isEqualTo(quoted);
    }
  }

  @Test
  void thisBuildIsHeldToItsOwnWords() throws IOException {
    assertThat(EarlierWording.of(Version.NUMBER)).isEqualTo(EarlierWording.NONE);
  }
}
