package org.isdntck.api.e172;

/**
 * The signalling of a route. National ISUP is a variant of ISUP; national ISDN is another ISDN
 * system; a subscriber line ends the call.
 */
public enum Signalling {
  ISUP,
  NATIONAL_ISUP,
  NATIONAL_ISDN,
  TUP,
  R2,
  SUBSCRIBER_LINE
}
