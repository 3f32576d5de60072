package org.isdntck.core.suite;

import java.util.List;
import java.util.Set;
import org.isdntck.core.protocol.Need;
import org.jspecify.annotations.Nullable;

/**
 * The least that a kind of product must claim. Profiles are ours, not the ITU's.
 *
 * @param product the kind of product, in words
 */
public record Profile(String name, String product, List<Demand> demands) {
  /** A need, which binds only if the condition is claimed where there is one. */
  public record Demand(Need need, @Nullable String condition) {
    /** Reads "NEED", or "NEED if CLAIM". */
    static Demand parse(String text) {
      String[] parts = text.split(" if ", 2);
      return new Demand(Need.parse(parts[0]), parts.length > 1 ? parts[1] : null);
    }
  }

  /** What these claims lack of it. */
  public List<Need> lacks(Set<String> claims) {
    return demands.stream()
        .filter(demand -> demand.condition() == null || claims.contains(demand.condition()))
        .map(Demand::need)
        .filter(need -> !need.isMetBy(claims))
        .toList();
  }
}
