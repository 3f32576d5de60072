package org.isdntck.steps;

import java.util.Set;
import org.isdntck.api.internal.Drawing;
import org.isdntck.api.internal.Operation;
import org.isdntck.api.internal.Referee;

/** What a scenario runs on. The runner provides it. */
public interface Stage {
  /** Cucumber makes the step classes, so the runner hands its stage over through the thread. */
  ThreadLocal<Stage> CURRENT = new ThreadLocal<>();

  /** Starts the scenario, or throws if it is not to run. */
  void begin();

  /** What the product claims, as {@link org.isdntck.api.internal.ClaimNames}. */
  Set<String> claims();

  /** Puts a request to the product. */
  <Q extends Record, A extends Record> A ask(Operation<Q, A> operation, Q request);

  /** The stand-in and the checker. */
  Referee referee();

  /** Keeps the evidence of a comparison, whether or not it holds. */
  void compared(String sent, String expected, String got);

  /** Keeps the scenario's picture. */
  void draw(Drawing drawing);
}
