package org.isdntck.core.record;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isdntck.api.Defaulted;
import org.isdntck.api.Role;
import org.isdntck.core.shape.Terms;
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
    Map<String, Judged> gravest = new HashMap<>();
    for (TestResult test : tests) {
      Judged found = new Judged(test.verdict(), test.reason());
      test.requirements().forEach(id -> gravest.merge(id, found, Judged::graver));
      if (test.upholds()) {
        gravest.merge(test.ownRequirement(), new Judged(Verdict.PASS, null), Judged::graver);
      }
    }
    return requirements.stream()
        .map(one -> one.with(gravest.getOrDefault(one.id(), one.untested())))
        .toList();
  }

  private record Judged(Verdict verdict, @Nullable String reason) {
    Judged graver(Judged other) {
      return verdict.worse(other.verdict) == verdict ? this : other;
    }
  }

  private Judged untested() {
    return new Judged(
        Verdict.NOT_APPLICABLE,
        level == Level.OPEN ? "open: the text gives no verdict" : "no test of it was run");
  }

  /** Whether it binds this role. A rule on whole calls binds every GVNS entity. */
  public boolean binds(Role role) {
    return roles.contains(Terms.of(role))
        || (roles.contains("call") && role.name().startsWith("FE"));
  }

  private RequirementResult with(Judged found) {
    return new RequirementResult(
        id, level, found.verdict(), found.reason(), recommendation, clause, roles, text, readings);
  }
}
