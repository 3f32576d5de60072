package org.isdntck.reference.e172;

import static java.util.Objects.requireNonNullElse;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.isdntck.api.e172.AddressPlan;
import org.isdntck.api.e172.Bearer;
import org.isdntck.api.e172.Connection;
import org.isdntck.api.e172.Device;
import org.isdntck.api.e172.Iam;
import org.isdntck.api.e172.Preference;
import org.isdntck.api.e172.Route;
import org.isdntck.api.e172.RoutingRole;
import org.isdntck.api.e172.Tmr;
import org.isdntck.api.e172.UnitFunction;
import org.isdntck.core.protocol.Routes;

/** What an exchange may refuse although nothing forbids it, since nothing obliges it either. */
final class Doubts {
  /** Table 1: four links in each of three elements. */
  private static final int MOST_LINKS = 3 * Planner.MAX_LINKS;

  private Doubts() {}

  /** Whether the call itself may be rejected, whatever routes are free. */
  static boolean aboutTheCall(CallAtExchange call) {
    Iam iam = call.iam();
    Integer mostSatellites = call.exchange().maxSatellites();
    boolean e164 = iam.plan() == null || iam.plan() == AddressPlan.E164;
    boolean closed =
        call.called().equals(call.asCalled())
            && call.exchange().translations().stream()
                .anyMatch(row -> row.called().equals(call.asCalled()));
    return isOpenPair(call)
        || closed
        || (e164 && !call.called().matches("[1-9][0-9]{6,14}"))
        || (!e164 && !call.exchange().blockedPrefixes().isEmpty())
        || requireNonNullElse(iam.links(), 0) >= MOST_LINKS
        || (mostSatellites != null && call.satellites() > mostSatellites)
        || (call.tmr() != Tmr.UNRESTRICTED_64K && call.satellites() > 1)
        || (Table5.needsEveryBit(call.traffic()) && Objects.equals(iam.echoControl(), true));
  }

  /** Table 6 marks this pair not applicable. */
  static boolean isOpenPair(CallAtExchange call) {
    return (call.tmr() == Tmr.UNRESTRICTED_64K || call.iam().tmr() == Tmr.UNRESTRICTED_64K)
        && call.preference() == Preference.NOT_REQUIRED;
  }

  /** Whether the route may be used or avoided. */
  static boolean about(CallAtExchange call, Route route) {
    return (call.isRestoredAtTheBorder() && !route.international())
        || aboutTheBearer(call, route)
        || aboutTheSignalling(call, route)
        || aboutTheProvisioning(call, route);
  }

  private static boolean aboutTheBearer(CallAtExchange call, Route route) {
    Connection.Traffic strictest =
        call.tmr() == Tmr.AUDIO ? Connection.Traffic.AUDIO : call.traffic();
    return Table5.columns(Routes.link(route)).stream()
            .anyMatch(column -> Table5.cell(strictest, column) != 'Y')
        || route.fixed().contains(Device.SPEECH_PROCESSING)
        || (route.satellite() && call.satellites() > 0)
        || call.leavesDevicesOnward(route)
        || (route.devicesOnward() && Table5.needsEveryBit(call.traffic()) && !Table6.isIsup(route));
  }

  private static boolean aboutTheSignalling(CallAtExchange call, Route route) {
    return switch (route.signalling()) {
      case ISUP -> false;
      case SUBSCRIBER_LINE -> call.exceedsLinks();
      case NATIONAL_ISUP -> !route.supportsService() || route.international() || call.tmr() == null;
      case NATIONAL_ISDN ->
          !Table6.isNationalAlternative(route) || !route.conveysBearer() || call.tmr() == null;
      case TUP, R2 -> call.iam().usi() == Bearer.PACKET;
    };
  }

  private static boolean aboutTheProvisioning(CallAtExchange call, Route route) {
    RoutingRole.IncomingCall asked = call.asked();
    Set<UnitFunction> unneeded = new HashSet<>(route.functions());
    unneeded.removeAll(asked.needs());
    if (call.iam().usi() == Bearer.PACKET) {
      unneeded.remove(UnitFunction.PACKET_HANDLER);
    }
    return !unneeded.isEmpty()
        || route.id().equals(asked.incomingRoute())
        || (call.iam().calling() == null && !route.barredCallers().isEmpty())
        || (asked.incomingRoute() == null && !route.barredIncoming().isEmpty())
        || (asked.time() == null && route.period() != null);
  }
}
