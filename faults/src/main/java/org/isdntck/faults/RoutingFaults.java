package org.isdntck.faults;

import static org.isdntck.api.internal.Operation.ROUTE;
import static org.isdntck.faults.Calls.exchange;
import static org.isdntck.faults.Calls.iam;
import static org.isdntck.faults.Calls.misreads;
import static org.isdntck.faults.Calls.routes;
import static org.isdntck.faults.Calls.sends;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.isdntck.api.e172.Category;
import org.isdntck.api.e172.ExchangeKind;
import org.isdntck.api.e172.Preference;
import org.isdntck.api.e172.Route;
import org.isdntck.api.e172.RoutingRole.IncomingCall;
import org.isdntck.api.e172.Tmr;
import org.isdntck.api.e172.Transmission;
import org.isdntck.api.internal.Shape;
import org.isdntck.api.internal.Terms;
import org.isdntck.runner.catalogue.Catalogue;

/** Mistakes in what an exchange analyses and passes on. */
final class RoutingFaults {
  /**
   * For each row of Table 4 that the routing role heeds, the call as an exchange sees it that does
   * not.
   */
  private static final Map<String, UnaryOperator<IncomingCall>> BLIND_TO =
      new TreeMap<>(
          Map.of(
              "a", call -> routes(call, "barredCallers", List.of()),
              "b", call -> routes(call, "barredIncoming", List.of()),
              "c",
                  call ->
                      routes(
                          call,
                          route ->
                              Altered.each(
                                  route,
                                  "prefixes",
                                  route.prefixes(),
                                  prefix -> prefix.substring(0, prefix.length() - 1))),
              "f", call -> exchange(iam(call, "usi", null), "settings", Set.of()),
              "g", call -> routes(call, "transmission", Transmission.PCM32),
              "h", call -> iam(call, "preference", Preference.PREFERRED),
              "i", call -> routes(call, "skipped", false),
              "k", call -> routes(exchange(call, "maxLinks", null), "satellite", false),
              "l", call -> Shape.with(call, "time", null)));

  /** Cells of the originating exchange that belong to the originating role. */
  private static final Set<String> NOT_ROUTING =
      Set.of("E172-T4-f-origin", "E172-T4-g-origin", "E172-T4-h-origin");

  private RoutingFaults() {}

  static void sow(Seeded.Sower faults) {
    BLIND_TO.forEach(
        (row, blind) -> {
          for (ExchangeKind kind : ExchangeKind.values()) {
            String cell = "E172-T4-" + row + "-" + Terms.of(kind);
            if (Catalogue.find(cell) != null && !NOT_ROUTING.contains(cell)) {
              faults.add(
                  cell, "not-heeded", misreads(call -> call.exchange().kind() == kind, blind));
            }
          }
        });
    faults.add(
        "E172-T4-note2", "type-of-number-ignored", misreads(call -> iam(call, "national", false)));
    faults.add(
        "E172-5.4.1-transit", "category-dropped", sends("category", call -> Category.ORDINARY));
    faults.add(
        "E172-5.4.1-transit", "numbers-swapped", sends("called", call -> call.iam().calling()));
    faults.add(
        "E172-5.4.1-transit",
        "broken-taken-for-free",
        misreads(
            call ->
                routes(
                    call,
                    route ->
                        route.state() == Route.State.OUT_OF_ORDER
                            ? Shape.with(route, "state", Route.State.FREE)
                            : route)));
    faults.add(
        "E172-5.4.2-progress",
        "any-free-route-will-do",
        product ->
            product.around(
                ROUTE,
                (call, inner) ->
                    inner.apply(call).routed()
                        ? inner.apply(call)
                        : inner.apply(routes(call, "prefixes", List.of("")))));
    faults.add(
        "E172-5.4.5-tmr",
        "reset-from-the-usi",
        misreads(call -> Shape.with(call, "fromAbroad", false)));
    faults.add(
        "E172-5.4.5-tmr",
        "always-64k-abroad",
        sends("tmr", call -> call.fromAbroad() ? call.iam().tmr() : Tmr.UNRESTRICTED_64K));
    faults.add(
        "E172-7.2-compatibility",
        "first-entry-only",
        misreads(
            call ->
                routes(
                    call,
                    route ->
                        Shape.with(
                            route,
                            "barredIncoming",
                            route.barredIncoming().stream().limit(1).toList()))));
    faults.add(
        "E172-7.7-gateway",
        "tmr-passed-through",
        misreads(call -> Shape.with(call, "fromAbroad", true)));
    faults.add(
        "E172-7.9-management",
        "blocking-ignored",
        misreads(call -> exchange(call, "blockedPrefixes", List.of())));
    faults.add(
        "E172-7.12-time",
        "clock-an-hour-off",
        misreads(
            call ->
                call.time() == null
                    ? call
                    : Shape.with(
                        call, "time", LocalDateTime.parse(call.time()).plusHours(1).toString())));
    history(faults);
    interworking(faults);
  }

  private static void history(Seeded.Sower faults) {
    faults.add(
        "E172-7.11-satellite", "count-restarted", misreads(call -> iam(call, "satellites", 0)));
    faults.add(
        "E172-7.11-satellite",
        "set-and-not-raised",
        misreads(
            call -> call.iam().tmr() != Tmr.SPEECH && call.exchange().routes().get(0).satellite(),
            call -> iam(call, "satellites", 0)));
    faults.add(
        "E172-7.11-satellite",
        "first-route-only",
        Calls.onOverflow(call -> routes(call, "satellite", false)));
    faults.add(
        "E172-7.11-echo", "passed-through", sends("echoControl", call -> call.iam().echoControl()));
    faults.add(
        "E172-7.11-limits",
        "one-more",
        misreads(
            call ->
                call.exchange().maxLinks() == null
                    ? call
                    : exchange(call, "maxLinks", call.exchange().maxLinks() + 1)));
    faults.add(
        "E172-7.11-limits", "own-link-not-counted", sends("links", call -> call.iam().links()));
    faults.add("E172-T5-note4", "history-ignored", misreads(call -> iam(call, "satellites", 0)));
    faults.add(
        "E172-T5-note4", "first-route-only", Calls.onOverflow(call -> iam(call, "satellites", 0)));
    faults.add(
        "E172-9-bearer", "devices-ignored", misreads(call -> routes(call, "fixed", Set.of())));
    faults.add(
        "E172-9-bearer",
        "first-route-only",
        Calls.onOverflow(call -> routes(call, "transmission", Transmission.PCM32)));
    faults.add(
        "E172-9-bearer",
        "isup-routes-only",
        misreads(
            call ->
                routes(
                    call,
                    route ->
                        Calls.isLesser(route)
                            ? Shape.with(route, "transmission", Transmission.PCM32)
                            : route)));
  }

  private static void interworking(Seeded.Sower faults) {
    faults.add("E172-TC1-note3", "marking-dropped", sends("plan", call -> null));
    faults.add(
        "E172-C.2-addressed", "every-address-e164", misreads(call -> iam(call, "plan", null)));
    faults.add(
        "E172-C.4.1-modem", "need-ignored", misreads(call -> Shape.with(call, "needs", Set.of())));
    faults.add(
        "E172-C.4.2-iwu",
        "any-unit-will-do",
        misreads(
            call ->
                routes(
                    call,
                    route ->
                        route.functions().isEmpty()
                            ? route
                            : Shape.with(route, "functions", call.needs()))));
    faults.add(
        "E172-C.4.11-default",
        "marked-speech",
        misreads(call -> call.iam().tmr() == null, call -> iam(call, "tmr", Tmr.SPEECH)));
  }
}
