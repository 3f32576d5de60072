package org.isdntck.api.e172;

/** A part of the week. Working hours run from 08:00 up to 18:00, Monday to Friday. */
public enum Period {
  WORKING_HOURS,
  OTHER_HOURS
}
