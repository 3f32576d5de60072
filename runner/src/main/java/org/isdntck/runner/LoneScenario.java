package org.isdntck.runner;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.isdntck.core.record.FailureText;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.TestResult;
import org.isdntck.core.record.Verdict;
import org.isdntck.core.suite.ScenarioText;
import org.isdntck.core.suite.Suite;
import org.isdntck.runner.adapter.Subject;
import org.isdntck.steps.ScenarioStop;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;

/**
 * A scenario that Cucumber runs outside any campaign. It is judged as in one, but its verdict is
 * thrown: a failure fails it, and a warning or a missing claim skips it.
 */
public final class LoneScenario extends ScenarioRecorder {
  private final Suite suite;
  private final RunRecord opening;
  private final Deque<TestResult> results;

  /** {@code opening} says who the product is and what it claims. */
  public LoneScenario(Suite suite, Subject subject, RunRecord opening) {
    this(suite, subject, opening, new ArrayDeque<>());
  }

  private LoneScenario(Suite suite, Subject subject, RunRecord opening, Deque<TestResult> results) {
    super(suite, subject, opening, results::add);
    this.suite = suite;
    this.opening = opening;
    this.results = results;
  }

  @Override
  public void begin(String name, String place) {
    ScenarioText text = ScenarioText.named(name, List.of(), List.of(), place);
    boolean builtIn = suite.catalogue().find(text.requirement()) != null;
    started(Trial.of(text, builtIn ? TestResult.Origin.BUILT_IN : TestResult.Origin.IMPORTED));
    super.begin(name, place);
  }

  @Override
  public RuntimeException stopping(ScenarioStop stop) {
    conclude(stop);
    return stop;
  }

  @Override
  public void end() {
    if (results.isEmpty()) {
      conclude(null);
    }
  }

  private void conclude(@Nullable ScenarioStop stop) {
    finished(stop);
    TestResult test = results.element();
    if (test.verdict() == Verdict.FAIL
        || (test.verdict() == Verdict.WARNING && test.requirements().isEmpty())) {
      throw new AssertionFailedError(FailureText.of(test, opening.requirementsById()));
    }
    if (test.verdict() == Verdict.WARNING) {
      throw new TestAbortedException(FailureText.of(test, opening.requirementsById()));
    }
  }
}
