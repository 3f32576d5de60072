package org.isdntck.runner;

import java.util.List;
import org.isdntck.core.record.TestResult;
import org.isdntck.core.suite.ScenarioText;
import org.isdntck.core.suite.Variation;
import org.isdntck.sweep.GeneratedCase;

/**
 * A test that is about to run.
 *
 * @param scenario the built-in scenario that it is a variation of; else its own id
 * @param isFirst false for a further variation, whose steps are kept only if it does not pass
 */
record Trial(
    ScenarioText text,
    TestResult.Origin origin,
    String scenario,
    List<String> aliases,
    boolean isFirst) {
  static Trial of(Variation variation) {
    return new Trial(
        variation.test(),
        TestResult.Origin.BUILT_IN,
        variation.scenario(),
        variation.aliases(),
        variation.isFirst());
  }

  static Trial of(ScenarioText text, TestResult.Origin origin) {
    return new Trial(text, origin, text.id(), List.of(), true);
  }

  static Trial of(GeneratedCase generated, TestResult.Origin origin) {
    return new Trial(
        new ScenarioText(generated.id(), generated.title(), List.of(), List.of(), null),
        origin,
        generated.id(),
        List.of(),
        false);
  }

  String id() {
    return text.id();
  }

  /** Any other test names no requirement until the checker does. */
  List<String> requirements() {
    return origin == TestResult.Origin.BUILT_IN ? List.of(text.requirement()) : List.of();
  }
}
