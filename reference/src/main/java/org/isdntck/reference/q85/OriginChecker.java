package org.isdntck.reference.q85;

import static org.isdntck.api.q85.Element.CLI;
import static org.isdntck.api.q85.Element.DIALLED;
import static org.isdntck.api.q85.Element.OPSP;
import static org.isdntck.api.q85.Element.SERVICE;
import static org.isdntck.api.q85.Element.TPSP;
import static org.isdntck.api.q85.Element.TRANSIT;
import static org.isdntck.reference.q85.ServiceChecker.PROVISIONED;

import java.util.Set;
import org.isdntck.api.Role;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.FlowType;
import org.isdntck.api.q85.Party;
import org.isdntck.api.q85.Provisioning;
import org.isdntck.core.Violation;
import org.isdntck.core.protocol.ClaimNames;
import org.isdntck.reference.q85.CallHistory.Seen;

/** Holds what FE1 sends to the customer's data and to what the caller did (622 to 625). */
record OriginChecker(Directory directory, Set<String> claims) {
  void check(CallHistory call, Seen seen) {
    switch (seen.flow().type()) {
      case ENQUIRY1_REQ -> enquiry(call, seen);
      case PROMPT -> prompt(call, seen);
      case REQINFO_RESP -> code(call, seen);
      case INFORM1_REQ -> inform(call, seen);
      case RELEASE -> release(call, seen);
      default -> {}
    }
  }

  private void enquiry(CallHistory call, Seen seen) {
    call.expect(seen, SERVICE, directory.data().serviceId(), PROVISIONED);
    if (call.setup() == null) {
      return;
    }
    Entitlement asked = Entitlement.askedFor(directory, call).orElse(null);
    if (asked == null) {
      call.fault(seen, "Q85-FEA-622", "no ENQUIRY 1 for a call that is no GVNS call");
    } else {
      call.expect(seen, DIALLED, asked.dialled(), "without prefixes");
      call.expect(seen, CLI, asked.line(), "as the network gave it");
    }
  }

  /** 6.5 spares a follow-on caller the code, and does not say which entity keeps it. */
  private void prompt(CallHistory call, Seen seen) {
    boolean over =
        call.last(flow -> flow.type() == FlowType.INFORM1_REQ || flow.rejected()) != null;
    boolean followsOn = call.last(FlowType.FOLLOW_ON) != null && !call.hasFreshCode();
    Flow cause = call.last(flow -> flow.to() == Party.FE1);
    boolean toldToAsk =
        cause != null
            && cause.type() == FlowType.REQINFO_REQ
            && !(followsOn && claims.contains(ClaimNames.of(Role.FE2)));
    Entitlement caller = Entitlement.of(directory, call).orElse(null);
    if (!over
        && !toldToAsk
        && caller != null
        && caller.origins().isEmpty()
        && caller.isOwedRouting()) {
      call.fault(
          seen,
          followsOn
              ? "Q85-6.5-follow-on"
              : call.code() == null ? "Q85-6.5-codeless" : "Q85-FEA-622a",
          "no prompt for a caller who is authorised and has given the number");
    }
  }

  private void code(CallHistory call, Seen seen) {
    if (call.setup() == null || call.received(Party.FE1, FlowType.DIGITS) != null) {
      return;
    }
    if (call.code() == null) {
      call.fault(seen, "Q85-FEA-622a", "no code but one that the caller gave");
    } else if (directory
        .admittedBy(call.code())
        .filter(Provisioning.UserGroup::followOn)
        .isEmpty()) {
      call.fault(seen, "Q85-6.5-follow-on", "the code asked for again: its group has no follow-on");
    }
  }

  private void inform(CallHistory call, Seen seen) {
    Flow flow = seen.flow();
    call.expect(seen, SERVICE, directory.data().serviceId(), PROVISIONED);
    call.expect(seen, OPSP, directory.data().originatingProvider(), PROVISIONED);
    if (call.last(FlowType.ENQUIRY1_REQ) == null) {
      Flow setup = call.setup();
      if (setup != null && !directory.isGvnsCall(setup)) {
        call.fault(seen, "Q85-FEA-622", "no INFORM 1 for a call that is no GVNS call");
      }
      Entitlement.askedFor(directory, call)
          .ifPresent(asked -> call.expect(seen, DIALLED, asked.dialled(), "without prefixes"));
    }
    boolean transit =
        directory.provider(flow.get(TPSP)).filter(Provisioning.Provider::transit).isPresent();
    if (transit && "yes".equals(flow.get(TRANSIT)) && flow.to() != Party.FE5) {
      call.fault(seen, new Violation("Q85-FEA-625", "INFORM 1 sent to FE5", "way-to-fe3"));
    }
  }

  private void release(CallHistory call, Seen seen) {
    boolean cause = call.last(flow -> flow.rejected() || flow.type() == FlowType.RELEASE) != null;
    if (seen.flow().to() == Party.CALLER && !cause) {
      Entitlement.of(directory, call)
          .filter(Entitlement::isOwedRouting)
          .ifPresent(
              caller ->
                  call.fault(
                      seen,
                      "Q85-FEA-622",
                      "no release, which nobody asked for: " + caller.grounds()));
    }
  }

  /** Blames FE1 for a recorded call that ended with it, though it should have gone on. */
  void finish(CallHistory call) {
    Entitlement caller = Entitlement.of(directory, call).orElse(null);
    if (caller == null
        || caller.isOpen()
        || call.last(FlowType.SETUP) == null
        || call.received(Party.FE1, FlowType.RELEASE) != null
        || call.last(FlowType.INFORM1_REQ) != null) {
      return;
    }
    Flow answer = call.last(FlowType.ENQUIRY1_RESP);
    boolean unasked = call.last(FlowType.ENQUIRY1_REQ) == null;
    if (answer != null
        ? !answer.rejected()
        : unasked && (!directory.data().fe2WithFe1() || caller.isOwedRouting())) {
      call.report(
          call.leg().get(call.leg().size() - 1),
          Party.FE1,
          unasked ? "Q85-FEA-622" : "Q85-FEA-625",
          "FE1 to go on with the call",
          false);
    }
  }
}
