package org.isdntck.faults;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.isdntck.core.Texts.orEmpty;
import static org.isdntck.core.copy.FlowCopy.copy;
import static org.isdntck.core.copy.LocationCopy.copy;
import static org.isdntck.core.copy.ProviderCopy.copy;
import static org.isdntck.core.copy.ProvisioningCopy.copy;
import static org.isdntck.core.copy.ReactionCopy.copy;
import static org.isdntck.core.copy.UserGroupCopy.copy;
import static org.isdntck.core.protocol.Operations.PROVISION;
import static org.isdntck.faults.Changes.around;
import static org.isdntck.faults.Changes.hears;
import static org.isdntck.faults.Changes.reads;
import static org.isdntck.faults.Changes.sends;
import static org.isdntck.faults.MutantAdapter.with;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.isdntck.api.q85.Element;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.FlowType;
import org.isdntck.api.q85.GvnsRole;
import org.isdntck.api.q85.Party;
import org.isdntck.api.q85.Provisioning;
import org.isdntck.api.q85.Provisioning.Location;
import org.isdntck.api.q85.Provisioning.UserGroup;
import org.isdntck.core.copy.ProvisioningCopy;
import org.isdntck.core.protocol.Operations;

/** Mistakes with a GVNS customer's data: 6.3 and 6.5. */
final class CustomerFaults {
  private CustomerFaults() {}

  static void register(Mutants.Registry faults) {
    faults.add("Q85-6.3.2-dialled/prefix-kept", data(it -> it.internationalPrefix("000")));
    faults.add(
        "Q85-6.3.7-values/always-on-net", answers(flow -> with(flow, Element.ON_NET, "on-net")));
    faults.add(
        "Q85-6.3.10-isdn/with-the-international-prefix",
        answers(flow -> with(flow, Element.ROUTING, "00" + flow.get(Element.ROUTING))));
    faults.add(
        "Q85-6.3.10-agreement/ignored",
        providers(provider -> copy(provider).agreedRoutingNumber(null).build()));
    faults.add(
        "Q85-6.3.12-access/as-provisioned-after-overflow",
        sends(
            Party.FE3,
            FlowType.INFORM1_RESP,
            flow ->
                flow.get(Element.ALTERNATE) == null
                    ? flow
                    : with(flow, Element.ACCESS, "dedicated")));
    faults.add(
        "Q85-6.3.13-forms/parsed-as-an-integer",
        hears(
            Party.FE3,
            FlowType.INFORM1_REQ,
            flow ->
                with(flow, Element.TNRN, orEmpty(flow.get(Element.TNRN)).replaceFirst("^0+", ""))));
    faults.add("Q85-6.3.15-transit/never-set", answers(flow -> with(flow, Element.TRANSIT, "no")));
    userGroups(faults);
    screening(faults);
    numberingPlan(faults);
    remoteAccess(faults);
  }

  private static void userGroups(Mutants.Registry faults) {
    faults.add(
        "Q85-6.5-one-group/one-plan-for-all",
        reads(
            PROVISION,
            data ->
                copy(data)
                    .locations(
                        data.locations().stream()
                            .map(
                                location ->
                                    copy(location).group(data.locations().get(0).group()).build())
                            .toList())
                    .build()));
    faults.add(
        "Q85-6.5-group-id/one-id-for-all", answers(flow -> with(flow, Element.GROUP, "acme")));
    faults.add(
        "Q85-6.5-shared-station/shared-line-dropped",
        reads(
            PROVISION,
            data -> {
              Map<String, Long> uses =
                  data.locations().stream()
                      .collect(groupingBy(Provisioning.Location::publicNumber, counting()));
              return copy(data)
                  .locations(
                      data.locations().stream()
                          .filter(location -> uses.getOrDefault(location.publicNumber(), 0L) == 1)
                          .toList())
                  .build();
            }));
    faults.add("Q85-6.5-subgroups/rules-ignored", data(it -> it.subgroups(List.of())));
    faults.add(
        "Q85-6.5-subgroups/first-rule-only",
        reads(
            PROVISION,
            data -> copy(data).subgroups(data.subgroups().stream().limit(1).toList()).build()));
  }

  private static void screening(Mutants.Registry faults) {
    faults.add(
        "Q85-6.5-screening/ignored",
        locations(location -> copy(location).barred(Set.of()).build()));
    faults.add(
        "Q85-6.5-screening/virtual-taken-for-on-net",
        locations(location -> copy(location).virtual(false).build()));
    faults.add(
        "Q85-6.5-identity/default-line",
        hears(
            Party.FE2,
            FlowType.ENQUIRY1_REQ,
            flow -> flow.get(Element.CLI) == null ? with(flow, Element.CLI, "12025550101") : flow));
    faults.add(
        "Q85-6.5-access-code/optional",
        hears(
            Party.FE1,
            FlowType.SETUP,
            flow ->
                with(
                    flow,
                    Element.DIALLED,
                    orEmpty(flow.get(Element.DIALLED)).replaceFirst("^(88)?", "88"))));
  }

  private static void numberingPlan(Mutants.Registry faults) {
    faults.add(
        "Q85-6.5-private/to-the-public-number",
        locations(location -> copy(location).tnrn(location.publicNumber()).build()));
    faults.add(
        "Q85-6.5-public/always-off-net",
        answers(
            flow ->
                orEmpty(flow.get(Element.DIALLED)).length() > 6
                    ? with(flow, Element.TNRN, flow.get(Element.DIALLED))
                    : flow));
    faults.add(
        "Q85-6.5-off-net/barred-to-all",
        locations(
            location -> copy(location).barred(Set.of(Provisioning.CallKind.OFF_NET)).build()));
    faults.add(
        "Q85-6.5-virtual/may-call-in",
        locations(location -> copy(location).virtual(false).build()));
    faults.add(
        "Q85-6.5-length/one-more",
        reads(PROVISION, data -> copy(data).maxDigits(data.maxDigits() + 1).build()));
    faults.add(
        "Q85-6.5-length/shortest-refused",
        reads(PROVISION, data -> copy(data).minDigits(data.minDigits() + 1).build()));
  }

  private static void remoteAccess(Mutants.Registry faults) {
    faults.add(
        "Q85-6.5-remote/three-digits-compared",
        hears(
            Party.FE2,
            FlowType.REQINFO_RESP,
            flow ->
                orEmpty(flow.get(Element.CODE)).startsWith("471")
                    ? with(flow, Element.CODE, "4711")
                    : flow));
    faults.add(
        "Q85-6.5-remote/code-of-the-last-call",
        groups(group -> copy(group).followOn(true).build()).andThen(oneCallFor(Party.FE2)));
    faults.add(
        "Q85-6.5-follow-on/always-asks", groups(group -> copy(group).followOn(false).build()));
    faults.add(
        "Q85-6.5-follow-on/for-every-group", groups(group -> copy(group).followOn(true).build()));
  }

  static Consumer<MutantAdapter> data(UnaryOperator<ProvisioningCopy> misreading) {
    return reads(PROVISION, data -> misreading.apply(copy(data)).build());
  }

  static Consumer<MutantAdapter> locations(UnaryOperator<Location> misreading) {
    return reads(
        PROVISION,
        data -> copy(data).locations(data.locations().stream().map(misreading).toList()).build());
  }

  static Consumer<MutantAdapter> groups(UnaryOperator<UserGroup> misreading) {
    return reads(
        PROVISION,
        data -> copy(data).groups(data.groups().stream().map(misreading).toList()).build());
  }

  static Consumer<MutantAdapter> providers(UnaryOperator<Provisioning.Provider> misreading) {
    return reads(
        PROVISION,
        data -> copy(data).providers(data.providers().stream().map(misreading).toList()).build());
  }

  /** An entity with one set of call state, so that calls leak into each other. */
  static Consumer<MutantAdapter> oneCallFor(Party entity) {
    return around(
        Operations.RECEIVE,
        (flow, inner) -> {
          GvnsRole.Reaction reaction =
              inner.apply(flow.to() == entity ? copy(flow).call("the only call").build() : flow);
          return copy(reaction)
              .flows(
                  reaction.flows().stream()
                      .map(sent -> copy(sent).call(flow.call()).build())
                      .toList())
              .build();
        });
  }

  private static Consumer<MutantAdapter> answers(UnaryOperator<Flow> change) {
    return sends(Party.FE2, FlowType.ENQUIRY1_RESP, change);
  }
}
