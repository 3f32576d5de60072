package org.isdntck.sweep;

import static org.isdntck.core.copy.ExchangeCopy.copy;
import static org.isdntck.core.copy.RouteCopy.copy;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isdntck.api.Role;
import org.isdntck.api.e172.Bearer;
import org.isdntck.api.e172.Category;
import org.isdntck.api.e172.Exchange;
import org.isdntck.api.e172.ExchangeKind;
import org.isdntck.api.e172.Iam;
import org.isdntck.api.e172.Preference;
import org.isdntck.api.e172.Route;
import org.isdntck.api.e172.RoutingRole;
import org.isdntck.api.e172.Signalling;
import org.isdntck.api.e172.Tmr;
import org.isdntck.core.protocol.AlwaysOn;
import org.isdntck.core.protocol.Operations;
import org.isdntck.core.protocol.Question;
import org.isdntck.core.shape.Defaults;
import org.isdntck.core.suite.Variations;

/** Calls to the route lists that a live switch has, with their trunks in every state. */
final class ProvisionedSpace extends Space {
  /** What decides the route together, as one factor, so that each list meets all of it. */
  private record Call(Tmr tmr, Preference preference) {}

  /** Which of a list's trunks are not free. */
  private enum Blocked {
    NONE,
    THE_FIRST,
    THE_ISUP_ONES,
    ALL_BUT_THE_LAST,
    ALL
  }

  private final Factor<Exchange> list;
  private final Factor<Call> call =
      factors.of(
          Stream.of(Tmr.values())
              .flatMap(
                  tmr ->
                      Stream.of(Preference.PREFERRED, Preference.REQUIRED, Preference.NOT_REQUIRED)
                          .map(preference -> new Call(tmr, preference)))
              .filter(one -> !one.equals(new Call(Tmr.UNRESTRICTED_64K, Preference.NOT_REQUIRED)))
              .toList());
  private final Factor<ExchangeKind> kind =
      factors.of(joined(Variations.ANY_KIND, List.of(ExchangeKind.DESTINATION)));
  private final Factor<Blocked> blocked = factors.of(Blocked.class);
  private final Factor<Route.State> state =
      factors.of(List.of(Route.State.BUSY, Route.State.OUT_OF_ORDER));
  private final Factor<Boolean> hasUsi = factors.of(List.of(true, false));
  private final Factor<Boolean> fromAbroad = factors.flag();
  private final Set<String> claims;

  ProvisionedSpace(Set<String> claims, List<Exchange> provisioned) {
    super("live", Role.ROUTING);
    this.claims = claims;
    list = factors.of(provisioned);
    factors.field(Iam.class, "category", List.of(Category.values()));
    factors.field(Iam.class, "satellites", List.of(0, 1));
    factors.never(
        call.where(one -> one.tmr() == Tmr.UNRESTRICTED_64K),
        factors.derived(Iam.class, "echoControl").is(true));
    factors.never(
        fromAbroad.is(true),
        kind.isNot(ExchangeKind.ISC),
        list.where(exchange -> exchange.settings().contains(Exchange.Setting.USI_ANALYSIS)));
    factors.never(list.where(ProvisionedSpace::hasLines), kind.isNot(ExchangeKind.DESTINATION));
    factors.never(list.where(exchange -> !hasLines(exchange)), kind.is(ExchangeKind.DESTINATION));
    // Only a call from the PSTN lacks a USI.
    factors.never(hasUsi.is(false), call.where(one -> one.preference() != Preference.NOT_REQUIRED));
    factors.blocking(blocked.is(Blocked.ALL));
  }

  private static boolean hasLines(Exchange exchange) {
    return exchange.routes().stream()
        .anyMatch(route -> route.signalling() == Signalling.SUBSCRIBER_LINE);
  }

  @Override
  List<Factor<?>> anchors() {
    return List.of(kind, call);
  }

  @Override
  Question question(Row row) {
    Exchange provisioned = row.get(list);
    List<Route> routes =
        IntStream.range(0, provisioned.routes().size())
            .mapToObj(
                i ->
                    isBlocked(row, provisioned.routes(), i)
                        ? copy(provisioned.routes().get(i)).state(row.get(state)).build()
                        : provisioned.routes().get(i))
            .toList();
    Exchange exchange =
        AlwaysOn.routing(copy(provisioned).routes(routes).kind(row.get(kind)).build(), claims);
    Call made = row.get(call);
    Iam iam =
        row.draft(Iam.class)
            .set("called", routes.get(0).prefixes().get(0))
            .set("plan", null)
            .set("national", false)
            .set("calling", Defaults.CALLING)
            .set("tmr", made.tmr())
            .set("usi", row.get(hasUsi) ? Bearer.valueOf(made.tmr().name()) : null)
            .set("preference", made.preference())
            .set("links", null)
            .done();
    return Operations.ROUTE.with(
        new RoutingRole.IncomingCall(exchange, iam, null, row.get(fromAbroad), null, Set.of()));
  }

  private boolean isBlocked(Row row, List<Route> routes, int place) {
    return switch (row.get(blocked)) {
      case NONE -> false;
      case THE_FIRST -> place == 0;
      case THE_ISUP_ONES -> routes.get(place).signalling() == Signalling.ISUP;
      case ALL_BUT_THE_LAST -> place < routes.size() - 1;
      case ALL -> true;
    };
  }
}
