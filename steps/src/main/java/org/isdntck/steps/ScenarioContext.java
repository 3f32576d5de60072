package org.isdntck.steps;

import java.util.Set;
import org.isdntck.core.Drawing;
import org.isdntck.core.protocol.Checker;
import org.isdntck.core.protocol.ClaimNames;
import org.isdntck.core.protocol.Operation;

/** What a scenario runs on. The runner provides it. */
public interface ScenarioContext {
  /** Cucumber makes the step classes, so the runner hands its context over through the thread. */
  ThreadLocal<ScenarioContext> CURRENT = new ThreadLocal<>();

  /** Starts the scenario, or throws if it is not to run. */
  void begin();

  /** What the product claims, as {@link ClaimNames}. */
  Set<String> claims();

  /** Puts a request to the product. */
  <Q extends Record, A extends Record> A ask(Operation<Q, A> operation, Q request);

  /** The stand-in and the checker. */
  Checker checker();

  /** Keeps the evidence of a comparison, whether or not it holds. */
  void compared(String sent, String expected, String got);

  /** Keeps the scenario's picture. */
  void draw(Drawing drawing);
}
