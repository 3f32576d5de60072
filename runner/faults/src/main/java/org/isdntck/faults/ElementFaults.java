package org.isdntck.faults;

import static org.isdntck.faults.Changes.hears;
import static org.isdntck.faults.Changes.sends;
import static org.isdntck.faults.MutantAdapter.with;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.isdntck.api.q85.Element;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.FlowType;
import org.isdntck.api.q85.GvnsRole;
import org.isdntck.api.q85.Party;
import org.isdntck.core.protocol.Flows;
import org.isdntck.core.protocol.Operations;
import org.isdntck.core.shape.Defaults;
import org.isdntck.reference.q85.FlowTable;

/** Mistakes in the information elements of Tables 6-1 to 6-5. */
final class ElementFaults {
  private ElementFaults() {}

  /** The entity at which a flow starts. */
  static Party sender(FlowType type) {
    return switch (type) {
      case ENQUIRY1_REQ, REQINFO_RESP, INFORM1_REQ -> Party.FE1;
      case ENQUIRY1_RESP, ENQUIRY2_REQ, REQINFO_REQ -> Party.FE2;
      case ENQUIRY2_RESP, ENQUIRY3_RESP -> Party.FE4;
      default -> Party.FE3;
    };
  }

  static void register(Mutants.Registry faults) {
    everyElement(faults);
    mixedUp(faults);
  }

  private static void everyElement(Mutants.Registry faults) {
    for (FlowTable table : FlowTable.all()) {
      FlowType type = table.type();
      Stream.of(Element.values()).forEach(element -> oneElement(faults, table, element));
      faults.add(
          "Q85-T6."
              + table.table()
              + "-extra/in-the-"
              + (Flows.isResponse(type) ? "response" : "request"),
          sends(
              sender(type),
              type,
              flow ->
                  with(
                      flow,
                      table.lists(Element.CLI) ? Element.GROUP : Element.CLI,
                      Defaults.CALLING)));
    }
  }

  private static void mixedUp(Mutants.Registry faults) {
    faults.add(
        "Q85-T6.1-req-cli/unverified-preferred",
        hears(
            Party.FE1,
            FlowType.SETUP,
            flow ->
                flow.get(Element.UNVERIFIED_CLI) == null
                    ? flow
                    : with(flow, Element.CLI, flow.get(Element.UNVERIFIED_CLI))));
    faults.add(
        "Q85-T6.5-req-routing/swapped-with-tnrn",
        sends(
            Party.FE1,
            FlowType.INFORM1_REQ,
            flow ->
                with(
                    with(flow, Element.ROUTING, flow.get(Element.TNRN)),
                    Element.TNRN,
                    flow.get(Element.ROUTING))));
  }

  private static String garbled(Element element, String value) {
    return switch (element) {
      case ON_NET -> value.equals("on-net") ? "off-net" : "on-net";
      case TRANSIT, PROMPT -> "no";
      case ACCESS -> value.equals("switched") ? "dedicated" : "switched";
      default -> value.substring(1);
    };
  }

  private static void oneElement(Mutants.Registry faults, FlowTable table, Element element) {
    if (!table.lists(element)) {
      return;
    }
    FlowType type = table.type();
    String requirement = table.requirement(element);
    // With remote access the code is mandatory too.
    boolean mandatory = table.mandatory().contains(element) || element == Element.CODE;
    if (mandatory) {
      faults.add(
          requirement + "/dropped", sends(sender(type), type, flow -> with(flow, element, null)));
    }
    faults.add(requirement + "/garbled", sends(sender(type), type, flow -> garbled(flow, element)));
    if (!mandatory) {
      faults.add(requirement + "/demanded", product -> demands(product, type, element));
    }
  }

  private static Flow garbled(Flow flow, Element element) {
    String value = flow.get(element);
    return value == null ? flow : with(flow, element, garbled(element, value));
  }

  /** Is silent on a flow that lacks an optional element. */
  private static void demands(MutantAdapter product, FlowType type, Element element) {
    product.around(
        Operations.RECEIVE,
        (flow, inner) ->
            flow.type() == type && !flow.rejected() && flow.get(element) == null
                ? new GvnsRole.Reaction(List.of(), Map.of())
                : inner.apply(flow));
  }
}
