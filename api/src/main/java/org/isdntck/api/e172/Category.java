package org.isdntck.api.e172;

/** The calling party's category. */
public enum Category {
  ORDINARY,
  PRIORITY,
  PAYPHONE
}
