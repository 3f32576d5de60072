package org.isdntck.faults;

import static org.isdntck.faults.Altered.with;

import java.util.List;
import java.util.Map;
import org.isdntck.api.internal.Cells;
import org.isdntck.api.internal.Defaults;
import org.isdntck.api.internal.Flows;
import org.isdntck.api.internal.Operation;
import org.isdntck.api.q85.Element;
import org.isdntck.api.q85.FlowType;
import org.isdntck.api.q85.GvnsRole;
import org.isdntck.api.q85.Party;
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

  static void sow(Seeded.Sower faults) {
    for (FlowTable table : FlowTable.all()) {
      FlowType type = table.type();
      for (Element element : Element.values()) {
        // With remote access the code is mandatory too.
        if (table.mandatory().contains(element)
            || (table.lists(element) && element == Element.CODE)) {
          faults.add(
              table.requirement(element),
              "dropped",
              product -> product.sends(sender(type), type, flow -> with(flow, element, null)));
        }
        if (table.lists(element)) {
          faults.add(
              table.requirement(element),
              "garbled",
              product ->
                  product.sends(
                      sender(type),
                      type,
                      flow ->
                          flow.get(element) == null
                              ? flow
                              : with(
                                  flow, element, garbled(element, Cells.text(flow.get(element))))));
        }
        if (table.optional().contains(element) && element != Element.CODE) {
          faults.add(
              table.requirement(element),
              "demanded",
              product ->
                  product.around(
                      Operation.RECEIVE,
                      (flow, inner) ->
                          flow.type() == type && !flow.rejected() && flow.get(element) == null
                              ? new GvnsRole.Reaction(List.of(), Map.of())
                              : inner.apply(flow)));
        }
      }
      faults.add(
          "Q85-T6." + table.table() + "-extra",
          Flows.isResponse(type) ? "in-the-response" : "in-the-request",
          product ->
              product.sends(
                  sender(type),
                  type,
                  flow ->
                      with(
                          flow,
                          table.lists(Element.CLI) ? Element.GROUP : Element.CLI,
                          Defaults.CALLING)));
    }
    faults.add(
        "Q85-T6.1-req-cli",
        "unverified-preferred",
        product ->
            product.hears(
                Party.FE1,
                FlowType.SETUP,
                flow ->
                    flow.get(Element.UNVERIFIED_CLI) == null
                        ? flow
                        : with(flow, Element.CLI, flow.get(Element.UNVERIFIED_CLI))));
    faults.add(
        "Q85-T6.5-req-routing",
        "swapped-with-tnrn",
        product ->
            product.sends(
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
}
