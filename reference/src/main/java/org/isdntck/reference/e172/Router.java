package org.isdntck.reference.e172;

import java.util.List;
import java.util.Set;
import org.isdntck.api.e172.Decision;
import org.isdntck.api.e172.Device;
import org.isdntck.api.e172.Exchange;
import org.isdntck.api.e172.Route;
import org.isdntck.api.e172.RoutingRole;

/** Route selection at one exchange (5.4, 7, 9 and 10.3). */
public final class Router {
  private Router() {}

  /** Takes the first route, as provisioned, of the best kind that the call may use. */
  public static Decision route(RoutingRole.IncomingCall call) {
    CallAtExchange atExchange = new CallAtExchange(call);
    List<Route> fit =
        call.exchange().routes().stream()
            .filter(route -> atExchange.objection(route).isEmpty())
            .toList();
    List<Route> free = fit.stream().filter(route -> route.state() == Route.State.FREE).toList();
    boolean lesser =
        atExchange.tmr() != null
            && Table6.allowsLesser(
                atExchange.preference(),
                atExchange.tmr(),
                Table6.isIsupProvided(call.exchange().routes(), fit::contains));
    boolean fallback = atExchange.has(Exchange.Setting.NATIONAL_ISDN_FALLBACK);
    return free.stream()
        .filter(Table6::isIsup)
        .findFirst()
        .or(
            () ->
                free.stream()
                    .filter(
                        route ->
                            lesser
                                ? Table6.lesserCarries(route, atExchange.tmr())
                                    && !atExchange.leavesDevicesOnward(route)
                                : fallback && Table6.isNationalAlternative(route))
                    .findFirst())
        .map(route -> routed(atExchange, route))
        .orElse(Decision.rejected("no suitable route is free"));
  }

  private static Decision routed(CallAtExchange atExchange, Route route) {
    Set<Device> takenOut = atExchange.toTakeOut(route);
    return Decision.routed(route.id(), atExchange.sentOn(route, takenOut), takenOut);
  }
}
