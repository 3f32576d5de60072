package org.isdntck.cli;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.isdntck.core.Texts;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.TestResult;
import org.isdntck.core.record.Verdict;
import org.isdntck.reports.folder.StoredReport;

/** {@code run --rerun}: the tests that did not pass in an earlier report. */
record Rerun(RunRecord earlier) {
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
    Set<String> ran =
        again.tests().stream()
            .filter(test -> test.verdict() != Verdict.NOT_APPLICABLE)
            .map(TestResult::id)
            .collect(toSet());
    List<String> missed = ids().stream().filter(id -> !ran.contains(id)).toList();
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
}
