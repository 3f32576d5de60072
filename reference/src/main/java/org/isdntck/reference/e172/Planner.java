package org.isdntck.reference.e172;

import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isdntck.api.e172.AddressPlan;
import org.isdntck.api.e172.Connection;
import org.isdntck.api.e172.Connection.Link;
import org.isdntck.api.e172.Connection.Mode;
import org.isdntck.api.e172.Connection.Part;
import org.isdntck.api.e172.Connection.Segment;
import org.isdntck.api.e172.Connection.Traffic;
import org.isdntck.api.e172.Device;
import org.isdntck.api.e172.NetworkType;
import org.isdntck.api.e172.PlanningRole;
import org.isdntck.api.e172.PlanningRole.Initiator;
import org.isdntck.core.Violation;
import org.isdntck.core.shape.Terms;

/** Whole connections: Tables 1 to 3 and 5, and Annex C. */
public final class Planner {
  /** Tables 1 and 3: the links of any one element. */
  public static final int MAX_LINKS = 4;

  private static final List<String> PACKET_ELEMENTS =
      List.of(
          "origin access",
          "origin packet",
          "international packet",
          "destination packet",
          "destination access");

  private Planner() {}

  /** Tables 1 and 3: the nodes of one element. */
  public static int maxNodes(Part part) {
    return part == Part.INTERNATIONAL ? 5 : 4;
  }

  /** Permits a connection that breaks no rule. */
  public static PlanningRole.ConnectionReview review(Connection connection) {
    List<Violation> faults = faults(connection);
    if (!faults.isEmpty()) {
      return new PlanningRole.ConnectionReview(false, Set.of(), faults.get(0).message());
    }
    return new PlanningRole.ConnectionReview(true, toTakeOut(connection), null);
  }

  static Set<Device> toTakeOut(Connection connection) {
    return links(connection)
        .flatMap(link -> Table5.toTakeOut(connection.traffic(), link).stream())
        .collect(toCollection(TreeSet::new));
  }

  static Stream<Link> links(Connection connection) {
    return connection.elements().stream().flatMap(element -> element.links().stream());
  }

  static List<Violation> faults(Connection connection) {
    Traffic traffic = connection.traffic();
    List<Violation> faults = new ArrayList<>();
    links(connection).forEach(link -> faults.addAll(Table5.objections(traffic, link)));
    if (connection.elements().stream()
        .flatMap(element -> element.nodes().stream())
        .anyMatch(Connection.Node::analogue)) {
      Table5.analogueSwitch(traffic).ifPresent(faults::add);
    }
    Table5.satelliteHops(traffic, links(connection).filter(Link::satellite).count())
        .ifPresent(faults::add);
    if (traffic == Traffic.PACKET) {
      packetStructure(connection, faults);
    } else {
      circuitStructure(connection, faults);
    }
    for (Segment element : connection.elements()) {
      boolean pstn = element.network() == NetworkType.PSTN;
      if (pstn && traffic == Traffic.UNRESTRICTED_64K) {
        faults.add(new Violation("E172-C.4.10-64k", "a PSTN cannot carry 64 kbit/s unrestricted"));
      } else if (pstn && connection.isdnOnly()) {
        faults.add(
            new Violation(
                "E172-C.2-transparent", "the service would not survive the " + element.network()));
      }
    }
    return faults;
  }

  private static void circuitStructure(Connection connection, List<Violation> faults) {
    List<List<Violation>> ways = allocations(connection);
    if (!ways.contains(List.<Violation>of())) {
      ways.get(0)
          .forEach(
              fault ->
                  faults.add(
                      ways.size() > 1 && !fault.requirement().contains("international")
                          ? fault.under("E172-6.1.3-special")
                          : fault));
    }
  }

  /**
   * What Table 1 holds against each way to share the special and manual centres of the
   * international element between the two national allowances (6.1.3). Each takes a link with it.
   */
  static List<List<Violation>> allocations(Connection connection) {
    int special = elements(connection, Part.INTERNATIONAL).mapToInt(Planner::specialCentres).sum();
    List<List<Violation>> ways = new ArrayList<>();
    for (int atOrigin = 0; atOrigin <= special; atOrigin++) {
      List<Violation> faults = new ArrayList<>();
      for (Part part : Part.values()) {
        int more =
            switch (part) {
              case ORIGIN -> atOrigin;
              case INTERNATIONAL -> -special;
              case DESTINATION -> special - atOrigin;
            };
        faults.addAll(
            allocation(
                part,
                more + elements(connection, part).mapToInt(element -> element.nodes().size()).sum(),
                more
                    + elements(connection, part)
                        .mapToInt(element -> element.links().size())
                        .sum()));
      }
      ways.add(faults);
    }
    return ways;
  }

  private static Stream<Segment> elements(Connection connection, Part part) {
    return connection.elements().stream().filter(element -> element.part() == part);
  }

  /** The cells of Table 1 that so many nodes and links exceed. */
  public static List<Violation> allocation(Part part, int nodes, int links) {
    List<Violation> faults = new ArrayList<>();
    String name = Terms.of(part);
    if (nodes > maxNodes(part)) {
      faults.add(
          new Violation(
              "E172-T1-" + name + "-nodes", nodes + " nodes in the " + name + " element"));
    }
    if (links > MAX_LINKS) {
      faults.add(
          new Violation(
              "E172-T1-" + name + "-links", links + " links in the " + name + " element"));
    }
    return faults;
  }

  static boolean isInternational(Connection connection) {
    return connection.elements().stream().anyMatch(element -> element.part() != Part.ORIGIN);
  }

  private static void packetStructure(Connection connection, List<Violation> faults) {
    List<String> elements =
        connection.elements().stream()
            .map(
                element ->
                    Terms.of(element.part())
                        + (element.mode() == Mode.PACKET ? " packet" : " access"))
            .toList();
    // 6.1.1 b) lets a national element be given in pieces.
    List<String> whole =
        IntStream.range(0, elements.size())
            .filter(i -> i == 0 || !elements.get(i).equals(elements.get(i - 1)))
            .mapToObj(elements::get)
            .toList();
    if (isInternational(connection) && !whole.equals(PACKET_ELEMENTS)) {
      faults.add(
          new Violation("E172-T2-elements", "the elements are not the five of Table 2 in order"));
    }
    for (Segment element : connection.elements()) {
      boolean international = element.part() == Part.INTERNATIONAL;
      int special = international ? specialCentres(element) : 0;
      if (international || element.mode() != Mode.PACKET) {
        for (Violation excess :
            allocation(
                element.part(),
                element.nodes().size() - special,
                element.links().size() - special)) {
          faults.add(
              new Violation(
                  international
                      ? "E172-T3-international"
                      : "E172-T3-" + Terms.of(element.part()) + "-circuit",
                  excess.message()));
        }
      }
    }
  }

  /** Table C-1: an address outside E.164 shows the caller's wish; otherwise the network chose. */
  public static PlanningRole.Interworking classify(PlanningRole.NetworkPath path) {
    if (path.destination() == NetworkType.PRIVATE && path.origin() != NetworkType.PRIVATE) {
      return new PlanningRole.Interworking(
          path.address() == AddressPlan.PRIVATE ? Initiator.UNREACHABLE : Initiator.NEITHER);
    }
    return new PlanningRole.Interworking(
        path.address() == AddressPlan.E164 ? Initiator.NETWORK : Initiator.CUSTOMER);
  }

  private static int specialCentres(Segment element) {
    return (int)
        element.nodes().stream()
            .filter(node -> node.centre() != Connection.Centre.ORDINARY)
            .count();
  }
}
