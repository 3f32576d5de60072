package org.isdntck.reference.q85;

import java.util.List;
import java.util.function.Predicate;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.FlowType;
import org.isdntck.api.q85.Party;
import org.isdntck.api.q85.Provisioning;
import org.isdntck.core.protocol.Flows;
import org.isdntck.reference.q85.CallHistory.Seen;
import org.jspecify.annotations.Nullable;

/** Finds the entity that got a response or a basic-call event, and did not pass it on. */
record Silences(Provisioning data) {
  private static final String RELEASE = "Q85-6.6.2-release";

  void check(CallHistory call) {
    List<Seen> leg = call.leg();
    for (int i = 0; i < leg.size(); i++) {
      Flow flow = leg.get(i).flow();
      String duty = Flows.isUser(flow.to()) ? null : duty(flow, leg.subList(0, i));
      if (duty != null
          && leg.subList(i + 1, leg.size()).stream()
              .noneMatch(later -> passesOn(flow, later.flow()))) {
        call.report(
            leg.get(i),
            flow.to(),
            duty,
            Flows.name(flow.to()) + " to act on " + Flows.name(flow.type()),
            false);
      }
    }
  }

  private boolean passesOn(Flow received, Flow later) {
    boolean own =
        later.from() == received.to()
            || (later.from() != received.from()
                && Flows.isInternal(data, received.to(), later.from()));
    boolean clears = received.rejected() || received.type() == FlowType.RELEASE;
    boolean onward =
        later.to() != received.from()
            || received.type() == FlowType.REQINFO_RESP
            || received.type() == FlowType.DIGITS;
    return own
        && onward
        && (!clears
            || later.rejected()
            || later.type() == FlowType.RELEASE
            || later.type() == FlowType.REQINFO_REQ);
  }

  /** The action that the flow calls for, given what went before; null if it calls for none. */
  private static @Nullable String duty(Flow flow, List<Seen> before) {
    Party entity = flow.to();
    Predicate<FlowType> sent =
        type ->
            before.stream()
                .anyMatch(seen -> seen.flow().from() == entity && seen.flow().type() == type);
    boolean cleared =
        before.stream()
            .map(Seen::flow)
            .anyMatch(
                other ->
                    (other.from() == entity || other.to() == entity)
                        && (other.type() == FlowType.RELEASE || other.rejected()));
    if (cleared) {
      return null;
    }
    return switch (flow.type()) {
      case ENQUIRY1_RESP ->
          when(sent.test(FlowType.ENQUIRY1_REQ) && flow.rejected(), "Q85-FEA-623");
      case ENQUIRY2_RESP -> when(sent.test(FlowType.ENQUIRY2_REQ), "Q85-FEA-633");
      case ENQUIRY3_RESP -> when(sent.test(FlowType.ENQUIRY3_REQ), "Q85-FEA-644");
      case REQINFO_RESP -> when(sent.test(FlowType.REQINFO_REQ), "Q85-FEA-631");
      case INFORM1_RESP ->
          when(
              entity == Party.FE5 && !flow.rejected() && sent.test(FlowType.INFORM1_REQ),
              "Q85-FEA-674");
      case DIGITS -> when(sent.test(FlowType.PROMPT), "Q85-FEA-622a");
      case ANSWER ->
          when(
              entity == Party.FE3 && sent.test(FlowType.SETUP) && !sent.test(FlowType.INFORM1_RESP),
              "Q85-FEA-645");
      case RELEASE ->
          when(sent.test(entity == Party.FE3 ? FlowType.SETUP : FlowType.INFORM1_REQ), RELEASE);
      default -> null;
    };
  }

  private static @Nullable String when(boolean owed, String action) {
    return owed ? action : null;
  }
}
