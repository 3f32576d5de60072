package org.isdntck.cases.imported;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.isdntck.core.Violation;
import org.isdntck.core.protocol.Question;
import org.isdntck.core.shape.Cells;
import org.isdntck.core.suite.CaseSteps;

/**
 * A case as a sheet has it.
 *
 * @param expects the facts that the sheet expects of the answer
 * @param conflict what the Recommendation has against those facts
 */
record SheetCase(Question question, Map<String, String> expects, List<Violation> conflict) {
  /** A case whose expected cells are blank. */
  static SheetCase open(Question question) {
    return new SheetCase(question, Map.of(), List.of());
  }

  /**
   * The product is judged by the Recommendation either way; the sheet's view only adds a remark.
   */
  CaseSteps steps() {
    CaseSteps steps = CaseSteps.of(List.of(question));
    if (conflict.isEmpty()) {
      return steps.table(
          "And the sheet expects:",
          expects.isEmpty() ? List.of() : List.of(new TreeMap<>(expects)));
    }
    return steps.table(
        "But the sheet is wrong:",
        List.of(
            new TreeMap<>(
                Map.ofEntries(
                    entry("expects", Cells.describe(new TreeMap<>(expects))),
                    entry("requirement", conflict.get(0).requirement()),
                    entry("calls for", conflict.get(0).message())))));
  }
}
