package org.isdntck.reference.q85;

import static java.util.Objects.requireNonNullElse;
import static org.isdntck.api.q85.Element.ACCESS;
import static org.isdntck.api.q85.Element.GROUP;
import static org.isdntck.api.q85.Element.TNRN;
import static org.isdntck.core.Texts.orEmpty;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.isdntck.api.q85.Element;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.FlowType;
import org.isdntck.api.q85.Mechanism;
import org.isdntck.api.q85.Party;
import org.isdntck.api.q85.Provisioning;
import org.isdntck.core.Violation;
import org.isdntck.reference.q85.CallHistory.Seen;
import org.isdntck.reference.q85.Directory.Target;
import org.jspecify.annotations.Nullable;

/**
 * Holds the way that FE3 completes or refuses a call to the customer's data (643 and 645).
 *
 * @param overflows whether the product claims to use the alternate number
 */
record CompletionChecker(Directory directory, boolean overflows) {
  private static final String OVERFLOW = "Q85-FEA-645-alternate";

  void check(CallHistory call, Seen seen) {
    Flow flow = seen.flow();
    Flow inform = call.received(Party.FE3, FlowType.INFORM1_REQ);
    Flow fromFe4 = call.last(FlowType.ENQUIRY3_RESP);
    if (flow.type() == FlowType.ENQUIRY3_REQ) {
      enquiry(call, seen, inform);
      return;
    }
    boolean clears = flow.rejected() || flow.type() == FlowType.RELEASE;
    if (inform == null
        || flow.type() == FlowType.ANSWER
        || (fromFe4 != null && fromFe4.rejected())
        || (clears
            && (flow.to() != inform.from()
                || call.isReleasedSince(Party.FE3, FlowType.INFORM1_REQ)))) {
      return;
    }
    Flow routing = requireNonNullElse(fromFe4, inform);
    Target target = directory.terminate(inform.get(GROUP), routing.get(TNRN)).orElse(null);
    if (target == null) {
      return;
    }
    boolean unasked = directory.data().mechanism() == Mechanism.B && fromFe4 == null;
    Provisioning.Location location = target.location();
    List<String> alternates =
        Stream.of(routing.get(Element.ALTERNATE), inform.get(Element.ALTERNATE), target.alternate())
            .filter(Objects::nonNull)
            .toList();
    if (clears) {
      if (fromFe4 != null || !target.incomingBarred()) {
        refusal(
            call,
            seen,
            location,
            inform.get(Element.ALTERNATE) != null && target.alternate() != null);
      }
    } else if (flow.type() == FlowType.INFORM1_RESP) {
      response(call, seen, location, alternates);
    } else if (unasked
        && location != null
        && !isPlainVirtual(location)
        && (!directory.data().fe4WithFe3() || target.incomingBarred())) {
      call.fault(seen, "Q85-FEA-643", "FE4's consent before completing, under Type B");
    } else if (call.received(Party.FE3, FlowType.RELEASE) != null
        && alternates.contains(orEmpty(flow.get(TNRN)))) {
      if (location == null || !location.busy()) {
        call.fault(
            seen,
            OVERFLOW,
            "no alternate number: the called user refused, and the access is not busy");
      }
    } else if (location == null || !location.busy()) {
      call.expect(
          seen, TNRN, unasked ? target.translated() : routing.get(TNRN), "whose access is free");
    } else {
      overflow(call, seen, location, alternates);
    }
  }

  private void enquiry(CallHistory call, Seen seen, @Nullable Flow inform) {
    LogicChecker.mechanism(directory, call, seen, Mechanism.B);
    String group = inform == null ? null : inform.get(GROUP);
    call.expect(
        seen,
        GROUP,
        group == null ? null : directory.groupAs(group, seen.flow().get(GROUP)),
        "as received in INFORM 1");
  }

  private void refusal(
      CallHistory call, Seen seen, Provisioning.@Nullable Location location, boolean hasAlternate) {
    if (location == null || !location.busy()) {
      call.fault(
          seen,
          "Q85-FEA-645",
          "the call completed: "
              + (location == null
                  ? "it is off-net"
                  : "location "
                      + location.privateNumber()
                      + " of "
                      + location.group()
                      + " is not busy"));
    } else if (overflows && location.dedicated() && hasAlternate) {
      call.fault(seen, OVERFLOW, "the call completed on the alternate number");
    }
  }

  private static void response(
      CallHistory call,
      Seen seen,
      Provisioning.@Nullable Location location,
      List<String> alternates) {
    boolean busy = location != null && location.busy();
    call.expect(
        seen,
        ACCESS,
        location != null && location.dedicated() && !busy ? "dedicated" : "switched",
        "the access that was used");
    String reported = seen.flow().get(Element.ALTERNATE);
    if (reported != null
        && !(location != null
            && busy
            && (alternates.contains(reported) || reported.equals(location.publicNumber())))) {
      call.fault(seen, "Q85-T6.5-resp-alternate", "no alternate number but one that was used");
    }
  }

  /**
   * A busy dedicated access leaves the alternate number, and the location's own public one. A
   * switched one is found busy by trying it.
   */
  private static void overflow(
      CallHistory call, Seen seen, Provisioning.Location location, List<String> alternates) {
    String used = orEmpty(seen.flow().get(TNRN));
    boolean isBusyAccess =
        used.equals(location.translated())
            || (used.equals(location.tnrn())
                && !(location.dedicated() && used.equals(location.publicNumber())));
    if (isBusyAccess
        ? location.dedicated()
        : !(alternates.contains(used) || used.equals(location.publicNumber()))) {
      call.fault(
          seen,
          new Violation(
              "Q85-FEA-645",
              "no call on a busy dedicated access, nor on a number that is not the location's",
              "busy-access"));
    }
  }

  /** 6.5 counts it as off-net, and FE4 has nothing to say of it. */
  private static boolean isPlainVirtual(Provisioning.Location location) {
    return location.virtual() && location.translated() == null && !location.incomingBarred();
  }
}
