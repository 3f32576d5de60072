package org.isdntck.reference.e172;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.isdntck.api.e172.Decision;
import org.isdntck.api.e172.Device;
import org.isdntck.api.e172.Exchange;
import org.isdntck.api.e172.Preference;
import org.isdntck.api.e172.Route;
import org.isdntck.api.e172.RoutingRole;
import org.isdntck.api.e172.Signalling;
import org.isdntck.core.Violation;
import org.isdntck.core.protocol.Routes;
import org.isdntck.core.shape.Cells;
import org.isdntck.core.shape.Terms;
import org.isdntck.core.suite.CountryCodes;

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
            .filter(
                route -> atExchange.objection(route).isEmpty() && !Doubts.about(atExchange, route))
            .toList();
  }

  /** What is wrong with the decision, for a product that does or does not count links. */
  public static List<Violation> check(
      CountryCodes codes, RoutingRole.IncomingCall call, Decision decision, boolean countsLinks) {
    return check(
        call,
        decision,
        reading ->
            SentParameters.of(codes, reading, decision)
                .map(sent -> sent.passedOn(countsLinks))
                .orElse(List.of()));
  }

  /**
   * Nothing, if the choice and the parameters are right under any one reading of the open points.
   */
  static List<Violation> check(
      RoutingRole.IncomingCall call,
      Decision decision,
      Function<RoutingRole.IncomingCall, List<Violation>> parameters) {
    Optional<Violation> choice = new RoutingChecker(call).objection(decision);
    List<Violation> found = choice.isPresent() ? List.of(choice.get()) : parameters.apply(call);
    if (found.isEmpty()) {
      return found;
    }
    if (choice.isPresent() && decision.routed()) {
      found =
          List.of(
              new RoutingChecker(OpenPoints.binding(call))
                  .objection(decision)
                  .orElse(choice.get()));
    }
    for (RoutingRole.IncomingCall reading : OpenPoints.readings(call, decision.routed())) {
      if (!reading.equals(call) && new RoutingChecker(reading).objection(decision).isEmpty()) {
        List<Violation> left = parameters.apply(reading);
        if (left.isEmpty()) {
          return left;
        }
        found = choice.isPresent() ? left : found;
      }
    }
    return found;
  }

  /** What is wrong with the choice of route, or with the rejection. */
  public static List<Violation> checkChoice(RoutingRole.IncomingCall call, Decision decision) {
    return check(call, decision, reading -> List.of());
  }

  private Optional<Violation> objection(Decision decision) {
    if (!decision.routed()) {
      return rejection();
    }
    Route route = Routes.taken(atExchange.exchange(), decision).orElse(null);
    if (route == null) {
      return Optional.of(new Violation("E172-5.4.1-transit", "one of the exchange's routes"));
    }
    return choice(route)
        .map(fault -> fault.after("not route " + route.id() + ": "))
        .or(() -> devices(route, decision));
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
    if (Doubts.aboutTheCall(atExchange)) {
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

  private Violation serves(String requirement, Route route) {
    return new Violation(
        requirement,
        "no rejection: route "
            + route.id()
            + " serves, by the prefix "
            + atExchange.matchingPrefixes(route).get(0),
        Table6.isIsup(route) ? "free-route" : "tick-obliges");
  }

  private Optional<Violation> choice(Route route) {
    if (route.state() != Route.State.FREE) {
      return Optional.of(new Violation("E172-5.4.1-transit", "it is " + Terms.of(route.state())));
    }
    return atExchange
        .objection(route)
        .or(
            () ->
                Table6.isIsup(route) || Doubts.isOpenPair(atExchange) || atExchange.tmr() == null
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
              "the ISUP route " + sureAndFree(Table6::isIsup).orElseThrow().id() + " is free",
              atExchange.preference() == Preference.REQUIRED ? null : "isup-first"));
    }
    if (fallsBackOn(route)) {
      return Optional.empty();
    }
    Optional<Violation> cell =
        Table6Checker.objection(route, atExchange.preference(), atExchange.tmr(), provided);
    if (cell.isPresent()) {
      boolean pastNote1 =
          !Table6.allowsLesser(atExchange.preference(), atExchange.tmr(), provided)
              && route.signalling() == Signalling.NATIONAL_ISDN
              && atExchange.has(Exchange.Setting.NATIONAL_ISDN_FALLBACK);
      return pastNote1 ? cell.map(fault -> fault.under("E172-T6-note1-limit")) : cell;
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
}
