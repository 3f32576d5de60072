package org.isdntck.faults;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;
import static org.isdntck.core.protocol.Operations.DIAL;
import static org.isdntck.core.protocol.Operations.ORIGINATE;
import static org.isdntck.core.protocol.Operations.REVIEW_CONNECTION;
import static org.isdntck.core.protocol.Operations.ROUTE;
import static org.isdntck.core.shape.Change.change;
import static org.isdntck.faults.Claiming.consistent;
import static org.isdntck.faults.Claiming.roles;
import static org.isdntck.faults.Mutants.VARIANT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.isdntck.api.Claims;
import org.isdntck.api.Role;
import org.isdntck.api.e164.DiallingRole;
import org.isdntck.api.e164.IdentityRole;
import org.isdntck.api.e164.NumberingPlan;
import org.isdntck.api.e172.Decision;
import org.isdntck.api.e172.Device;
import org.isdntck.api.e172.Exchange;
import org.isdntck.api.e172.ExchangeKind;
import org.isdntck.api.e172.Iam;
import org.isdntck.api.e172.OriginatingRole;
import org.isdntck.api.e172.PlanningRole;
import org.isdntck.api.e172.Preference;
import org.isdntck.api.e172.Route;
import org.isdntck.api.e172.RoutingRole.IncomingCall;
import org.isdntck.api.e172.Service;
import org.isdntck.api.e172.Signalling;
import org.isdntck.api.e172.Supplementary;
import org.isdntck.api.e172.Tmr;
import org.isdntck.api.q85.Provisioning;
import org.isdntck.core.protocol.Operations;
import org.isdntck.core.record.Level;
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
        VARIANT,
        "last-route-first",
        roles(Role.ORIGINATING, Role.ROUTING)
            .andThen(
                product ->
                    product
                        .reads(
                            ROUTE,
                            call ->
                                change(call, IncomingCall::exchange).to(reversed(call.exchange())))
                        .reads(
                            ORIGINATE,
                            setup ->
                                change(setup, OriginatingRole.Setup::exchange)
                                    .to(reversed(setup.exchange())))));
    variants.add(
        VARIANT,
        "isup-spared-when-not-required",
        roles(Role.ROUTING)
            .andThen(
                product ->
                    product.around(
                        ROUTE,
                        (call, inner) -> {
                          Decision lesser =
                              inner.apply(Calls.without(call, route -> !Calls.isLesser(route)));
                          return call.iam().preference() == Preference.NOT_REQUIRED
                                  && lesser.routed()
                              ? lesser
                              : inner.apply(call);
                        })));
    variants.add(
        VARIANT,
        "every-device-out-and-other-causes",
        roles(Role.ROUTING).andThen(product -> product.answers(ROUTE, Variants::everyDeviceOut)));
    variants.add(
        VARIANT,
        "open-cells-the-other-way",
        roles(Role.ROUTING, Role.PLANNING).andThen(Variants::closesOpenCells));
  }

  private static void otherPreferences(Mutants.Registry variants) {
    variants.add(
        VARIANT,
        "isup-required-for-plain-calls",
        roles(Role.ORIGINATING)
            .andThen(
                product ->
                    product.around(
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
                                  ? change(setup, OriginatingRole.Setup::supplementary)
                                      .to(List.of(Supplementary.CCBS))
                                  : setup);
                        })));
    variants.add(
        VARIANT,
        "settings-always-on",
        roles(Role.ORIGINATING, Role.ROUTING)
            .andThen(
                product ->
                    product
                        .claiming(
                            claims -> change(claims, Claims::alwaysOn).to(StaticReview.SETTINGS))
                        .reads(
                            ROUTE,
                            call ->
                                change(call, IncomingCall::exchange)
                                    .to(
                                        set(
                                            call.exchange(),
                                            Exchange.Setting.NATIONAL_ISDN_FALLBACK)))
                        .reads(
                            ORIGINATE,
                            setup ->
                                change(setup, OriginatingRole.Setup::exchange)
                                    .to(
                                        set(
                                            setup.exchange(),
                                            Exchange.Setting.DEDICATED_INTERWORKING)))));
  }

  private static void narrowClaims(Mutants.Registry variants) {
    variants.add(VARIANT, "no-options", Variants::hasNoOptions);
    variants.add(
        VARIANT,
        "speech-only-isup-exchange",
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
                        Calls.without(
                            call,
                            route ->
                                route.signalling() != Signalling.ISUP
                                    || route.satellite()
                                    || call.iam().tmr() != Tmr.SPEECH)));
  }

  private static Exchange reversed(Exchange exchange) {
    List<Route> routes = new ArrayList<>(exchange.routes());
    Collections.reverse(routes);
    return change(exchange, Exchange::routes).to(routes);
  }

  private static Exchange set(Exchange exchange, Exchange.Setting setting) {
    return change(exchange, Exchange::settings)
        .to(Stream.concat(exchange.settings().stream(), Stream.of(setting)).collect(toSet()));
  }

  private static Decision everyDeviceOut(IncomingCall call, Decision decision) {
    return call.exchange().routes().stream()
        .filter(route -> route.id().equals(decision.route()))
        .findFirst()
        .map(
            route ->
                Calls.sent(
                    change(decision, Decision::takenOut).to(route.removable()),
                    Iam::echoControl,
                    Objects.equals(call.iam().echoControl(), true)
                        || route.fixed().contains(Device.ECHO_CONTROL)))
        .orElse(Decision.rejected("cause 63: service or option not available"));
  }

  /** The reference says yes wherever Table 5 or Table 6 gives no verdict; this says no. */
  private static void closesOpenCells(MutantAdapter product) {
    product
        .answers(
            REVIEW_CONNECTION,
            (asked, review) ->
                PlanningFaults.ROWS.entrySet().stream()
                        .filter(row -> row.getValue() == asked.traffic())
                        .anyMatch(
                            row ->
                                PlanningFaults.COLUMNS.entrySet().stream()
                                    .anyMatch(
                                        column ->
                                            product
                                                        .catalogue()
                                                        .get(
                                                            "E172-T5-"
                                                                + row.getKey()
                                                                + "-"
                                                                + column.getKey())
                                                        .level()
                                                    == Level.OPEN
                                                && asked.elements().stream()
                                                    .anyMatch(column.getValue())))
                    ? new PlanningRole.ConnectionReview(false, Set.of(), "an open cell")
                    : review)
        .reads(
            ROUTE,
            call ->
                Calls.without(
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
        .claiming(
            claims -> consistent(product.catalogue(), change(claims, Claims::options).to(Set.of())))
        .reads(
            ROUTE,
            call ->
                change(change(call, IncomingCall::needs).to(Set.of()), IncomingCall::exchange)
                    .to(plain(call.exchange())))
        .reads(
            ORIGINATE,
            setup ->
                change(
                        change(setup, OriginatingRole.Setup::barredServices).to(Set.of()),
                        OriginatingRole.Setup::exchange)
                    .to(plain(setup.exchange())))
        .reads(
            DIAL,
            asked ->
                change(
                        change(asked, DiallingRole.Dialling::languageDigit).to(false),
                        DiallingRole.Dialling::delimiter)
                    .to(null))
        .reads(
            Operations.REVIEW_PLAN, plan -> change(plan, NumberingPlan::bilateralDigits).to(null))
        .reads(Operations.IDENTIFY, line -> change(line, IdentityRole.Line::subaddress).to(null));
    CustomerFaults.groups(group -> new Provisioning.UserGroup(group.id(), null, null, false))
        .andThen(CustomerFaults.data(Provisioning::subgroups, List.of()))
        .andThen(
            CustomerFaults.locations(
                location -> change(location, Provisioning.Location::alternate).to(null)))
        .accept(product);
  }

  private static Exchange plain(Exchange exchange) {
    return new Exchange(
        exchange.name(),
        exchange.kind(),
        null,
        Calls.routes(
                exchange,
                route ->
                    change(
                            change(change(route, Route::skipped).to(false), Route::period).to(null),
                            Route::barredCallers)
                        .to(List.of()))
            .routes(),
        exchange.settings().stream()
            .filter(setting -> setting == Exchange.Setting.CLEAR_AUDIO)
            .collect(toSet()),
        null,
        null,
        List.of(),
        List.of(),
        null);
  }
}
