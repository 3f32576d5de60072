package org.isdntck.reference.e172;

import java.util.List;
import org.isdntck.api.e172.Decision;
import org.isdntck.api.e172.Exchange;
import org.isdntck.api.e172.Route;
import org.isdntck.api.e172.RoutingRole;

/** Route selection at one exchange (5.4, 7, 9 and 10.3). */
public final class Router {
  private Router() {}

  /** Takes the first route, as provisioned, of the best kind that the call may use. */
  public static Decision route(RoutingRole.IncomingCall call) {
    Offer offer = new Offer(call);
    List<Route> fit =
        call.exchange().routes().stream()
            .filter(route -> offer.objection(route).isEmpty())
            .toList();
    List<Route> free = fit.stream().filter(route -> route.state() == Route.State.FREE).toList();
    boolean lesser =
        Table6.allowsLesser(offer.preference(), offer.tmr(), fit.stream().anyMatch(Table6::isIsup));
    boolean fallback = offer.has(Exchange.Setting.NATIONAL_ISDN_FALLBACK);
    return free.stream()
        .filter(Table6::isIsup)
        .findFirst()
        .or(
            () ->
                free.stream()
                    .filter(
                        route ->
                            lesser
                                ? Table6.lesserCarries(route, offer.tmr())
                                    && !offer.leavesDevicesOnward(route)
                                : fallback && Table6.isNationalAlternative(route))
                    .findFirst())
        .map(
            route ->
                Decision.routed(
                    route.id(),
                    offer.sentOn(route, offer.toTakeOut(route)),
                    offer.toTakeOut(route)))
        .orElse(Decision.rejected("no suitable route is free"));
  }
}
