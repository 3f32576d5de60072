package org.isdntck.checks.capture;

import org.isdntck.signalling.isup.InitialAddress;

/** What the user says of the captured link. */
public enum Boundary {
  UNSTATED,
  OPERATORS,
  INTERNATIONAL;

  /**
   * Whether the leg is proved to cross a border. The international-call bit is set on national legs
   * too, so it proves nothing alone.
   */
  boolean isCrossedAbroad(Leg leg) {
    InitialAddress iam = leg.iam();
    return this == INTERNATIONAL
        || (iam != null
            && leg.start().isInInternationalNetwork()
            && (iam.internationalCall() || iam.called().isInternational()));
  }

  /** Whether the TMR tables bind there (E.172 7.7). */
  boolean partsNetworks(Leg leg) {
    return this == OPERATORS || isCrossedAbroad(leg);
  }
}
