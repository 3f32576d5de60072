package org.isdntck.api.e172;

/** The ISUP preference indicator, weakest first. */
public enum Preference {
  NOT_REQUIRED,
  PREFERRED,
  REQUIRED
}
