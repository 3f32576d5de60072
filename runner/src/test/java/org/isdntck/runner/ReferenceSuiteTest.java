package org.isdntck.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.RunVerdict;
import org.isdntck.core.suite.FeatureText;
import org.isdntck.core.suite.Suite;
import org.isdntck.reference.CurrentSuite;
import org.isdntck.runner.adapter.AdapterSession;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The whole suite against the reference. One test for each file lets PIT run only those that reach
 * a mutant.
 */
class ReferenceSuiteTest {
  private static final Suite SUITE = CurrentSuite.load();

  static Stream<String> features() {
    return SUITE.features().stream().map(FeatureText::name);
  }

  @ParameterizedTest
  @MethodSource("features")
  void referencePassesEveryScenario(String name) {
    List<FeatureText> feature =
        SUITE.features().stream().filter(text -> text.name().equals(name)).toList();
    RunRecord run =
        new Campaign(SUITE, RunRecord.Settings.plain("test"))
            .withFeatures(feature)
            .run(AdapterSession.of(Runs.reference()));
    assertThat(Runs.problems(run)).isEmpty();
    assertThat(run.staticReview()).isEmpty();
    assertThat(run.verdict()).isEqualTo(RunVerdict.CONFORMS);
  }
}
