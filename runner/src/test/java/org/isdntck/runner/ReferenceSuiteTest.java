package org.isdntck.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.isdntck.api.Role;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.RunVerdict;
import org.isdntck.core.shape.Terms;
import org.isdntck.core.suite.FeatureText;
import org.isdntck.core.suite.Suite;
import org.isdntck.reference.CurrentSuite;
import org.isdntck.runner.adapter.AdapterSession;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The whole suite against the reference. One test for each file lets PIT run only those that reach
 * a mutant.
 */
class ReferenceSuiteTest {
  private static final Suite SUITE = CurrentSuite.load();

  static Stream<String> features() {
    return SUITE.features().stream()
        .filter(feature -> !feature.scenarios().isEmpty())
        .map(FeatureText::name);
  }

  @ParameterizedTest
  @MethodSource("features")
  void referencePassesEveryScenario(String name) {
    List<FeatureText> feature =
        SUITE.features().stream().filter(text -> text.name().equals(name)).toList();
    RunRecord run =
        new Campaign(SUITE, RunRecord.Settings.of("test", "built-in", false))
            .withFeatures(feature)
            .run(AdapterSession.of(Runs.reference()));
    assertThat(Runs.problems(run)).isEmpty();
    assertThat(run.staticReview()).isEmpty();
    assertThat(run.verdict()).isEqualTo(RunVerdict.CONFORMS);
  }

  @ParameterizedTest
  @EnumSource(Role.class)
  void referencePassesTheSweep(Role role) {
    RunRecord run =
        new Campaign(SUITE, RunRecord.Settings.of("test", "sweep and " + Terms.of(role), true))
            .withFeatures(List.of())
            .run(AdapterSession.of(Runs.reference()));
    assertThat(run.tests()).isNotEmpty();
    assertThat(Runs.problems(run)).isEmpty();
  }
}
