package org.isdntck.core.record;

/** The verdict on a test or a requirement, gravest first. */
public enum Verdict {
  FAIL,
  ERROR,
  INCONCLUSIVE,
  WARNING,
  PASS,
  NOT_APPLICABLE;

  /** Whether there is something to look into: a warning or worse. */
  public boolean isProblem() {
    return this != PASS && this != NOT_APPLICABLE;
  }

  /** The graver of the two. */
  public Verdict worse(Verdict other) {
    return compareTo(other) <= 0 ? this : other;
  }
}
