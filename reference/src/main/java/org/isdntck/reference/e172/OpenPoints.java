package org.isdntck.reference.e172;

import static org.isdntck.core.copy.ExchangeCopy.copy;
import static org.isdntck.core.copy.IamCopy.copy;
import static org.isdntck.core.copy.IncomingCallCopy.copy;
import static org.isdntck.core.copy.RouteCopy.copy;

import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.isdntck.api.e172.Bearer;
import org.isdntck.api.e172.Category;
import org.isdntck.api.e172.Exchange.Setting;
import org.isdntck.api.e172.ExchangeKind;
import org.isdntck.api.e172.Iam;
import org.isdntck.api.e172.Route;
import org.isdntck.api.e172.RoutingRole.IncomingCall;
import org.isdntck.core.copy.ExchangeCopy;
import org.isdntck.core.copy.RouteCopy;
import org.isdntck.core.protocol.Routes;

/**
 * The ways in which an exchange may understand a call, where E.172 leaves a point to it. A decision
 * stands if it is right under any of them.
 */
final class OpenPoints {
  /** What an exchange need not heed. */
  private static final List<UnaryOperator<IncomingCall>> WAIVED =
      List.of(
          OpenPoints::startingTheHistory,
          OpenPoints::withNoIncomingRoute,
          OpenPoints::withNoBlock,
          OpenPoints::withNoSkip,
          OpenPoints::withNoBarredCaller,
          OpenPoints::withNoLimits,
          OpenPoints::atAnyTime);

  private static final List<UnaryOperator<IncomingCall>> POINTS =
      Stream.concat(
              WAIVED.stream(),
              Stream.<UnaryOperator<IncomingCall>>of(
                  OpenPoints::clearingAudio, OpenPoints::examiningTheUsi))
          .toList();

  private OpenPoints() {}

  /** The call less all that need not be heeded, so that a failure names a rule that binds. */
  static IncomingCall binding(IncomingCall call) {
    IncomingCall left = call;
    for (UnaryOperator<IncomingCall> point : WAIVED) {
      left = point.apply(left);
    }
    return left;
  }

  /** The call as it was put comes first. */
  static List<IncomingCall> readings(IncomingCall call, boolean routed) {
    Set<IncomingCall> readings = new LinkedHashSet<>(List.of(call));
    for (UnaryOperator<IncomingCall> point : POINTS) {
      if (!point.apply(call).equals(call)) {
        List.copyOf(readings).forEach(reading -> readings.add(point.apply(reading)));
      }
    }
    if (routed && new CallAtExchange(call).isRestoredAtTheBorder()) {
      List.copyOf(readings).forEach(reading -> readings.add(stayingAtHome(reading)));
    }
    List.copyOf(readings).forEach(reading -> readings.addAll(byOnePrefix(reading)));
    return List.copyOf(readings);
  }

  /**
   * 6.1.1 c): a digit tree or an ordered list leads to the routes of one prefix, and to no other.
   */
  private static List<IncomingCall> byOnePrefix(IncomingCall call) {
    CallAtExchange atExchange = new CallAtExchange(call);
    List<Route> reaching = call.exchange().routes().stream().filter(atExchange::reaches).toList();
    return reaching.stream()
        .flatMap(route -> atExchange.matchingPrefixes(route).stream())
        .distinct()
        .map(
            prefix -> reaching.stream().filter(route -> route.prefixes().contains(prefix)).toList())
        .filter(routes -> routes.size() < reaching.size())
        .map(routes -> exchange(call, it -> it.routes(routes)))
        .toList();
  }

  /**
   * 7.7 has the gateway restore the TMR of a call that crosses the border. On a national route it
   * may keep the one that came.
   */
  private static IncomingCall stayingAtHome(IncomingCall call) {
    List<Route> national =
        call.exchange().routes().stream().filter(route -> !route.international()).toList();
    return exchange(copy(call).fromAbroad(true).build(), it -> it.routes(national));
  }

  /** 7.11 sets the history at the originating exchange. */
  private static IncomingCall startingTheHistory(IncomingCall call) {
    Iam iam = call.iam();
    return isAt(call, ExchangeKind.ORIGIN)
        ? copy(call).iam(copy(iam).satellites(0).echoControl(false).links(null).build()).build()
        : call;
  }

  /** Table 4 b) is blank at the origin. */
  private static IncomingCall withNoIncomingRoute(IncomingCall call) {
    return isAt(call, ExchangeKind.ORIGIN)
        ? routes(call, it -> it.barredIncoming(List.of()))
        : call;
  }

  /** 7.9 does not say whether a block goes by the number as called or as translated. */
  private static IncomingCall withNoBlock(IncomingCall call) {
    CallAtExchange atExchange = new CallAtExchange(call);
    boolean plain =
        atExchange.isBlocked(atExchange.asCalled()) == atExchange.isBlocked(atExchange.called());
    return plain && !mayPassControls(call)
        ? call
        : exchange(call, it -> it.blockedPrefixes(List.of()));
  }

  private static IncomingCall withNoSkip(IncomingCall call) {
    return mayPassControls(call) ? routes(call, it -> it.skipped(false)) : call;
  }

  /** Table 4 i) is blank at the destination, and 7.9 does not say whom a control spares. */
  private static boolean mayPassControls(IncomingCall call) {
    return isAt(call, ExchangeKind.DESTINATION) || call.iam().category() == Category.PRIORITY;
  }

  /** Table 4 a) is blank at the destination. */
  private static IncomingCall withNoBarredCaller(IncomingCall call) {
    return isAt(call, ExchangeKind.DESTINATION)
        ? routes(call, it -> it.barredCallers(List.of()))
        : call;
  }

  /** So is k), and at the origin its note 9 only has the history generated. */
  private static IncomingCall withNoLimits(IncomingCall call) {
    return isAt(call, ExchangeKind.DESTINATION) || isAt(call, ExchangeKind.ORIGIN)
        ? exchange(call, it -> it.maxLinks(null).maxSatellites(null))
        : call;
  }

  /** So is l). A call with no time falls in no period. */
  private static IncomingCall atAnyTime(IncomingCall call) {
    return isAt(call, ExchangeKind.DESTINATION) || call.time() == null
        ? exchange(routes(call, it -> it.period(null)), it -> it.translations(List.of()))
        : call;
  }

  /** Annex B example 4 needs no setting. */
  private static IncomingCall clearingAudio(IncomingCall call) {
    boolean devices =
        call.exchange().routes().stream()
            .anyMatch(route -> route.devicesOnward() || !route.fixed().isEmpty());
    return devices ? with(call, Setting.CLEAR_AUDIO) : call;
  }

  /** Nor do notes 5 and 6 to Table 4. */
  private static IncomingCall examiningTheUsi(IncomingCall call) {
    Bearer usi = call.iam().usi();
    return usi != null && (usi == Bearer.PACKET || Services.tmr(usi) != call.iam().tmr())
        ? with(call, Setting.USI_ANALYSIS)
        : call;
  }

  private static boolean isAt(IncomingCall call, ExchangeKind kind) {
    return call.exchange().kind() == kind;
  }

  private static IncomingCall with(IncomingCall call, Setting setting) {
    Set<Setting> settings = EnumSet.of(setting);
    settings.addAll(call.exchange().settings());
    return exchange(call, it -> it.settings(settings));
  }

  private static IncomingCall exchange(IncomingCall call, UnaryOperator<ExchangeCopy> change) {
    return copy(call).exchange(change.apply(copy(call.exchange())).build()).build();
  }

  private static IncomingCall routes(IncomingCall call, UnaryOperator<RouteCopy> change) {
    return copy(call)
        .exchange(Routes.each(call.exchange(), route -> change.apply(copy(route)).build()))
        .build();
  }
}
