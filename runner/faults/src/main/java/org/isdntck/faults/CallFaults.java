package org.isdntck.faults;

import static org.isdntck.core.copy.FlowCopy.copy;
import static org.isdntck.core.copy.ProviderCopy.copy;
import static org.isdntck.core.copy.ProvisioningCopy.copy;
import static org.isdntck.faults.ActionFaults.ignoresRejection;
import static org.isdntck.faults.ActionFaults.neverReleases;
import static org.isdntck.faults.ActionFaults.silentOnRejection;
import static org.isdntck.faults.Changes.reads;
import static org.isdntck.faults.Changes.replaces;
import static org.isdntck.faults.Changes.sends;
import static org.isdntck.faults.CustomerFaults.oneCallFor;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.isdntck.api.q85.FlowType;
import org.isdntck.api.q85.Mechanism;
import org.isdntck.api.q85.Party;
import org.isdntck.core.protocol.Operations;

/**
 * Mistakes that show in whole GVNS calls: the model, the relationships, the figures and the
 * placements.
 */
final class CallFaults {
  private CallFaults() {}

  static void register(Mutants.Registry faults) {
    faults.add(
        "Q85-6.6-entities/transit-bypassed-on-return",
        sends(Party.FE3, FlowType.INFORM1_RESP, flow -> copy(flow).to(Party.FE1).build()));
    faults.add(
        "Q85-6.6.2-release/not-passed-on-by-fe1",
        replaces(
            Party.FE1,
            FlowType.RELEASE,
            flow -> flow.to() == Party.CALLER ? List.of(flow) : List.of()));
    faults.add(
        "Q85-6.6.2-release/lost-in-transit",
        replaces(Party.FE5, FlowType.RELEASE, flow -> List.of()));
    faults.add("Q85-F6.3-a/run-as-type-b", runs(Mechanism.A, Mechanism.B));
    faults.add("Q85-F6.4-b/run-as-type-a", runs(Mechanism.B, Mechanism.A));
    faults.add("Q85-F6.4-b/calls-mixed", oneCallFor(Party.FE1));
    faults.add("Q85-F6.5-c/run-as-type-b", runs(Mechanism.C, Mechanism.B));
    faults.add(
        "Q85-F6.6-ab/rejection-ignored", ignoresRejection(Party.FE1, FlowType.ENQUIRY1_RESP));
    faults.add("Q85-F6.7-b/caller-left-waiting", neverReleases(Party.FE3));
    faults.add(
        "Q85-F6.8-c/caller-left-waiting", silentOnRejection(Party.FE2, FlowType.ENQUIRY1_RESP));
    faults.add(
        "Q85-F6-remote-only/asks-everyone",
        strays(Party.FE2, FlowType.ENQUIRY1_RESP, FlowType.REQINFO_REQ));
    faults.add(
        "Q85-6.7.3-ra/enquiry-between-switches",
        strays(Party.FE1, FlowType.INFORM1_REQ, FlowType.ENQUIRY1_REQ));
    faults.add(
        "Q85-6.7.3-rb/code-asked-of-fe4",
        strays(Party.FE2, FlowType.ENQUIRY2_REQ, FlowType.REQINFO_REQ));
    faults.add(
        "Q85-6.7.3-rc/fe2-informed-too",
        strays(Party.FE1, FlowType.ENQUIRY1_REQ, FlowType.INFORM1_REQ));
    faults.add(
        "Q85-6.7.3-rd/fe4-informed-too",
        strays(Party.FE3, FlowType.ENQUIRY3_REQ, FlowType.INFORM1_REQ));
    for (int scenario = 1; scenario <= 8; scenario++) {
      faults.add("Q85-T6.6-" + scenario + "/wrong-exchange", placed(scenario));
    }
  }

  /** Sends INFORM 1 to the wrong exchange, under one placement only. */
  private static Consumer<MutantAdapter> placed(int scenario) {
    boolean fe2Beside = Set.of(2, 3, 6, 7).contains(scenario);
    boolean fe4Beside = Set.of(2, 4, 6, 8).contains(scenario);
    return reads(
        Operations.PROVISION,
        data ->
            data.fe2WithFe1() != fe2Beside || data.fe4WithFe3() != fe4Beside
                ? data
                : copy(data)
                    .providers(
                        data.providers().stream()
                            .map(provider -> copy(provider).transit(scenario > 4).build())
                            .toList())
                    .build());
  }

  private static Consumer<MutantAdapter> runs(Mechanism provisioned, Mechanism instead) {
    return reads(
        Operations.PROVISION,
        data -> data.mechanism() == provisioned ? copy(data).mechanism(instead).build() : data);
  }

  /** Sends a flow that does not belong there along with one that does. */
  private static Consumer<MutantAdapter> strays(Party sender, FlowType beside, FlowType stray) {
    return replaces(sender, beside, flow -> List.of(flow, copy(flow).type(stray).build()));
  }
}
