package org.isdntck.checks.e172;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.isdntck.api.e172.Connection.Part;
import org.isdntck.checks.e172.Network.Link;
import org.isdntck.checks.e172.Network.Node;
import org.isdntck.core.Violation;
import org.isdntck.reference.e172.Planner;
import org.isdntck.reference.e172.Table5;
import org.jspecify.annotations.Nullable;

/** A path from an origin, with the element of Table 1 that it has reached. */
final class Walk {
  final Node node;
  final Part part;

  /** The links so far in the current element. */
  final int links;

  final int satellites;
  private final @Nullable Walk previous;
  private final @Nullable Link via;

  Walk(Node origin) {
    this(origin, Part.ORIGIN, 0, 0, null, null);
  }

  private Walk(
      Node node,
      Part part,
      int links,
      int satellites,
      @Nullable Walk previous,
      @Nullable Link via) {
    this.node = node;
    this.part = part;
    this.links = links;
    this.satellites = satellites;
    this.previous = previous;
    this.via = via;
  }

  /**
   * One link further; null if that would go abroad again from the destination's national network.
   */
  @Nullable Walk along(Link link, Node far) {
    boolean international =
        link.route().international()
            || (part == Part.INTERNATIONAL
                && node.is(NetworkSheets.Kind.ISC)
                && far.is(NetworkSheets.Kind.ISC));
    if (international && part == Part.DESTINATION) {
      return null;
    }
    Part next =
        international ? Part.INTERNATIONAL : part == Part.ORIGIN ? Part.ORIGIN : Part.DESTINATION;
    return new Walk(
        far,
        next,
        next == part ? links + 1 : 1,
        satellites + (link.route().satellite() ? 1 : 0),
        this,
        link);
  }

  boolean loops() {
    for (Walk earlier = previous; earlier != null; earlier = earlier.previous) {
      if (earlier.node.index() == node.index()) {
        return true;
      }
    }
    return false;
  }

  List<Link> route() {
    Deque<Link> route = new ArrayDeque<>();
    for (Walk step = this; step != null && step.via != null; step = step.previous) {
      route.push(step.via);
    }
    return List.copyOf(route);
  }

  /** What the last link adds to the objections against the path before it. */
  List<Violation> lastObjections(Carried service) {
    if (via == null || previous == null) {
      return List.of();
    }
    List<Violation> found = via.against(service);
    if (via.route().satellite()) {
      String route = "route " + via.route().id() + ": ";
      found =
          plus(
              found,
              Table5.satelliteHops(service.traffic(), satellites)
                  .map(fault -> new Violation(fault.requirement(), route + fault.message()))
                  .stream()
                  .toList());
    }
    // Table 1 is for international calls in circuit mode, so the originating element is judged once
    // the path leaves it.
    if (service != Carried.PACKET && part != Part.ORIGIN) {
      found = plus(previous.part == Part.ORIGIN ? plus(found, previous.excess()) : found, excess());
    }
    return found;
  }

  /** The international centres at both ends belong to the international element. */
  private List<Violation> excess() {
    return links <= Planner.MAX_LINKS
        ? List.of()
        : Planner.allocation(part, part == Part.INTERNATIONAL ? links + 1 : links, links);
  }

  private static List<Violation> plus(List<Violation> some, List<Violation> more) {
    return more.isEmpty() ? some : Stream.concat(some.stream(), more.stream()).toList();
  }

  /** Every cell that forbids the path, each with the last reason for it. */
  Collection<Violation> objections(Carried service) {
    Map<String, Violation> found = new TreeMap<>();
    for (Walk step = this; step != null; step = step.previous) {
      step.lastObjections(service).forEach(fault -> found.putIfAbsent(fault.requirement(), fault));
    }
    return found.values();
  }
}
