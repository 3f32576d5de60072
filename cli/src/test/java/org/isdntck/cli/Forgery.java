package org.isdntck.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.TestResult;
import org.isdntck.core.record.Verdict;
import org.isdntck.reports.ReportKind;
import org.isdntck.reports.folder.Seal;

/** Writes a record as a forger would, with a fresh page and a fresh manifest. */
final class Forgery {
  private Forgery() {}

  static Path write(RunRecord run, Path folder) throws IOException {
    ReportKind.JSON.write(run, folder);
    ReportKind.HTML.write(run, folder);
    Seal.apply(folder, null);
    return folder;
  }

  static UnaryOperator<RunRecord> eachTest(UnaryOperator<TestResult> edit) {
    return run -> run.withTests(run.tests().stream().map(edit).toList());
  }

  static UnaryOperator<RunRecord> eachFailure(UnaryOperator<TestResult> edit) {
    return eachTest(test -> test.verdict() == Verdict.FAIL ? edit.apply(test) : test);
  }
}
