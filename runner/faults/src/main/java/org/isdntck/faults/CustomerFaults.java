package org.isdntck.faults;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.isdntck.core.Texts.orEmpty;
import static org.isdntck.core.protocol.Operations.PROVISION;
import static org.isdntck.core.shape.Change.change;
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
import org.isdntck.core.protocol.Operations;
import org.isdntck.core.shape.Change;
import org.jspecify.annotations.Nullable;

/** Mistakes with a GVNS customer's data: 6.3 and 6.5. */
final class CustomerFaults {
  private CustomerFaults() {}

  static void register(Mutants.Registry faults) {
    faults.add("Q85-6.3.2-dialled", "prefix-kept", data(Provisioning::internationalPrefix, "000"));
    faults.add(
        "Q85-6.3.7-values", "always-on-net", answers(flow -> with(flow, Element.ON_NET, "on-net")));
    faults.add(
        "Q85-6.3.10-isdn",
        "with-the-international-prefix",
        answers(flow -> with(flow, Element.ROUTING, "00" + flow.get(Element.ROUTING))));
    faults.add(
        "Q85-6.3.10-agreement",
        "ignored",
        providers(
            provider -> change(provider, Provisioning.Provider::agreedRoutingNumber).to(null)));
    faults.add(
        "Q85-6.3.12-access",
        "as-provisioned-after-overflow",
        product ->
            product.sends(
                Party.FE3,
                FlowType.INFORM1_RESP,
                flow ->
                    flow.get(Element.ALTERNATE) == null
                        ? flow
                        : with(flow, Element.ACCESS, "dedicated")));
    faults.add(
        "Q85-6.3.13-forms",
        "parsed-as-an-integer",
        product ->
            product.hears(
                Party.FE3,
                FlowType.INFORM1_REQ,
                flow ->
                    with(
                        flow,
                        Element.TNRN,
                        orEmpty(flow.get(Element.TNRN)).replaceFirst("^0+", ""))));
    faults.add(
        "Q85-6.3.15-transit", "never-set", answers(flow -> with(flow, Element.TRANSIT, "no")));
    service(faults);
  }

  private static void service(Mutants.Registry faults) {
    userGroups(faults);
    screening(faults);
    numberingPlan(faults);
    remoteAccess(faults);
  }

  private static void userGroups(Mutants.Registry faults) {
    faults.add(
        "Q85-6.5-one-group",
        "one-plan-for-all",
        product ->
            product.reads(
                PROVISION,
                data ->
                    MutantAdapter.each(
                        data,
                        Provisioning::locations,
                        location ->
                            change(location, Location::group)
                                .to(data.locations().get(0).group()))));
    faults.add(
        "Q85-6.5-group-id", "one-id-for-all", answers(flow -> with(flow, Element.GROUP, "acme")));
    faults.add(
        "Q85-6.5-shared-station",
        "shared-line-dropped",
        product ->
            product.reads(
                PROVISION,
                data -> {
                  Map<String, Long> uses =
                      data.locations().stream()
                          .collect(groupingBy(Provisioning.Location::publicNumber, counting()));
                  return change(data, Provisioning::locations)
                      .to(
                          data.locations().stream()
                              .filter(
                                  location -> uses.getOrDefault(location.publicNumber(), 0L) == 1)
                              .toList());
                }));
    faults.add("Q85-6.5-subgroups", "rules-ignored", data(Provisioning::subgroups, List.of()));
    faults.add(
        "Q85-6.5-subgroups",
        "first-rule-only",
        product ->
            product.reads(
                PROVISION,
                data ->
                    change(data, Provisioning::subgroups)
                        .to(data.subgroups().stream().limit(1).toList())));
  }

  private static void screening(Mutants.Registry faults) {
    faults.add(
        "Q85-6.5-screening",
        "ignored",
        locations(location -> change(location, Location::barred).to(Set.of())));
    faults.add(
        "Q85-6.5-screening",
        "virtual-taken-for-on-net",
        locations(location -> change(location, Location::virtual).to(false)));
    faults.add(
        "Q85-6.5-identity",
        "default-line",
        product ->
            product.hears(
                Party.FE2,
                FlowType.ENQUIRY1_REQ,
                flow ->
                    flow.get(Element.CLI) == null ? with(flow, Element.CLI, "12025550101") : flow));
    faults.add(
        "Q85-6.5-access-code",
        "optional",
        product ->
            product.hears(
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
        "Q85-6.5-private",
        "to-the-public-number",
        locations(location -> change(location, Location::tnrn).to(location.publicNumber())));
    faults.add(
        "Q85-6.5-public",
        "always-off-net",
        answers(
            flow ->
                orEmpty(flow.get(Element.DIALLED)).length() > 6
                    ? with(flow, Element.TNRN, flow.get(Element.DIALLED))
                    : flow));
    faults.add(
        "Q85-6.5-off-net",
        "barred-to-all",
        locations(
            location ->
                change(location, Location::barred).to(Set.of(Provisioning.CallKind.OFF_NET))));
    faults.add(
        "Q85-6.5-virtual",
        "may-call-in",
        locations(location -> change(location, Location::virtual).to(false)));
    faults.add(
        "Q85-6.5-length",
        "one-more",
        product ->
            product.reads(
                PROVISION, data -> change(data, Provisioning::maxDigits).to(data.maxDigits() + 1)));
    faults.add(
        "Q85-6.5-length",
        "shortest-refused",
        product ->
            product.reads(
                PROVISION, data -> change(data, Provisioning::minDigits).to(data.minDigits() + 1)));
  }

  private static void remoteAccess(Mutants.Registry faults) {
    faults.add(
        "Q85-6.5-remote",
        "three-digits-compared",
        product ->
            product.hears(
                Party.FE2,
                FlowType.REQINFO_RESP,
                flow ->
                    orEmpty(flow.get(Element.CODE)).startsWith("471")
                        ? with(flow, Element.CODE, "4711")
                        : flow));
    faults.add(
        "Q85-6.5-remote",
        "code-of-the-last-call",
        groups(group -> change(group, UserGroup::followOn).to(true))
            .andThen(oneCallFor(Party.FE2)));
    faults.add(
        "Q85-6.5-follow-on",
        "always-asks",
        groups(group -> change(group, UserGroup::followOn).to(false)));
    faults.add(
        "Q85-6.5-follow-on",
        "for-every-group",
        groups(group -> change(group, UserGroup::followOn).to(true)));
  }

  static <V> Consumer<MutantAdapter> data(
      Change.Component<Provisioning, V> field, @Nullable V value) {
    return product -> product.reads(PROVISION, data -> change(data, field).to(value));
  }

  static Consumer<MutantAdapter> locations(UnaryOperator<Location> misreading) {
    return product ->
        product.reads(
            PROVISION, data -> MutantAdapter.each(data, Provisioning::locations, misreading));
  }

  static Consumer<MutantAdapter> groups(UnaryOperator<UserGroup> misreading) {
    return product ->
        product.reads(
            PROVISION, data -> MutantAdapter.each(data, Provisioning::groups, misreading));
  }

  static Consumer<MutantAdapter> providers(UnaryOperator<Provisioning.Provider> misreading) {
    return product ->
        product.reads(
            PROVISION, data -> MutantAdapter.each(data, Provisioning::providers, misreading));
  }

  /** An entity with one set of call state, so that calls leak into each other. */
  static Consumer<MutantAdapter> oneCallFor(Party entity) {
    return product ->
        product.around(
            Operations.RECEIVE,
            (flow, inner) -> {
              GvnsRole.Reaction reaction =
                  inner.apply(
                      flow.to() == entity ? change(flow, Flow::call).to("the only call") : flow);
              return MutantAdapter.each(
                  reaction,
                  GvnsRole.Reaction::flows,
                  sent -> change(sent, Flow::call).to(flow.call()));
            });
  }

  private static Consumer<MutantAdapter> answers(UnaryOperator<Flow> change) {
    return product -> product.sends(Party.FE2, FlowType.ENQUIRY1_RESP, change);
  }
}
