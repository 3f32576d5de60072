package org.isdntck.api.e172;

/** A supplementary service asked for at set-up. */
public enum Supplementary {
  CUG,
  REVERSE_CHARGING,
  CCBS,
  USER_TO_USER,
  CONNECTED_LINE
}
