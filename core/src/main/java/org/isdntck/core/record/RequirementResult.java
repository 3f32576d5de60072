package org.isdntck.core.record;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isdntck.api.Defaulted;
import org.jspecify.annotations.Nullable;

/**
 * A requirement, and its verdict from the built-in tests and from any other test that broke it.
 *
 * @param id its id
 * @param level how much it weighs
 * @param verdict the gravest verdict of its tests
 * @param reason why it is not applicable
 * @param recommendation the Recommendation that sets it
 * @param clause the clause, table or figure
 * @param roles the roles that it binds
 * @param text what it asks, paraphrased
 * @param readings how we read the text that it rests on
 */
public record RequirementResult(
    String id,
    Level level,
    Verdict verdict,
    @Nullable String reason,
    String recommendation,
    String clause,
    List<String> roles,
    String text,
    @Defaulted List<String> readings) {
  /** The requirements, each with the gravest verdict that these tests give it. */
  public static List<RequirementResult> judged(
      List<RequirementResult> requirements, List<TestResult> tests) {
    Map<String, TestResult> gravest = new HashMap<>();
    for (TestResult test : tests) {
      test.requirements().forEach(id -> gravest.merge(id, test, RequirementResult::graver));
    }
    return requirements.stream().map(one -> one.judgedBy(gravest.get(one.id()))).toList();
  }

  private static TestResult graver(TestResult one, TestResult other) {
    return one.verdict().worse(other.verdict()) == one.verdict() ? one : other;
  }

  private RequirementResult judgedBy(@Nullable TestResult test) {
    if (test != null) {
      return with(test.verdict(), test.reason());
    }
    return with(
        Verdict.NOT_APPLICABLE,
        level == Level.OPEN ? "open: the text gives no verdict" : "no test of it was run");
  }

  private RequirementResult with(Verdict found, @Nullable String why) {
    return new RequirementResult(
        id, level, found, why, recommendation, clause, roles, text, readings);
  }
}
