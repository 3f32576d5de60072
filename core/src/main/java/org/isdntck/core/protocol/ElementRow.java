package org.isdntck.core.protocol;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.isdntck.api.Defaulted;
import org.isdntck.api.e172.Connection;
import org.isdntck.api.e172.Device;
import org.isdntck.api.e172.NetworkType;
import org.isdntck.api.e172.Transmission;
import org.isdntck.core.BadInput;
import org.jspecify.annotations.Nullable;

/**
 * A connection element as one row of a table. Its last link is the one described, and the others
 * are plain digital ones; its last nodes are the special and manual centres.
 */
public record ElementRow(
    Connection.Part part,
    Connection.@Nullable Mode mode,
    @Nullable NetworkType network,
    int nodes,
    int links,
    @Nullable Integer special,
    @Nullable Integer manual,
    @Defaulted boolean analogueSwitch,
    @Nullable Transmission transmission,
    @Defaulted boolean satellite,
    @Defaulted Set<Device> removable,
    @Defaulted Set<Device> fixed) {
  private static final int MAX_COUNT = 100;
  private static final Connection.Link PLAIN =
      new Connection.Link(Transmission.PCM32, false, Set.of(), Set.of());

  /** The row that comes nearest to an element. */
  public static ElementRow of(Connection.Segment element) {
    List<Connection.Node> nodes = element.nodes();
    List<Connection.Link> links = element.links();
    Connection.Link last = links.isEmpty() ? PLAIN : links.get(links.size() - 1);
    return new ElementRow(
        element.part(),
        element.mode() == Connection.Mode.CIRCUIT ? null : element.mode(),
        element.network() == NetworkType.ISDN ? null : element.network(),
        nodes.size(),
        links.size(),
        null,
        null,
        !nodes.isEmpty() && nodes.get(nodes.size() - 1).analogue(),
        last.transmission() == PLAIN.transmission() ? null : last.transmission(),
        last.satellite(),
        last.removable(),
        last.fixed());
  }

  /** The element that the row stands for. */
  public Connection.Segment element() {
    List<Connection.Centre> centres = new ArrayList<>();
    int others = requireNonNullElse(special, 0) + requireNonNullElse(manual, 0);
    if (nodes > MAX_COUNT || links > MAX_COUNT || others > nodes) {
      throw new BadInput(
          "an element has at most "
              + MAX_COUNT
              + " nodes and links, and its special and manual centres are among its nodes");
    }
    centres.addAll(Collections.nCopies(nodes - others, Connection.Centre.ORDINARY));
    centres.addAll(Collections.nCopies(requireNonNullElse(special, 0), Connection.Centre.SPECIAL));
    centres.addAll(Collections.nCopies(requireNonNullElse(manual, 0), Connection.Centre.MANUAL));
    List<Connection.Node> switches =
        IntStream.range(0, nodes)
            .mapToObj(i -> new Connection.Node(centres.get(i), analogueSwitch && i == nodes - 1))
            .toList();
    List<Connection.Link> chain =
        IntStream.range(0, links)
            .mapToObj(
                i ->
                    i < links - 1
                        ? PLAIN
                        : new Connection.Link(
                            requireNonNullElse(transmission, Transmission.PCM32),
                            satellite,
                            removable,
                            fixed))
            .toList();
    return new Connection.Segment(
        part,
        requireNonNullElse(mode, Connection.Mode.CIRCUIT),
        requireNonNullElse(network, NetworkType.ISDN),
        switches,
        chain);
  }
}
