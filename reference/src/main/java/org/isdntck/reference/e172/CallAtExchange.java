package org.isdntck.reference.e172;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toCollection;
import static org.isdntck.core.Texts.orEmpty;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.isdntck.api.e172.AddressPlan;
import org.isdntck.api.e172.Bearer;
import org.isdntck.api.e172.Connection.Traffic;
import org.isdntck.api.e172.Device;
import org.isdntck.api.e172.Exchange;
import org.isdntck.api.e172.Exchange.Setting;
import org.isdntck.api.e172.ExchangeKind;
import org.isdntck.api.e172.Iam;
import org.isdntck.api.e172.Period;
import org.isdntck.api.e172.Preference;
import org.isdntck.api.e172.Route;
import org.isdntck.api.e172.RoutingRole;
import org.isdntck.api.e172.Signalling;
import org.isdntck.api.e172.Tmr;
import org.isdntck.api.e172.UnitFunction;
import org.isdntck.core.Violation;
import org.isdntck.core.protocol.Routes;
import org.isdntck.core.protocol.WorkingHours;
import org.isdntck.core.shape.Terms;
import org.jspecify.annotations.Nullable;

/**
 * A call as one exchange understands it, and what keeps it off a route apart from signalling and
 * state.
 */
final class CallAtExchange {

  private final RoutingRole.IncomingCall call;
  private final Exchange exchange;
  private final Iam iam;
  private @Nullable Period period;
  private final String called;

  CallAtExchange(RoutingRole.IncomingCall call) {
    this.call = call;
    this.exchange = call.exchange();
    this.iam = call.iam();
    this.called = translated(asCalled());
  }

  RoutingRole.IncomingCall asked() {
    return call;
  }

  Exchange exchange() {
    return exchange;
  }

  Iam iam() {
    return iam;
  }

  boolean has(Setting setting) {
    return exchange.settings().contains(setting);
  }

  Preference preference() {
    return requireNonNullElse(iam.preference(), Preference.NOT_REQUIRED);
  }

  int satellites() {
    return requireNonNullElse(iam.satellites(), 0);
  }

  /** The number in international form, before any translation. */
  String asCalled() {
    return (iam.national() ? orEmpty(exchange.countryCode()) : "") + orEmpty(iam.called());
  }

  /** The number to route on: translated where 7.12 has it so. */
  String called() {
    return called;
  }

  private String translated(String number) {
    for (Exchange.Translation translation : exchange.translations()) {
      if (translation.called().equals(number) && holds(translation.period())) {
        return translation.number();
      }
    }
    return number;
  }

  boolean isBlocked(String number) {
    return exchange.blockedPrefixes().stream().anyMatch(number::startsWith);
  }

  /**
   * 7.7: a gateway undoes what its own network did to the TMR; 5.4.5: nobody touches it after that.
   */
  boolean setsTmrFromUsi() {
    return !call.fromAbroad() && (exchange.kind() == ExchangeKind.ISC || has(Setting.USI_ANALYSIS));
  }

  /** Whether a gateway changes the TMR only because the call may be leaving the country. */
  boolean isRestoredAtTheBorder() {
    return exchange.kind() == ExchangeKind.ISC
        && !has(Setting.USI_ANALYSIS)
        && iam.tmr() != null
        && tmr() != iam.tmr();
  }

  /** The TMR to route on; null for packet mode on the D channel, which has none (8.2 note 2). */
  @Nullable Tmr tmr() {
    Bearer usi = iam.usi();
    if (iam.tmr() == null && usi == Bearer.PACKET) {
      return null;
    }
    if (usi != null && setsTmrFromUsi()) {
      return Services.tmr(usi);
    }
    // C.4.11: a call from the PSTN has no bearer indication.
    return requireNonNullElse(iam.tmr(), Tmr.AUDIO);
  }

  /**
   * The row of Table 5. An IAM cannot tell PSTN telephony from data, so 3.1 kHz audio gets the
   * freer row.
   */
  Traffic traffic() {
    Tmr tmr = tmr();
    if (tmr == null) {
      return Traffic.PACKET;
    }
    return switch (tmr) {
      case SPEECH -> Traffic.SPEECH;
      case AUDIO -> Traffic.PSTN_TELEPHONY;
      case UNRESTRICTED_64K -> Traffic.UNRESTRICTED_64K;
    };
  }

  boolean clearsAudio() {
    return tmr() == Tmr.AUDIO && has(Setting.CLEAR_AUDIO);
  }

  boolean reaches(Route route) {
    return requireNonNullElse(route.plan(), AddressPlan.E164)
            == requireNonNullElse(iam.plan(), AddressPlan.E164)
        && !matchingPrefixes(route).isEmpty();
  }

  List<String> matchingPrefixes(Route route) {
    List<String> matching = new ArrayList<>(1);
    for (String prefix : route.prefixes()) {
      if (called.startsWith(prefix)) {
        matching.add(prefix);
      }
    }
    return matching;
  }

  /** The first rule that keeps the call off a route, if one does. */
  Optional<Violation> objection(Route route) {
    if (!reaches(route)) {
      return no(table4("c"), "it does not lead to the called number");
    }
    if (route.skipped()) {
      return no("E172-7.9-management", "a network management control has calls skip it");
    }
    for (String prefix : exchange.blockedPrefixes()) {
      if (called().startsWith(prefix) || asCalled().startsWith(prefix)) {
        return no(
            "E172-7.9-management", "a network management control blocks the prefix " + prefix);
      }
    }
    for (String prefix : route.barredCallers()) {
      if (orEmpty(iam.calling()).startsWith(prefix)) {
        return no(table4("a"), "it is barred to callers who start with " + prefix);
      }
    }
    if (route.barredIncoming().contains(requireNonNullElse(call.incomingRoute(), ""))) {
      return no("E172-7.2-compatibility", "it is barred to the incoming route");
    }
    if (route.period() != null && !holds(route.period())) {
      return no("E172-7.12-time", "it is closed at this time")
          .map(fault -> fault.restingOn("working-hours"));
    }
    if (!route.functions().containsAll(call.needs())) {
      return no(
          call.needs().contains(UnitFunction.MODEM) ? "E172-C.4.1-modem" : "E172-C.4.2-iwu",
          "it lacks a function that the call needs");
    }
    if (iam.usi() == Bearer.PACKET
        && (tmr() == null || has(Setting.USI_ANALYSIS))
        && !route.functions().contains(UnitFunction.PACKET_HANDLER)) {
      return no(
          tmr() == null ? "E172-7.4-d-channel" : "E172-T4-f-transit-out",
          "it leads to no packet handler");
    }
    return history(route).or(() -> bearer(route));
  }

  private Optional<Violation> history(Route route) {
    int hops = satellites() + 1;
    // At 3.1 kHz audio the IAM does not show whether this is a telephone call.
    Optional<Violation> note4 =
        Table5.satelliteHops(traffic(), hops)
            .filter(fault -> route.satellite() && tmr() == Tmr.SPEECH);
    if (note4.isPresent()) {
      return note4;
    }
    if ((route.satellite() && exceeds(hops, exchange.maxSatellites()))
        || (exceedsLinks() && route.signalling() != Signalling.SUBSCRIBER_LINE)) {
      return no("E172-7.11-limits", "it would exceed the limit on links or satellite hops");
    }
    return Optional.empty();
  }

  boolean exceedsLinks() {
    return exceeds(requireNonNullElse(iam.links(), 0) + 1, exchange.maxLinks());
  }

  private static boolean exceeds(int count, @Nullable Integer limit) {
    return limit != null && count > limit;
  }

  private Optional<Violation> bearer(Route route) {
    List<Violation> cells = Table5.objections(traffic(), Routes.link(route));
    if (!cells.isEmpty()) {
      return Optional.of(cells.get(0).under("E172-9-bearer"));
    }
    if (clearsAudio() && route.fixed().stream().anyMatch(CallAtExchange::spoilsAudio)) {
      return no("E172-B-4-devices", "its echo control or ADPCM cannot be taken out")
          .map(fault -> fault.restingOn("audio-devices"));
    }
    return Optional.empty();
  }

  /** The devices that must be taken out of a route. */
  Set<Device> toTakeOut(Route route) {
    return clearsAudio()
        ? route.removable().stream()
            .filter(CallAtExchange::spoilsAudio)
            .collect(toCollection(TreeSet::new))
        : Table5.toTakeOut(traffic(), Routes.link(route));
  }

  private static boolean spoilsAudio(Device device) {
    return device == Device.ECHO_CONTROL || device == Device.ADPCM;
  }

  /** The note to Annex B example 4: the next exchange would not know to take its devices out. */
  boolean leavesDevicesOnward(Route route) {
    return clearsAudio() && route.devicesOnward() && !Table6.conveysBearer(route);
  }

  /** The IAM that leaves on a route, with its history brought up to date (7.11). */
  Iam sentOn(Route route, Set<Device> takenOut) {
    boolean echo =
        Objects.equals(iam.echoControl(), true)
            || route.fixed().contains(Device.ECHO_CONTROL)
            || (route.removable().contains(Device.ECHO_CONTROL)
                && !takenOut.contains(Device.ECHO_CONTROL));
    Integer links = iam.links();
    return new Iam(
        called(),
        iam.plan(),
        false,
        iam.calling(),
        iam.category(),
        tmr(),
        iam.usi(),
        preference(),
        satellites() + (route.satellite() ? 1 : 0),
        echo,
        links == null || route.signalling() == Signalling.SUBSCRIBER_LINE
            ? links
            : Integer.valueOf(links + 1));
  }

  private boolean holds(Period wanted) {
    if (period == null && call.time() != null) {
      period = WorkingHours.at(call.time());
    }
    return period == null || period == wanted;
  }

  String table4(String row) {
    return "E172-T4-" + row + "-" + Terms.of(exchange.kind());
  }

  private static Optional<Violation> no(String requirement, String why) {
    return Optional.of(new Violation(requirement, why));
  }
}
