package org.isdntck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.isdntck.cli.Forgery.eachTest;
import static org.isdntck.core.copy.RunRecordCopy.copy;
import static org.isdntck.core.copy.TestResultCopy.copy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.isdntck.core.Version;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.Verdict;
import org.isdntck.reports.ReportKind;
import org.isdntck.reports.folder.ReportFolder;
import org.isdntck.reports.folder.Seal;
import org.isdntck.reports.folder.StoredReport;
import org.isdntck.verify.Judge;
import org.isdntck.verify.Release;
import org.isdntck.verify.ReplayCheck;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Reports of every release, in this one. */
class EarlierReportsTest {
  private static final Path RELEASED = Path.of("src/test/resources/released");
  private static final Path FIRST = RELEASED.resolve("1/signed-report.zip");

  @TempDir Path folder;

  static Stream<String> laterReleases() {
    return Release.all().stream().map(Release::version).skip(1);
  }

  /** The first release's report, with only its record and the user's files left. */
  private Path forge(UnaryOperator<RunRecord> edit) throws IOException {
    Path forged = Files.createTempDirectory(folder, "forged");
    try (StoredReport report = StoredReport.open(FIRST)) {
      Files.copy(
          report.folder().resolve("data/cases.xlsx"),
          Files.createDirectory(forged.resolve("data")).resolve("cases.xlsx"));
      ReportKind.JSON.write(edit.apply(report.record()), forged);
    }
    Seal.apply(forged, null);
    return forged;
  }

  @Test
  void theFirstReleasesSignedReportVerifies() {
    assertThat(
            Cli.run("verify", FIRST, "--key", RELEASED.resolve("1/signer-public.pem"))
                .exits(0)
                .out())
        .contains(
            "signed that manifest",
            "all 1461 verdicts follow",
            "byte for byte",
            "verified: does-not-conform, by the tests of release 1.0.0")
        .doesNotContain("the wording");
  }

  @ParameterizedTest
  @MethodSource("laterReleases")
  void eachLaterReleaseJudgesItsOwnReportFromItsArchive(String version) throws IOException {
    Path zip = RELEASED.resolve(version + ".zip");
    Cli.run("verify", zip).exits(0);
    try (StoredReport report = StoredReport.open(zip);
        Judge judge = Release.numbered(version).orElseThrow().open()) {
      assertThat(ReplayCheck.differences(report.record(), judge.replay(report.folder()))).isEmpty();
      Files.writeString(report.folder().resolve("index.html"), "Conforms");
      assertThat(judge.differing(report.folder()))
          .isEqualTo(
              Version.ORDER.compare(version, "1.2.0") > 0
                  ? Optional.empty()
                  : Optional.of(List.of("index.html")));
    }
  }

  /** When this fails, the layout has changed: move Renderings.LAYOUT_SINCE to the next release. */
  @Test
  void thePagesOfAReleaseWithTodaysLayoutAreStillHeldToTheirRecord() throws IOException {
    try (StoredReport report = StoredReport.open(RELEASED.resolve("1.3.0-pages.zip"))) {
      assertThat(Cli.run("verify", report.folder()).exits(0).out())
          .contains(
              "byte for byte, what the record gives: index.html, junit.xml, summary.md,"
                  + " allure-results/",
              "by the tests of release 1.3.0");
      Files.writeString(report.folder().resolve("index.html"), "Conforms");
      Seal.apply(report.folder(), null);
      assertThat(Cli.run("verify", report.folder()).exits(1).out())
          .contains("index.html does not say");
    }
  }

  @Test
  void aLiveReportIsJudgedAgainFromItsCapture() {
    assertThat(Cli.run("verify", RELEASED.resolve("1.2.0-live.zip")).exits(0).out())
        .contains("follow from the recorded messages", "by the tests of release 1.2.0");
  }

  @Test
  void itsFailuresCannotBeTurnedIntoPasses() throws IOException {
    Path forged = forge(eachTest(test -> copy(test).verdict(Verdict.PASS).build()));
    assertThat(Cli.run("verify", forged).exits(1).out())
        .contains("E164-3.3-max/16 is recorded as pass, but its answers give fail");
  }

  @Test
  void itsReasonsCannotBeReworded() throws IOException {
    Path reworded =
        forge(
            eachTest(
                test ->
                    test.id().equals("E164-3.3-max/16")
                        ? copy(test).reason("as of July").build()
                        : test));
    assertThat(Cli.run("verify", reworded).exits(1).out())
        .contains("E164-3.3-max/16 is not in the wording of release 1.0.0");
  }

  @Test
  void itsPageCannotBeEdited() throws IOException {
    Path forged = forge(run -> run);
    Files.writeString(forged.resolve("index.html"), "Conforms");
    Seal.apply(forged, null);
    assertThat(Cli.run("verify", forged).exits(1).out()).contains("index.html does not say");
  }

  @ParameterizedTest
  @CsvSource({
    "1.0.0, 0000, 1, not that of release 1.0.0",
    "0.9.0, 0000, 1, no release 0.9.0",
    "old, 0000, 1, no release old",
    "99.0.0, 0000, 3, later than this one"
  })
  void aFalseLabelGainsNothing(String version, String digest, int status, String message)
      throws IOException {
    Path forged =
        forge(
            run ->
                copy(run)
                    .suite(new RunRecord.SuiteId(version, digest, run.suite().editions()))
                    .build());
    assertThat(Cli.run("verify", forged).exits(status).out())
        .contains(message)
        .doesNotContain("verified:");
  }

  @Test
  void aNewReportCannotBorrowAnOldPage() throws IOException {
    Path report = folder.resolve("new");
    Cli.run("run", "--tags", "E164-3.3-max", "--reports", "json", "--out", report).exits(0);
    Files.writeString(report.resolve(ReportFolder.RENDERER), "1.0.0");
    Seal.apply(report, null);
    assertThat(Cli.run("verify", report).exits(1).out()).contains("could have rendered it");
  }

  @Test
  void itIsRenderedAfreshAndStillVerifies() throws IOException {
    Path fresh = folder.resolve("fresh");
    assertThat(
            Cli.run("report", FIRST, "--out", fresh, "--reports", "html,pdf,xlsx,junit")
                .exits(0)
                .out())
        .contains("the signature covers only the original", "verdict: does-not-conform");
    assertThat(Cli.record(fresh)).isEqualTo(Cli.record(FIRST));
    assertThat(Cli.run("verify", fresh).exits(0).out()).contains("by the tests of release 1.0.0");
    Files.writeString(fresh.resolve(RunRecord.FILE), " ", StandardOpenOption.APPEND);
    assertThat(Cli.run("report", fresh, "--out", folder.resolve("again")).refusal())
        .contains("results.json was changed");
  }

  @Test
  void itComparesWithANewRunTestByTest() {
    Path now = folder.resolve("now");
    Cli.run("run", "--data", RELEASED.resolve("1/cases.xlsx"), "--reports", "json", "--out", now)
        .exits(0);
    assertThat(Cli.run("compare", FIRST, now).exits(0).out())
        .contains("Fixed (32)", "No regression")
        .doesNotContainPattern("[Nn]o longer tested \\(\\d+\\)\n  [EQ]");
  }
}
