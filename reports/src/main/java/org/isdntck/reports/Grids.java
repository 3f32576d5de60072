package org.isdntck.reports;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isdntck.core.record.Level;
import org.isdntck.core.record.RequirementResult;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.Verdict;
import org.isdntck.core.suite.FeatureText;
import org.isdntck.core.suite.PrintedTable;
import org.isdntck.core.suite.ScenarioText;
import org.isdntck.core.suite.Suite;
import org.jspecify.annotations.Nullable;

/** The Recommendations' tables as the features print them, with the verdict on each cell. */
final class Grids {
  /** A table; its notes are the requirements of its clause that have no cell. */
  record Grid(
      String title, List<String> columns, List<Row> rows, List<String> notes, boolean applies) {}

  record Row(String label, List<Cell> cells) {}

  /**
   * What the Recommendation says there; and the requirement with the gravest state, if the cell has
   * any.
   */
  record Cell(String text, @Nullable String requirement, String state) {}

  private static final String AS_PRINTED = "as printed";
  private static final Pattern CELL = Pattern.compile(PrintedTable.CELL);
  private static final List<String> GRAVEST_FIRST =
      List.of(
          "fail",
          "error",
          "inconclusive",
          "warning",
          Coverage.PARTLY,
          "pass",
          "not-applicable",
          "open");
  private static final List<FeatureText> FEATURES =
      Suite.bundledFeatures().stream()
          .filter(
              feature ->
                  feature.gherkin().contains(PrintedTable.STEP)
                      || feature.gherkin().contains("Examples: " + AS_PRINTED))
          .toList();

  private final Map<String, RequirementResult> requirements;
  private final Coverage coverage;

  private Grids(RunRecord run) {
    requirements = run.requirementsById();
    coverage = new Coverage(run);
  }

  static List<Grid> of(RunRecord run) {
    Grids grids = new Grids(run);
    return FEATURES.stream().map(grids::of).toList();
  }

  private Grid of(FeatureText feature) {
    Optional<PrintedTable> printed =
        feature.background().stream()
            .filter(step -> step.text().equals(PrintedTable.STEP))
            .findFirst()
            .map(step -> new PrintedTable(step.table()));
    Map<List<Integer>, Set<String>> ids = new HashMap<>();
    List<List<String>> table =
        printed.isPresent()
            ? fromBackground(feature, printed.get(), ids)
            : fromExamples(feature, ids);
    List<Row> rows = new ArrayList<>();
    for (int r = 1; r < table.size(); r++) {
      List<Cell> cells = new ArrayList<>();
      for (int c = 1; c < table.get(r).size(); c++) {
        cells.add(cell(table.get(r).get(c), ids.getOrDefault(List.of(r, c), Set.of())));
      }
      rows.add(new Row(table.get(r).get(0), cells));
    }
    List<RequirementResult> ofClause = ofClause(feature.scenarios().get(0).requirement());
    List<String> notes =
        ofClause.stream()
            .filter(requirement -> requirement.level() != Level.OPEN)
            .map(RequirementResult::id)
            .filter(id -> ids.values().stream().noneMatch(inCell -> inCell.contains(id)))
            .toList();
    return new Grid(
        feature.title().replace(" - ", ": "),
        table.get(0),
        rows,
        notes,
        ofClause.stream().anyMatch(requirement -> requirement.verdict() != Verdict.NOT_APPLICABLE));
  }

  private static List<List<String>> fromBackground(
      FeatureText feature, PrintedTable table, Map<List<Integer>, Set<String>> ids) {
    for (ScenarioText scenario : feature.scenarios()) {
      scenario.steps().stream()
          .map(step -> CELL.matcher(step.text()))
          .filter(Matcher::matches)
          .forEach(
              cell ->
                  ids.computeIfAbsent(
                          List.of(table.row(cell.group(1)), table.column(cell.group(2))),
                          place -> new TreeSet<>())
                      .add(scenario.requirement()));
    }
    return table.rows();
  }

  /** The first column of the examples is the requirement, whose verdict goes on the last. */
  private static List<List<String>> fromExamples(
      FeatureText feature, Map<List<Integer>, Set<String>> ids) {
    List<List<String>> rows =
        feature.examples().stream()
            .filter(examples -> examples.name().equals(AS_PRINTED))
            .findFirst()
            .orElseThrow()
            .rows();
    for (int r = 1; r < rows.size(); r++) {
      ids.put(List.of(r, rows.get(r).size() - 2), Set.of(rows.get(r).get(0)));
    }
    return rows.stream().map(row -> row.subList(1, row.size())).toList();
  }

  private List<RequirementResult> ofClause(String id) {
    RequirementResult one = requirements.get(id);
    return requirements.values().stream()
        .filter(
            other ->
                one != null
                    && other.recommendation().equals(one.recommendation())
                    && other.clause().equals(one.clause()))
        .toList();
  }

  private Cell cell(String text, Set<String> ids) {
    List<Cell> judged =
        ids.stream()
            .filter(requirements::containsKey)
            .map(id -> new Cell(text, id, coverage.state(requireNonNull(requirements.get(id)))))
            .toList();
    Cell gravest =
        judged.stream()
            .min(Comparator.comparingInt(cell -> GRAVEST_FIRST.indexOf(cell.state())))
            .orElse(new Cell(text, null, ""));
    boolean someLeftOut =
        gravest.state().equals("pass")
            && judged.stream().anyMatch(cell -> cell.state().equals("not-applicable"));
    return someLeftOut ? new Cell(text, gravest.requirement(), Coverage.PARTLY) : gravest;
  }
}
