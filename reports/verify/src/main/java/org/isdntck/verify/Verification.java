package org.isdntck.verify;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.isdntck.core.Texts.orEmpty;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.isdntck.core.BadInput;
import org.isdntck.core.Texts;
import org.isdntck.core.Version;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.TestResult;
import org.isdntck.core.record.Verdict;
import org.isdntck.core.shape.Terms;
import org.isdntck.core.suite.Correction;
import org.isdntck.core.suite.Suite;
import org.isdntck.reference.CurrentSuite;
import org.isdntck.reports.folder.ReportFolder;
import org.isdntck.reports.folder.Seal;
import org.isdntck.reports.folder.StoredReport;
import org.isdntck.reports.folder.VerifyingKey;
import org.jspecify.annotations.Nullable;

/** The proofs of {@code verify}, in turn. Each is printed, and the first that fails ends them. */
public final class Verification {
  private static final int MAX_SHOWN = 20;
  private static final int VERIFIED = 0;
  private static final int NOT_VERIFIED = 1;
  private static final int NOT_CHECKED = 3;

  /** Ends the proofs, with an exit status. */
  private static final class Ended extends RuntimeException {
    final int status;

    Ended(int status) {
      super(null, null, false, false);
      this.status = status;
    }
  }

  private final Consumer<String> out;
  private final StoredReport report;
  private final Path folder;
  private final Suite suite = CurrentSuite.load();

  public Verification(Consumer<String> out, StoredReport report) {
    this.out = out;
    this.report = report;
    this.folder = report.folder();
  }

  /** Returns the exit status. */
  public int run(@Nullable VerifyingKey key) throws IOException {
    try {
      manifest();
      signature(key);
      RunRecord run = StoredReport.recordOf(folder);
      verdicts(run);
      renderings(run);
      reservations(run, key);
      return VERIFIED;
    } catch (BadInput | NoSuchFileException e) {
      return failed(List.of(orEmpty(e.getMessage()))).status;
    } catch (Ended ended) {
      return ended.status;
    }
  }

  private void manifest() throws IOException {
    Seal.Inspection inspection = Seal.inspect(folder);
    List<String> ignored =
        Stream.concat(inspection.ignored().stream(), report.beside().stream()).toList();
    if (!ignored.isEmpty()) {
      say("note", "no part of the report, and ignored: " + few(ignored));
    }
    require(inspection.changes());
    say("proved", "every file matches the manifest, and none was added or removed");
  }

  private void signature(@Nullable VerifyingKey key) throws IOException {
    require(Seal.signatureFault(folder, key).stream().toList());
    if (key == null) {
      return;
    }
    key.weakness()
        .ifPresentOrElse(
            weakness ->
                say("NOT PROVED", "who signed the manifest: the signature fits, but " + weakness),
            () -> say("proved", "the holder of the given key signed that manifest"));
    key.subject()
        .ifPresent(
            subject ->
                say(
                    "NOT PROVED",
                    "that the key is that of "
                        + subject
                        + ": the certificate's issuer and dates were not checked"));
  }

  private void verdicts(RunRecord run) throws IOException {
    RunRecord replayed;
    try (Judge judge = isCurrent(run) ? new CurrentJudge(suite, run) : releaseOf(run).open()) {
      replayed = judge.replay(folder);
    }
    require(ReplayCheck.differences(run, replayed));
    String whole =
        run.cutShort()
            ? "none is missing before the run stopped"
            : "no " + (run.partial() ? "selected" : "applicable") + " test is missing";
    say(
        "proved",
        "all "
            + run.tests().size()
            + " verdicts follow from the recorded "
            + (run.settings().live() == null ? "answers" : "messages")
            + ", and "
            + whole);
    List<String> reworded = ReplayCheck.reworded(run, replayed);
    if (!reworded.isEmpty()) {
      say(
          "NOT PROVED",
          "the wording, which is not that of release "
              + run.suite().version()
              + ", of: "
              + few(reworded));
    }
  }

  private boolean isCurrent(RunRecord run) {
    return run.suite().version().equals(suite.version())
        && run.suite().digest().equals(suite.digest().get());
  }

  private Release releaseOf(RunRecord run) {
    Release release = release(run.suite().version());
    if (!release.digest().equals(run.suite().digest())) {
      throw failed(List.of("the suite's digest is not that of release " + release.version()));
    }
    return release;
  }

  private Release release(String version) {
    if (Version.isSnapshot(version)) {
      say(
          "NOT PROVED",
          "anything more: the report is from "
              + version
              + ", a snapshot between releases, and certifies nothing. Only the build that wrote it"
              + " can check it.");
      throw new Ended(NOT_CHECKED);
    }
    if (Version.ORDER.compare(version, suite.version()) > 0) {
      say(
          "NOT PROVED",
          "anything more: the report says that it is from release "
              + version
              + ", which is later than this one. Verify it with that release or a newer one.");
      throw new Ended(NOT_CHECKED);
    }
    return Release.numbered(version)
        .orElseThrow(() -> failed(List.of("there is no release " + version)));
  }

  private void renderings(RunRecord run) throws IOException {
    String renderer = renderer(run);
    boolean own =
        renderer.equals(suite.version())
            && (isCurrent(run) || !renderer.equals(run.suite().version()));
    Optional<List<String>> differing;
    try (Judge judge = own ? new CurrentJudge(suite, run) : release(renderer).open()) {
      differing = judge.differing(folder);
    }
    if (differing.isEmpty()) {
      say(
          "NOT PROVED",
          "that the page and the other renderings say the same: for ones that do, run 'isdn-tck"
              + " report DIR --out NEW'");
      return;
    }
    require(
        differing.get().stream()
            .map(file -> file + " does not say what " + RunRecord.FILE + " says")
            .toList());
    say(
        "proved",
        "the page, PDF, workbook, JUnit XML and Allure results, where present, say the same");
  }

  /** An earlier release's page would leave out some of what a later record says. */
  private String renderer(RunRecord run) throws IOException {
    Path label = folder.resolve(ReportFolder.RENDERER);
    if (!Files.exists(label)) {
      return run.suite().version();
    }
    try (InputStream in = Files.newInputStream(label)) {
      String version = new String(in.readNBytes(64), UTF_8).strip();
      if (Version.ORDER.compare(version, run.suite().version()) < 0) {
        throw failed(
            List.of(ReportFolder.RENDERER + " names no release that could have rendered it"));
      }
      return version;
    }
  }

  private void reservations(RunRecord run, @Nullable VerifyingKey key) {
    boolean earlier = !run.suite().version().equals(suite.version());
    if (earlier) {
      corrections(run);
      say(
          "NOT PROVED",
          "that the product passes today's suite: it was judged by the tests of release "
              + run.suite().version()
              + ", and this is "
              + suite.version());
    }
    say(
        "NOT PROVED",
        "that the answers came from "
            + run.product().name()
            + " "
            + run.product().version()
            + ": no check of a folder can show that");
    if (key == null) {
      say(
          "NOT PROVED",
          "who made the report, or that answers, claims and allure/index.html were not edited along"
              + " with the manifest: "
              + (Seal.isSigned(folder) ? "it is signed, so give --key" : "it is not signed"));
    }
    out.accept(
        "verified: "
            + run.verdictInWords()
            + (earlier ? ", by the tests of release " + run.suite().version() : ""));
  }

  /** Names the tests of the run that have been corrected since, those that did not pass first. */
  private void corrections(RunRecord run) {
    for (Correction correction : suite.corrections()) {
      List<String> tests =
          run.tests().stream()
              .filter(
                  test ->
                      test.verdict() != Verdict.NOT_APPLICABLE
                          && correction.tests().matcher(test.id()).lookingAt())
              .sorted(Comparator.comparing(TestResult::verdict))
              .map(test -> test.id() + " (" + Terms.of(test.verdict()) + ")")
              .toList();
      if (!tests.isEmpty()
          && Version.ORDER.compare(correction.release(), run.suite().version()) >= 0) {
        say("corrected", few(tests) + ": " + correction.text());
      }
    }
  }

  private void require(List<String> faults) {
    if (!faults.isEmpty()) {
      throw failed(faults);
    }
  }

  private Ended failed(List<String> faults) {
    faults.stream().limit(MAX_SHOWN).forEach(fault -> say("FAILED", fault));
    if (faults.size() > MAX_SHOWN) {
      say("FAILED", "and " + (faults.size() - MAX_SHOWN) + " more");
    }
    out.accept("not verified");
    return new Ended(NOT_VERIFIED);
  }

  private static String few(List<String> names) {
    return Texts.few(names, MAX_SHOWN);
  }

  private void say(String label, String text) {
    out.accept(String.format(Locale.ROOT, "%-12s%s", label, text));
  }
}
