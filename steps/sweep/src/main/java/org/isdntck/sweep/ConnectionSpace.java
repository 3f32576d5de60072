package org.isdntck.sweep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.isdntck.api.Role;
import org.isdntck.api.e172.Connection;
import org.isdntck.api.e172.Connection.Link;
import org.isdntck.api.e172.Connection.Mode;
import org.isdntck.api.e172.Connection.Node;
import org.isdntck.api.e172.Connection.Part;
import org.isdntck.api.e172.Connection.Segment;
import org.isdntck.api.e172.Connection.Traffic;
import org.isdntck.api.e172.Device;
import org.isdntck.api.e172.NetworkType;
import org.isdntck.api.e172.Transmission;
import org.isdntck.core.protocol.Operations;
import org.isdntck.core.protocol.Question;

/**
 * Connections in which one element varies, and in it one link and one node. Every element is a real
 * chain.
 */
final class ConnectionSpace extends Space {
  private enum Size {
    ONE_LINK,
    AT_THE_LIMIT,
    A_NODE_OVER,
    A_LINK_OVER
  }

  private enum Position {
    LAST,
    FIRST,
    MIDDLE,
    FIRST_AND_LAST
  }

  /** What the other elements are like. */
  private enum Rest {
    SHORT,
    AT_THEIR_LIMITS,
    ONE_SATELLITE,
    REMOVABLE_ADPCM
  }

  private enum Switching {
    USUAL,
    D_CHANNEL,
    THE_OTHER_MODE
  }

  private static final Link PLAIN_LINK = new Link(Transmission.PCM32, false, Set.of(), Set.of());
  private static final Node PLAIN_NODE = new Node(Connection.Centre.ORDINARY, false);

  private final Factor<Traffic> traffic = factors.derived(Connection.class, "traffic");
  private final Factor<Part> part = factors.derived(Segment.class, "part");
  private final Factor<Size> size = factors.of(Size.class);
  private final Factor<Position> position = factors.of(Position.class);
  private final Factor<Rest> rest = factors.of(Rest.class);
  private final Factor<Switching> switching = factors.of(Switching.class);

  /** Whether the element is given as two, which count together. */
  private final Factor<Boolean> split = factors.flag();

  ConnectionSpace() {
    super("connections", Role.PLANNING);

    Factor<Set<Device>> fixed = factors.derived(Link.class, "fixed");

    Factor<Transmission> transmission =
        factors.field(
            Link.class,
            "transmission",
            List.of(
                Transmission.PCM32,
                Transmission.PCM24,
                Transmission.PCM24_RESTRICTED,
                Transmission.ANALOGUE));
    Factor<NetworkType> network = factors.derived(Segment.class, "network");
    factors.blocking(
        size.is(Size.A_NODE_OVER),
        size.is(Size.A_LINK_OVER),
        fixed.unusual(),
        transmission.is(Transmission.ANALOGUE),
        transmission.is(Transmission.PCM24_RESTRICTED),
        factors.derived(Node.class, "analogue").is(true),
        network.unusual(),
        switching.is(Switching.THE_OTHER_MODE));
    factors.never(traffic.isNot(Traffic.PACKET), switching.unusual());
    factors.never(split.is(true), traffic.is(Traffic.PACKET), size.is(Size.ONE_LINK));
    // Annex C judges the transit network, and 6.1.3 national centres.
    factors.never(part.isNot(Part.INTERNATIONAL), network.unusual());
    factors.never(part.is(Part.INTERNATIONAL), factors.derived(Node.class, "centre").unusual());
    factors
        .composed(Segment.class, "mode")
        .deriveTheRest(Connection.class, Segment.class, Link.class, Node.class);
  }

  @Override
  int strength() {
    return 3;
  }

  @Override
  List<Factor<?>> anchors() {
    return List.of(traffic);
  }

  @Override
  Question question(Row row) {
    boolean packet = row.get(traffic) == Traffic.PACKET;
    List<Segment> elements = new ArrayList<>();
    for (Part place : Part.values()) {
      Mode mode = packet && place == Part.INTERNATIONAL ? Mode.PACKET : Mode.CIRCUIT;
      if (packet && place == Part.DESTINATION) {
        elements.add(chain(place, Mode.PACKET, 1, PLAIN_LINK));
      }
      elements.addAll(
          place == row.get(part) ? varied(row, mode) : List.of(other(row, place, mode)));
      if (packet && place == Part.ORIGIN) {
        elements.add(chain(place, Mode.PACKET, 1, PLAIN_LINK));
      }
    }
    return Operations.REVIEW_CONNECTION.with(
        row.draft(Connection.class).set("elements", elements).done());
  }

  private Segment other(Row row, Part place, Mode mode) {
    boolean marked = place == (row.get(part) == Part.DESTINATION ? Part.ORIGIN : Part.DESTINATION);
    Link link =
        new Link(
            Transmission.PCM32,
            marked && row.get(rest) == Rest.ONE_SATELLITE,
            marked && row.get(rest) == Rest.REMOVABLE_ADPCM ? Set.of(Device.ADPCM) : Set.of(),
            Set.of());
    return chain(place, mode, row.get(rest) == Rest.AT_THEIR_LIMITS ? 4 : 1, link);
  }

  /** The international element has a node at both ends. */
  private static Segment chain(Part place, Mode mode, int length, Link link) {
    return new Segment(
        place,
        mode,
        NetworkType.ISDN,
        Collections.nCopies(length + (place == Part.INTERNATIONAL ? 1 : 0), PLAIN_NODE),
        Collections.nCopies(length, link));
  }

  private List<Segment> varied(Row row, Mode usual) {
    Mode mode =
        switch (row.get(switching)) {
          case USUAL -> usual;
          case D_CHANNEL -> Mode.D_CHANNEL;
          case THE_OTHER_MODE -> usual == Mode.PACKET ? Mode.CIRCUIT : Mode.PACKET;
        };
    Segment plain = chain(row.get(part), mode, row.get(size) == Size.ONE_LINK ? 1 : 4, PLAIN_LINK);
    List<Node> nodes =
        with(
            row,
            joined(
                plain.nodes(), row.get(size) == Size.A_NODE_OVER ? List.of(PLAIN_NODE) : List.of()),
            row.draft(Node.class).done());
    List<Link> chain =
        with(
            row,
            joined(
                plain.links(), row.get(size) == Size.A_LINK_OVER ? List.of(PLAIN_LINK) : List.of()),
            row.draft(Link.class).done());
    if (!row.get(split)) {
      return List.of(segment(row, mode, nodes, chain));
    }
    return List.of(
        segment(row, mode, nodes.subList(0, 2), chain.subList(0, 2)),
        segment(row, mode, nodes.subList(2, nodes.size()), chain.subList(2, chain.size())));
  }

  private static Segment segment(Row row, Mode mode, List<Node> nodes, List<Link> chain) {
    return row.draft(Segment.class)
        .set("mode", mode)
        .set("nodes", nodes)
        .set("links", chain)
        .done();
  }

  private <T> List<T> with(Row row, List<T> plain, T varied) {
    List<T> items = new ArrayList<>(plain);
    items.set(
        switch (row.get(position)) {
          case LAST, FIRST_AND_LAST -> items.size() - 1;
          case FIRST -> 0;
          case MIDDLE -> items.size() / 2;
        },
        varied);
    if (row.get(position) == Position.FIRST_AND_LAST) {
      items.set(0, varied);
    }
    return items;
  }
}
