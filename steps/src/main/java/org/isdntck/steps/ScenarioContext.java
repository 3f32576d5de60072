package org.isdntck.steps;

import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Supplier;
import org.isdntck.core.BadInput;
import org.isdntck.core.Drawing;
import org.isdntck.core.protocol.Checker;
import org.isdntck.core.protocol.ClaimNames;
import org.isdntck.core.protocol.Operation;
import org.isdntck.core.suite.Suite;

/** What a scenario runs on. The runner provides it. */
public interface ScenarioContext {
  /** Cucumber makes the step classes, so the runner hands its context over through the thread. */
  ThreadLocal<ScenarioContext> CURRENT = new ThreadLocal<>();

  /** Supplies a context where Cucumber was started by someone else, such as an IDE. */
  interface Provider {
    ScenarioContext forOneScenario();
  }

  /**
   * The context of the run on this thread, or else one from the {@link Provider} on the class path.
   */
  static ScenarioContext current() {
    ScenarioContext ofRun = CURRENT.get();
    return ofRun != null
        ? ofRun
        : ServiceLoader.load(Provider.class)
            .findFirst()
            .orElseThrow(() -> new BadInput("the steps need isdn-tck-runner on the class path"))
            .forOneScenario();
  }

  /** Starts the scenario of this name at this file and line, or throws if it is not to run. */
  void begin(String name, String place);

  /** What a step throws to end the scenario so. */
  default RuntimeException stopping(ScenarioStop stop) {
    return stop;
  }

  /** The steps are over, and none of them failed. */
  default void end() {}

  /** What the product claims, as {@link ClaimNames}. */
  Set<String> claims();

  /** Puts a request to the product. */
  <Q extends Record, A extends Record> A ask(Operation<Q, A> operation, Q request);

  /** The suite that is running. */
  Suite suite();

  /** Whether breaking this requirement fails the product in this run, and is no mere warning. */
  boolean binds(String requirement);

  /**
   * Hands over what the checker has against the answers, to be asked for when the steps have ended.
   */
  void reviewBy(Supplier<List<RefusedAnswer>> refusals);

  /** The stand-in and the checker. */
  Checker checker();

  /** Keeps the evidence of a comparison, whether or not it holds. */
  void compared(String sent, String expected, String got);

  /** Keeps the scenario's picture, which is made only if the record is to hold it. */
  void draw(Supplier<Drawing> drawing);
}
