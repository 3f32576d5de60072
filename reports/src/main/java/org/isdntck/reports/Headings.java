package org.isdntck.reports;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.isdntck.core.record.RequirementResult;
import org.isdntck.core.record.TestResult;

/** Where a test is filed: by Recommendation and clause, or apart if it is not built in. */
final class Headings {
  private Headings() {}

  static String recommendation(TestResult test, Map<String, RequirementResult> requirements) {
    return switch (test.origin()) {
      case BUILT_IN -> requirement(test, requirements).recommendation();
      case IMPORTED -> "Imported cases";
      case SWEEP -> "Sweep";
      case GENERATED -> "Generated cases";
    };
  }

  static String clause(TestResult test, Map<String, RequirementResult> requirements) {
    return test.origin() == TestResult.Origin.BUILT_IN
        ? requirement(test, requirements).clause()
        : test.id().substring(0, Math.max(0, test.id().lastIndexOf('/')));
  }

  private static RequirementResult requirement(
      TestResult test, Map<String, RequirementResult> requirements) {
    return requireNonNull(requirements.get(test.ownRequirement()));
  }
}
