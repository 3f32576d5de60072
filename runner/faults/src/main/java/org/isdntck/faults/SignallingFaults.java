package org.isdntck.faults;

import static java.util.stream.Collectors.toSet;
import static org.isdntck.core.Texts.orEmpty;
import static org.isdntck.core.copy.DecisionCopy.copy;
import static org.isdntck.core.protocol.Operations.ROUTE;
import static org.isdntck.faults.Calls.everyRoute;
import static org.isdntck.faults.Calls.exchange;
import static org.isdntck.faults.Calls.iam;
import static org.isdntck.faults.Calls.misreads;
import static org.isdntck.faults.Calls.onOverflow;
import static org.isdntck.faults.Calls.without;
import static org.isdntck.faults.Changes.answers;
import static org.isdntck.faults.Changes.around;

import java.util.List;
import java.util.Set;
import org.isdntck.api.e172.Device;
import org.isdntck.api.e172.Exchange;
import org.isdntck.api.e172.ExchangeKind;
import org.isdntck.api.e172.Preference;
import org.isdntck.api.e172.Route;
import org.isdntck.api.e172.RoutingRole.IncomingCall;
import org.isdntck.api.e172.Signalling;
import org.isdntck.api.e172.Tmr;
import org.isdntck.api.e172.Transmission;
import org.isdntck.core.record.Level;
import org.isdntck.core.shape.Terms;

/** Mistakes with the ISUP preference: 10.3, Table 6 and the examples of Annex B. */
final class SignallingFaults {

  private SignallingFaults() {}

  static void register(Mutants.Registry faults) {
    table6(faults);
    preference(faults);
    annexB(faults);
  }

  private static void table6(Mutants.Registry faults) {
    for (Tmr tmr : Tmr.values()) {
      for (Preference preference : Preference.values()) {
        for (boolean provided : List.of(false, true)) {
          String cell =
              "E172-T6-"
                  + (tmr == Tmr.UNRESTRICTED_64K ? "64k" : Terms.of(tmr))
                  + "-"
                  + Terms.of(preference)
                  + (provided ? "-unavailable" : "-absent");
          if (faults.catalogue().get(cell).level() != Level.OPEN) {
            faults.add(
                cell + "/flipped",
                around(
                    ROUTE,
                    (call, inner) ->
                        call.iam().tmr() != tmr
                                || call.iam().preference() != preference
                                || providesIsup(call) != provided
                            ? inner.apply(call)
                            : inner.apply(
                                inner.apply(call).routed() ? noLesser(call) : allIsup(call))));
          }
        }
      }
    }
    faults.add(
        "E172-T6-64k-preferred-unavailable/busy-taken-for-absent",
        misreads(
            call ->
                exchange(
                    call,
                    it ->
                        it.routes(
                            call.exchange().routes().stream()
                                .filter(route -> route.state() == Route.State.FREE)
                                .toList()))));
    faults.add(
        "E172-T6-speech-required-unavailable/international-centre-only",
        misreads(call -> call.exchange().kind() == ExchangeKind.ISC, SignallingFaults::allIsup));
  }

  private static void preference(Mutants.Registry faults) {
    faults.add("E172-10.3.1-required/first-route-only", onOverflow(SignallingFaults::allIsup));
    faults.add(
        "E172-10.3.1-required/note-1-never-off",
        misreads(
            call ->
                exchange(
                    call, it -> it.settings(Set.of(Exchange.Setting.NATIONAL_ISDN_FALLBACK)))));
    faults.add(
        "E172-10.3.2-preferred/order-of-provisioning",
        misreads(
            call -> call.iam().preference() == Preference.PREFERRED, SignallingFaults::allIsup));
    faults.add(
        "E172-10.3.3-any/taken-for-not-wanted",
        misreads(
            call -> call.iam().preference() == Preference.NOT_REQUIRED,
            call -> without(call, route -> !Calls.isLesser(route))));
    faults.add(
        "E172-T6-note1/setting-ignored",
        misreads(call -> exchange(call, it -> it.settings(Set.of()))));
    faults.add(
        "E172-T6-note1-limit/any-service",
        misreads(call -> everyRoute(call, it -> it.supportsService(true))));
    faults.add(
        "E172-T6-note1-limit/abroad-too",
        misreads(call -> everyRoute(call, it -> it.international(false))));
    faults.add(
        "E172-T6-note2/always-conveyed",
        misreads(call -> everyRoute(call, it -> it.conveysBearer(true))));
  }

  private static boolean providesIsup(IncomingCall call) {
    return call.exchange().routes().stream()
        .anyMatch(
            route ->
                route.signalling() == Signalling.ISUP
                    && route.prefixes().stream()
                        .anyMatch(orEmpty(call.iam().called())::startsWith));
  }

  private static void annexB(Mutants.Registry faults) {
    faults.add("E172-B-1-first/order-of-provisioning", misreads(SignallingFaults::allIsup));
    faults.add(
        "E172-B-1-second/preferred-taken-for-required",
        misreads(
            call -> call.iam().preference() == Preference.PREFERRED, SignallingFaults::noLesser));
    faults.add(
        "E172-B-2/required-taken-for-preferred",
        misreads(call -> iam(call, it -> it.preference(Preference.PREFERRED))));
    faults.add(
        "E172-B-3/any-isup-route",
        misreads(call -> everyRoute(call, it -> it.transmission(Transmission.PCM32))));
    faults.add(
        "E172-B-3-a/devices-left-in",
        answers(ROUTE, (call, decision) -> copy(decision).takenOut(Set.of()).build()));
    faults.add(
        "E172-B-3-b/any-national-variant",
        misreads(call -> everyRoute(call, it -> it.supportsService(true))));
    faults.add(
        "E172-B-4-a/digital-routes-only",
        misreads(call -> without(call, route -> route.transmission() == Transmission.ANALOGUE)));
    faults.add(
        "E172-B-4-b/isup-kept-for-isdn-calls",
        misreads(
            call -> call.iam().preference() == Preference.NOT_REQUIRED,
            call -> without(call, route -> route.signalling() == Signalling.ISUP)));
    faults.add(
        "E172-B-4-c/data-needs-isup",
        misreads(call -> call.iam().tmr() == Tmr.AUDIO, SignallingFaults::noLesser));
    faults.add(
        "E172-B-4-devices/adpcm-left-in",
        answers(
            ROUTE,
            (call, decision) ->
                copy(decision)
                    .takenOut(
                        decision.takenOut().stream()
                            .filter(device -> device != Device.ADPCM)
                            .collect(toSet()))
                    .build()));
    faults.add(
        "E172-B-4-route2/far-end-not-considered",
        misreads(call -> everyRoute(call, it -> it.devicesOnward(false))));
  }

  private static IncomingCall allIsup(IncomingCall call) {
    return everyRoute(call, it -> it.signalling(Signalling.ISUP));
  }

  private static IncomingCall noLesser(IncomingCall call) {
    return without(call, Calls::isLesser);
  }
}
