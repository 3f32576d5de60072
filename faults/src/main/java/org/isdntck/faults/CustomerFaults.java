package org.isdntck.faults;

import static org.isdntck.api.internal.Operation.PROVISION;
import static org.isdntck.faults.Altered.with;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.isdntck.api.internal.Cells;
import org.isdntck.api.internal.Operation;
import org.isdntck.api.internal.Shape;
import org.isdntck.api.q85.Element;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.FlowType;
import org.isdntck.api.q85.GvnsRole;
import org.isdntck.api.q85.Party;
import org.isdntck.api.q85.Provisioning;
import org.isdntck.api.q85.Provisioning.Location;
import org.isdntck.api.q85.Provisioning.UserGroup;

/** Mistakes with a GVNS customer's data: 6.3 and 6.5. */
final class CustomerFaults {
  private CustomerFaults() {}

  static void sow(Seeded.Sower faults) {
    faults.add("Q85-6.3.2-dialled", "prefix-kept", data("internationalPrefix", "000"));
    faults.add(
        "Q85-6.3.7-values", "always-on-net", answers(flow -> with(flow, Element.ON_NET, "on-net")));
    faults.add(
        "Q85-6.3.10-isdn",
        "with-the-international-prefix",
        answers(flow -> with(flow, Element.ROUTING, "00" + flow.get(Element.ROUTING))));
    faults.add(
        "Q85-6.3.10-agreement",
        "ignored",
        providers(provider -> Shape.with(provider, "agreedRoutingNumber", null)));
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
                        Cells.text(flow.get(Element.TNRN)).replaceFirst("^0+", ""))));
    faults.add(
        "Q85-6.3.15-transit", "never-set", answers(flow -> with(flow, Element.TRANSIT, "no")));
    service(faults);
  }

  private static void service(Seeded.Sower faults) {
    faults.add(
        "Q85-6.5-one-group",
        "one-plan-for-all",
        product ->
            product.reads(
                PROVISION,
                data ->
                    Altered.each(
                        data,
                        "locations",
                        data.locations(),
                        location ->
                            Shape.with(location, "group", data.locations().get(0).group()))));
    faults.add(
        "Q85-6.5-group-id", "one-id-for-all", answers(flow -> with(flow, Element.GROUP, "acme")));
    faults.add(
        "Q85-6.5-shared-station",
        "first-group-only",
        product ->
            product.reads(
                PROVISION,
                data -> {
                  Set<String> lines = new HashSet<>();
                  return Shape.with(
                      data,
                      "locations",
                      data.locations().stream()
                          .filter(location -> lines.add(location.publicNumber()))
                          .toList());
                }));
    faults.add("Q85-6.5-subgroups", "rules-ignored", data("subgroups", List.of()));
    faults.add(
        "Q85-6.5-subgroups",
        "first-rule-only",
        product ->
            product.reads(
                PROVISION,
                data ->
                    Shape.with(data, "subgroups", data.subgroups().stream().limit(1).toList())));
    faults.add(
        "Q85-6.5-screening",
        "ignored",
        locations(location -> Shape.with(location, "barred", Set.of())));
    faults.add(
        "Q85-6.5-screening",
        "virtual-taken-for-on-net",
        locations(location -> Shape.with(location, "virtual", false)));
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
                        Cells.text(flow.get(Element.DIALLED)).replaceFirst("^(88)?", "88"))));
    faults.add(
        "Q85-6.5-private",
        "to-the-public-number",
        locations(location -> Shape.with(location, "tnrn", location.publicNumber())));
    faults.add(
        "Q85-6.5-public",
        "always-off-net",
        answers(
            flow ->
                Cells.text(flow.get(Element.DIALLED)).length() > 6
                    ? with(flow, Element.TNRN, flow.get(Element.DIALLED))
                    : flow));
    faults.add(
        "Q85-6.5-off-net",
        "barred-to-all",
        locations(
            location -> Shape.with(location, "barred", Set.of(Provisioning.CallKind.OFF_NET))));
    faults.add(
        "Q85-6.5-virtual",
        "may-call-in",
        locations(location -> Shape.with(location, "virtual", false)));
    faults.add(
        "Q85-6.5-length",
        "one-more",
        product ->
            product.reads(PROVISION, data -> Shape.with(data, "maxDigits", data.maxDigits() + 1)));
    faults.add(
        "Q85-6.5-length",
        "shortest-refused",
        product ->
            product.reads(PROVISION, data -> Shape.with(data, "minDigits", data.minDigits() + 1)));
    faults.add(
        "Q85-6.5-remote",
        "three-digits-compared",
        product ->
            product.hears(
                Party.FE2,
                FlowType.REQINFO_RESP,
                flow ->
                    Cells.text(flow.get(Element.CODE)).startsWith("471")
                        ? with(flow, Element.CODE, "4711")
                        : flow));
    faults.add(
        "Q85-6.5-remote",
        "code-of-the-last-call",
        groups(group -> Shape.with(group, "followOn", true)).andThen(oneCallFor(Party.FE2)));
    faults.add(
        "Q85-6.5-follow-on", "always-asks", groups(group -> Shape.with(group, "followOn", false)));
    faults.add(
        "Q85-6.5-follow-on",
        "for-every-group",
        groups(group -> Shape.with(group, "followOn", true)));
  }

  static Consumer<Altered> data(String field, Object value) {
    return product -> product.reads(PROVISION, data -> Shape.with(data, field, value));
  }

  static Consumer<Altered> locations(UnaryOperator<Location> misreading) {
    return product ->
        product.reads(
            PROVISION, data -> Altered.each(data, "locations", data.locations(), misreading));
  }

  static Consumer<Altered> groups(UnaryOperator<UserGroup> misreading) {
    return product ->
        product.reads(PROVISION, data -> Altered.each(data, "groups", data.groups(), misreading));
  }

  static Consumer<Altered> providers(UnaryOperator<Provisioning.Provider> misreading) {
    return product ->
        product.reads(
            PROVISION, data -> Altered.each(data, "providers", data.providers(), misreading));
  }

  /** An entity with one set of call state, so that calls leak into each other. */
  static Consumer<Altered> oneCallFor(Party entity) {
    return product ->
        product.around(
            Operation.RECEIVE,
            (flow, inner) -> {
              GvnsRole.Reaction reaction =
                  inner.apply(
                      flow.to() == entity ? Shape.with(flow, "call", "the only call") : flow);
              return Altered.each(
                  reaction,
                  "flows",
                  reaction.flows(),
                  sent -> Shape.with(sent, "call", flow.call()));
            });
  }

  private static Consumer<Altered> answers(UnaryOperator<Flow> change) {
    return product -> product.sends(Party.FE2, FlowType.ENQUIRY1_RESP, change);
  }
}
