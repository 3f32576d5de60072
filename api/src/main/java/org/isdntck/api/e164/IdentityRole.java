package org.isdntck.api.e164;

import org.jspecify.annotations.Nullable;

/** Builds the line identity for an international call. */
public interface IdentityRole {
  /** Returns the identity as it is signalled abroad. */
  LineIdentity identify(Line line);

  /**
   * A line on an international call.
   *
   * @param plan the plan of its country
   * @param side whether it makes or takes the call
   * @param ndc the NDC of its numbering area
   * @param number its number as the exchange holds it: in any form that could be dialled in that
   *     area
   * @param subaddress its sub-address
   */
  record Line(
      NumberingPlan plan, Side side, String ndc, String number, @Nullable String subaddress) {}

  /** The two ends of a call. */
  enum Side {
    CALLING,
    CALLED
  }

  /**
   * A line identity.
   *
   * @param identity the characters that are signalled
   * @param subaddress the sub-address that goes with them
   */
  record LineIdentity(String identity, @Nullable String subaddress) {}
}
