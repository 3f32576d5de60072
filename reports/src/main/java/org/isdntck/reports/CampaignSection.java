package org.isdntck.reports;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isdntck.core.Drawing;
import org.isdntck.core.record.LikeProblems;
import org.isdntck.core.record.RequirementResult;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.TestResult;
import org.isdntck.core.record.Verdict;
import org.isdntck.core.shape.Json;
import org.isdntck.reports.draw.Svg;
import org.jspecify.annotations.Nullable;

/**
 * The tests of a run as the page files them: by Recommendation, clause and requirement, with the
 * problems first.
 */
final class CampaignSection {
  /**
   * One test, and those like it.
   *
   * @param alike further tests that passed the same scenario, or went wrong in the same way
   */
  record Evidence(
      String id,
      String title,
      @Nullable String source,
      Verdict verdict,
      boolean known,
      List<String> requirements,
      @Nullable String reason,
      @Nullable String sent,
      @Nullable String expected,
      @Nullable String got,
      @Nullable String log,
      String calls,
      String steps,
      String exchanges,
      @Nullable String svg,
      List<String> alike) {}

  record Entry(RequirementResult requirement, String state, long ran, List<Evidence> tests) {}

  record Clause(
      String recommendation, String name, List<String> requirements, boolean hasProblems) {}

  private final RunRecord run;
  private final boolean brief;

  /** In brief there are no scenarios, requests or drawings. */
  CampaignSection(RunRecord run, boolean brief) {
    this.run = run;
    this.brief = brief;
  }

  /** Thousands of generated cases that passed would bury the rest; results.json keeps them. */
  static boolean isShown(TestResult test) {
    return test.origin() == TestResult.Origin.BUILT_IN
        || test.origin() == TestResult.Origin.IMPORTED
        || test.verdict().isProblem();
  }

  /** The requirement that a test is filed under: the first that it broke, or else its own. */
  static String filedUnder(TestResult test) {
    return test.origin() == TestResult.Origin.IMPORTED || test.requirements().isEmpty()
        ? ""
        : test.requirements().get(0);
  }

  Map<String, Entry> entries() {
    Coverage coverage = new Coverage(run);
    Map<String, List<TestResult>> filed =
        run.tests().stream()
            .filter(CampaignSection::isShown)
            .collect(groupingBy(CampaignSection::filedUnder));
    Map<String, Long> upheldElsewhere =
        run.tests().stream()
            .filter(test -> test.upholds() && test.verdict() != Verdict.PASS)
            .collect(groupingBy(TestResult::ownRequirement, counting()));
    Map<String, Entry> entries = new LinkedHashMap<>();
    for (RequirementResult requirement : run.requirements()) {
      List<TestResult> tests = filed.getOrDefault(requirement.id(), List.of());
      long ran =
          tests.stream().filter(test -> test.verdict() != Verdict.NOT_APPLICABLE).count()
              + upheldElsewhere.getOrDefault(requirement.id(), 0L);
      entries.put(
          requirement.id(),
          new Entry(
              requirement, coverage.state(requirement), ran, brief ? List.of() : grouped(tests)));
    }
    return entries;
  }

  /** Users' cases, and generated ones that name no requirement. */
  List<Evidence> extras() {
    return brief
        ? List.of()
        : grouped(
            run.tests().stream()
                .filter(test -> isShown(test) && filedUnder(test).isEmpty())
                .toList());
  }

  List<Evidence> problems() {
    return LikeProblems.of(run.tests()).stream().map(like -> evidence(like.tests(), true)).toList();
  }

  List<Clause> clauses() {
    List<Clause> clauses = new ArrayList<>();
    run.requirements().stream()
        .collect(
            groupingBy(
                requirement -> List.of(requirement.recommendation(), requirement.clause()),
                LinkedHashMap::new,
                Collectors.toList()))
        .forEach(
            (name, requirements) -> {
              List<String> ids =
                  requirements.stream()
                      .sorted(
                          Comparator.comparing(requirement -> !requirement.verdict().isProblem()))
                      .map(RequirementResult::id)
                      .toList();
              clauses.add(
                  new Clause(
                      name.get(0),
                      name.get(1),
                      ids,
                      requirements.stream()
                          .anyMatch(requirement -> requirement.verdict().isProblem())));
            });
    return clauses;
  }

  private List<Evidence> grouped(List<TestResult> tests) {
    Stream<List<TestResult>> variations =
        tests.stream()
            .filter(test -> !test.verdict().isProblem())
            .collect(
                groupingBy(
                    test -> List.of(test.scenarioId(), test.verdict()),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values()
            .stream();
    return Stream.concat(LikeProblems.of(tests).stream().map(LikeProblems::tests), variations)
        .map(like -> evidence(like, false))
        .toList();
  }

  private static Evidence evidence(List<TestResult> like, boolean brief) {
    TestResult test = like.get(0);
    Drawing drawing = test.drawing();
    boolean saysMore = test.reason() != null && !test.reason().startsWith("expected ");
    return new Evidence(
        test.id(),
        test.title(),
        test.source(),
        test.verdict(),
        test.known(),
        test.requirements(),
        saysMore ? test.reason() : null,
        test.sent(),
        test.expected(),
        test.got(),
        test.log(),
        String.join("\n", test.calls()),
        brief ? "" : String.join("\n", test.steps()),
        brief ? "" : transcript(test),
        brief || drawing == null ? null : Svg.of(drawing),
        like.stream().skip(1).map(TestResult::id).toList());
  }

  /** Every request and answer of a test. */
  static String transcript(TestResult test) {
    return test.transactions().stream()
        .map(
            one ->
                "→ "
                    + one.method()
                    + " "
                    + Json.line(one.request())
                    + "\n← "
                    + (one.answer() == null
                        ? requireNonNullElse(one.fault(), "null")
                        : Json.line(one.answer())))
        .collect(joining("\n"));
  }
}
