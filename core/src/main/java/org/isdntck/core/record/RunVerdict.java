package org.isdntck.core.record;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;

/** The verdict on a run. */
public enum RunVerdict {
  CONFORMS(0),
  DOES_NOT_CONFORM(1),
  NO_VERDICT(3);

  private final int exitStatus;

  RunVerdict(int exitStatus) {
    this.exitStatus = exitStatus;
  }

  public int exitStatus() {
    return exitStatus;
  }

  /** The first verdict that fits a run with these tests. */
  static RunVerdict of(RunRecord run, List<TestResult> tests) {
    Set<Verdict> verdicts = tests.stream().map(TestResult::verdict).collect(toSet());
    if (!run.staticReview().isEmpty() || verdicts.contains(Verdict.FAIL)) {
      return DOES_NOT_CONFORM;
    }
    boolean unfinished =
        run.cutShort()
            || verdicts.contains(Verdict.ERROR)
            || verdicts.contains(Verdict.INCONCLUSIVE);
    // Imported and generated cases cannot stand in for the suite.
    boolean ran =
        tests.stream()
            .anyMatch(
                test ->
                    test.verdict() != Verdict.NOT_APPLICABLE
                        && (run.partial() || test.origin() == TestResult.Origin.BUILT_IN));
    return ran && !unfinished ? CONFORMS : NO_VERDICT;
  }
}
