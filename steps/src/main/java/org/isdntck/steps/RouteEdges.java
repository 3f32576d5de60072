package org.isdntck.steps;

import java.util.List;
import java.util.function.BiPredicate;
import org.isdntck.api.e172.Exchange;
import org.isdntck.api.e172.Route;
import org.isdntck.core.Drawing;
import org.isdntck.core.Edge;
import org.isdntck.core.protocol.Routes;

/** The routes of a scenario, as its drawing shows them. */
final class RouteEdges {
  private RouteEdges() {}

  static Drawing of(List<Exchange> exchanges, BiPredicate<Exchange, Route> taken) {
    return new Drawing(
        false,
        exchanges.stream()
            .flatMap(
                node ->
                    node.routes().stream().map(route -> edge(node, route, taken.test(node, route))))
            .toList());
  }

  private static Edge edge(Exchange node, Route route, boolean taken) {
    Edge.Mark untaken = route.state() == Route.State.FREE ? Edge.Mark.PLAIN : Edge.Mark.UNAVAILABLE;
    return new Edge(
        node.name(),
        route.to(),
        "route " + route.id(),
        RequestText.describe(route),
        taken ? Edge.Mark.TAKEN : untaken,
        Routes.caption(route));
  }
}
