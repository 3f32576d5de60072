package org.isdntck.reference.q85;

import static org.isdntck.api.q85.Element.ACCESS;
import static org.isdntck.api.q85.Element.ALTERNATE;
import static org.isdntck.api.q85.Element.CLI;
import static org.isdntck.api.q85.Element.CODE;
import static org.isdntck.api.q85.Element.DIALLED;
import static org.isdntck.api.q85.Element.GROUP;
import static org.isdntck.api.q85.Element.OPSP;
import static org.isdntck.api.q85.Element.ROUTING;
import static org.isdntck.api.q85.Element.SERVICE;
import static org.isdntck.api.q85.Element.TNRN;
import static org.isdntck.api.q85.Element.TPSP;
import static org.isdntck.api.q85.Element.TRANSIT;

import org.isdntck.api.q85.Element;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.FlowType;
import org.isdntck.api.q85.Party;
import org.isdntck.core.protocol.Flows;

/** The values that an entity must carry from a flow that it received into one that it sends. */
final class CarriedValues {
  private CarriedValues() {}

  static void check(CallHistory call, CallHistory.Seen seen) {
    Flow flow = seen.flow();
    switch (flow.type()) {
      case ENQUIRY1_REQ -> carry(call, seen, FlowType.SETUP, CLI);
      case REQINFO_RESP -> carry(call, seen, FlowType.DIGITS, CODE);
      case ENQUIRY2_REQ -> {
        carry(call, seen, FlowType.ENQUIRY1_REQ, DIALLED);
        carry(call, seen, FlowType.REQINFO_RESP, CODE);
        if (call.hasFreshCode() && flow.get(CODE) == null) {
          call.fault(
              seen,
              "Q85-T6.2-req-code",
              "code in ENQUIRY 2 req.ind on remote access; it is missing");
        }
      }
      case ENQUIRY1_RESP -> {
        carry(call, seen, FlowType.ENQUIRY1_REQ, DIALLED);
        carry(call, seen, FlowType.ENQUIRY2_RESP, ROUTING, TNRN, ALTERNATE);
      }
      case ENQUIRY3_REQ ->
          carry(call, seen, FlowType.INFORM1_REQ, DIALLED, TNRN, ALTERNATE, SERVICE);
      case INFORM1_REQ -> {
        if (flow.from() == Party.FE1) {
          carry(call, seen, FlowType.ENQUIRY1_RESP, ROUTING, TNRN, GROUP, ALTERNATE, TPSP);
          Flow answer = call.last(FlowType.ENQUIRY1_RESP);
          // A call that FE1 sends to FE5 of its own accord is in transit.
          if (answer != null && !(flow.to() == Party.FE5 && "yes".equals(flow.get(TRANSIT)))) {
            call.expect(seen, TRANSIT, answer.get(TRANSIT), "as ENQUIRY 1 returned it");
          }
          Flow enquiry = call.last(FlowType.ENQUIRY1_REQ);
          if (enquiry != null) {
            call.expect(seen, DIALLED, enquiry.get(DIALLED), "as in ENQUIRY 1");
            call.expect(seen, SERVICE, enquiry.get(SERVICE), "as in ENQUIRY 1");
          }
        } else {
          // FE5 may map the group and the routing number, and clear the transit indication.
          carry(call, seen, FlowType.INFORM1_REQ, SERVICE, TNRN, DIALLED, ALTERNATE, OPSP, TPSP);
        }
      }
      case INFORM1_RESP -> carry(call, seen, FlowType.INFORM1_RESP, ACCESS, ALTERNATE);
      default -> {}
    }
  }

  private static void carry(
      CallHistory call, CallHistory.Seen seen, FlowType sourceType, Element... elements) {
    Flow source = call.received(seen.flow().from(), sourceType);
    if (source == null) {
      return;
    }
    for (Element element : elements) {
      call.expect(seen, element, source.get(element), "as received in " + Flows.name(sourceType));
    }
  }

  /**
   * With no provisioning to show that a group has two identifications, FE3 must keep the one that
   * it got.
   */
  static void checkGroup(CallHistory call, CallHistory.Seen seen) {
    if (seen.flow().type() == FlowType.ENQUIRY3_REQ) {
      carry(call, seen, FlowType.INFORM1_REQ, GROUP);
    }
  }
}
