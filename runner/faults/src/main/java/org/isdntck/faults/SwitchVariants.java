package org.isdntck.faults;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.isdntck.core.Texts.orEmpty;
import static org.isdntck.core.copy.ExchangeCopy.copy;
import static org.isdntck.core.copy.IncomingCallCopy.copy;
import static org.isdntck.core.copy.SetupCopy.copy;
import static org.isdntck.core.protocol.Operations.ORIGINATE;
import static org.isdntck.core.protocol.Operations.REVIEW_PLAN;
import static org.isdntck.core.protocol.Operations.ROUTE;
import static org.isdntck.faults.Calls.iam;
import static org.isdntck.faults.Calls.misreads;
import static org.isdntck.faults.Changes.answers;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.isdntck.api.Role;
import org.isdntck.api.e164.NumberingPlan;
import org.isdntck.api.e164.PlanRole;
import org.isdntck.api.e172.AddressPlan;
import org.isdntck.api.e172.Category;
import org.isdntck.api.e172.Decision;
import org.isdntck.api.e172.Exchange;
import org.isdntck.api.e172.ExchangeKind;
import org.isdntck.api.e172.Route;
import org.isdntck.api.e172.RoutingRole.IncomingCall;
import org.isdntck.core.protocol.WorkingHours;
import org.jspecify.annotations.Nullable;

/** Right products that route and analyse as real switches do, and the reference does not. */
final class SwitchVariants {
  private static final Consumer<MutantAdapter> EXCHANGE =
      Claiming.roles(Role.ORIGINATING, Role.ROUTING);
  private static final Consumer<MutantAdapter> ROUTING = Claiming.roles(Role.ROUTING);

  private SwitchVariants() {}

  static void register(Mutants.Registry variants) {
    variants.add(
        "variant/best-match", EXCHANGE.andThen(SwitchVariants::triesTheLongestPrefixAlone));
    variants.add(
        "variant/origin-starts-history",
        ROUTING.andThen(
            at(
                ExchangeKind.ORIGIN,
                call -> iam(call, it -> it.satellites(0).echoControl(false).links(null)))));
    variants.add(
        "variant/origin-no-incoming",
        ROUTING.andThen(at(ExchangeKind.ORIGIN, call -> copy(call).incomingRoute(null).build())));
    variants.add(
        "variant/destination-table-4",
        ROUTING.andThen(at(ExchangeKind.DESTINATION, SwitchVariants::withNoControl)));
    variants.add(
        "variant/satellite-cap",
        ROUTING.andThen(
            answers(
                ROUTE,
                (call, decision) ->
                    Calls.sent(
                        decision,
                        it ->
                            it.satellites(Math.min(2, requireNonNull(it.build().satellites())))))));
    variants.add(
        "variant/always-clear-audio",
        EXCHANGE.andThen(Calls.atEveryExchange(SwitchVariants::clearingAudio)));
    variants.add(
        "variant/nested-ndc",
        Claiming.roles(Role.PLAN)
            .andThen(
                answers(
                    REVIEW_PLAN,
                    (plan, review) ->
                        hasCodesThatOnlyALengthParts(plan)
                            ? new PlanRole.PlanReview(false, "overlap")
                            : review)));
    variants.add(
        "variant/line-is-a-link",
        ROUTING.andThen(answers(ROUTE, SwitchVariants::countingEveryLink)));
    variants.add(
        "variant/priority-exempt",
        ROUTING.andThen(
            misreads(
                call -> call.iam().category() == Category.PRIORITY,
                SwitchVariants::withNoControl)));
    variants.add(
        "variant/block-as-called", ROUTING.andThen(misreads(SwitchVariants::blockingAsCalled)));
  }

  private static Consumer<MutantAdapter> at(ExchangeKind kind, UnaryOperator<IncomingCall> change) {
    return misreads(call -> call.exchange().kind() == kind, change);
  }

  private static void triesTheLongestPrefixAlone(MutantAdapter product) {
    product
        .reads(
            ROUTE,
            call ->
                copy(call)
                    .exchange(longestMatch(call.exchange(), routedOn(call), call.iam().plan()))
                    .build())
        .reads(
            ORIGINATE,
            setup ->
                copy(setup).exchange(longestMatch(setup.exchange(), setup.called(), null)).build());
  }

  private static String asCalled(IncomingCall call) {
    return (call.iam().national() ? orEmpty(call.exchange().countryCode()) : "")
        + call.iam().called();
  }

  private static String routedOn(IncomingCall call) {
    return call.exchange().translations().stream()
        .filter(
            row ->
                row.called().equals(asCalled(call))
                    && row.period() == WorkingHours.at(orEmpty(call.time())))
        .map(Exchange.Translation::number)
        .findFirst()
        .orElse(asCalled(call));
  }

  private static Exchange longestMatch(
      Exchange exchange, String number, @Nullable AddressPlan plan) {
    List<Route> inPlan =
        exchange.routes().stream()
            .filter(
                route ->
                    requireNonNullElse(route.plan(), AddressPlan.E164)
                        == requireNonNullElse(plan, AddressPlan.E164))
            .toList();
    String longest =
        inPlan.stream()
            .flatMap(route -> route.prefixes().stream())
            .filter(number::startsWith)
            .max(Comparator.comparingInt(String::length))
            .orElse("");
    return copy(exchange)
        .routes(inPlan.stream().filter(route -> route.prefixes().contains(longest)).toList())
        .build();
  }

  private static IncomingCall withNoControl(IncomingCall call) {
    return Calls.exchange(
        Calls.everyRoute(call, it -> it.skipped(false)), it -> it.blockedPrefixes(List.of()));
  }

  private static IncomingCall blockingAsCalled(IncomingCall call) {
    return call.exchange().blockedPrefixes().stream().anyMatch(asCalled(call)::startsWith)
        ? call
        : Calls.exchange(call, it -> it.blockedPrefixes(List.of()));
  }

  private static Exchange clearingAudio(Exchange exchange) {
    Set<Exchange.Setting> settings = EnumSet.of(Exchange.Setting.CLEAR_AUDIO);
    settings.addAll(exchange.settings());
    return copy(exchange).settings(settings).build();
  }

  private static Decision countingEveryLink(IncomingCall call, Decision decision) {
    Integer links = call.iam().links();
    return links == null ? decision : Calls.sent(decision, it -> it.links(links + 1));
  }

  private static boolean hasCodesThatOnlyALengthParts(NumberingPlan plan) {
    return plan.destinations().stream()
        .anyMatch(
            outer ->
                plan.destinations().stream()
                    .anyMatch(
                        inner ->
                            inner.ndc().startsWith(outer.ndc())
                                && !Objects.equals(inner.treatment(), outer.treatment())
                                && inner.ndc().length() + inner.subscriberDigits()
                                    != outer.ndc().length() + outer.subscriberDigits()));
  }
}
