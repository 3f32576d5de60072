package org.isdntck.runner;

import java.util.List;
import org.isdntck.core.record.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * How a test ended.
 *
 * @param requirements what its verdict counts for
 * @param isMismatch whether an answer was not permitted
 */
record Ending(
    Verdict verdict, @Nullable String reason, List<String> requirements, boolean isMismatch) {
  static Ending passed(List<String> requirements) {
    return new Ending(Verdict.PASS, null, requirements, false);
  }

  static Ending mismatch(boolean fails, @Nullable String reason, List<String> requirements) {
    return new Ending(fails ? Verdict.FAIL : Verdict.WARNING, reason, requirements, true);
  }

  /** Neither a pass nor a wrong answer. */
  static Ending other(Verdict verdict, @Nullable String reason, List<String> requirements) {
    return new Ending(verdict, reason, requirements, false);
  }
}
