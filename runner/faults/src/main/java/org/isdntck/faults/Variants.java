package org.isdntck.faults;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;
import static org.isdntck.core.copy.ClaimsCopy.copy;
import static org.isdntck.core.copy.DecisionCopy.copy;
import static org.isdntck.core.copy.DiallingCopy.copy;
import static org.isdntck.core.copy.ExchangeCopy.copy;
import static org.isdntck.core.copy.IncomingCallCopy.copy;
import static org.isdntck.core.copy.LineCopy.copy;
import static org.isdntck.core.copy.LocationCopy.copy;
import static org.isdntck.core.copy.NumberingPlanCopy.copy;
import static org.isdntck.core.copy.RouteCopy.copy;
import static org.isdntck.core.copy.SetupCopy.copy;
import static org.isdntck.core.protocol.Operations.DIAL;
import static org.isdntck.core.protocol.Operations.ORIGINATE;
import static org.isdntck.core.protocol.Operations.REVIEW_CONNECTION;
import static org.isdntck.core.protocol.Operations.ROUTE;
import static org.isdntck.faults.Calls.without;
import static org.isdntck.faults.Changes.answers;
import static org.isdntck.faults.Changes.around;
import static org.isdntck.faults.Claiming.consistent;
import static org.isdntck.faults.Claiming.roles;
import static org.isdntck.faults.CustomerFaults.data;
import static org.isdntck.faults.CustomerFaults.groups;
import static org.isdntck.faults.CustomerFaults.locations;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.isdntck.api.Claims;
import org.isdntck.api.Role;
import org.isdntck.api.e172.Connection;
import org.isdntck.api.e172.Decision;
import org.isdntck.api.e172.Device;
import org.isdntck.api.e172.Exchange;
import org.isdntck.api.e172.ExchangeBuilder;
import org.isdntck.api.e172.ExchangeKind;
import org.isdntck.api.e172.PlanningRole;
import org.isdntck.api.e172.Preference;
import org.isdntck.api.e172.Route;
import org.isdntck.api.e172.RoutingRole.IncomingCall;
import org.isdntck.api.e172.Service;
import org.isdntck.api.e172.Signalling;
import org.isdntck.api.e172.Supplementary;
import org.isdntck.api.e172.Tmr;
import org.isdntck.api.q85.Provisioning;
import org.isdntck.core.protocol.AlwaysOn;
import org.isdntck.core.protocol.ClaimNames;
import org.isdntck.core.protocol.Operations;
import org.isdntck.core.protocol.Routes;
import org.isdntck.core.record.Level;
import org.isdntck.core.suite.Catalogue;
import org.isdntck.core.suite.StaticReview;
import org.isdntck.reference.e172.Services;

/** Right products that choose otherwise than the reference in E.172, or claim less. */
final class Variants {
  private Variants() {}

  static void register(Mutants.Registry variants) {
    routeChoices(variants);
    otherPreferences(variants);
    narrowClaims(variants);
  }

  private static void routeChoices(Mutants.Registry variants) {
    variants.add(
        "variant/last-route-first",
        roles(Role.ORIGINATING, Role.ROUTING).andThen(Calls.atEveryExchange(Variants::reversed)));
    variants.add(
        "variant/isup-spared-when-not-required",
        roles(Role.ROUTING)
            .andThen(
                around(
                    ROUTE,
                    (call, inner) -> {
                      Decision lesser = inner.apply(without(call, route -> !Calls.isLesser(route)));
                      return call.iam().preference() == Preference.NOT_REQUIRED && lesser.routed()
                          ? lesser
                          : inner.apply(call);
                    })));
    variants.add(
        "variant/every-device-out-and-other-causes",
        roles(Role.ROUTING).andThen(answers(ROUTE, Variants::everyDeviceOut)));
    variants.add(
        "variant/open-cells-the-other-way",
        roles(Role.ROUTING, Role.PLANNING).andThen(Variants::closesOpenCells));
  }

  private static void otherPreferences(Mutants.Registry variants) {
    variants.add(
        "variant/isup-required-for-plain-calls",
        roles(Role.ORIGINATING)
            .andThen(
                around(
                    ORIGINATE,
                    (setup, inner) -> {
                      boolean plain =
                          setup.supplementary().isEmpty()
                              && !setup.cugOutgoingAccess()
                              && setup.service() != null
                              && !Services.isPstn(setup.service())
                              && !Services.isTelematic(setup.service());
                      // The reference requires ISUP for this service, and sends nothing else of
                      // it.
                      return inner.apply(
                          plain
                              ? copy(setup).supplementary(List.of(Supplementary.CCBS)).build()
                              : setup);
                    })));
    variants.add(
        "variant/settings-always-on",
        roles(Role.ORIGINATING, Role.ROUTING).andThen(Variants::hasItsSettingsAlwaysOn));
  }

  private static void narrowClaims(Mutants.Registry variants) {
    variants.add("variant/no-options", Variants::hasNoOptions);
    variants.add(
        "variant/speech-only-isup-exchange",
        product ->
            product
                .claiming(
                    claims ->
                        Claims.of(Role.ROUTING)
                            .withExchanges(ExchangeKind.ISC)
                            .withServices(Service.SPEECH))
                .reads(
                    ROUTE,
                    call ->
                        without(
                            call,
                            route ->
                                route.signalling() != Signalling.ISUP
                                    || route.satellite()
                                    || call.iam().tmr() != Tmr.SPEECH)));
  }

  private static Exchange reversed(Exchange exchange) {
    List<Route> routes = new ArrayList<>(exchange.routes());
    Collections.reverse(routes);
    return copy(exchange).routes(routes).build();
  }

  private static void hasItsSettingsAlwaysOn(MutantAdapter product) {
    product.claiming(claims -> copy(claims).alwaysOn(StaticReview.SETTINGS).build());
    Set<String> claims = ClaimNames.of(product.claims());
    Calls.atEveryExchange(exchange -> AlwaysOn.originating(exchange, claims)).accept(product);
  }

  private static Decision everyDeviceOut(IncomingCall call, Decision decision) {
    return Routes.taken(call.exchange(), decision)
        .map(
            route ->
                Calls.sent(
                    copy(decision).takenOut(route.removable()).build(),
                    it ->
                        it.echoControl(
                            Objects.equals(call.iam().echoControl(), true)
                                || route.fixed().contains(Device.ECHO_CONTROL))))
        .orElse(Decision.rejected("cause 63: service or option not available"));
  }

  /** The reference says yes wherever Table 5 or Table 6 gives no verdict; this says no. */
  private static void closesOpenCells(MutantAdapter product) {
    product
        .answers(
            REVIEW_CONNECTION,
            (asked, review) ->
                usesAnOpenCell(product.catalogue(), asked)
                    ? new PlanningRole.ConnectionReview(false, Set.of(), "an open cell")
                    : review)
        .reads(
            ROUTE,
            call ->
                without(
                    call,
                    route ->
                        (call.iam().tmr() == Tmr.UNRESTRICTED_64K
                                && call.iam().preference() == Preference.NOT_REQUIRED)
                            || (route.satellite()
                                && requireNonNullElse(call.iam().satellites(), 0) > 0)));
  }

  /** Claims no option, and ignores all that only an option would have it heed. */
  private static void hasNoOptions(MutantAdapter product) {
    product
        .claiming(claims -> consistent(product.catalogue(), copy(claims).options(Set.of()).build()))
        .reads(ROUTE, call -> copy(call).needs(Set.of()).exchange(plain(call.exchange())).build())
        .reads(
            ORIGINATE,
            setup -> copy(setup).barredServices(Set.of()).exchange(plain(setup.exchange())).build())
        .reads(DIAL, asked -> copy(asked).languageDigit(false).delimiter(null).build())
        .reads(Operations.REVIEW_PLAN, plan -> copy(plan).bilateralDigits(null).build())
        .reads(Operations.IDENTIFY, line -> copy(line).subaddress(null).build());
    groups(group -> new Provisioning.UserGroup(group.id(), null, null, false))
        .andThen(data(it -> it.subgroups(List.of())))
        .andThen(locations(location -> copy(location).alternate(null).build()))
        .accept(product);
  }

  private static Exchange plain(Exchange exchange) {
    return copy(new ExchangeBuilder(exchange.name(), exchange.kind()).build())
        .routes(
            Routes.each(
                    exchange,
                    route ->
                        copy(route).skipped(false).period(null).barredCallers(List.of()).build())
                .routes())
        .settings(
            exchange.settings().stream()
                .filter(setting -> setting == Exchange.Setting.CLEAR_AUDIO)
                .collect(toSet()))
        .build();
  }

  private static boolean usesAnOpenCell(Catalogue catalogue, Connection connection) {
    for (Map.Entry<String, Connection.Traffic> row : PlanningFaults.ROWS.entrySet()) {
      for (Map.Entry<String, Predicate<Connection.Segment>> column :
          PlanningFaults.COLUMNS.entrySet()) {
        if (row.getValue() == connection.traffic()
            && catalogue.get("E172-T5-" + row.getKey() + "-" + column.getKey()).level()
                == Level.OPEN
            && connection.elements().stream().anyMatch(column.getValue())) {
          return true;
        }
      }
    }
    return false;
  }
}
