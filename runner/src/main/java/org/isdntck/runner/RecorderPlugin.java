package org.isdntck.runner;

import static java.util.Objects.requireNonNull;

import io.cucumber.plugin.ConcurrentEventListener;
import io.cucumber.plugin.event.DataTableArgument;
import io.cucumber.plugin.event.EventPublisher;
import io.cucumber.plugin.event.PickleStepTestStep;
import io.cucumber.plugin.event.Status;
import io.cucumber.plugin.event.TestCase;
import io.cucumber.plugin.event.TestCaseFinished;
import io.cucumber.plugin.event.TestCaseStarted;
import io.cucumber.plugin.event.TestStep;
import io.cucumber.plugin.event.TestStepFinished;
import java.util.ArrayList;
import java.util.List;
import org.isdntck.core.BadInput;
import org.isdntck.core.suite.ScenarioText;

/** Tells a run when each scenario starts and how it ends. Public only because Cucumber makes it. */
public final class RecorderPlugin implements ConcurrentEventListener {
  private final CucumberRun.Listener listener = requireNonNull(CucumberRun.LISTENER.get());

  /** For Cucumber. */
  public RecorderPlugin() {}

  @Override
  public void setEventPublisher(EventPublisher events) {
    events.registerHandlerFor(
        TestCaseStarted.class,
        event ->
            listener.started(
                ScenarioText.named(
                    event.getTestCase().getName(),
                    steps(event.getTestCase()),
                    event.getTestCase().getTags(),
                    null),
                CucumberRun.origin(event.getTestCase().getUri())));
    events.registerHandlerFor(
        TestStepFinished.class,
        event -> {
          if (event.getTestStep() instanceof PickleStepTestStep
              && event.getResult().getStatus() == Status.PASSED) {
            listener.stepPassed();
          }
        });
    events.registerHandlerFor(
        TestCaseFinished.class,
        event -> {
          Throwable error = event.getResult().getError();
          listener.finished(
              error != null || event.getResult().getStatus() == Status.PASSED
                  ? error
                  : new BadInput("a step is not in the vocabulary"));
        });
  }

  private static List<ScenarioText.Step> steps(TestCase scenario) {
    List<ScenarioText.Step> steps = new ArrayList<>();
    for (TestStep step : scenario.getTestSteps()) {
      if (step instanceof PickleStepTestStep written) {
        List<List<String>> table =
            written.getStep().getArgument() instanceof DataTableArgument data
                ? data.cells()
                : List.of();
        steps.add(
            new ScenarioText.Step(
                written.getStep().getKeyword(), written.getStep().getText(), table));
      }
    }
    return steps;
  }
}
