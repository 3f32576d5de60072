package org.isdntck.faults;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;
import static org.isdntck.api.internal.Operation.DIAL;
import static org.isdntck.api.internal.Operation.ORIGINATE;
import static org.isdntck.api.internal.Operation.REVIEW_CONNECTION;
import static org.isdntck.api.internal.Operation.ROUTE;
import static org.isdntck.faults.Claiming.consistent;
import static org.isdntck.faults.Claiming.roles;
import static org.isdntck.faults.Seeded.VARIANT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.isdntck.api.Claims;
import org.isdntck.api.Role;
import org.isdntck.api.e172.Decision;
import org.isdntck.api.e172.Device;
import org.isdntck.api.e172.Exchange;
import org.isdntck.api.e172.ExchangeKind;
import org.isdntck.api.e172.PlanningRole;
import org.isdntck.api.e172.Preference;
import org.isdntck.api.e172.Route;
import org.isdntck.api.e172.RoutingRole.IncomingCall;
import org.isdntck.api.e172.Service;
import org.isdntck.api.e172.Signalling;
import org.isdntck.api.e172.Supplementary;
import org.isdntck.api.e172.Tmr;
import org.isdntck.api.internal.Operation;
import org.isdntck.api.internal.Shape;
import org.isdntck.api.q85.Provisioning;
import org.isdntck.record.Level;
import org.isdntck.reference.e172.Services;
import org.isdntck.runner.catalogue.Catalogue;
import org.isdntck.runner.catalogue.StaticReview;

/** Right products that choose otherwise than the reference in E.172, or claim less. */
final class Variants {
  private Variants() {}

  static void sow(Seeded.Sower variants) {
    variants.add(
        VARIANT,
        "last-route-first",
        roles(Role.ORIGINATING, Role.ROUTING)
            .andThen(
                product ->
                    product
                        .reads(
                            ROUTE, call -> Shape.with(call, "exchange", reversed(call.exchange())))
                        .reads(
                            ORIGINATE,
                            setup -> Shape.with(setup, "exchange", reversed(setup.exchange())))));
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
                                  ? Shape.with(setup, "supplementary", List.of(Supplementary.CCBS))
                                  : setup);
                        })));
    variants.add(
        VARIANT,
        "settings-always-on",
        roles(Role.ORIGINATING, Role.ROUTING)
            .andThen(
                product ->
                    product
                        .claiming(claims -> Shape.with(claims, "alwaysOn", StaticReview.SETTINGS))
                        .reads(
                            ROUTE,
                            call ->
                                Shape.with(
                                    call,
                                    "exchange",
                                    set(call.exchange(), Exchange.Setting.NATIONAL_ISDN_FALLBACK)))
                        .reads(
                            ORIGINATE,
                            setup ->
                                Shape.with(
                                    setup,
                                    "exchange",
                                    set(
                                        setup.exchange(),
                                        Exchange.Setting.DEDICATED_INTERWORKING)))));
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
    return Shape.with(exchange, "routes", routes);
  }

  private static Exchange set(Exchange exchange, Exchange.Setting setting) {
    return Shape.with(
        exchange,
        "settings",
        Stream.concat(exchange.settings().stream(), Stream.of(setting)).collect(toSet()));
  }

  private static Decision everyDeviceOut(IncomingCall call, Decision decision) {
    return call.exchange().routes().stream()
        .filter(route -> route.id().equals(decision.route()))
        .findFirst()
        .map(
            route ->
                Calls.sent(
                    Shape.with(decision, "takenOut", route.removable()),
                    "echoControl",
                    Objects.equals(call.iam().echoControl(), true)
                        || route.fixed().contains(Device.ECHO_CONTROL)))
        .orElse(Decision.rejected("cause 63: service or option not available"));
  }

  /** The reference says yes wherever Table 5 or Table 6 gives no verdict; this says no. */
  private static void closesOpenCells(Altered product) {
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
                                            Catalogue.get(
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
  private static void hasNoOptions(Altered product) {
    product
        .claiming(claims -> consistent(Shape.with(claims, "options", Set.of())))
        .reads(
            ROUTE,
            call ->
                Shape.with(Shape.with(call, "needs", Set.of()), "exchange", plain(call.exchange())))
        .reads(
            ORIGINATE,
            setup ->
                Shape.with(
                    Shape.with(setup, "barredServices", Set.of()),
                    "exchange",
                    plain(setup.exchange())))
        .reads(
            DIAL, asked -> Shape.with(Shape.with(asked, "languageDigit", false), "delimiter", null))
        .reads(Operation.REVIEW_PLAN, plan -> Shape.with(plan, "bilateralDigits", null))
        .reads(Operation.IDENTIFY, line -> Shape.with(line, "subaddress", null));
    CustomerFaults.groups(group -> new Provisioning.UserGroup(group.id(), null, null, false))
        .andThen(CustomerFaults.data("subgroups", List.of()))
        .andThen(CustomerFaults.locations(location -> Shape.with(location, "alternate", null)))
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
                    Shape.with(
                        Shape.with(Shape.with(route, "skipped", false), "period", null),
                        "barredCallers",
                        List.of()))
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
