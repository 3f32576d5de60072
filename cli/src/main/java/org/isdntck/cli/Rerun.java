package org.isdntck.cli;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.isdntck.core.BadInput;
import org.isdntck.core.Texts;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.TestResult;
import org.isdntck.core.record.Verdict;
import org.isdntck.reports.folder.StoredReport;

/** {@code run --rerun}: the tests that did not pass in an earlier report. */
record Rerun(RunRecord earlier) {
  private static final int NO_VERDICT = 3;

  static Rerun of(Path report) throws IOException {
    return new Rerun(StoredReport.recordOf(report));
  }

  List<String> ids() {
    return earlier.tests().stream()
        .filter(test -> test.verdict().isProblem())
        .map(TestResult::id)
        .toList();
  }

  /** What the new run must say of the tests that it was to repeat. */
  List<String> notes(RunRecord again) {
    List<String> notes = new ArrayList<>();
    if (earlier.cutShort()) {
      notes.add("that run was cut short, and the tests that it never reached are still not run");
    }
    List<String> missed = missed(again);
    if (!missed.isEmpty()) {
      notes.add(
          "these were not run again, since the claims, --tags or --data no longer give them: "
              + Texts.few(missed, 10));
    }
    if (!earlier.suite().equals(again.suite()) || !earlier.claims().equals(again.claims())) {
      notes.add(
          "the suite or the claims have changed since that report, so a case of the sweep may be"
              + " another under its old id");
    }
    return notes;
  }

  /** Refuses a run that would replace the report with one of another product, or of fewer cases. */
  void requireTheSameInputs(boolean hasProduct, boolean hasData) {
    if (!hasProduct && !earlier.isOfTheReference()) {
      throw new BadInput(
          "--rerun needs the product again: that report reached it as '"
              + earlier.settings().adapter()
              + "'");
    }
    if (!hasData && !earlier.settings().data().isEmpty()) {
      throw new BadInput(
          "--rerun needs --data again: that report has cases from "
              + String.join(", ", earlier.settings().data()));
    }
  }

  /** A failure that was not put again, or a test that was never reached, is not mended. */
  int exitStatus(RunRecord again) {
    return again.exitStatus() == 0 && (earlier.cutShort() || !missed(again).isEmpty())
        ? NO_VERDICT
        : again.exitStatus();
  }

  private List<String> missed(RunRecord again) {
    Set<String> ran =
        again.tests().stream()
            .filter(test -> test.verdict() != Verdict.NOT_APPLICABLE)
            .map(TestResult::id)
            .collect(toSet());
    return ids().stream().filter(id -> !ran.contains(id)).toList();
  }
}
