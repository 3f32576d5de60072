package org.isdntck.core.protocol;

import org.isdntck.api.e172.Connection;
import org.isdntck.api.e172.Route;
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
    return route.signalling().name().replace('_', ' ')
        + ", "
        + Terms.of(route.transmission())
        + (route.satellite() ? ", satellite" : "");
  }
}
