package org.isdntck.record;

/** The verdict on a test or a requirement, gravest first. */
public enum Verdict {
  FAIL,
  ERROR,
  INCONCLUSIVE,
  WARNING,
  PASS,
  NOT_APPLICABLE;

  /** The graver of the two. */
  public Verdict worse(Verdict other) {
    return compareTo(other) <= 0 ? this : other;
  }
}
