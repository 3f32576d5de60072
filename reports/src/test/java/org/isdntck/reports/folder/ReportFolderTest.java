package org.isdntck.reports.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.isdntck.core.copy.TestResultCopy.copy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.isdntck.api.Claims;
import org.isdntck.api.Product;
import org.isdntck.core.Version;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.RunVerdict;
import org.isdntck.core.record.TestResult;
import org.isdntck.core.shape.Trees;
import org.isdntck.reports.ReportKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportFolderTest {
  private static final Set<ReportKind> JUNIT = Set.of(ReportKind.JUNIT);

  @TempDir Path parent;

  private static RunRecord opening(String product) {
    RunRecord.SuiteId suite = new RunRecord.SuiteId(Version.NUMBER, "digest", List.of());
    return new RunRecord(
        1,
        RunVerdict.NO_VERDICT,
        false,
        false,
        suite,
        new Product(product, "1", null),
        Claims.of(),
        List.of(),
        List.of(),
        RunRecord.Settings.of("test", null, false),
        "2026-01-01T00:00:00Z",
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of());
  }

  private static TestResult passed(String id) {
    Map<String, Object> tree =
        Map.of(
            "id",
            id,
            "title",
            "",
            "origin",
            "imported",
            "requirements",
            List.of(),
            "verdict",
            "pass",
            "millis",
            0,
            "exchanges",
            List.of(
                Map.of(
                    "method",
                    "e164.validate",
                    "request",
                    Map.of(),
                    "answer",
                    Map.of("valid", true))));
    return Trees.read(tree, TestResult.class, "$");
  }

  private Path out() {
    return parent.resolve("out");
  }

  private void report(RunRecord run) throws IOException {
    ReportFolder folder = new ReportFolder(out());
    try (UnfinishedRun saved = folder.begin(Map.of("data/a.csv", new byte[] {1}))) {
      saved.started(run);
      saved.finished(passed("a"));
      saved.save(run);
      folder.write(run, saved.folder(), JUNIT, null);
      saved.reported();
    }
  }

  private String productInPlace() throws IOException {
    assertThat(Seal.inspect(out()).changes()).isEmpty();
    return StoredReport.recordOf(out()).product().name();
  }

  @Test
  void theRecordIsTheSameWhetherOrNotItsTestsAreInTheJournal() throws IOException {
    List<TestResult> tests = List.of(passed("caf\u00e9 \ud83d"), passed("b"), passed("c"));
    RunRecord run = opening("first").withTests(tests);
    ReportKind.JSON.write(run, parent);
    try (UnfinishedRun saved = new ReportFolder(out()).begin(Map.of())) {
      saved.started(opening("first"));
      saved.finished(tests.get(2));
      saved.finished(tests.get(0));
      saved.save(run);
      assertThat(saved.folder().resolve(RunRecord.FILE))
          .hasSameBinaryContentAs(parent.resolve(RunRecord.FILE));
      assertThat(StoredReport.recordOf(saved.folder()).tests()).isEqualTo(tests);
    }
  }

  @Test
  void theFolderItselfStaysSoThatItMayBeMounted() throws IOException {
    report(opening("first"));
    Object identity = Files.getAttribute(out(), "fileKey");
    report(opening("second"));
    assertThat(productInPlace()).isEqualTo("second");
    assertThat(Files.getAttribute(out(), "fileKey")).isEqualTo(identity);
    assertThat(out().toFile().list())
        .containsExactlyInAnyOrder("data", "junit.xml", Seal.MANIFEST, RunRecord.FILE);
    assertThat(parent.toFile().list()).containsExactly("out");
  }

  @Test
  void aFailedRenderingKeepsTheOldReportAndTheNewRecord() throws IOException {
    report(opening("first"));
    // A built-in test whose requirement is not in the record cannot be rendered.
    RunRecord unrenderable =
        opening("second")
            .withTests(List.of(copy(passed("a")).origin(TestResult.Origin.BUILT_IN).build()));
    assertThatThrownBy(() -> report(unrenderable)).isInstanceOf(RuntimeException.class);
    assertThat(productInPlace()).isEqualTo("first");
    assertThat(UnfinishedRun.read(UnfinishedRun.in(out()).get(0))).isEqualTo(unrenderable);
  }

  @Test
  void aTornJournalGivesWhatWasWhole() throws IOException {
    try (UnfinishedRun saved = new ReportFolder(out()).begin(Map.of())) {
      saved.started(opening("box"));
      saved.finished(passed("a"));
      assertThatThrownBy(() -> new ReportFolder(out()))
          .hasMessageContaining("another run is writing");
    }
    Path left = UnfinishedRun.in(out()).get(0);
    Files.writeString(left.resolve(Journal.FILE), "{\"id\": \"b", StandardOpenOption.APPEND);
    RunRecord run = UnfinishedRun.read(left);
    assertThat(run.tests()).containsExactly(passed("a"));
    assertThat(run.partial()).isTrue();
    assertThat(run.verdict()).isEqualTo(RunVerdict.NO_VERDICT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"outgoing", "incoming"})
  void aReplacementThatACrashInterruptedIsSettled(String stage) throws IOException {
    report(opening("whole"));
    Path halfway = Files.createDirectory(UnfinishedRun.create(out()).resolve(stage));
    Files.move(out().resolve(RunRecord.FILE), halfway.resolve(RunRecord.FILE));
    new ReportFolder(out());
    assertThat(productInPlace()).isEqualTo("whole");
  }

  @Test
  void aFolderThatCannotBeWrittenIsFoundBeforeTheRun() throws IOException {
    ReportFolder under = new ReportFolder(Files.createFile(parent.resolve("file")).resolve("out"));
    assertThatThrownBy(() -> under.begin(Map.of()))
        .hasMessageContaining("cannot write a folder there");
  }

  @Test
  void litterIsNamedAndIgnored() throws IOException {
    report(opening("first"));
    List<String> litter =
        List.of(
            ".DS_Store",
            "data/Thumbs.db",
            "~$results.xlsx",
            "._junit.xml",
            "desktop.ini",
            ".~lock.results.xlsx#");
    for (String name : litter) {
      Files.createFile(out().resolve(name));
    }
    assertThat(Seal.inspect(out()).ignored()).containsExactlyInAnyOrderElementsOf(litter);
    report(opening("second"));
    assertThat(productInPlace()).isEqualTo("second");
    Files.createFile(out().resolve("~$index.html"));
    assertThat(Seal.inspect(out()).changes()).containsExactly("~$index.html was added");
  }
}
