package org.isdntck.checks.e172;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.isdntck.api.e172.Connection;
import org.isdntck.checks.e172.Network.Link;
import org.isdntck.checks.e172.Network.Node;
import org.jspecify.annotations.Nullable;

/**
 * The paths from one origin. A mesh has more than can be listed, so the shortest are listed up to a
 * budget, and a search over states adds a permitted path wherever one exists.
 */
final class PathSearch {
  private static final int PARTS = Connection.Part.values().length;

  private final Network network;
  private final Node origin;
  private final Map<Integer, List<Walk>> listed = new HashMap<>();
  private final Map<Integer, Walk> shortest;
  private boolean complete = true;

  PathSearch(Network network, Node origin, int budget) {
    this.network = network;
    this.origin = origin;
    Deque<Walk> queue = new ArrayDeque<>(List.of(new Walk(origin)));
    for (int count = 0; !queue.isEmpty() && complete; ) {
      Walk walk = queue.remove();
      for (Link link : walk.node.links()) {
        Walk next = walk.along(link, network.nodes().get(link.far()));
        if (next != null && !next.loops()) {
          complete &= count++ < budget;
          listed.computeIfAbsent(link.far(), index -> new ArrayList<>()).add(next);
          queue.add(next);
        }
      }
    }
    shortest = search(null);
  }

  /** Whether every path from the origin is listed. */
  boolean isComplete() {
    return complete;
  }

  /** The paths to each exchange, by its index; a permitted one is among them if there is any. */
  IntFunction<List<Walk>> paths(Carried service) {
    Map<Integer, Walk> permitted = complete ? Map.of() : search(service);
    return destination -> {
      List<Walk> paths = listed.getOrDefault(destination, List.of());
      Walk extra =
          permitted.getOrDefault(destination, paths.isEmpty() ? shortest.get(destination) : null);
      return extra == null || paths.stream().anyMatch(path -> path.objections(service).isEmpty())
          ? paths
          : Stream.concat(paths.stream(), Stream.of(extra)).toList();
    };
  }

  /**
   * The shortest path to each exchange that the service may take; with no service, the shortest at
   * all.
   */
  @SuppressWarnings("EnumOrdinal") // Only an index into the array of states.
  private Map<Integer, Walk> search(@Nullable Carried service) {
    Map<Integer, Walk> found = new HashMap<>();
    // What lies ahead of a path depends only on where it is, its element, its links in that, and
    // whether it has had a satellite.
    int[] fewestLinks = new int[network.nodes().size() * PARTS * 2];
    Arrays.fill(fewestLinks, Integer.MAX_VALUE);
    Deque<Walk> queue = new ArrayDeque<>(List.of(new Walk(origin)));
    while (!queue.isEmpty()) {
      Walk walk = queue.remove();
      for (Link link : walk.node.links()) {
        Walk next =
            service != null && !link.against(service).isEmpty()
                ? null
                : walk.along(link, network.nodes().get(link.far()));
        if (next == null) {
          continue;
        }
        int state = (link.far() * PARTS + next.part.ordinal()) * 2 + Math.min(1, next.satellites);
        if (next.links < fewestLinks[state]
            && (service == null || next.lastObjections(service).isEmpty())
            && !next.loops()) {
          fewestLinks[state] = next.links;
          found.putIfAbsent(link.far(), next);
          queue.add(next);
        }
      }
    }
    return found;
  }
}
