package org.isdntck.verify;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.isdntck.core.Texts.orEmpty;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.isdntck.core.BadInput;
import org.isdntck.core.Version;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.suite.Suite;
import org.isdntck.reference.CurrentSuite;
import org.isdntck.reports.Renderings;
import org.isdntck.reports.ReportKind;
import org.isdntck.reports.folder.ReportFolder;
import org.isdntck.reports.folder.Seal;
import org.isdntck.reports.folder.StoredReport;
import org.isdntck.reports.folder.VerifyingKey;
import org.jspecify.annotations.Nullable;

/** The proofs of {@code verify}, in turn. The first that fails ends them. */
public final class Verification {
  private static final List<String> TEXT_FILES =
      List.of(ReportKind.HTML.file(), ReportKind.JUNIT.file());

  private final Proofs proofs;
  private final StoredReport report;
  private final Path folder;
  private final Suite suite = CurrentSuite.load();

  public Verification(Proofs proofs, StoredReport report) {
    this.proofs = proofs;
    this.report = report;
    this.folder = report.folder();
  }

  /** Returns the exit status. {@code keyIsFromAReport} says that the key lay in a report folder. */
  public int run(@Nullable VerifyingKey key, boolean keyIsFromAReport) throws IOException {
    try {
      manifest();
      signature(key, keyIsFromAReport);
      RunRecord run = StoredReport.recordOf(folder);
      RunRecord replayed = verdicts(run);
      Reservations reservations = new Reservations(proofs, run);
      reservations.files(Seal.listed(folder), renderings(run));
      reservations.freeText(replayed);
      conclude(run, reservations);
      return 0;
    } catch (BadInput | NoSuchFileException e) {
      return proofs.failed(List.of(orEmpty(e.getMessage()))).status;
    } catch (Proofs.Ended ended) {
      return ended.status;
    }
  }

  private void manifest() throws IOException {
    Seal.Inspection inspection = Seal.inspect(folder);
    List<String> ignored =
        Stream.concat(inspection.ignored().stream(), report.beside().stream()).toList();
    if (!ignored.isEmpty()) {
      proofs.say("note", "no part of the report, and ignored: " + Proofs.few(ignored));
    }
    proofs.require(inspection.changes());
    proofs.proved("every file matches the manifest, and none was added or removed");
  }

  private void signature(@Nullable VerifyingKey key, boolean keyIsFromAReport) throws IOException {
    if (key != null) {
      proofs.say("key", "the given key is " + key.fingerprint());
    }
    if (Files.exists(folder.resolve(Seal.SIGNER))) {
      proofs.say(
          "key",
          "the key inside the report, which proves nothing by itself, is "
              + VerifyingKey.read(folder.resolve(Seal.SIGNER)).fingerprint());
    }
    proofs.require(Seal.signatureFault(folder, key).stream().toList());
    if (key == null) {
      proofs.notProved(
          "who made the report, or that answers and claims were not edited along with the manifest:"
              + " "
              + (Seal.isSigned(folder) ? "it is signed, so give --key" : "it is not signed"));
      return;
    }
    proofs.require(
        key
            .weakness()
            .map(weakness -> "who signed the manifest: the signature fits, but " + weakness)
            .stream()
            .toList());
    if (keyIsFromAReport) {
      proofs.notProved(
          "who signed the manifest: the given key is from inside a report, and so proves nothing."
              + " Get it, or its fingerprint, from the signer");
    } else {
      proofs.proved("the holder of the given key signed that manifest");
    }
    key.subject()
        .ifPresent(
            subject ->
                proofs.notProved(
                    "that the key is that of "
                        + subject
                        + ": the certificate's issuer and dates were not checked"));
  }

  private RunRecord verdicts(RunRecord run) throws IOException {
    RunRecord replayed;
    try (Judge judge =
        isCurrent(run) ? new CurrentJudge(suite, run, suite.version()) : releaseOf(run).open()) {
      replayed = judge.replay(folder);
    }
    proofs.require(ReplayCheck.differences(run, replayed));
    proofs.require(
        ReplayCheck.reworded(run, replayed).stream()
            .map(id -> id + " is not in the wording of release " + run.suite().version())
            .toList());
    String whole =
        run.cutShort()
            ? "none is missing before the run stopped"
            : "no " + (run.partial() ? "selected" : "applicable") + " test is missing";
    proofs.proved(
        "all "
            + run.tests().size()
            + " verdicts follow from the recorded "
            + (replayed.settings().live() == null ? "answers" : "messages")
            + ", and "
            + whole);
    return replayed;
  }

  private boolean isCurrent(RunRecord run) {
    return run.suite().version().equals(suite.version())
        && run.suite().digest().equals(suite.digest().get());
  }

  private Release releaseOf(RunRecord run) {
    Release release = release(run.suite().version());
    if (!release.digest().equals(run.suite().digest())) {
      throw proofs.failed(
          List.of("the suite's digest is not that of release " + release.version()));
    }
    return release;
  }

  private Release release(String version) {
    if (Version.isSnapshot(version)) {
      throw proofs.notChecked(
          "the report was written or rendered by "
              + version
              + ", a snapshot between releases, and certifies nothing. Only that build can check"
              + " it.");
    }
    if (Version.ORDER.compare(version, suite.version()) > 0) {
      throw proofs.notChecked(
          "the report says that it is from release "
              + version
              + ", which is later than this one. Verify it with that release or a newer one.");
    }
    return Release.numbered(version)
        .orElseThrow(() -> proofs.failed(List.of("there is no release " + version)));
  }

  /** Returns which files are now known to be, byte for byte, what the record gives. */
  private Predicate<String> renderings(RunRecord run) throws IOException {
    String renderer = renderer(run);
    boolean own =
        renderer.equals(suite.version())
            ? isCurrent(run) || !renderer.equals(run.suite().version())
            : Version.ORDER.compare(release(renderer).version(), Renderings.LAYOUT_SINCE) >= 0;
    Optional<List<String>> differing;
    try (Judge judge = own ? new CurrentJudge(suite, run, renderer) : release(renderer).open()) {
      differing = judge.differing(folder);
    }
    if (differing.isEmpty()) {
      return name -> false;
    }
    // Earlier releases also compare the text of the PDF and the workbook, which neither proves nor
    // disproves anything.
    proofs.require(
        differing.get().stream()
            .filter(
                file -> !file.equals(ReportKind.PDF.file()) && !file.equals(ReportKind.XLSX.file()))
            .map(file -> file + " does not say what " + RunRecord.FILE + " says")
            .toList());
    // They do not notice an Allure result that was added.
    List<String> compared =
        Stream.concat(
                TEXT_FILES.stream(),
                own
                    ? Stream.of(ReportKind.MARKDOWN.file(), Renderings.ALLURE_RESULTS + "/")
                    : Stream.empty())
            .filter(name -> Files.exists(folder.resolve(name)))
            .toList();
    if (!compared.isEmpty()) {
      proofs.proved(
          "these are, byte for byte, what the record gives: " + String.join(", ", compared));
    }
    return name -> compared.contains(name.replaceFirst("/.*", "/"));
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
        throw proofs.failed(
            List.of(ReportFolder.RENDERER + " names no release that could have rendered it"));
      }
      return version;
    }
  }

  private void conclude(RunRecord run, Reservations reservations) {
    boolean earlier = !run.suite().version().equals(suite.version());
    if (earlier) {
      reservations.corrections(suite);
      proofs.notProved(
          "that the product passes today's suite: it was judged by the tests of release "
              + run.suite().version()
              + ", and this is "
              + suite.version());
    }
    proofs.notProved(
        run.isOfTheReference()
            ? "anything about a product: no product was tested, since the suite's own reference"
                + " answered"
            : "that the answers came from "
                + run.product().name()
                + " "
                + run.product().version()
                + ": no check of a folder can show that");
    proofs.conclude(
        "verified: "
            + run.verdictInWords()
            + (earlier ? ", by the tests of release " + run.suite().version() : ""));
  }
}
