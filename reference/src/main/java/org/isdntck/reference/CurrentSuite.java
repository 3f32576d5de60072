package org.isdntck.reference;

import org.isdntck.core.suite.Suite;

/** This release's suite, with the reference checker as its judge. */
public final class CurrentSuite {
  private CurrentSuite() {}

  /** Reads it afresh; a command does so once, and passes the value on. */
  public static Suite load() {
    return Suite.bundled(ReferenceChecker::new);
  }
}
