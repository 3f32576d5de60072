package org.isdntck.runner.adapter;

/**
 * The product was asked, and what it did says neither yes nor no. The test is inconclusive, and the
 * run goes on.
 */
public final class NoDecision extends RuntimeException {
  public NoDecision(String message) {
    super(message, null, false, false);
  }
}
