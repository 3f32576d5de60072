package org.isdntck.api;

/**
 * A product under test. Also implement the interface of each role that {@link #claims()} names, and
 * list the class in {@code META-INF/services/org.isdntck.api.Adapter}.
 */
public interface Adapter {
  /** Names the product for the report. */
  Product product();

  /** States what the product implements. Tests of anything else are not applicable. */
  Claims claims();

  /** Forgets all calls and provisioning. Called before each scenario. */
  default void reset() {}

  /** Frees what the adapter holds. Called once, after the last scenario. */
  default void shutdown() {}
}
