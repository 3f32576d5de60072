package org.isdntck.faults;

import static java.util.Objects.requireNonNull;
import static org.isdntck.core.copy.FlowCopy.copy;
import static org.isdntck.core.copy.LocationCopy.copy;
import static org.isdntck.core.copy.ReactionCopy.copy;
import static org.isdntck.core.copy.UserGroupCopy.copy;
import static org.isdntck.core.protocol.Operations.RECEIVE;
import static org.isdntck.faults.Changes.answers;
import static org.isdntck.faults.Changes.hears;
import static org.isdntck.faults.Changes.replaces;
import static org.isdntck.faults.Changes.sends;
import static org.isdntck.faults.CustomerFaults.data;
import static org.isdntck.faults.CustomerFaults.groups;
import static org.isdntck.faults.CustomerFaults.locations;
import static org.isdntck.faults.CustomerFaults.oneCallFor;
import static org.isdntck.faults.MutantAdapter.with;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.isdntck.api.q85.Element;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.FlowType;
import org.isdntck.api.q85.Mechanism;
import org.isdntck.api.q85.Party;

/** Mistakes in the functional entity actions of 6.9. */
final class ActionFaults {
  private ActionFaults() {}

  static void register(Mutants.Registry faults) {
    fe1(faults);
    fe2(faults);
    fe3(faults);
    fe4AndFe5(faults);
  }

  private static void fe1(Mutants.Registry faults) {
    faults.add(
        "Q85-FEA-622/subscription-unchecked",
        answers(
            RECEIVE,
            (flow, reaction) ->
                flow.type() == FlowType.SETUP && reaction.flows().isEmpty()
                    ? copy(reaction)
                        .flows(
                            List.of(
                                Flow.of(
                                    flow.call(),
                                    FlowType.ENQUIRY1_REQ,
                                    Party.FE1,
                                    Party.FE2,
                                    flow.elements())))
                        .build()
                    : reaction));
    faults.add(
        "Q85-FEA-622a/first-code-kept",
        product -> {
          List<Flow> answers = new ArrayList<>();
          product.sends(
              Party.FE1,
              FlowType.REQINFO_RESP,
              flow -> {
                answers.add(flow);
                return answers.get(0);
              });
        });
    faults.add(
        "Q85-FEA-623/rejection-ignored", ignoresRejection(Party.FE1, FlowType.ENQUIRY1_RESP));
    faults.add(
        "Q85-FEA-623/no-record",
        answers(RECEIVE, (flow, reaction) -> copy(reaction).callRecord(Map.of()).build()));
    faults.add("Q85-FEA-625/calls-mixed", oneCallFor(Party.FE1));
    faults.add(
        "Q85-FEA-626/record-not-updated",
        hears(Party.FE1, FlowType.INFORM1_RESP, flow -> copy(flow).elements(Map.of()).build()));
  }

  private static void fe2(Mutants.Registry faults) {
    faults.add(
        "Q85-FEA-631/number-of-the-last-call",
        fillsIn(Party.FE2, FlowType.ENQUIRY1_REQ, Element.DIALLED, "3001"));
    faults.add(
        "Q85-FEA-631a/silent-on-rejection", silentOnRejection(Party.FE2, FlowType.ENQUIRY1_RESP));
    faults.add(
        "Q85-FEA-632/screening-left-to-fe4",
        locations(location -> copy(location).barred(Set.of()).build()));
    faults.add("Q85-FEA-632/never-asks", data(it -> it.mechanism(Mechanism.A)));
    faults.add("Q85-FEA-633/calls-mixed", oneCallFor(Party.FE2));
    faults.add(
        "Q85-FEA-633/silent-on-rejection", silentOnRejection(Party.FE2, FlowType.ENQUIRY1_RESP));
  }

  private static void fe3(Mutants.Registry faults) {
    faults.add(
        "Q85-FEA-642/always-answers-fe1",
        sends(Party.FE3, FlowType.INFORM1_RESP, flow -> copy(flow).to(Party.FE1).build()));
    faults.add("Q85-FEA-643/never-asks", data(it -> it.mechanism(Mechanism.A)));
    faults.add(
        "Q85-FEA-644/own-number-used",
        product -> {
          Map<String, Flow> informs = new HashMap<>();
          product
              .hears(
                  Party.FE3,
                  FlowType.INFORM1_REQ,
                  flow -> informs.merge(flow.call(), flow, (old, fresh) -> fresh))
              .sends(
                  Party.FE3,
                  FlowType.SETUP,
                  flow ->
                      with(
                          flow,
                          Element.TNRN,
                          requireNonNull(informs.get(flow.call())).get(Element.TNRN)));
        });
    faults.add("Q85-FEA-644/silent-on-rejection", neverReleases(Party.FE3));
    faults.add(
        "Q85-FEA-645/busy-taken-for-free",
        locations(location -> copy(location).busy(false).build()));
    faults.add("Q85-FEA-645/calls-mixed", oneCallFor(Party.FE3));
    faults.add(
        "Q85-FEA-645/never-answers", replaces(Party.FE3, FlowType.INFORM1_RESP, flow -> List.of()));
    faults.add(
        "Q85-FEA-645-alternate/used-at-once",
        locations(location -> copy(location).busy(location.alternate() != null).build()));
    faults.add(
        "Q85-FEA-645-alternate/never-used",
        locations(
            location ->
                copy(location).dedicated(location.dedicated() && !location.busy()).build()));
  }

  private static void fe4AndFe5(Mutants.Registry faults) {
    faults.add(
        "Q85-FEA-661/default-group",
        fillsIn(Party.FE4, FlowType.ENQUIRY3_REQ, Element.GROUP, "acme"));
    faults.add(
        "Q85-FEA-661/screening-ignored",
        locations(location -> copy(location).incomingBarred(false).build()));
    faults.add(
        "Q85-FEA-673/one-provider-for-all",
        sends(Party.FE5, FlowType.INFORM1_REQ, flow -> copy(flow).network("DE1").build()));
    faults.add(
        "Q85-FEA-673/origin-dropped-in-transit",
        sends(Party.FE5, FlowType.INFORM1_REQ, flow -> with(flow, Element.OPSP, null)));
    faults.add(
        "Q85-FEA-673-group/not-mapped", groups(group -> copy(group).terminatingId(null).build()));
    faults.add(
        "Q85-FEA-674/access-dropped-in-transit",
        sends(Party.FE5, FlowType.INFORM1_RESP, flow -> with(flow, Element.ACCESS, null)));
    faults.add("Q85-FEA-674/rejection-ignored", neverReleases(Party.FE5));
  }

  static Consumer<MutantAdapter> ignoresRejection(Party entity, FlowType type) {
    return hears(entity, type, flow -> copy(flow).rejected(false).build());
  }

  static Consumer<MutantAdapter> silentOnRejection(Party entity, FlowType type) {
    return replaces(entity, type, flow -> flow.rejected() ? List.of() : List.of(flow));
  }

  private static Consumer<MutantAdapter> fillsIn(
      Party entity, FlowType type, Element element, String value) {
    return hears(
        entity, type, flow -> flow.get(element) == null ? with(flow, element, value) : flow);
  }

  static Consumer<MutantAdapter> neverReleases(Party entity) {
    return replaces(entity, FlowType.RELEASE, flow -> List.of());
  }
}
