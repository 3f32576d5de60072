package org.isdntck.core;

/** One line of a drawing: a route between exchanges, or a flow between entities. */
public record Edge(String from, String to, String label, String detail, Mark mark) {
  /** How a line stands out. */
  public enum Mark {
    PLAIN,
    UNAVAILABLE,
    TAKEN,
    STAND_IN,
    OFFENDING
  }
}
