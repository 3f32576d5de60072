package org.isdntck.faults;

import static java.util.Map.entry;
import static java.util.Objects.requireNonNull;
import static org.isdntck.core.copy.IncomingCallCopy.copy;
import static org.isdntck.core.copy.RouteCopy.copy;
import static org.isdntck.core.protocol.Operations.ROUTE;
import static org.isdntck.faults.Calls.everyRoute;
import static org.isdntck.faults.Calls.exchange;
import static org.isdntck.faults.Calls.iam;
import static org.isdntck.faults.Calls.misreads;
import static org.isdntck.faults.Calls.onOverflow;
import static org.isdntck.faults.Calls.routes;
import static org.isdntck.faults.Calls.sends;
import static org.isdntck.faults.Changes.around;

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
import org.isdntck.core.shape.Terms;

/** Mistakes in what an exchange analyses and passes on. */
final class RoutingFaults {
  /**
   * For each row of Table 4 that the routing role heeds, the call as an exchange sees it that does
   * not.
   */
  private static final Map<String, UnaryOperator<IncomingCall>> BLIND_TO =
      new TreeMap<>(
          Map.ofEntries(
              entry("a", call -> everyRoute(call, it -> it.barredCallers(List.of()))),
              entry("b", call -> everyRoute(call, it -> it.barredIncoming(List.of()))),
              entry(
                  "c",
                  call ->
                      routes(
                          call,
                          route ->
                              copy(route)
                                  .prefixes(
                                      route.prefixes().stream()
                                          .map(prefix -> prefix.substring(0, prefix.length() - 1))
                                          .toList())
                                  .build())),
              entry(
                  "f",
                  call -> exchange(iam(call, it -> it.usi(null)), it -> it.settings(Set.of()))),
              entry("g", call -> everyRoute(call, it -> it.transmission(Transmission.PCM32))),
              entry("h", call -> iam(call, it -> it.preference(Preference.PREFERRED))),
              entry("i", call -> everyRoute(call, it -> it.skipped(false))),
              entry(
                  "k",
                  call ->
                      everyRoute(
                          exchange(call, it -> it.maxLinks(null)), it -> it.satellite(false))),
              entry("l", call -> copy(call).time(null).build())));

  /** Cells of the originating exchange that belong to the originating role. */
  private static final Set<String> NOT_ROUTING =
      Set.of("E172-T4-f-origin", "E172-T4-g-origin", "E172-T4-h-origin");

  private RoutingFaults() {}

  static void register(Mutants.Registry faults) {
    table4(faults);
    process(faults);
    analysis(faults);
    history(faults);
    interworking(faults);
  }

  private static void table4(Mutants.Registry faults) {
    BLIND_TO.forEach(
        (row, blind) -> {
          for (ExchangeKind kind : ExchangeKind.values()) {
            String cell = "E172-T4-" + row + "-" + Terms.of(kind);
            if (faults.catalogue().find(cell) != null && !NOT_ROUTING.contains(cell)) {
              faults.add(
                  cell + "/not-heeded", misreads(call -> call.exchange().kind() == kind, blind));
            }
          }
        });
    faults.add(
        "E172-T4-note2/type-of-number-ignored",
        misreads(call -> iam(call, it -> it.national(false))));
  }

  private static void process(Mutants.Registry faults) {
    faults.add(
        "E172-5.4.1-transit/category-dropped",
        sends((call, iam) -> iam.category(Category.ORDINARY)));
    faults.add(
        "E172-5.4.1-transit/numbers-swapped",
        sends((call, iam) -> iam.called(call.iam().calling())));
    faults.add(
        "E172-5.4.1-transit/broken-taken-for-free",
        misreads(
            call ->
                routes(
                    call,
                    route ->
                        route.state() == Route.State.OUT_OF_ORDER
                            ? copy(route).state(Route.State.FREE).build()
                            : route)));
    faults.add(
        "E172-5.4.2-progress/any-free-route-will-do",
        around(
            ROUTE,
            (call, inner) ->
                inner.apply(call).routed()
                    ? inner.apply(call)
                    : inner.apply(everyRoute(call, it -> it.prefixes(List.of(""))))));
    faults.add(
        "E172-5.4.5-tmr/reset-from-the-usi",
        misreads(call -> copy(call).fromAbroad(false).build()));
    faults.add(
        "E172-5.4.5-tmr/always-64k-abroad",
        sends((call, iam) -> iam.tmr(call.fromAbroad() ? call.iam().tmr() : Tmr.UNRESTRICTED_64K)));
  }

  private static void analysis(Mutants.Registry faults) {
    faults.add(
        "E172-7.2-compatibility/first-entry-only",
        misreads(
            call ->
                routes(
                    call,
                    route ->
                        copy(route)
                            .barredIncoming(route.barredIncoming().stream().limit(1).toList())
                            .build())));
    faults.add(
        "E172-7.7-gateway/tmr-passed-through",
        misreads(call -> copy(call).fromAbroad(true).build()));
    faults.add(
        "E172-7.7-gateway/home-by-the-dialled-number",
        misreads(
            call ->
                copy(call)
                    .fromAbroad(
                        call.fromAbroad()
                            || call.exchange().translations().stream()
                                .anyMatch(row -> row.called().equals(call.iam().called())))
                    .build()));
    faults.add(
        "E172-7.9-management/blocking-ignored",
        misreads(call -> exchange(call, it -> it.blockedPrefixes(List.of()))));
    faults.add(
        "E172-7.12-time/clock-an-hour-off",
        misreads(
            call ->
                call.time() == null
                    ? call
                    : copy(call)
                        .time(LocalDateTime.parse(call.time()).plusHours(1).toString())
                        .build()));
  }

  private static void history(Mutants.Registry faults) {
    faults.add(
        "E172-7.11-satellite/count-restarted", misreads(call -> iam(call, it -> it.satellites(0))));
    faults.add(
        "E172-7.11-satellite/set-and-not-raised",
        misreads(
            call -> call.iam().tmr() != Tmr.SPEECH && call.exchange().routes().get(0).satellite(),
            call -> iam(call, it -> it.satellites(0))));
    faults.add(
        "E172-7.11-satellite/first-route-only",
        onOverflow(call -> everyRoute(call, it -> it.satellite(false))));
    faults.add(
        "E172-7.11-echo/passed-through",
        sends((call, iam) -> iam.echoControl(call.iam().echoControl())));
    faults.add(
        "E172-7.11-limits/one-more",
        misreads(
            call ->
                call.exchange().maxLinks() == null
                    ? call
                    : exchange(
                        call, it -> it.maxLinks(requireNonNull(call.exchange().maxLinks()) + 1))));
    faults.add(
        "E172-7.11-limits/own-link-not-counted",
        sends((call, iam) -> iam.links(call.iam().links())));
    faults.add(
        "E172-T5-note4/history-ignored", misreads(call -> iam(call, it -> it.satellites(0))));
    faults.add(
        "E172-T5-note4/first-route-only", onOverflow(call -> iam(call, it -> it.satellites(0))));
    faults.add(
        "E172-9-bearer/devices-ignored",
        misreads(call -> everyRoute(call, it -> it.fixed(Set.of()))));
    faults.add(
        "E172-9-bearer/first-route-only",
        onOverflow(call -> everyRoute(call, it -> it.transmission(Transmission.PCM32))));
    faults.add(
        "E172-9-bearer/isup-routes-only",
        misreads(
            call ->
                routes(
                    call,
                    route ->
                        Calls.isLesser(route)
                            ? copy(route).transmission(Transmission.PCM32).build()
                            : route)));
  }

  private static void interworking(Mutants.Registry faults) {
    faults.add("E172-TC1-note3/marking-dropped", sends((call, iam) -> iam.plan(null)));
    faults.add(
        "E172-C.2-addressed/every-address-e164", misreads(call -> iam(call, it -> it.plan(null))));
    faults.add(
        "E172-C.4.1-modem/need-ignored", misreads(call -> copy(call).needs(Set.of()).build()));
    faults.add(
        "E172-C.4.2-iwu/any-unit-will-do",
        misreads(
            call ->
                routes(
                    call,
                    route ->
                        route.functions().isEmpty()
                            ? route
                            : copy(route).functions(call.needs()).build())));
    faults.add(
        "E172-C.4.11-default/marked-speech",
        misreads(call -> call.iam().tmr() == null, call -> iam(call, it -> it.tmr(Tmr.SPEECH))));
  }
}
