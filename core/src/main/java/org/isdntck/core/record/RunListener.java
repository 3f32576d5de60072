package org.isdntck.core.record;

/** Hears of a run as it goes. */
public interface RunListener {
  /** The product has said what it claims. The record has its static review, and no test yet. */
  void started(RunRecord run);

  /** A test has ended. */
  void finished(TestResult test);
}
