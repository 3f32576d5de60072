package org.isdntck.api.e172;

/** A supplementary service asked for at set-up. */
public enum Supplementary {
  /** Closed user group. */
  CUG,
  /** Reverse charging. */
  REVERSE_CHARGING,
  /** Completion of calls to busy subscribers. */
  CCBS,
  /** User-to-user signalling. */
  USER_TO_USER,
  /** Connected line identification. */
  CONNECTED_LINE
}
