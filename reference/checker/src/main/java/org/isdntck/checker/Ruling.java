package org.isdntck.checker;

import java.util.List;

/**
 * What the checker says of one thing.
 *
 * @param breaches each requirement that it breaks
 */
public record Ruling(List<Breach> breaches) {

  /** Keeps its own copy of the list. */
  public Ruling {
    breaches = List.copyOf(breaches);
  }

  /** Whether it breaks no must. */
  public boolean permitted() {
    return breaches.stream().noneMatch(Breach::binding);
  }
}
