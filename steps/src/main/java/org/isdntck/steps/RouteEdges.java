package org.isdntck.steps;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import org.isdntck.api.e172.Exchange;
import org.isdntck.api.e172.Route;
import org.isdntck.core.Edge;
import org.isdntck.core.shape.Cells;
import org.isdntck.core.shape.Defaults;
import org.isdntck.core.shape.Terms;

/** The routes of a scenario, as its drawing and its summary show them. */
final class RouteEdges {
  private RouteEdges() {}

  static List<Edge> of(List<Exchange> exchanges, BiPredicate<Exchange, Route> taken) {
    return exchanges.stream()
        .flatMap(
            node ->
                node.routes().stream()
                    .map(
                        route ->
                            new Edge(
                                node.name(),
                                route.to(),
                                "route " + route.id(),
                                describe(route),
                                taken.test(node, route)
                                    ? Edge.Mark.TAKEN
                                    : route.state() == Route.State.FREE
                                        ? Edge.Mark.PLAIN
                                        : Edge.Mark.UNAVAILABLE)))
        .toList();
  }

  private static String describe(Route route) {
    Map<String, String> cells = Cells.row(route);
    cells.keySet().removeAll(Set.of("id", "to", "signalling", "state"));
    Defaults.of(Route.class)
        .forEach((field, value) -> cells.remove(Cells.column(field), Cells.text(value)));
    return "("
        + route.signalling().name().replace('_', ' ')
        + (cells.isEmpty() ? "" : ", " + Cells.describe(cells))
        + ") "
        + Terms.of(route.state());
  }
}
