package org.isdntck.sweep;

import static org.isdntck.core.copy.ConnectionCopy.copy;
import static org.isdntck.core.copy.SegmentCopy.copy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.isdntck.api.e172.Connection;
import org.isdntck.api.e172.Connection.Link;
import org.isdntck.api.e172.Connection.Mode;
import org.isdntck.api.e172.Connection.Node;
import org.isdntck.api.e172.Connection.Part;
import org.isdntck.api.e172.Connection.Segment;
import org.isdntck.api.e172.Connection.Traffic;
import org.isdntck.api.e172.NetworkType;
import org.isdntck.api.e172.PlanningRole;
import org.isdntck.api.e172.Transmission;
import org.isdntck.core.protocol.Checker;
import org.isdntck.core.protocol.Operations;

/** Planned connections. */
final class Connections extends Domain<Connection, PlanningRole.ConnectionReview> {
  private static final Link LINK = new Link(Transmission.PCM32, false, Set.of(), Set.of());
  private static final Node NODE = new Node(Connection.Centre.ORDINARY, false);

  Connections(Set<String> claims, Checker checker) {
    super(Operations.REVIEW_CONNECTION, new Budget(48, 260, 50), claims, checker);
    pools
        .of(
            Connection.class,
            "elements",
            chain(Part.ORIGIN, Mode.CIRCUIT, 1),
            chain(Part.DESTINATION, Mode.CIRCUIT, 1))
        .of(
            Segment.class,
            "nodes",
            NODE,
            new Node(Connection.Centre.SPECIAL, false),
            new Node(Connection.Centre.MANUAL, false))
        .of(Segment.class, "links", LINK);
  }

  /** The international element has a node at both ends. */
  private static Segment chain(Part part, Mode mode, int length) {
    return new Segment(
        part,
        mode,
        NetworkType.ISDN,
        Collections.nCopies(length + (part == Part.INTERNATIONAL ? 1 : 0), NODE),
        Collections.nCopies(length, LINK));
  }

  @Override
  public String name() {
    return "connection";
  }

  @Override
  Set<String> decisive() {
    return Set.of("removable", "satellite", "transmission", "isdnOnly", "network");
  }

  @Override
  List<Connection> seeds() {
    List<Connection> seeds = new ArrayList<>();
    for (int[] sizes : new int[][] {{1, 1, 1}, {4, 1, 1}, {1, 4, 2}, {2, 1, 4}}) {
      for (Traffic traffic : Traffic.values()) {
        boolean packet = traffic == Traffic.PACKET;
        List<Segment> elements =
            new ArrayList<>(
                List.of(
                    chain(Part.ORIGIN, Mode.CIRCUIT, sizes[0]),
                    chain(Part.INTERNATIONAL, packet ? Mode.PACKET : Mode.CIRCUIT, sizes[1]),
                    chain(Part.DESTINATION, Mode.CIRCUIT, sizes[2])));
        if (packet) {
          elements.add(2, chain(Part.DESTINATION, Mode.PACKET, 1));
          elements.add(1, chain(Part.ORIGIN, Mode.PACKET, 1));
        }
        seeds.add(new Connection(traffic, false, elements));
      }
    }
    return seeds;
  }

  @Override
  List<Connection> calls(Connection world, Random dice) {
    return withEach(List.of(world), "Connection.traffic");
  }

  @Override
  List<Connection> callsToStartFrom(Connection world, Random dice) {
    return List.of(world);
  }

  /** An element grows by a node and a link. */
  @Override
  List<Connection> moves(Connection connection) {
    List<Connection> moves = new ArrayList<>();
    for (int i = 0; i < connection.elements().size(); i++) {
      List<Segment> elements = new ArrayList<>(connection.elements());
      Segment element = elements.get(i);
      elements.set(
          i,
          copy(element)
              .nodes(Digits.joined(element.nodes(), List.of(NODE)))
              .links(Digits.joined(element.links(), List.of(LINK)))
              .build());
      moves.add(copy(connection).elements(elements).build());
    }
    return moves;
  }

  @Override
  boolean isPossible(Connection connection) {
    List<Part> parts = connection.elements().stream().map(Segment::part).toList();
    return parts.containsAll(List.of(Part.values()))
        && parts.equals(parts.stream().sorted().toList())
        && connection.elements().stream()
            .allMatch(element -> isPossible(element, connection.traffic()));
  }

  /** Annex C judges the transit network alone. */
  private static boolean isPossible(Segment element, Traffic traffic) {
    return !element.nodes().isEmpty()
        && !element.links().isEmpty()
        && Math.abs(element.nodes().size() - element.links().size()) <= 2
        && (traffic == Traffic.PACKET || element.mode() == Mode.CIRCUIT)
        && (element.part() == Part.INTERNATIONAL || element.network() == NetworkType.ISDN)
        && element.links().stream()
            .allMatch(link -> Collections.disjoint(link.fixed(), link.removable()));
  }
}
