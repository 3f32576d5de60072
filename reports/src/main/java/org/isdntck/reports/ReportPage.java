package org.isdntck.reports;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static org.isdntck.core.shape.Change.change;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.isdntck.core.Drawing;
import org.isdntck.core.protocol.ClaimNames;
import org.isdntck.core.record.RequirementResult;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.TestResult;
import org.isdntck.core.record.Verdict;
import org.isdntck.core.shape.Json;
import org.isdntck.core.shape.Terms;
import org.isdntck.reports.draw.Svg;
import org.jspecify.annotations.Nullable;

/**
 * The conformance test report, laid out in the manner of ITU-T X.290, for the screen and for print.
 */
final class ReportPage {
  private record Evidence(
      String id,
      String title,
      Verdict verdict,
      boolean known,
      List<String> requirements,
      @Nullable String reason,
      @Nullable String sent,
      @Nullable String expected,
      @Nullable String got,
      @Nullable String log,
      String steps,
      String exchanges,
      @Nullable String svg) {}

  private record Entry(RequirementResult requirement, String state, List<Evidence> tests) {}

  private record Model(
      boolean print,
      RunRecord run,
      List<Scope> scopes,
      Map<String, List<String>> claims,
      Map<String, Map<String, Long>> counts,
      List<Grids.Grid> grids,
      Map<String, Entry> entries,
      List<Evidence> problems,
      List<Evidence> extras,
      Map<String, List<String>> readings) {}

  private ReportPage() {}

  static String html(RunRecord run) {
    return render(run, false);
  }

  static String printed(RunRecord run) {
    return render(run, true);
  }

  /** Thousands of generated cases that passed would bury the rest; results.json keeps them. */
  static boolean isShown(TestResult test) {
    return test.origin() != TestResult.Origin.GENERATED || test.verdict().isProblem();
  }

  private static String render(RunRecord run, boolean print) {
    Map<String, Entry> entries = new LinkedHashMap<>();
    Map<String, List<String>> readings = new LinkedHashMap<>();
    for (RequirementResult requirement : run.requirements()) {
      entries.put(
          requirement.id(), new Entry(requirement, Scope.state(requirement), new ArrayList<>()));
      requirement
          .readings()
          .forEach(
              text ->
                  readings
                      .computeIfAbsent(text, key -> new ArrayList<>())
                      .add(requirement.recommendation() + " " + requirement.clause()));
    }
    readings.replaceAll((text, clauses) -> clauses.stream().distinct().toList());
    List<Evidence> problems = new ArrayList<>();
    List<Evidence> extras = new ArrayList<>();
    for (TestResult test : run.tests()) {
      if (test.verdict().isProblem()) {
        problems.add(evidence(test, true));
      }
      Entry entry =
          test.origin() == TestResult.Origin.BUILT_IN
              ? entries.get(test.requirements().get(0))
              : null;
      if (entry != null) {
        entry.tests().add(evidence(test, print));
      } else if (isShown(test)) {
        extras.add(evidence(test, print));
      }
    }
    problems.sort(Comparator.comparing(Evidence::verdict));
    Map<String, Map<String, Long>> counts =
        run.tests().stream()
            .collect(
                groupingBy(
                    test -> Terms.of(test.origin()),
                    LinkedHashMap::new,
                    groupingBy(test -> Terms.of(test.verdict()), counting())));
    Map<String, List<String>> claims = claims(run);
    RunRecord heading =
        change(change(run, RunRecord::tests).to(List.of()), RunRecord::requirements).to(List.of());
    return Pages.render(
        "report",
        new Model(
            print,
            heading,
            Scope.of(run),
            claims,
            counts,
            Grids.of(run),
            entries,
            problems,
            extras,
            readings));
  }

  private static Evidence evidence(TestResult test, boolean brief) {
    Drawing drawing = test.drawing();
    boolean saysMore = test.reason() != null && !test.reason().startsWith("expected ");
    return new Evidence(
        test.id(),
        test.title(),
        test.verdict(),
        test.known(),
        test.requirements(),
        saysMore ? test.reason() : null,
        test.sent(),
        test.expected(),
        test.got(),
        test.log(),
        brief ? "" : String.join("\n", test.steps()),
        brief ? "" : transcript(test),
        brief || drawing == null ? null : Svg.of(drawing));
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

  private static Map<String, List<String>> claims(RunRecord run) {
    return ClaimNames.of(run.claims()).stream()
        .collect(
            groupingBy(
                name -> name.substring(0, name.indexOf(':')),
                LinkedHashMap::new,
                Collectors.mapping(
                    name -> name.substring(name.indexOf(':') + 1), Collectors.toList())));
  }
}
