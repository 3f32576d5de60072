package org.isdntck.faults;

import static org.isdntck.core.Texts.orEmpty;
import static org.isdntck.core.copy.DestinationCopy.copy;
import static org.isdntck.core.copy.DiallingCopy.copy;
import static org.isdntck.core.copy.FlowCopy.copy;
import static org.isdntck.core.copy.NumberingPlanCopy.copy;
import static org.isdntck.core.copy.ReactionCopy.copy;
import static org.isdntck.core.copy.RouteCopy.copy;
import static org.isdntck.core.protocol.Operations.DIAL;
import static org.isdntck.core.protocol.Operations.ORIGINATE;
import static org.isdntck.core.protocol.Operations.RECEIVE;
import static org.isdntck.core.protocol.Operations.REVIEW_CONNECTION;
import static org.isdntck.core.protocol.Operations.REVIEW_PLAN;
import static org.isdntck.core.protocol.Operations.ROUTE;
import static org.isdntck.faults.Changes.answers;
import static org.isdntck.faults.Changes.reads;
import static org.isdntck.faults.Changes.replaces;
import static org.isdntck.faults.Changes.sends;
import static org.isdntck.faults.MutantAdapter.with;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.isdntck.api.e172.Connection;
import org.isdntck.api.e172.Device;
import org.isdntck.api.e172.Exchange;
import org.isdntck.api.e172.ExchangeKind;
import org.isdntck.api.e172.Preference;
import org.isdntck.api.e172.Service;
import org.isdntck.api.e172.Signalling;
import org.isdntck.api.q85.Element;
import org.isdntck.api.q85.FlowType;
import org.isdntck.api.q85.GvnsRole.Reaction;
import org.isdntck.api.q85.Party;
import org.isdntck.api.q85.Provisioning;
import org.isdntck.core.protocol.Routes;
import org.isdntck.core.shape.Shape;
import org.isdntck.core.shape.Slot;

/**
 * Wrong products that show only where rows collide, events cross, or a rarely judged field is
 * looked at.
 */
final class GapFaults {
  private GapFaults() {}

  static void register(Mutants.Registry faults) {
    inRouting(faults);
    inBars(faults);
    inPlans(faults);
    inLookUps(faults);
    inEvents(faults);
    inOrdersOfEvents(faults);
  }

  private static void inRouting(Mutants.Registry faults) {
    faults.add(
        "E172-7.11-echo/cleared-with-its-own-device",
        answers(
            ROUTE,
            (call, decision) ->
                decision.takenOut().contains(Device.ECHO_CONTROL)
                    ? Calls.sent(decision, it -> it.echoControl(false))
                    : decision));
    faults.add(
        "E172-10.3.1-required/national-isdn-beside-isup",
        Calls.misreads(
            call ->
                call.exchange().settings().contains(Exchange.Setting.NATIONAL_ISDN_FALLBACK)
                    && call.exchange().routes().stream()
                        .anyMatch(route -> route.signalling() == Signalling.NATIONAL_ISDN),
            call -> Calls.without(call, route -> route.signalling() == Signalling.ISUP)));
    faults.add(
        "E172-A.1-pstn/required-at-the-gateway",
        Calls.sends(
            (call, iam) ->
                call.iam().preference() == null ? iam.preference(Preference.REQUIRED) : iam));
    faults.add(
        "E172-5.4.1-transit/calling-number-cut",
        Calls.sends(
            (call, iam) -> iam.calling(orEmpty(call.iam().calling()).replaceAll(".(?=.)", ""))));
    faults.add(
        "E172-5.4.3-iam/d-channel-to-another-number",
        answers(
            ORIGINATE,
            (setup, decision) ->
                setup.service() == Service.PACKET_D
                    ? Calls.sent(decision, it -> it.called("1"))
                    : decision));
  }

  private static void inBars(Mutants.Registry faults) {
    faults.add(
        "E172-5.3-origin/no-call-within-the-exchange",
        Calls.atEveryExchange(
            exchange ->
                exchange.kind() != ExchangeKind.ORIGIN
                    ? exchange
                    : Routes.each(
                        exchange,
                        route ->
                            copy(route)
                                .skipped(
                                    route.skipped()
                                        || route.signalling() == Signalling.SUBSCRIBER_LINE)
                                .build())));
    faults.add(
        "E172-7.2-compatibility/by-the-start-of-the-name",
        Calls.misreads(
            call ->
                Calls.routes(
                    call,
                    route ->
                        copy(route)
                            .barredIncoming(
                                route.barredIncoming().stream()
                                    .map(name -> name.startsWith("west") ? "west" : name)
                                    .toList())
                            .build())));
    faults.add(
        "E172-7.1-authorisation/any-bar-stops-all",
        answers(
            ORIGINATE,
            (setup, decision) -> setup.barredServices().size() > 2 ? Calls.REJECTED : decision));
  }

  private static void inPlans(Mutants.Registry faults) {
    faults.add(
        "E164-3.1-digits/letter-in-an-ndc",
        reads(
            REVIEW_PLAN,
            plan ->
                copy(plan)
                    .destinations(
                        plan.destinations().stream()
                            .map(row -> copy(row).ndc(row.ndc().replace('A', '0')).build())
                            .toList())
                    .build()));
    faults.add(
        "E164-3.1-country/any-code-in-a-plan",
        reads(
            REVIEW_PLAN,
            plan ->
                plan.countryCode().startsWith("0") ? copy(plan).countryCode("1").build() : plan));
    faults.add(
        "E164-3.3-language/not-after-three-digit-codes",
        reads(
            DIAL,
            asked ->
                asked.dialled().contains("2252")
                    ? copy(asked).languageDigit(false).build()
                    : asked));
    faults.add(
        "E172-6.1.3-special/counted-as-international",
        reads(
            REVIEW_CONNECTION,
            connection ->
                Slot.everywhere(
                    connection,
                    Shape.of(Connection.Node.class).field("centre"),
                    centre -> Connection.Centre.ORDINARY)));
  }

  private static void inLookUps(Mutants.Registry faults) {
    faults.add(
        "Q85-FEA-673/provider-by-country",
        product ->
            product.sends(
                Party.FE5,
                FlowType.INFORM1_REQ,
                flow -> {
                  List<Provisioning.Provider> providers = product.data().providers();
                  String country =
                      providers.stream()
                          .filter(one -> one.id().equals(flow.network()))
                          .findFirst()
                          .orElseThrow()
                          .countryCode();
                  return copy(flow)
                      .network(
                          providers.stream()
                              .filter(one -> one.countryCode().equals(country))
                              .findFirst()
                              .orElseThrow()
                              .id())
                      .build();
                }));
    faults.add(
        "Q85-6.5-identity/last-seven-digits",
        product ->
            product.hears(
                Party.FE2,
                FlowType.ENQUIRY1_REQ,
                flow -> {
                  String end = orEmpty(flow.get(Element.CLI)).replaceFirst(".*(?=.{7})", "");
                  return with(
                      flow,
                      Element.CLI,
                      product.data().locations().stream()
                          .map(Provisioning.Location::publicNumber)
                          .filter(line -> end.length() == 7 && line.endsWith(end))
                          .findFirst()
                          .orElse(flow.get(Element.CLI)));
                }));
    faults.add(
        "Q85-6.5-shared-station/always-turned-down",
        product ->
            product.hears(
                Party.FE2,
                FlowType.ENQUIRY1_REQ,
                flow ->
                    product.data().locations().stream()
                                .filter(
                                    location ->
                                        location.publicNumber().equals(flow.get(Element.CLI)))
                                .count()
                            > 1
                        ? with(flow, Element.DIALLED, "9")
                        : flow));
  }

  private static void inEvents(Mutants.Registry faults) {
    faults.add(
        "Q85-6.6.2-release/fe1-goes-on-after-it", deafUntil(Party.FE1, FlowType.ENQUIRY1_RESP));
    faults.add(
        "Q85-6.6.2-release/fe3-rings-after-it", deafUntil(Party.FE3, FlowType.ENQUIRY3_RESP));
    faults.add(
        "Q85-6.6.2-release/past-fe5",
        sends(
            Party.FE3,
            FlowType.RELEASE,
            flow -> flow.to() == Party.FE5 ? copy(flow).to(Party.FE1).build() : flow));
    faults.add(
        "Q85-6.6.2-release/refusal-told-to-nobody",
        product -> {
          Set<String> answered = new HashSet<>();
          product.answers(
              RECEIVE,
              (flow, reaction) -> {
                if (flow.type() == FlowType.ANSWER) {
                  answered.add(flow.call());
                }
                return flow.from() == Party.CALLED && !answered.contains(flow.call())
                    ? copy(reaction).flows(List.of()).build()
                    : reaction;
              });
        });
    faults.add(
        "Q85-6.6.2-release/cleared-for-no-cause",
        replaces(
            Party.FE1,
            FlowType.ANSWER,
            flow -> List.of(flow, copy(flow).type(FlowType.RELEASE).build())));
  }

  private static void inOrdersOfEvents(Mutants.Registry faults) {
    faults.add(
        "Q85-6.5-follow-on/first-leg-left-up",
        answers(
            RECEIVE,
            (flow, reaction) ->
                flow.type() == FlowType.FOLLOW_ON
                    ? copy(reaction)
                        .flows(
                            reaction.flows().stream()
                                .filter(sent -> sent.type() != FlowType.RELEASE)
                                .toList())
                        .build()
                    : reaction));
    faults.add(
        "Q85-T6.5-req-opsp/left-out-with-the-code-first",
        product -> {
          Set<String> codeFirst = new HashSet<>();
          product
              .hears(
                  Party.FE1,
                  FlowType.DIGITS,
                  flow -> {
                    if (flow.get(Element.DIALLED) != null) {
                      codeFirst.add(flow.call());
                    }
                    return flow;
                  })
              .sends(
                  Party.FE1,
                  FlowType.INFORM1_REQ,
                  flow -> codeFirst.contains(flow.call()) ? with(flow, Element.OPSP, null) : flow);
        });
    faults.add(
        "Q85-FEA-623/only-a-counter",
        product -> {
          AtomicInteger counter = new AtomicInteger();
          product.answers(
              RECEIVE,
              (flow, reaction) ->
                  copy(reaction)
                      .callRecord(Map.of("events", Integer.toString(counter.incrementAndGet())))
                      .build());
        });
  }

  /** The entity takes no notice of a release until it has had this response. */
  private static Consumer<MutantAdapter> deafUntil(Party entity, FlowType response) {
    return product -> {
      Set<String> waiting = new HashSet<>();
      product.around(
          RECEIVE,
          (flow, inner) -> {
            if (flow.to() == entity
                && flow.type() == FlowType.RELEASE
                && waiting.contains(flow.call())) {
              return new Reaction(List.of(), Map.of());
            }
            Reaction reaction = inner.apply(flow);
            if (flow.type() == response) {
              waiting.remove(flow.call());
            }
            if (reaction.flows().stream()
                .anyMatch(
                    sent -> sent.from() == entity && sent.type().name().startsWith("ENQUIRY"))) {
              waiting.add(flow.call());
            }
            return reaction;
          });
    };
  }
}
