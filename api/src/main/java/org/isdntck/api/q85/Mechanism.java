package org.isdntck.api.q85;

/** Who translates a call: FE2 alone (A), FE4 for FE3 (B), or FE4 for FE2 (C). */
public enum Mechanism {
  A,
  B,
  C
}
