package org.isdntck.runner;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import org.isdntck.core.BadInput;
import org.isdntck.core.record.Verdict;
import org.isdntck.runner.adapter.AdapterFault;
import org.isdntck.steps.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * How a test ended.
 *
 * @param requirements what its verdict counts for
 * @param isMismatch whether an answer was not permitted
 * @param lacks the claims that would have let it go on
 */
record Ending(
    Verdict verdict,
    @Nullable String reason,
    List<String> requirements,
    boolean isMismatch,
    List<String> lacks) {
  /** The ending that the steps of a test lead to, by what they threw if anything. */
  static Ending of(
      @Nullable Throwable thrown, List<String> own, Evidence evidence, Predicate<String> binds) {
    boolean unobjected =
        thrown == null
            || (thrown instanceof Outcome outcome && outcome.kind() == Outcome.Kind.REMARK);
    if (unobjected && !evidence.askedProduct()) {
      return other(Verdict.NOT_APPLICABLE, "no claimed entity takes part", own);
    }
    if (thrown == null) {
      return evidence.comparedAnything()
          ? other(Verdict.PASS, null, own)
          : other(Verdict.INCONCLUSIVE, "the scenario checks nothing", own);
    }
    if (thrown instanceof Outcome outcome) {
      return of(outcome, outcome.requirements().isEmpty() ? own : outcome.requirements(), binds);
    }
    if (thrown instanceof AdapterFault) {
      return other(Verdict.ERROR, thrown.getMessage(), own);
    }
    boolean explained = thrown instanceof CancellationException || thrown instanceof BadInput;
    return other(
        Verdict.INCONCLUSIVE,
        explained ? thrown.getMessage() : "the scenario could not run: " + thrown,
        own);
  }

  private static Ending of(Outcome outcome, List<String> requirements, Predicate<String> binds) {
    return switch (outcome.kind()) {
      case NOT_APPLICABLE ->
          new Ending(
              Verdict.NOT_APPLICABLE, outcome.getMessage(), requirements, false, outcome.lacks());
      case SETTLED -> other(Verdict.PASS, null, requirements);
      case REMARK -> other(Verdict.WARNING, outcome.getMessage(), requirements);
      // A user's own scenario that names no requirement cannot deny conformance.
      case MISMATCH ->
          new Ending(
              requirements.stream().anyMatch(binds) ? Verdict.FAIL : Verdict.WARNING,
              outcome.getMessage(),
              requirements,
              true,
              List.of());
    };
  }

  private static Ending other(Verdict verdict, @Nullable String reason, List<String> requirements) {
    return new Ending(verdict, reason, requirements, false, List.of());
  }

  /** Whether the steps came to an end of their own, with nothing that fails the product. */
  boolean leavesRoomForTheChecker() {
    return verdict == Verdict.PASS
        || verdict == Verdict.WARNING
        || verdict == Verdict.NOT_APPLICABLE;
  }

  Ending withLacks(List<String> claims) {
    return new Ending(verdict, reason, requirements, isMismatch, claims);
  }
}
