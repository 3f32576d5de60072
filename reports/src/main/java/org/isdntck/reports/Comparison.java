package org.isdntck.reports;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.isdntck.core.protocol.ClaimNames;
import org.isdntck.core.record.FailureText;
import org.isdntck.core.record.RequirementResult;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.RunVerdict;
import org.isdntck.core.record.TestResult;
import org.isdntck.core.record.Verdict;
import org.isdntck.core.shape.Terms;
import org.jspecify.annotations.Nullable;

/** Runs side by side. */
public record Comparison(List<RunRecord> runs) {
  private record Line(String id, String text, List<String> states, boolean differs) {}

  private record Column(String name, RunVerdict verdict, String verdictInWords, String started) {}

  private record Model(List<Column> columns, List<Line> lines, Map<String, List<String>> changes) {}

  private static final int LINES_SHOWN = 50;
  private static final String FAILED_AND_DROPPED = "Failed before, no longer tested";
  private static final String NEWLY_FAILING = "Newly failing";
  private static final String NO_LONGER_PASSING = "Passed before, no result now";

  /** Whether the second of two runs fails, or cannot finish, something that the first did not. */
  public boolean regresses() {
    return changes().containsKey(NEWLY_FAILING) || changes().containsKey(NO_LONGER_PASSING);
  }

  /** Whether the second of two runs was interrupted before it showed any regression. */
  public boolean isUndecided() {
    return runs.size() == 2 && runs.get(1).wasInterrupted() && !regresses();
  }

  /** For two runs: what changed, under its heading. */
  private Map<String, List<String>> changes() {
    Map<String, List<String>> changes = new LinkedHashMap<>();
    if (runs.size() != 2) {
      return changes;
    }
    RunRecord before = runs.get(0);
    RunRecord after = runs.get(1);
    for (String heading :
        List.of(
            NEWLY_FAILING,
            NO_LONGER_PASSING,
            "New warnings",
            "Fixed",
            FAILED_AND_DROPPED,
            "No longer tested",
            "Claims added",
            "Claims dropped",
            "Notes")) {
      changes.put(heading, new ArrayList<>());
    }
    BiConsumer<String, String> note =
        (heading, line) -> requireNonNull(changes.get(heading)).add(line);
    changedTests(before, after, note);
    changedRuns(before, after, note);
    changes.values().removeIf(List::isEmpty);
    return changes;
  }

  /**
   * A test is set against the one with its id, or else the one that it was or is a variation of.
   */
  private static void changedTests(
      RunRecord before, RunRecord after, BiConsumer<String, String> note) {
    Map<String, Verdict> earlier = new HashMap<>();
    before.tests().forEach(test -> earlier.put(test.id(), test.verdict()));
    boolean sameCases = hasTheSameCases(before, after);
    Set<String> stillThere = new HashSet<>();
    for (TestResult test : after.tests()) {
      stillThere.addAll(test.names());
      Verdict was =
          test.names().stream()
              .filter(earlier::containsKey)
              .findFirst()
              .map(earlier::get)
              .orElse(Verdict.NOT_APPLICABLE);
      // Under other claims a case of the sweep is another case, so only its requirements compare.
      String heading =
          test.origin() == TestResult.Origin.SWEEP && !sameCases
              ? sweepHeading(before, test)
              : heading(was, isUnreached(test, after) ? Verdict.NOT_APPLICABLE : test.verdict());
      boolean furtherVariation =
          !earlier.containsKey(test.id()) && test.scenario() != null && !test.verdict().isProblem();
      if (heading != null && !furtherVariation) {
        boolean stillWarns = was == Verdict.FAIL && test.verdict() == Verdict.WARNING;
        note.accept(
            heading,
            test.id()
                + (stillWarns ? " (now only a warning)" : "")
                + (test.reason() == null ? "" : ": " + test.reason()));
      }
    }
    for (TestResult test : before.tests()) {
      if (!stillThere.contains(test.id())
          && test.verdict() != Verdict.NOT_APPLICABLE
          && (sameCases || test.origin() != TestResult.Origin.SWEEP)) {
        note.accept(
            test.verdict() == Verdict.FAIL ? FAILED_AND_DROPPED : "No longer tested", test.id());
      }
    }
  }

  private static boolean hasTheSameCases(RunRecord before, RunRecord after) {
    return before.suite().equals(after.suite()) && before.claims().equals(after.claims());
  }

  private static boolean isUnreached(TestResult test, RunRecord run) {
    return test.verdict() == Verdict.INCONCLUSIVE && run.wasInterrupted();
  }

  private static @Nullable String sweepHeading(RunRecord before, TestResult test) {
    boolean failedBefore =
        before.requirements().stream()
            .anyMatch(
                requirement ->
                    requirement.verdict() == Verdict.FAIL
                        && test.requirements().contains(requirement.id()));
    return test.verdict() == Verdict.FAIL && !failedBefore ? NEWLY_FAILING : null;
  }

  private static void changedRuns(
      RunRecord before, RunRecord after, BiConsumer<String, String> note) {
    after.staticReview().stream()
        .filter(line -> !before.staticReview().contains(line))
        .forEach(line -> note.accept(NEWLY_FAILING, "static review: " + line));
    if (after.verdict() == RunVerdict.NO_VERDICT
        && before.verdict() == RunVerdict.CONFORMS
        && !after.wasInterrupted()) {
      note.accept(NO_LONGER_PASSING, "the run as a whole has no verdict");
    }
    Set<String> old = ClaimNames.of(before.claims());
    Set<String> now = ClaimNames.of(after.claims());
    now.stream()
        .filter(claim -> !old.contains(claim))
        .forEach(claim -> note.accept("Claims added", claim));
    old.stream()
        .filter(claim -> !now.contains(claim))
        .forEach(claim -> note.accept("Claims dropped", claim));
    if (after.partial() && !before.partial()) {
      note.accept(
          "Notes", "the second run is partial, so there may be regressions that it did not find");
    }
    if (!hasTheSameCases(before, after)
        && before.tests().stream().anyMatch(test -> test.origin() == TestResult.Origin.SWEEP)) {
      note.accept(
          "Notes",
          "the two runs may have different sweep cases, so of those only new failures are listed");
    }
    if (!before.suite().digest().equals(after.suite().digest())) {
      note.accept("Notes", "the two runs used different suites");
    }
    if (before.settings().strict() != after.settings().strict()) {
      note.accept("Notes", "only one of the runs was strict");
    }
  }

  private static @Nullable String heading(Verdict before, Verdict after) {
    if (before == after) {
      return null;
    }
    return switch (after) {
      case FAIL -> NEWLY_FAILING;
      case ERROR, INCONCLUSIVE ->
          before == Verdict.PASS || before == Verdict.WARNING ? NO_LONGER_PASSING : null;
      case WARNING -> before == Verdict.FAIL ? "Fixed" : "New warnings";
      case PASS -> before == Verdict.NOT_APPLICABLE ? null : "Fixed";
      case NOT_APPLICABLE -> before == Verdict.FAIL ? FAILED_AND_DROPPED : "No longer tested";
    };
  }

  private List<Column> columns() {
    return runs.stream()
        .map(
            run ->
                new Column(
                    run.tested().name() + " " + run.tested().version(),
                    run.verdict(),
                    run.verdictInWords(),
                    run.started()))
        .toList();
  }

  /** The requirements that applied to at least one of the products. */
  private List<Line> lines() {
    List<Map<String, RequirementResult>> results =
        runs.stream().map(RunRecord::requirementsById).toList();
    Map<String, String> texts = new LinkedHashMap<>();
    runs.forEach(
        run ->
            run.requirements().stream()
                .filter(requirement -> requirement.verdict() != Verdict.NOT_APPLICABLE)
                .forEach(requirement -> texts.putIfAbsent(requirement.id(), requirement.text())));
    return texts.entrySet().stream()
        .map(
            requirement -> {
              List<String> states =
                  results.stream()
                      .map(byId -> byId.get(requirement.getKey()))
                      .map(
                          result ->
                              Terms.of(result == null ? Verdict.NOT_APPLICABLE : result.verdict()))
                      .toList();
              return new Line(
                  requirement.getKey(),
                  requirement.getValue(),
                  states,
                  new HashSet<>(states).size() > 1);
            })
        .toList();
  }

  /** The changes between two runs, or the matrix of more. */
  public String text() {
    StringBuilder text = new StringBuilder();
    List<Column> columns = columns();
    for (int i = 0; i < columns.size(); i++) {
      Column column = columns.get(i);
      text.append('[')
          .append(i + 1)
          .append("] ")
          .append(column.name())
          .append(", ")
          .append(column.started())
          .append(": ")
          .append(column.verdictInWords())
          .append('\n');
    }
    if (runs.size() == 2) {
      changes()
          .forEach(
              (heading, lines) ->
                  text.append('\n')
                      .append(heading)
                      .append(" (")
                      .append(lines.size())
                      .append(")\n  ")
                      .append(lines.stream().limit(LINES_SHOWN).collect(joining("\n  ")))
                      .append(
                          lines.size() > LINES_SHOWN
                              ? "\n  and "
                                  + (lines.size() - LINES_SHOWN)
                                  + " more; --out lists them all"
                              : "")
                      .append('\n'));
      text.append('\n').append(conclusion()).append('\n');
    } else {
      text.append('\n')
          .append(
              matrixRow(
                  "requirement",
                  IntStream.rangeClosed(1, runs.size()).mapToObj(i -> "[" + i + "]").toList()));
      lines().forEach(line -> text.append(matrixRow(line.id(), line.states())));
    }
    return FailureText.printable(text.toString());
  }

  private String conclusion() {
    if (isUndecided()) {
      return "The second run was interrupted, so there is no verdict.";
    }
    if (changes().isEmpty()) {
      return "Nothing changed.";
    }
    return regresses() ? "This is a regression." : "No regression.";
  }

  private static String matrixRow(String id, List<String> states) {
    return (String.format(Locale.ROOT, "%-42s", id)
                + states.stream()
                    .map(
                        state ->
                            String.format(
                                Locale.ROOT, "%-14s", state.equals("not-applicable") ? "-" : state))
                    .collect(joining()))
            .stripTrailing()
        + "\n";
  }

  /** Both, as a page. */
  public String page() {
    return Pages.render("comparison", new Model(columns(), lines(), changes()));
  }
}
