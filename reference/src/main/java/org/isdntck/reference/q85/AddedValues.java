package org.isdntck.reference.q85;

import static java.util.Objects.requireNonNullElse;

import org.isdntck.api.q85.Element;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.FlowType;
import org.isdntck.api.q85.Party;
import org.isdntck.api.q85.Provisioning;

/**
 * An entity may add an optional element that it was not sent, but only the one that the called
 * location has.
 */
final class AddedValues {
  private AddedValues() {}

  static void check(Directory directory, CallHistory call, CallHistory.Seen seen) {
    Flow flow = seen.flow();
    FlowType sourceType =
        switch (flow.type()) {
          case ENQUIRY1_RESP -> FlowType.ENQUIRY2_RESP;
          case ENQUIRY3_REQ -> FlowType.INFORM1_REQ;
          case INFORM1_REQ ->
              flow.from() == Party.FE1 ? FlowType.ENQUIRY1_RESP : FlowType.INFORM1_REQ;
          default -> null;
        };
    Flow source = sourceType == null ? null : call.received(flow.from(), sourceType);
    Directory.Target target =
        directory.terminate(flow.get(Element.GROUP), flow.get(Element.TNRN)).orElse(null);
    if (source == null || target == null) {
      return;
    }
    Provisioning.Location location = target.location();
    String publicNumber = location == null ? target.tnrn() : location.publicNumber();
    if (source.get(Element.ALTERNATE) == null) {
      call.expect(
          seen, Element.ALTERNATE, requireNonNullElse(target.alternate(), publicNumber), "or none");
    }
    if (sourceType == FlowType.INFORM1_REQ
        && source.get(Element.DIALLED) == null
        && !publicNumber.equals(flow.get(Element.DIALLED))) {
      call.expect(
          seen,
          Element.DIALLED,
          location == null ? publicNumber : location.privateNumber(),
          "or none");
    }
  }
}
