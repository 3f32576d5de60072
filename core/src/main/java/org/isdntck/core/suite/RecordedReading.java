package org.isdntck.core.suite;

import java.util.regex.Pattern;

/**
 * A point that the text leaves open, and how the suite settles it.
 *
 * @param isTerm whether it is a term of the adapter protocol, and not a reading of the text
 * @param requirements matches the whole id of each requirement that rests on it
 */
public record RecordedReading(String name, boolean isTerm, Pattern requirements, String text) {
  /** As a failure cites it. */
  public String cited() {
    return (isTerm ? "the protocol's term '" : "our reading '") + name + "': " + text;
  }
}
