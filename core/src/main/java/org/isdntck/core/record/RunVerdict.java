package org.isdntck.core.record;

import static java.util.stream.Collectors.toSet;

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

  /** The first verdict that fits a run; {@code forgiving} leaves its known failures out. */
  static RunVerdict of(RunRecord run, boolean forgiving) {
    Set<Verdict> verdicts =
        run.tests().stream()
            .filter(test -> !(forgiving && test.known()))
            .map(TestResult::verdict)
            .collect(toSet());
    if (!run.staticReview().isEmpty() || verdicts.contains(Verdict.FAIL)) {
      return DOES_NOT_CONFORM;
    }
    boolean unfinished =
        run.cutShort()
            || verdicts.contains(Verdict.ERROR)
            || verdicts.contains(Verdict.INCONCLUSIVE);
    return !unfinished && showsSomething(run, forgiving) ? CONFORMS : NO_VERDICT;
  }

  /** A whole run must show something of every role; other cases cannot stand in for the suite. */
  private static boolean showsSomething(RunRecord run, boolean forgiving) {
    if (run.partial() || (forgiving && run.tests().stream().anyMatch(TestResult::known))) {
      return run.tests().stream().anyMatch(test -> test.verdict() != Verdict.NOT_APPLICABLE);
    }
    return !run.claims().roles().isEmpty() && run.rolesWithoutAPass().isEmpty();
  }
}
