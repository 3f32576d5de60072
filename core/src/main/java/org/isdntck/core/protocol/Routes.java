package org.isdntck.core.protocol;

import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.isdntck.api.e172.Connection;
import org.isdntck.api.e172.Decision;
import org.isdntck.api.e172.Exchange;
import org.isdntck.api.e172.Iam;
import org.isdntck.api.e172.Route;
import org.isdntck.api.e172.RoutingRole;
import org.isdntck.core.copy.ExchangeCopy;
import org.isdntck.core.copy.IncomingCallCopy;
import org.isdntck.core.shape.Terms;

/** What follows from a route's provisioning alone. */
public final class Routes {
  private Routes() {}

  /** The route as a link of Table 5. */
  public static Connection.Link link(Route route) {
    return new Connection.Link(
        route.transmission(), route.satellite(), route.removable(), route.fixed());
  }

  /** Its signalling and transmission, for a drawing. */
  public static String caption(Route route) {
    return signalling(route)
        + ", "
        + Terms.of(route.transmission())
        + (route.satellite() ? ", satellite" : "");
  }

  /** A call of which the exchange knows nothing but its parameters. */
  public static RoutingRole.IncomingCall offer(Exchange exchange, Iam iam) {
    return IncomingCallCopy.builder().exchange(exchange).iam(iam).needs(Set.of()).build();
  }

  /** The route that a decision takes, if the exchange has it. */
  public static Optional<Route> taken(Exchange exchange, Decision decision) {
    return exchange.routes().stream()
        .filter(route -> decision.routed() && route.id().equals(decision.route()))
        .findFirst();
  }

  /** The exchange with each of its routes changed. */
  public static Exchange each(Exchange exchange, UnaryOperator<Route> change) {
    return ExchangeCopy.copy(exchange)
        .routes(exchange.routes().stream().map(change).toList())
        .build();
  }

  public static String signalling(Route route) {
    return route.signalling().name().replace('_', ' ');
  }
}
