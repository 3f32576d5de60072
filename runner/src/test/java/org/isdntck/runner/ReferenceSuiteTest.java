package org.isdntck.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.isdntck.record.RunRecord;
import org.isdntck.record.RunVerdict;
import org.isdntck.runner.adapter.AdapterSession;
import org.isdntck.runner.catalogue.FeatureText;
import org.isdntck.runner.catalogue.Features;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The whole suite against the reference. One test for each file lets PIT run only those that reach
 * a mutant.
 */
class ReferenceSuiteTest {
  static Stream<String> features() {
    return Features.builtIn().stream().map(FeatureText::name);
  }

  @ParameterizedTest
  @MethodSource("features")
  void referencePassesEveryScenario(String name) {
    List<FeatureText> feature =
        Features.builtIn().stream().filter(text -> text.name().equals(name)).toList();
    RunRecord run =
        new Campaign(feature, RunRecord.Settings.plain("test"))
            .run(AdapterSession.of(Runs.reference()));
    assertThat(Runs.problems(run)).isEmpty();
    assertThat(run.staticReview()).isEmpty();
    assertThat(run.verdict()).isEqualTo(RunVerdict.CONFORMS);
  }
}
