package org.isdntck.checks.e164;

import static java.util.stream.Collectors.joining;
import static org.isdntck.core.Texts.counted;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.isdntck.checks.CheckResult;
import org.isdntck.checks.Findings;
import org.isdntck.checks.Source;
import org.isdntck.core.BadInput;
import org.isdntck.inputs.Doubt;
import org.isdntck.inputs.LoadedSheet;

/** A national plan, or a carrier's list of many countries, against E.164. */
public final class PlanCheck {
  private static final int REMARKS_SHOWN = 10;

  private final PlanOptions options;
  private final Findings findings;
  private final Map<String, List<PlanEntry>> countries = new TreeMap<>();
  private long rows;
  private long remarks;

  private PlanCheck(PlanOptions options, Findings findings) {
    this.options = options;
    this.findings = findings;
  }

  public static CheckResult run(Source source, PlanOptions options, Findings findings)
      throws IOException {
    PlanCheck check = new PlanCheck(options, findings);
    check.read(source);
    return check.judge();
  }

  /** Every doubt is raised before any finding is written. */
  private void read(Source source) throws IOException {
    List<PlanTable> tables = new ArrayList<>();
    List<Doubt> misses = new ArrayList<>();
    for (LoadedSheet sheet : source.load(findings)) {
      try {
        tables.add(
            options.columns().find(sheet, findings.suite().countryCodes(), options.country()));
      } catch (Doubt miss) {
        if (miss.isAboutAUsedTable()) {
          throw miss;
        }
        misses.add(miss);
        findings.note("sheet " + sheet.place().sheet() + " has no such columns, and was left out");
      }
    }
    if (tables.isEmpty()) {
      throw new Doubt(
          misses.stream().map(Doubt::getMessage).collect(joining("\n")),
          misses.stream().flatMap(miss -> miss.ways().stream()).toList());
    }
    for (PlanRows table :
        tables.stream().map(table -> new PlanRows(table, options, findings)).toList()) {
      rows += table.count();
      table
          .entries()
          .forEach(
              entry ->
                  countries.computeIfAbsent(entry.country(), code -> new ArrayList<>()).add(entry));
    }
  }

  private CheckResult judge() {
    String by = options.columns().by();
    if (by != null) {
      requireLabels(by);
    }
    Map<String, List<String>> outcomes = new TreeMap<>();
    int deepest = 0;
    for (Map.Entry<String, List<PlanEntry>> country : countries.entrySet()) {
      CountryPlan plan = new CountryPlan(country.getKey(), findings);
      plan.check(country.getValue(), this::remark);
      if (by != null) {
        int digits = plan.analysis(by, options.bilateral());
        deepest = Math.max(deepest, digits);
        outcomes
            .computeIfAbsent(
                CountryPlan.outcome(by, digits, country.getKey(), options.bilateral()),
                outcome -> new ArrayList<>())
            .add("+" + country.getKey());
      }
    }
    if (remarks > REMARKS_SHOWN) {
      findings.note("and " + (remarks - REMARKS_SHOWN) + " more like these");
    }
    outcomes.forEach(
        (outcome, codes) ->
            findings.note(
                (options.country() == null ? String.join(", ", codes) + ": " : "") + outcome));
    if (by == null) {
      findings.note(
          "not checked: the digits of analysis (3.4); --by names the column that callers abroad"
              + " must tell apart");
    }
    return new CheckResult(rows, "rows", "row", by == null ? null : deepest, null, "");
  }

  private void remark(Supplier<String> words) {
    if (remarks++ < REMARKS_SHOWN) {
      findings.note(words.get());
    }
  }

  private void requireLabels(String by) {
    long all = countries.values().stream().mapToLong(List::size).sum();
    long blank =
        countries.values().stream()
            .flatMap(List::stream)
            .filter(entry -> entry.label().isEmpty())
            .count();
    if (blank > 0 && blank == all) {
      throw new BadInput("--by " + by + ": the column is blank");
    }
    if (blank > 0) {
      findings.note(
          "left out of the analysis: " + counted(blank, "row") + " with nothing in " + by);
    }
  }
}
