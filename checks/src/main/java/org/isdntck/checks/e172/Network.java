package org.isdntck.checks.e172;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.isdntck.core.Texts.orEmpty;
import static org.isdntck.core.copy.RouteCopy.copy;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.isdntck.api.e172.Route;
import org.isdntck.api.e172.RouteBuilder;
import org.isdntck.api.e172.Signalling;
import org.isdntck.api.e172.Transmission;
import org.isdntck.checks.e172.NetworkSheets.ExchangeRow;
import org.isdntck.checks.e172.NetworkSheets.Listed;
import org.isdntck.checks.e172.NetworkSheets.RouteRow;
import org.isdntck.core.Drawing;
import org.isdntck.core.Edge;
import org.isdntck.core.Violation;
import org.isdntck.core.protocol.Routes;
import org.isdntck.core.shape.Cells;
import org.isdntck.core.shape.Terms;
import org.isdntck.inputs.Problems;
import org.isdntck.inputs.Words;
import org.isdntck.reference.e172.Table5;
import org.isdntck.reference.e172.Table6;
import org.isdntck.reference.e172.Table6Checker;
import org.jspecify.annotations.Nullable;

/** Exchanges and routes, with what E.172 holds against each route for each service. */
final class Network {
  /** An exchange, and the routes that leave it. */
  record Node(int index, ExchangeRow row, String country, List<Link> links) {
    String name() {
      return row.exchange();
    }

    boolean is(NetworkSheets.Kind kind) {
      return row.kind() == kind;
    }
  }

  /** A route in one direction; its objections include those to the exchanges at its ends. */
  record Link(
      Route route, int far, Listed<RouteRow> source, Map<Carried, List<Violation>> objections) {
    List<Violation> against(Carried service) {
      return objections.getOrDefault(service, List.of());
    }
  }

  private final Map<String, Node> byName = new LinkedHashMap<>();
  private final List<Node> nodes = new ArrayList<>();
  private final List<Link> listed = new ArrayList<>();

  Network(List<Listed<ExchangeRow>> exchanges, List<Listed<RouteRow>> routes, Problems problems) {
    boolean unsound = problems.count() > 0;
    boolean hasCountries =
        exchanges.stream().anyMatch(exchange -> exchange.value().country() != null);
    for (Listed<ExchangeRow> exchange : exchanges) {
      if (find(exchange.value().exchange()) != null) {
        problems.add(
            exchange.line().cell("exchange"),
            "'" + exchange.value().exchange() + "' is listed twice");
      } else if (exchange.value().country() == null && hasCountries) {
        problems.add(
            exchange.line().cell("country"), "country: needs a value, as other exchanges have one");
      }
      add(exchange.value());
    }
    Set<String> ids = new HashSet<>();
    for (Listed<RouteRow> route : routes) {
      RouteRow row = route.value();
      for (String end : List.of("from", "to")) {
        String name = end.equals("from") ? row.from() : row.to();
        if (find(name) == null && !exchanges.isEmpty() && !unsound) {
          problems.add(route.line().cell(end), "'" + name + "' is not among the exchanges");
        } else if (find(name) == null) {
          add(new ExchangeRow(name, null, null, false));
        }
      }
      Node from = find(row.from());
      Node to = find(row.to());
      if (from != null && to != null) {
        if (from.index() == to.index()) {
          problems.add(route.line().cell("to"), "the route ends where it starts");
        } else if (row.route() != null && !ids.add(from.index() + " " + row.route())) {
          problems.add(
              route.line().cell("route"), from.name() + " has two routes '" + row.route() + "'");
        }
        listed.add(connect(route, from, to));
        if (row.bothWays()) {
          connect(route, to, from);
        }
      }
    }
    nodes.forEach(this::judge);
  }

  private void add(ExchangeRow row) {
    Node node = new Node(nodes.size(), row, Words.key(orEmpty(row.country())), new ArrayList<>());
    nodes.add(node);
    byName.put(row.exchange().toLowerCase(Locale.ROOT), node);
  }

  @Nullable Node find(String name) {
    return byName.get(name.toLowerCase(Locale.ROOT));
  }

  List<Node> nodes() {
    return nodes;
  }

  /** Each route once, in the direction that it is listed in. */
  List<Link> routes() {
    return listed;
  }

  private static Link connect(Listed<RouteRow> source, Node from, Node to) {
    RouteRow row = source.value();
    Link link =
        new Link(
            copy(new RouteBuilder(
                        requireNonNullElse(row.route(), "#" + source.line().number()), to.name())
                    .build())
                .signalling(requireNonNullElse(row.signalling(), Signalling.ISUP))
                .international(!from.country().equals(to.country()))
                .transmission(requireNonNullElse(row.transmission(), Transmission.PCM32))
                .satellite(row.satellite())
                .removable(row.removable())
                .fixed(row.fixed())
                .conveysBearer(row.conveysBearer())
                .supportsService(row.supportsService())
                .build(),
            to.index(),
            source,
            new EnumMap<>(Carried.class));
    from.links().add(link);
    return link;
  }

  private void judge(Node node) {
    Map<Integer, List<Route>> byFarEnd =
        node.links().stream().collect(groupingBy(Link::far, mapping(Link::route, toList())));
    for (Link link : node.links()) {
      for (Carried service : Carried.values()) {
        List<Violation> objections =
            objections(link.route(), requireNonNull(byFarEnd.get(link.far())), service);
        for (Node end : List.of(node, nodes.get(link.far()))) {
          Table5.analogueSwitch(service.traffic())
              .filter(fault -> end.row().analogueSwitch())
              .ifPresent(
                  fault ->
                      objections.add(
                          new Violation(fault.requirement(), end.name() + ": " + fault.message())));
        }
        link.objections().put(service, objections);
      }
    }
  }

  /** {@code parallel} is all the routes between the same two exchanges. */
  private static List<Violation> objections(Route route, List<Route> parallel, Carried service) {
    List<Violation> objections = new ArrayList<>(transmission(route, service));
    // Note 1 lets an operator use its other national ISDN system, and packet mode does not travel
    // by ISUP alone.
    if (!Table6.isIsup(route)
        && !Table6.isNationalAlternative(route)
        && service != Carried.PACKET) {
      boolean provided =
          Table6.isIsupProvided(parallel, other -> transmission(other, service).isEmpty());
      Table6Checker.objection(route, service.preference(), service.tmr(), provided)
          .ifPresent(objections::add);
    }
    objections.replaceAll(
        fault ->
            new Violation(fault.requirement(), "route " + route.id() + ": " + fault.message()));
    return objections;
  }

  private static List<Violation> transmission(Route route, Carried service) {
    return Table5.objections(service.traffic(), Routes.link(route));
  }

  Drawing drawing(Set<Link> offending) {
    return new Drawing(
        false,
        listed.stream()
            .map(
                link -> {
                  Route route = link.route();
                  return new Edge(
                      requireNonNull(find(link.source().value().from())).name(),
                      route.to(),
                      route.id(),
                      Terms.of(route.signalling())
                          + ", "
                          + Terms.of(route.transmission())
                          + (route.satellite() ? ", satellite" : "")
                          + (route.fixed().isEmpty() ? "" : ", " + Cells.text(route.fixed())),
                      offending.contains(link) ? Edge.Mark.OFFENDING : Edge.Mark.PLAIN,
                      Routes.caption(route));
                })
            .toList());
  }
}
