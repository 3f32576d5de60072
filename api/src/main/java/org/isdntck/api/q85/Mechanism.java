package org.isdntck.api.q85;

/** Who translates a GVNS call. */
public enum Mechanism {
  /** Type A: FE2 translates alone. */
  A,
  /** Type B: FE3 asks FE4. */
  B,
  /** Type C: FE2 asks FE4. */
  C
}
