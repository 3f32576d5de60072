package org.isdntck.record;

import java.util.List;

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

  /** The first verdict that fits these tests and this static review. */
  public static RunVerdict of(
      List<TestResult> tests, List<String> contradictions, boolean partial) {
    if (!contradictions.isEmpty()
        || tests.stream().anyMatch(test -> test.verdict() == Verdict.FAIL)) {
      return DOES_NOT_CONFORM;
    }
    // Imported and generated cases cannot stand in for the suite.
    boolean ran =
        tests.stream()
            .anyMatch(
                test ->
                    test.verdict() != Verdict.NOT_APPLICABLE
                        && (partial || test.origin() == TestResult.Origin.BUILT_IN));
    return ran
            && tests.stream()
                .noneMatch(
                    test ->
                        test.verdict() == Verdict.ERROR || test.verdict() == Verdict.INCONCLUSIVE)
        ? CONFORMS
        : NO_VERDICT;
  }
}
