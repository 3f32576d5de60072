package org.isdntck.live;

import static org.isdntck.core.copy.ExchangeCopy.copy;
import static org.isdntck.core.copy.RouteCopy.copy;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.isdntck.api.e172.Decision;
import org.isdntck.api.e172.Exchange;
import org.isdntck.api.e172.Iam;
import org.isdntck.api.e172.Preference;
import org.isdntck.api.e172.Route;
import org.isdntck.api.e172.Tmr;
import org.isdntck.core.protocol.Checker;
import org.isdntck.core.protocol.Needs;
import org.isdntck.core.protocol.Routes;
import org.isdntck.core.shape.Defaults;
import org.isdntck.live.config.SwitchConfig;
import org.isdntck.live.config.SwitchLink;

/** The least demanding calls that the product's claims allow, with which its set-up is tried. */
record PlainCalls(SwitchConfig config, Checker checker, Set<String> claims) {
  /**
   * Those that no conforming switch may reject while this trunk of the list is free and the others
   * are busy.
   */
  List<Iam> thatMustReach(SwitchConfig.RouteList list, String trunk) {
    Exchange exchange = config.exchange(list);
    List<Route> routes =
        exchange.routes().stream()
            .map(
                route ->
                    route.id().equals(trunk) ? route : copy(route).state(Route.State.BUSY).build())
            .toList();
    Exchange alone = copy(exchange).routes(routes).build();
    return to(list.number()).stream()
        .filter(iam -> !checker.route(Routes.offer(alone, iam), Decision.rejected("")).isEmpty())
        .toList();
  }

  /** A held call needs a call that the trunk carries. */
  boolean canBeBusy(String trunk) {
    return config.link().busy() == SwitchLink.Busy.REFUSAL
        || !thatMustReach(config.ownNumber(trunk).orElseThrow(), trunk).isEmpty();
  }

  CallPlan plan(Iam iam) {
    return CallPlan.incoming(
        config,
        config.link().nationalPort() == null
            ? SwitchLink.Entrance.PSTN
            : SwitchLink.Entrance.NATIONAL,
        iam);
  }

  List<Iam> to(String number) {
    if (config.isPlain()
        || Stream.of(Tmr.values()).noneMatch(tmr -> Needs.of(tmr).isMetBy(claims))) {
      return List.of(Defaults.iam(number, Tmr.SPEECH, Preference.NOT_REQUIRED));
    }
    return Stream.of(Tmr.values())
        .filter(tmr -> Needs.of(tmr).isMetBy(claims))
        .flatMap(
            tmr ->
                Stream.of(Preference.NOT_REQUIRED, Preference.PREFERRED)
                    .filter(
                        preference ->
                            tmr != Tmr.UNRESTRICTED_64K || preference == Preference.PREFERRED)
                    .map(preference -> Defaults.iam(number, tmr, preference)))
        .toList();
  }
}
