package org.isdntck.runner;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.isdntck.core.record.TestResult;
import org.isdntck.core.suite.FeatureText;
import org.isdntck.core.suite.ScenarioText;
import org.isdntck.core.suite.Variation;
import org.isdntck.core.suite.Variations;
import org.jspecify.annotations.Nullable;

/**
 * Runs features through Cucumber: the built-in ones in all their variations, and users' as they
 * are.
 */
final class FeatureRun implements CucumberRun.Listener {
  /**
   * The features that Cucumber gets at a time: it holds them all in memory, and cannot be stopped
   * part way.
   */
  private static final int BATCH = 60;

  private final ScenarioRecorder recorder;
  private final Predicate<Trial> selected;
  private final Map<String, String> places = new HashMap<>();

  /** The built-in tests that have yet to be recorded, in order. */
  private final Deque<Trial> planned = new ArrayDeque<>();

  FeatureRun(ScenarioRecorder recorder, Predicate<Trial> selected) {
    this.recorder = recorder;
    this.selected = selected;
  }

  void builtIn(List<FeatureText> features) {
    Variations variations = new Variations(recorder.suite().releasedIds(), recorder.claims());
    List<String> claimed = new ArrayList<>();
    for (Variation variation :
        features.parallelStream()
            .flatMap(feature -> feature.scenarios().stream())
            .flatMap(scenario -> variations.of(scenario).stream())
            .toList()) {
      Trial trial = Trial.of(variation);
      if (selected.test(trial)) {
        planned.add(trial);
        if (recorder.needs(trial).stream().allMatch(need -> need.isMetBy(recorder.claims()))) {
          claimed.add(variation.gherkin());
        }
      }
    }
    execute(FeatureText.of("built-in", TestResult.Origin.BUILT_IN, claimed));
    recordUnclaimedUpTo("");
  }

  /** A stopped run names each built-in test that it missed, but not thousands of other cases. */
  void imported(List<FeatureText> features) {
    features.forEach(feature -> places.putAll(feature.places()));
    for (int first = 0; first < features.size() && !recorder.gaveUp(); first += BATCH) {
      execute(features.subList(first, Math.min(features.size(), first + BATCH)));
    }
  }

  private void execute(List<FeatureText> features) {
    if (!features.isEmpty()) {
      try (CucumberRun batch = new CucumberRun(features)) {
        batch.execute(recorder, this);
      }
    }
  }

  /** These end at their requirement's needs, so Cucumber is spared them. */
  private void recordUnclaimedUpTo(String id) {
    while (!planned.isEmpty() && !planned.element().id().equals(id)) {
      recorder.run(planned.remove(), List.of());
    }
  }

  @Override
  public void started(ScenarioText scenario, TestResult.Origin origin) {
    if (origin == TestResult.Origin.BUILT_IN) {
      recordUnclaimedUpTo(scenario.id());
      recorder.started(planned.remove());
    } else {
      Trial trial = Trial.of(scenario.at(places.get(scenario.id())), origin);
      recorder.started(selected.test(trial) && !recorder.gaveUp() ? trial : null);
    }
  }

  @Override
  public void finished(@Nullable Throwable thrown) {
    recorder.finished(thrown);
  }

  @Override
  public void stepPassed() {
    recorder.stepPassed();
  }
}
