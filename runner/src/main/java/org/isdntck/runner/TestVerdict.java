package org.isdntck.runner;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import org.isdntck.core.BadInput;
import org.isdntck.core.record.Verdict;
import org.isdntck.runner.adapter.AdapterFault;
import org.isdntck.runner.adapter.NoDecision;
import org.isdntck.steps.ScenarioStop;
import org.jspecify.annotations.Nullable;

/**
 * How a test ended.
 *
 * @param requirements what its verdict counts for
 * @param isMismatch whether an answer was not permitted
 * @param lacks the claims that would have let it go on
 */
record TestVerdict(
    Verdict verdict,
    @Nullable String reason,
    List<String> requirements,
    boolean isMismatch,
    List<String> lacks) {
  /** The ending that the steps of a test lead to, by what they threw if anything. */
  static TestVerdict of(
      @Nullable Throwable thrown, List<String> own, Evidence evidence, Predicate<String> binds) {
    boolean unobjected =
        thrown == null
            || (thrown instanceof ScenarioStop stop && stop.kind() == ScenarioStop.Kind.REMARK);
    if (unobjected && !evidence.askedProduct()) {
      return other(Verdict.NOT_APPLICABLE, "no claimed entity takes part", own);
    }
    if (thrown == null) {
      return evidence.comparedAnything()
          ? other(Verdict.PASS, null, own)
          : other(Verdict.INCONCLUSIVE, "the scenario checks nothing", own);
    }
    if (thrown instanceof ScenarioStop stop) {
      return of(stop, stop.requirements().isEmpty() ? own : stop.requirements(), binds);
    }
    if (thrown instanceof AdapterFault) {
      return other(Verdict.ERROR, thrown.getMessage(), own);
    }
    boolean explained =
        thrown instanceof CancellationException
            || thrown instanceof NoDecision
            || thrown instanceof BadInput;
    return other(
        Verdict.INCONCLUSIVE,
        explained ? thrown.getMessage() : "the scenario could not run: " + thrown,
        own);
  }

  private static TestVerdict of(
      ScenarioStop stop, List<String> requirements, Predicate<String> binds) {
    return switch (stop.kind()) {
      case NOT_APPLICABLE ->
          new TestVerdict(
              Verdict.NOT_APPLICABLE, stop.getMessage(), requirements, false, stop.lacks());
      case SETTLED -> other(Verdict.PASS, null, requirements);
      case REMARK -> other(Verdict.WARNING, stop.getMessage(), requirements);
      // A user's own scenario that names no requirement cannot deny conformance.
      case MISMATCH ->
          new TestVerdict(
              requirements.stream().anyMatch(binds) ? Verdict.FAIL : Verdict.WARNING,
              stop.getMessage(),
              requirements,
              true,
              List.of());
    };
  }

  private static TestVerdict other(
      Verdict verdict, @Nullable String reason, List<String> requirements) {
    return new TestVerdict(verdict, reason, requirements, false, List.of());
  }

  /** Whether the steps came to an end of their own, with nothing that fails the product. */
  boolean leavesRoomForTheChecker() {
    return verdict == Verdict.PASS
        || verdict == Verdict.WARNING
        || verdict == Verdict.NOT_APPLICABLE;
  }

  TestVerdict withLacks(List<String> claims) {
    return new TestVerdict(verdict, reason, requirements, isMismatch, claims);
  }
}
