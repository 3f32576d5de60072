package org.isdntck.core.record;

import static java.util.stream.Collectors.groupingBy;
import static org.isdntck.core.Texts.orEmpty;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** Tests that went wrong in the same way. The first stands for them all. */
public record LikeProblems(List<TestResult> tests) {
  /** One for each verdict and set of requirements, the gravest first and known failures last. */
  public static List<LikeProblems> of(List<TestResult> tests) {
    return tests.stream()
        .filter(test -> test.verdict().isProblem())
        .collect(groupingBy(LikeProblems::likeness, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(
            like ->
                new LikeProblems(
                    like.stream()
                        .sorted(Comparator.comparing(LikeProblems::isAboutSomethingElse))
                        .toList()))
        .sorted(
            Comparator.comparing((LikeProblems like) -> like.first().known())
                .thenComparing(like -> like.first().verdict()))
        .toList();
  }

  /**
   * A test that could not be finished says nothing of its requirement, so only its reason counts.
   */
  private static List<?> likeness(TestResult test) {
    boolean judged =
        (test.verdict() == Verdict.FAIL || test.verdict() == Verdict.WARNING)
            && !test.requirements().isEmpty();
    return List.of(
        test.verdict(),
        test.known(),
        judged ? test.requirements() : orEmpty(test.reason()),
        test.origin() == TestResult.Origin.IMPORTED ? test.id() : "");
  }

  /** A test that was written for the broken requirement shows it best. */
  private static boolean isAboutSomethingElse(TestResult test) {
    return !test.requirements().contains(test.ownRequirement());
  }

  public TestResult first() {
    return tests.get(0);
  }

  /** The ids of the rest. */
  public List<String> others() {
    return tests.stream().skip(1).map(TestResult::id).toList();
  }
}
