package org.isdntck.core.record;

/** How much a requirement weighs. */
public enum Level {
  MUST,
  SHOULD,
  OPTION,
  OPEN
}
