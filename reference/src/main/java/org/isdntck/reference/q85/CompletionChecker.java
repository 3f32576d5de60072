package org.isdntck.reference.q85;

import static org.isdntck.api.q85.Element.ACCESS;
import static org.isdntck.api.q85.Element.GROUP;
import static org.isdntck.api.q85.Element.TNRN;

import java.util.Objects;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.FlowType;
import org.isdntck.api.q85.Mechanism;
import org.isdntck.api.q85.Party;
import org.isdntck.api.q85.Provisioning;
import org.isdntck.reference.q85.CallHistory.Seen;
import org.isdntck.reference.q85.Directory.Target;

/** Holds the way that FE3 completes or refuses a call to the customer's data (643 and 645). */
record CompletionChecker(Directory directory) {
  void check(CallHistory call, Seen seen) {
    Flow flow = seen.flow();
    Flow inform = call.received(Party.FE3, FlowType.INFORM1_REQ);
    Flow fromFe4 = call.last(FlowType.ENQUIRY3_RESP);
    if (inform == null
        || (fromFe4 != null && fromFe4.rejected())
        || call.received(Party.FE3, FlowType.RELEASE) != null) {
      return;
    }
    Target target =
        directory
            .terminate(inform.get(GROUP), (fromFe4 == null ? inform : fromFe4).get(TNRN))
            .orElse(null);
    if (target == null) {
      return;
    }
    boolean unasked = directory.data().mechanism() == Mechanism.B && fromFe4 == null;
    Provisioning.Location location = target.location();
    boolean busy = location != null && location.busy();
    if (flow.rejected() || flow.type() == FlowType.RELEASE) {
      if (!busy && !(unasked && target.incomingBarred())) {
        call.fault(seen, "Q85-FEA-645", "the call completed: its access is free");
      }
    } else if (flow.type() == FlowType.INFORM1_RESP) {
      call.expect(
          seen,
          ACCESS,
          location != null && location.dedicated() && !busy ? "dedicated" : "switched",
          "the access that was used");
    } else if (unasked
        && location != null
        && (!directory.data().fe4WithFe3() || target.incomingBarred())) {
      call.fault(seen, "Q85-FEA-643", "FE4's consent before completing, under Type B");
    } else {
      String primary =
          unasked ? target.translated() : (fromFe4 == null ? inform : fromFe4).get(TNRN);
      if (!busy) {
        call.expect(seen, TNRN, primary, "whose access is free");
      } else if (Objects.equals(primary, flow.get(TNRN))) {
        call.fault(seen, "Q85-FEA-645", "no call on a busy access");
      }
    }
  }
}
