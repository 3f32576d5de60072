package org.isdntck.reference.e172;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.isdntck.api.e172.Connection;
import org.isdntck.api.e172.Decision;
import org.isdntck.api.e172.Device;
import org.isdntck.api.e172.Exchange;
import org.isdntck.api.e172.Preference;
import org.isdntck.api.e172.Route;
import org.isdntck.api.e172.RoutingRole;
import org.isdntck.api.e172.Signalling;
import org.isdntck.api.e172.Tmr;
import org.isdntck.core.Violation;
import org.isdntck.core.protocol.Routes;
import org.isdntck.core.shape.Cells;
import org.isdntck.core.shape.Terms;

/**
 * Says whether a routing decision is permitted. A route that the text leaves in doubt may be used
 * or avoided, so only routes that surely serve oblige the exchange.
 */
public final class RoutingChecker {
  private final CallAtExchange atExchange;
  private final List<Route> routes;
  private final List<Route> sure;

  private RoutingChecker(RoutingRole.IncomingCall call) {
    atExchange = new CallAtExchange(call);
    routes = call.exchange().routes();
    sure =
        routes.stream()
            .filter(route -> atExchange.objection(route).isEmpty() && !inDoubt(atExchange, route))
            .toList();
  }

  /** What is wrong with the decision, for a product that does or does not count links. */
  public static List<Violation> check(
      RoutingRole.IncomingCall call, Decision decision, boolean countsLinks) {
    List<Violation> found = checkChoice(call, decision);
    return found.isEmpty()
        ? SentParameters.of(call, decision)
            .map(sent -> sent.passedOn(countsLinks))
            .orElse(List.of())
        : found;
  }

  /** What is wrong with the choice of route, or with the rejection. */
  public static List<Violation> checkChoice(RoutingRole.IncomingCall call, Decision decision) {
    RoutingChecker checker = new RoutingChecker(call);
    if (!decision.routed()) {
      return checker.rejection().stream().toList();
    }
    Optional<Route> route = Routes.taken(call.exchange(), decision);
    if (route.isEmpty()) {
      return List.of(new Violation("E172-5.4.1-transit", "one of the exchange's routes"));
    }
    return checker
        .choice(route.get())
        .map(
            fault ->
                new Violation(
                    fault.requirement(), "not route " + decision.route() + ": " + fault.message()))
        .or(() -> checker.devices(route.get(), decision))
        .stream()
        .toList();
  }

  private static boolean inDoubt(CallAtExchange atExchange, Route route) {
    Connection.Traffic strictest =
        atExchange.tmr() == Tmr.AUDIO ? Connection.Traffic.AUDIO : atExchange.traffic();
    return Table5.columns(Routes.link(route)).stream()
            .anyMatch(column -> Table5.cell(strictest, column) != 'Y')
        || route.fixed().contains(Device.SPEECH_PROCESSING)
        || (route.satellite() && atExchange.satellites() > 0)
        || atExchange.leavesDevicesOnward(route)
        || (route.signalling() == Signalling.NATIONAL_ISUP
            && (!route.supportsService() || route.international()))
        || (route.signalling() == Signalling.NATIONAL_ISDN
            && (!Table6.isNationalAlternative(route) || !route.conveysBearer()));
  }

  private Optional<Route> sureAndFree(Predicate<Route> kind) {
    return sure.stream()
        .filter(route -> route.state() == Route.State.FREE)
        .filter(kind)
        .findFirst();
  }

  private boolean fallsBackOn(Route route) {
    return atExchange.has(Exchange.Setting.NATIONAL_ISDN_FALLBACK)
        && Table6.isNationalAlternative(route);
  }

  private Optional<Violation> rejection() {
    if (isOpenPair()) {
      return Optional.empty();
    }
    // Whatever the exchange may have counted as provided excuses a rejection.
    boolean provided =
        Table6.isIsupProvided(routes, atExchange::reaches)
            || routes.stream()
                .anyMatch(
                    route ->
                        route.signalling() == Signalling.NATIONAL_ISUP
                            && atExchange.reaches(route));
    boolean lesser = Table6.allowsLesser(atExchange.preference(), atExchange.tmr(), provided);
    return sureAndFree(Table6::isIsup)
        .map(route -> serves("E172-5.4.1-transit", route))
        .or(
            () ->
                sureAndFree(route -> lesser && Table6.lesserCarries(route, atExchange.tmr()))
                    .map(
                        route ->
                            serves(
                                Table6Checker.requirement(
                                    atExchange.preference(), atExchange.tmr(), provided),
                                route)))
        .or(() -> sureAndFree(this::fallsBackOn).map(route -> serves("E172-T6-note1", route)));
  }

  private static Violation serves(String requirement, Route route) {
    return new Violation(requirement, "no rejection: route " + route.id() + " serves");
  }

  private Optional<Violation> choice(Route route) {
    if (route.state() != Route.State.FREE) {
      return Optional.of(new Violation("E172-5.4.1-transit", "it is " + Terms.of(route.state())));
    }
    return atExchange
        .objection(route)
        .or(
            () ->
                Table6.isIsup(route) || fallsBackOn(route) || isOpenPair()
                    ? Optional.empty()
                    : lesserSignalling(route));
  }

  private Optional<Violation> lesserSignalling(Route route) {
    boolean provided = Table6.isIsupProvided(routes, sure::contains);
    if (atExchange.preference() != Preference.NOT_REQUIRED
        && sureAndFree(Table6::isIsup).isPresent()) {
      return Optional.of(
          new Violation(
              atExchange.preference() == Preference.REQUIRED
                  ? "E172-10.3.1-required"
                  : "E172-10.3.2-preferred",
              "an ISUP route is free"));
    }
    Optional<Violation> cell =
        Table6Checker.objection(route, atExchange.preference(), atExchange.tmr(), provided);
    if (cell.isPresent()) {
      boolean pastNote1 =
          !Table6.allowsLesser(atExchange.preference(), atExchange.tmr(), provided)
              && route.signalling() == Signalling.NATIONAL_ISDN
              && atExchange.has(Exchange.Setting.NATIONAL_ISDN_FALLBACK);
      return pastNote1
          ? Optional.of(new Violation("E172-T6-note1-limit", cell.get().message()))
          : cell;
    }
    if (atExchange.leavesDevicesOnward(route) && sureAndFree(other -> true).isPresent()) {
      return Optional.of(new Violation("E172-B-4-route2", "devices beyond it would stay in"));
    }
    return Optional.empty();
  }

  private Optional<Violation> devices(Route route, Decision decision) {
    Set<Device> needed = atExchange.toTakeOut(route);
    return decision.takenOut().containsAll(needed)
        ? Optional.empty()
        : Optional.of(
            new Violation(
                atExchange.clearsAudio() ? "E172-B-4-devices" : "E172-9-bearer",
                Cells.text(needed) + " taken out"));
  }

  /** Table 6 marks this pair not applicable. */
  private boolean isOpenPair() {
    return atExchange.tmr() == Tmr.UNRESTRICTED_64K
        && atExchange.preference() == Preference.NOT_REQUIRED;
  }
}
