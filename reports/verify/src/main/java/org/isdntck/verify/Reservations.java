package org.isdntck.verify;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isdntck.core.Texts;
import org.isdntck.core.Version;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.TestResult;
import org.isdntck.core.record.Verdict;
import org.isdntck.core.shape.Cells;
import org.isdntck.core.shape.Terms;
import org.isdntck.core.suite.Correction;
import org.isdntck.core.suite.Suite;
import org.isdntck.live.LiveSwitch;
import org.isdntck.reports.Provenance;
import org.isdntck.reports.Renderings;
import org.isdntck.reports.ReportKind;
import org.isdntck.reports.folder.ReportFolder;
import org.isdntck.reports.folder.Seal;

/** What no replay can bear out: the files that are not compared, and the record's free text. */
record Reservations(Proofs proofs, RunRecord run) {
  private static final int LONGEST_QUOTE = 300;
  private static final Pattern OF_CASES =
      Pattern.compile("(sweep|explore)/[\\w.-]+\\.feature|answers/[\\w.-]+\\.xlsx?");
  private static final Pattern ALLURE_RESULT =
      Pattern.compile(
          Renderings.ALLURE_RESULTS
              + "/(?:environment\\.properties|(.{36})-(?:result\\.json|attachment\\.(?:txt|svg)))");

  /** Names each file of the manifest but those that were compared or replayed. */
  void files(List<String> listed, Predicate<String> compared) {
    RunRecord.Settings settings = run.settings();
    Set<String> read = new HashSet<>(List.of(RunRecord.FILE, Seal.SIGNER, ReportFolder.RENDERER));
    read.addAll(settings.data());
    Stream.of(settings.pics(), settings.live(), settings.live() == null ? null : LiveSwitch.CAPTURE)
        .filter(Objects::nonNull)
        .forEach(read::add);
    Set<String> stems = Renderings.allureStems(run);
    Map<Boolean, List<String>> ours =
        listed.stream()
            .filter(name -> !read.contains(name) && !compared.test(name))
            .collect(Collectors.partitioningBy(name -> isRendering(name, stems)));
    List<String> renderings =
        requireNonNull(ours.get(true)).stream()
            .map(name -> name.replaceFirst("^(allure-results|sweep|explore|answers)/.*", "$1/"))
            .distinct()
            .toList();
    if (!renderings.isEmpty()) {
      proofs.notProved(
          "what these show, since they cannot be compared byte for byte: "
              + String.join(", ", renderings)
              + ". Run verify with --out NEW, and trust only the copies in NEW");
    }
    if (!requireNonNull(ours.get(false)).isEmpty()) {
      proofs.notProved(
          "anything in these, which the record does not account for: "
              + Proofs.few(requireNonNull(ours.get(false))));
    }
  }

  private static boolean isRendering(String name, Set<String> stems) {
    Matcher allure = ALLURE_RESULT.matcher(name);
    return allure.matches()
        ? allure.group(1) == null || stems.contains(allure.group(1))
        : OF_CASES.matcher(name).matches()
            || name.equals(Provenance.VERIFICATION)
            || Stream.of(ReportKind.values()).anyMatch(kind -> kind.file().equals(name));
  }

  /** Lists what the record says and its replay does not. */
  void freeText(RunRecord replayed) {
    List<String> said =
        new ArrayList<>(
            List.of(
                "started " + quoted(run.started()),
                "reached as " + quoted(run.settings().adapter())));
    if (run.settings().laboratory() != null) {
      Cells.row(run.settings().laboratory())
          .forEach((item, text) -> said.add(item + " " + quoted(text)));
    }
    Stream.concat(
            run.observations().stream().filter(line -> !replayed.observations().contains(line)),
            run.notes().stream().filter(line -> !replayed.notes().contains(line)))
        .forEach(line -> said.add("the remark " + quoted(line)));
    run.staticReview().stream()
        .filter(line -> !replayed.staticReview().contains(line))
        .forEach(line -> said.add("the review's finding " + quoted(line)));
    long known = run.tests().stream().filter(TestResult::known).count();
    if (known > 0) {
      said.add(Texts.counted(known, "failure") + " marked as known");
    }
    if (ReplayCheck.mayHaveStopped(run)) {
      said.add(
          "that the run stopped early, and did not lose its last tests afterwards; all that is said"
              + " of its inconclusive tests");
    }
    if (run.tests().stream().anyMatch(test -> test.verdict() == Verdict.ERROR)) {
      said.add("the adapter's errors and logs");
    }
    proofs.notProved(
        "what is only the vendor's word: "
            + String.join("; ", said)
            + "; and how long each test took");
  }

  private static String quoted(String text) {
    return "'"
        + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text)
        + "'";
  }

  /** Names the tests of the run that have been corrected since, those that did not pass first. */
  void corrections(Suite suite) {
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
        proofs.say("corrected", Proofs.few(tests) + ": " + correction.text());
      }
    }
  }
}
