package org.isdntck.core.protocol;

import org.isdntck.api.e172.Connection;
import org.isdntck.api.e172.Route;

/** What follows from a route's provisioning alone. */
public final class Routes {
  private Routes() {}

  /** The route as a link of Table 5. */
  public static Connection.Link link(Route route) {
    return new Connection.Link(
        route.transmission(), route.satellite(), route.removable(), route.fixed());
  }
}
