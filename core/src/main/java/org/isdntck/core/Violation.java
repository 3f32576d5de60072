package org.isdntck.core;

import org.jspecify.annotations.Nullable;

/**
 * A broken requirement, with what is wrong in the field's words.
 *
 * @param reading the row of readings.tsv that it rests on, unless the clause itself says so
 */
public record Violation(String requirement, String message, @Nullable String reading) {
  public Violation(String requirement, String message) {
    this(requirement, message, null);
  }

  public Violation restingOn(String name) {
    return new Violation(requirement, message, name);
  }

  /** With these words in front of its message. */
  public Violation after(String words) {
    return new Violation(requirement, words + message, reading);
  }

  public Violation under(String other) {
    return new Violation(other, message, reading);
  }
}
