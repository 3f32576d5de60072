package org.isdntck.faults;

import static org.isdntck.core.Texts.orEmpty;
import static org.isdntck.core.copy.DeliveryCopy.copy;
import static org.isdntck.core.copy.NumberingPlanCopy.copy;
import static org.isdntck.core.copy.PlanNumberCopy.copy;
import static org.isdntck.core.copy.ProvisioningCopy.copy;
import static org.isdntck.core.copy.ReactionCopy.copy;
import static org.isdntck.core.copy.UserGroupCopy.copy;
import static org.isdntck.core.protocol.Operations.RECEIVE;
import static org.isdntck.core.protocol.Operations.ROUTE;
import static org.isdntck.faults.Changes.answers;
import static org.isdntck.faults.Changes.around;
import static org.isdntck.faults.Changes.hears;
import static org.isdntck.faults.Changes.reads;
import static org.isdntck.faults.Changes.sends;
import static org.isdntck.faults.CustomerFaults.groups;
import static org.isdntck.faults.MutantAdapter.with;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.isdntck.api.e164.NumberRole;
import org.isdntck.api.e164.NumberingPlan;
import org.isdntck.api.e164.PlanRole;
import org.isdntck.api.e172.Bearer;
import org.isdntck.api.e172.Category;
import org.isdntck.api.e172.Decision;
import org.isdntck.api.e172.ExchangeKind;
import org.isdntck.api.e172.Preference;
import org.isdntck.api.e172.RoutingRole.IncomingCall;
import org.isdntck.api.e172.Tmr;
import org.isdntck.api.q85.Element;
import org.isdntck.api.q85.FlowType;
import org.isdntck.api.q85.Mechanism;
import org.isdntck.api.q85.Party;
import org.isdntck.core.protocol.Operations;
import org.isdntck.core.shape.Terms;

/**
 * Faults that no table's example shows: at an edge, deep in a list, in one place, with two things
 * at once, or after another call.
 */
final class HiddenFaults {
  private HiddenFaults() {}

  static void register(Mutants.Registry faults) {
    atEdges(faults);
    inLists(faults);
    inOnePlace(faults);
    afterAnotherCall(faults);
    inSingleRules(faults);
  }

  private static void atEdges(Mutants.Registry faults) {
    faults.add(
        "E164-3.1-digits/digits-of-any-script",
        reads(
            Operations.VALIDATE,
            asked ->
                new NumberRole.Candidate(asked.number().replaceAll("[\\p{Nd}&&[^0-9]]", "3"))));
    faults.add(
        "E172-5.4.1-transit/called-cut-to-12-digits",
        Calls.sends(
            (call, iam) ->
                iam.called(orEmpty(call.iam().called()).replaceFirst("(.{12}).*", "$1"))));
    faults.add(
        "Q85-6.5-remote/start-of-the-code-will-do",
        product ->
            product.hears(
                Party.FE2,
                FlowType.REQINFO_RESP,
                flow ->
                    with(
                        flow,
                        Element.CODE,
                        product.data().groups().stream()
                            .map(group -> orEmpty(group.code()))
                            .filter(code -> code.startsWith(orEmpty(flow.get(Element.CODE))))
                            .findFirst()
                            .orElse(flow.get(Element.CODE)))));
  }

  private static void inLists(Mutants.Registry faults) {
    faults.add(
        "E164-3.2-ndc/longest-whatever-its-length",
        reads(Operations.ANALYSE, HiddenFaults::withTheLongestCodeAlone));
    faults.add(
        "E164-3.4-cc2/neighbours-only",
        around(
            Operations.REVIEW_PLAN,
            (plan, inner) -> {
              List<NumberingPlan.Destination> all = plan.destinations();
              return new PlanRole.PlanReview(
                  IntStream.range(0, all.size())
                      .allMatch(
                          i ->
                              inner
                                  .apply(
                                      copy(plan)
                                          .destinations(all.subList(i, Math.min(all.size(), i + 2)))
                                          .build())
                                  .acceptable()),
                  null);
            }));
    faults.add(
        "E172-T6-speech-preferred-unavailable/three-routes-at-most",
        Calls.misreads(
            call ->
                Calls.exchange(
                    call, it -> it.routes(call.exchange().routes().stream().limit(3).toList()))));
  }

  private static void inOnePlace(Mutants.Registry faults) {
    faults.add(
        "E172-7.11-satellite/not-counted-at-transit-in",
        answers(
            ROUTE,
            (call, decision) ->
                call.exchange().kind() == ExchangeKind.TRANSIT_IN
                    ? Calls.sent(decision, it -> it.satellites(call.iam().satellites()))
                    : decision));
    faults.add(
        "Q85-6.5-subgroups/ignored-under-type-c",
        reads(
            Operations.PROVISION,
            data ->
                data.mechanism() == Mechanism.C ? copy(data).subgroups(List.of()).build() : data));
    faults.add(
        "E172-T6-speech-required-unavailable/priority-goes-anywhere",
        around(
            ROUTE,
            (call, inner) ->
                call.iam().category() == Category.PRIORITY && !inner.apply(call).routed()
                    ? asPreferred(call, inner)
                    : inner.apply(call)));
  }

  private static Decision asPreferred(IncomingCall call, Function<IncomingCall, Decision> inner) {
    return call.iam().preference() != Preference.REQUIRED
        ? inner.apply(call)
        : Calls.sent(
            inner.apply(Calls.iam(call, it -> it.preference(Preference.PREFERRED))),
            it -> it.preference(Preference.REQUIRED));
  }

  private static void afterAnotherCall(Mutants.Registry faults) {
    faults.add(
        "E172-T6-speech-required-absent/preference-kept-after-a-rejection",
        product -> {
          AtomicBoolean kept = new AtomicBoolean();
          product.around(
              ROUTE,
              (call, inner) -> {
                Decision decision = kept.get() ? asPreferred(call, inner) : inner.apply(call);
                kept.set(!decision.routed() && call.iam().preference() == Preference.PREFERRED);
                return decision;
              });
        });
    faults.add(
        "Q85-T6.5-resp-access/dedicated-kept-from-the-last-call",
        product -> {
          AtomicBoolean kept = new AtomicBoolean();
          product.sends(
              Party.FE3,
              FlowType.INFORM1_RESP,
              flow ->
                  kept.getAndSet("dedicated".equals(flow.get(Element.ACCESS)))
                      ? with(flow, Element.ACCESS, "dedicated")
                      : flow);
        });
  }

  private static void inSingleRules(Mutants.Registry faults) {
    faults.add(
        "Q85-6.3.15-transit/always-yes",
        sends(Party.FE2, FlowType.ENQUIRY1_RESP, flow -> with(flow, Element.TRANSIT, "yes")));
    faults.add(
        "E172-7.7-gateway/never-raised",
        Calls.misreads(
            call -> call.iam().tmr() == Tmr.SPEECH,
            call -> Calls.iam(call, it -> it.usi(Bearer.SPEECH))));
    faults.add(
        "E164-11.2-subaddress/dropped",
        answers(
            Operations.DELIVER, (address, delivery) -> copy(delivery).subaddress(null).build()));
    faults.add(
        "Q85-6.5-code-first/code-forgotten",
        hears(Party.FE1, FlowType.DIGITS, flow -> with(flow, Element.CODE, null)));
    faults.add(
        "Q85-6.5-codeless/code-asked-for", groups(group -> copy(group).codeless(null).build()));
    faults.add(
        "Q85-FEA-661-code/not-looked-at",
        hears(Party.FE4, FlowType.ENQUIRY2_REQ, flow -> with(flow, Element.CODE, null)));
    faults.add(
        "Q85-FEA-661-code/any-will-do-where-none-is-set",
        product ->
            product.hears(
                Party.FE4,
                FlowType.ENQUIRY2_REQ,
                flow ->
                    product.data().groups().stream()
                            .anyMatch(
                                group ->
                                    group.id().equals(flow.get(Element.GROUP))
                                        && group.code() == null)
                        ? with(flow, Element.CODE, null)
                        : flow));
    faults.add(
        "Q85-FEA-623/one-record-for-all",
        answers(
            RECEIVE,
            (flow, reaction) ->
                copy(reaction).callRecord(Map.of("step", Terms.of(flow.type()))).build()));
  }

  private static PlanRole.PlanNumber withTheLongestCodeAlone(PlanRole.PlanNumber asked) {
    NumberingPlan plan = asked.plan();
    List<NumberingPlan.Destination> starting =
        plan.destinations().stream()
            .filter(
                destination -> asked.number().startsWith(plan.countryCode() + destination.ndc()))
            .toList();
    int longest =
        starting.stream().mapToInt(destination -> destination.ndc().length()).max().orElse(0);
    return NumberFaults.among(
        asked,
        starting.stream().filter(destination -> destination.ndc().length() == longest).toList());
  }
}
