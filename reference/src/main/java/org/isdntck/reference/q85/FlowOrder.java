package org.isdntck.reference.q85;

import java.util.List;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.FlowType;
import org.isdntck.api.q85.Party;
import org.isdntck.core.protocol.ElementNames;
import org.isdntck.core.protocol.Flows;

/** The order of flows that the actions of 6.9 allow. */
final class FlowOrder {
  private FlowOrder() {}

  static void check(CallHistory call, CallHistory.Seen seen) {
    Flow flow = seen.flow();
    if (Flows.isResponse(flow.type())) {
      response(call, seen);
    }
    switch (flow.type()) {
      case INFORM1_REQ -> {
        if (flow.from() == Party.FE1) {
          after(call, seen, FlowType.ENQUIRY1_REQ, Party.FE1, "Q85-FEA-623");
          if (call.last(FlowType.ENQUIRY1_RESP) == null) {
            after(call, seen, FlowType.ENQUIRY2_REQ, Party.FE2, "Q85-FEA-633");
          }
        }
      }
      case ENQUIRY1_RESP -> after(call, seen, FlowType.ENQUIRY2_REQ, Party.FE2, "Q85-FEA-633");
      case INFORM1_RESP, SETUP -> {
        if (flow.from() == Party.FE3) {
          after(call, seen, FlowType.ENQUIRY3_REQ, Party.FE3, "Q85-FEA-644");
        }
        if (flow.from() == Party.FE5) {
          after(call, seen, FlowType.INFORM1_REQ, Party.FE5, "Q85-FEA-674");
        }
      }
      case ENQUIRY2_REQ, REQINFO_REQ -> {
        if (call.last(FlowType.ENQUIRY1_RESP) != null) {
          call.fault(
              seen,
              flow.type() == FlowType.REQINFO_REQ ? "Q85-FEA-631" : "Q85-FEA-632",
              "no " + Flows.name(flow.type()) + " after ENQUIRY 1 is answered");
        }
      }
      case ENQUIRY3_REQ -> {
        if (call.last(FlowType.ENQUIRY2_REQ) != null) {
          call.fault(seen, "Q85-F6.5-c", "no ENQUIRY 3 in a call that used ENQUIRY 2");
        } else if (call.last(FlowType.ENQUIRY1_REQ) != null
            && call.last(FlowType.ENQUIRY1_RESP) == null) {
          call.fault(seen, "Q85-F6.4-b", "no ENQUIRY 3 before ENQUIRY 1 is answered");
        }
      }
      default -> {}
    }
  }

  /**
   * An entity that has asked may go on only once it has an answer, and only if that is no
   * rejection.
   */
  private static void after(
      CallHistory call, CallHistory.Seen seen, FlowType request, Party asker, String requirement) {
    if (seen.flow().rejected()
        || call.last(flow -> flow.type() == request && flow.from() == asker) == null) {
      return;
    }
    Flow answer = call.received(asker, responseTo(request));
    if (answer == null || answer.rejected()) {
      call.fault(
          seen,
          requirement,
          "no "
              + Flows.name(seen.flow().type())
              + (answer == null ? " before " : " after a rejection in ")
              + Flows.name(responseTo(request)));
    }
  }

  private static void response(CallHistory call, CallHistory.Seen seen) {
    Flow flow = seen.flow();
    FlowType requestType = FlowType.valueOf(flow.type().name().replace("_RESP", "_REQ"));
    Flow previous =
        call.last(
            other ->
                (other.type() == requestType
                        && other.from() == flow.to()
                        && other.to() == flow.from())
                    || (other.type() == flow.type() && other.from() == flow.from()));
    boolean rejectsAgain =
        previous != null
            && previous.rejected()
            && flow.rejected()
            && !previous.equals(call.last(other -> true));
    if (previous == null || (previous.type() != requestType && !rejectsAgain)) {
      // A recording may start in the middle of a call.
      call.report(
          seen,
          flow.from(),
          action(flow.from(), requestType),
          "a request before this " + Flows.name(flow.type()),
          call.leg().isEmpty());
    } else if (!flow.rejected() && (flow.from() == Party.FE2 || flow.from() == Party.FE4)) {
      FlowTable.of(requestType).orElseThrow().mandatory().stream()
          .filter(element -> previous.get(element) == null)
          .findFirst()
          .ifPresent(
              element ->
                  call.fault(
                      seen,
                      flow.from() == Party.FE2 ? "Q85-FEA-631" : "Q85-FEA-661",
                      "no routing answer to a request without " + ElementNames.brief(element)));
    }
  }

  /**
   * Blames the entity that got a sound flow and then sent nothing. A recording may just have ended.
   */
  static void finish(CallHistory call, boolean complete) {
    List<CallHistory.Seen> leg = call.leg();
    if (leg.isEmpty()) {
      return;
    }
    CallHistory.Seen last = leg.get(leg.size() - 1);
    Flow flow = last.flow();
    boolean sound =
        FlowTable.of(flow.type())
            .filter(
                table -> table.mandatory().stream().allMatch(element -> flow.get(element) != null))
            .isPresent();
    if (sound && !Flows.isResponse(flow.type())) {
      call.report(
          last,
          flow.to(),
          action(flow.to(), flow.type()),
          Flows.name(flow.to()) + " to act on " + Flows.name(flow.type()),
          !complete);
    }
  }

  private static FlowType responseTo(FlowType request) {
    return FlowType.valueOf(request.name().replace("_REQ", "_RESP"));
  }

  /** The action by which an entity answers a request. */
  private static String action(Party entity, FlowType request) {
    return "Q85-FEA-"
        + switch (request) {
          case ENQUIRY1_REQ -> "631a";
          case REQINFO_REQ -> "622a";
          case INFORM1_REQ -> entity == Party.FE5 ? "673" : "645";
          default -> "661";
        };
  }
}
