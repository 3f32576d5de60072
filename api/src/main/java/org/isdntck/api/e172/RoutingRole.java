package org.isdntck.api.e172;

import java.util.Set;
import org.isdntck.api.Defaulted;
import org.jspecify.annotations.Nullable;

/** One exchange choosing a route. */
public interface RoutingRole {
  /** Routes or rejects a call. */
  Decision route(IncomingCall call);

  /**
   * A call offered to an exchange.
   *
   * @param exchange the exchange to act as
   * @param iam what arrived; a call from the PSTN may lack TMR and preference
   * @param incomingRoute the route that it came in on
   * @param fromAbroad whether that route is international
   * @param time the local date and time, as in 2026-03-02T09:30
   * @param needs the functions that the call needs on its way
   */
  record IncomingCall(
      Exchange exchange,
      Iam iam,
      @Nullable String incomingRoute,
      @Defaulted boolean fromAbroad,
      @Nullable String time,
      @Defaulted Set<UnitFunction> needs) {}
}
