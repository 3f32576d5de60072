package org.isdntck.cli;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static org.isdntck.core.copy.TestResultCopy.copy;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.isdntck.core.Texts;
import org.isdntck.core.record.FailureText;
import org.isdntck.core.record.LikeProblems;
import org.isdntck.core.record.RequirementResult;
import org.isdntck.core.record.RunListener;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.TestResult;
import org.isdntck.core.record.Verdict;
import org.isdntck.core.shape.Terms;
import org.isdntck.reports.Coverage;
import org.isdntck.reports.ReportKind;
import org.isdntck.reports.Scope;

/** What a run shows: progress, failures, the verdict and where the report is. */
final class RunConsole implements RunListener {
  private static final int MAX_SHOWN = 40;
  private static final int FEW = 3;
  private static final long LONGEST_SILENCE = TimeUnit.SECONDS.toNanos(15);

  private final Terminal terminal;
  private Map<String, RequirementResult> requirements = Map.of();
  private final Map<String, TestResult> shrunk = new HashMap<>();
  private String part = "";
  private long lastSaid = System.nanoTime();
  private int done;
  private int wrong;

  RunConsole(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void started(RunRecord run) {
    requirements = run.requirementsById();
    lastSaid = System.nanoTime();
    run.staticReview().forEach(line -> terminal.say("STATIC REVIEW " + line));
  }

  @Override
  public void finished(TestResult test) {
    done++;
    wrong += isProblem(test) ? 1 : 0;
    String now =
        test.origin() == TestResult.Origin.BUILT_IN
            ? requireNonNull(requirements.get(test.ownRequirement())).recommendation()
            : Terms.of(test.origin()) + " cases";
    boolean quiet = System.nanoTime() - lastSaid > LONGEST_SILENCE;
    if ((quiet || !now.equals(part)) && !terminal.attached()) {
      terminal.err().println("testing " + now + (quiet ? ": " + done + " tests done" : ""));
      lastSaid = System.nanoTime();
    }
    part = now;
    terminal.progress(
        () -> "testing " + part + ": " + done + " tests done, " + wrong + " did not pass");
  }

  private static boolean isProblem(TestResult test) {
    return test.verdict().isProblem();
  }

  /** A generated case is shown as it was shrunk. */
  void showInstead(TestResult small) {
    shrunk.put(small.id(), copy(small).title("shrunk").build());
  }

  void problems(RunRecord run) {
    // Tests that a stopped run never reached have one reason, which the observations give.
    List<LikeProblems> problems =
        LikeProblems.of(
            run.tests().stream()
                .filter(
                    test ->
                        !(run.partial()
                            && test.verdict() == Verdict.INCONCLUSIVE
                            && test.transactions().isEmpty()))
                .toList());
    for (LikeProblems like : problems.subList(0, Math.min(problems.size(), MAX_SHOWN))) {
      TestResult first = like.first();
      String text =
          FailureText.of(
              first.known() ? first : shrunk.getOrDefault(first.id(), first), requirements);
      terminal.say(
          "\n"
              + (run.isUnaccepted(first) ? text.replaceFirst("^WARNING", "NOT ACCEPTED") : text)
              + (like.others().isEmpty() ? "" : "\n  also      " + Texts.few(like.others(), FEW)));
    }
    if (problems.size() > MAX_SHOWN) {
      terminal.say("\n... and " + (problems.size() - MAX_SHOWN) + " more, which are in the report");
    }
    run.notes().forEach(line -> terminal.say("\nnote: " + line));
    run.observations().forEach(line -> terminal.say("\n" + line));
  }

  void verdict(RunRecord run, Path folder, Set<ReportKind> kinds, Set<String> evidence) {
    terminal.say("\n" + run.tested().name() + " " + run.tested().version());
    Coverage coverage = new Coverage(run);
    List<Coverage.OfRole> roles = coverage.roles();
    for (Scope scope : Scope.of(run)) {
      terminal.say(String.format(Locale.ROOT, "  %-9s %s", scope.recommendation(), scope.status()));
      roles.stream().filter(role -> scope.claimed().contains(role.role())).forEach(this::role);
    }
    counts(run);
    evidence.forEach(name -> terminal.say("  shrunk    " + folder.resolve(name)));
    terminal.say(coverage.profiles());
    closing(run, folder, kinds);
  }

  private void role(Coverage.OfRole role) {
    terminal.say(
        String.format(
            Locale.ROOT,
            "    %-12s %s%s",
            role.role(),
            role.figures(),
            role.status().equals("not met") ? "; not met" : ""));
    if (!role.missing().isEmpty()) {
      terminal.say(
          " ".repeat(17)
              + "the rest need "
              + Texts.few(role.missing().stream().map(Coverage.Missing::claim).toList(), 2 * FEW));
    }
  }

  private void counts(RunRecord run) {
    run.tests().stream()
        .collect(
            groupingBy(
                TestResult::origin,
                TreeMap::new,
                groupingBy(TestResult::verdict, TreeMap::new, counting())))
        .forEach(
            (origin, counts) ->
                terminal.say(
                    String.format(
                            Locale.ROOT,
                            "  %-9s ",
                            origin == TestResult.Origin.BUILT_IN ? "tests" : Terms.of(origin))
                        + counts.entrySet().stream()
                            .map(count -> count.getValue() + " " + Terms.of(count.getKey()))
                            .collect(joining(", "))));
    if (run.settings().explore() > 0) {
      terminal.say("  seed      " + run.settings().seed());
    }
  }

  private void closing(RunRecord run, Path folder, Set<ReportKind> kinds) {
    long known = run.tests().stream().filter(TestResult::known).count();
    if (run.isOfTheReference()) {
      terminal.say(
          "No product was tested: the suite's own reference answered. To test yours, add"
              + " --adapter-cmd, --adapter-url, --adapter-jar or --switch.");
    }
    terminal.say(
        "verdict: " + run.verdictInWords() + (known > 0 ? " (" + known + " known failures)" : ""));
    run.acceptanceInWords().ifPresent(words -> terminal.say("acceptance " + words));
    terminal.say(
        "report:  "
            + folder.resolve(
                (kinds.contains(ReportKind.HTML) ? ReportKind.HTML : ReportKind.JSON).file()));
    if (kinds.contains(ReportKind.ALLURE)) {
      terminal.say("allure:  " + folder.resolve(ReportKind.ALLURE.file()));
    }
  }

  static String unmatched(String tag) {
    return "--tags: no test has the name " + tag;
  }
}
