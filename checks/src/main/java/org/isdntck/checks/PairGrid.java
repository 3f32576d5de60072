package org.isdntck.checks;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Pairs of exchanges against services, with the number of permitted paths for each.
 *
 * @param cut whether there are more pairs than these
 */
record PairGrid(List<String> services, List<Pair> pairs, boolean cut) {
  private static final int MOST_PAIRS = 500;

  /** By service: how many of the listed paths are permitted, and how many there are. */
  record Pair(
      String origin,
      String destination,
      Map<String, Integer> permitted,
      Map<String, Integer> paths) {}

  /** The paths come pair by pair. */
  static PairGrid of(Stream<PathVerdict> verdicts) {
    Set<String> services = new LinkedHashSet<>();
    Map<List<String>, Pair> pairs = new LinkedHashMap<>();
    verdicts
        .takeWhile(path -> pairs.size() <= MOST_PAIRS)
        .forEach(
            path -> {
              Pair pair =
                  pairs.computeIfAbsent(
                      List.of(path.origin(), path.destination()),
                      ends ->
                          new Pair(
                              path.origin(), path.destination(), new HashMap<>(), new HashMap<>()));
              services.add(path.service());
              pair.paths().merge(path.service(), 1, Integer::sum);
              pair.permitted().merge(path.service(), path.permitted() ? 1 : 0, Integer::sum);
            });
    return new PairGrid(
        List.copyOf(services),
        pairs.values().stream().limit(MOST_PAIRS).toList(),
        pairs.size() > MOST_PAIRS);
  }
}
