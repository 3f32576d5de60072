package org.isdntck.api;

/** An ability that some requirements presuppose. */
public enum Facility {
  /** Splits a valid number into country code and national (significant) number. */
  SPLITTING,
  /** Lets the caller choose a transit network. */
  TRANSIT_SELECTION,
  /** Has satellite links. */
  SATELLITE,
  /** Has routes with echo control, ADPCM or other devices. */
  DEVICES,
  /** Can take such devices out for one call. */
  DEVICE_CONTROL,
  /** Has routes whose signalling is less capable than ISUP. */
  LESSER_SIGNALLING,
  /** Has a national variant of ISUP. */
  NATIONAL_ISUP,
  /** Has a national ISDN signalling system other than ISUP. */
  NATIONAL_ISDN,
  /** Serves a network that changes the TMR inside its own borders. */
  TMR_POLICY,
  /** Interworks with the PSTN. */
  INTERWORKING,
  /** Interworks with public data networks, whose addresses follow X.121. */
  DATA_INTERWORKING,
  /** FE1 and FE2 are one box, so their flows to each other cannot be seen. */
  FE1_FE2_COMBINED,
  /** FE3 and FE4 are one box, so their flows to each other cannot be seen. */
  FE3_FE4_COMBINED
}
