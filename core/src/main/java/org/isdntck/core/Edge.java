package org.isdntck.core;

import org.jspecify.annotations.Nullable;

/**
 * One line of a drawing: a route between exchanges, or a flow between entities.
 *
 * @param caption what a route shows under its label
 */
public record Edge(
    String from, String to, String label, String detail, Mark mark, @Nullable String caption) {
  /** How a line stands out. */
  public enum Mark {
    PLAIN,
    UNAVAILABLE,
    TAKEN,
    STAND_IN,
    OFFENDING
  }
}
