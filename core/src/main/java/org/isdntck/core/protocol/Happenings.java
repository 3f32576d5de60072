package org.isdntck.core.protocol;

import java.util.EnumSet;
import java.util.List;
import java.util.function.Predicate;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.FlowType;
import org.isdntck.api.q85.Party;

/**
 * Which flows a neighbour could send to an entity, given what has passed in the call. A flow may
 * cross a release.
 */
public final class Happenings {
  private final List<Flow> past;
  private final Flow next;

  private Happenings(List<Flow> trace, Flow next) {
    this.past = trace.stream().filter(flow -> flow.call().equals(next.call())).toList();
    this.next = next;
  }

  public static boolean canHappen(List<Flow> trace, Flow next) {
    return new Happenings(trace, next).canHappen();
  }

  private boolean canHappen() {
    if (any(
        flow ->
            flow.from() == next.from()
                && flow.to() == next.to()
                && (flow.type() == FlowType.RELEASE || flow.rejected()))) {
      return false;
    }
    boolean followedOn = any(flow -> flow.type() == FlowType.FOLLOW_ON);
    return switch (next.type()) {
      case SETUP, ENQUIRY1_REQ, ENQUIRY2_REQ, ENQUIRY3_REQ, INFORM1_REQ -> past.isEmpty();
      case ENQUIRY1_RESP -> isOpen(FlowType.ENQUIRY1_REQ) && (next.rejected() || !isCollecting());
      case REQINFO_REQ -> isOpen(FlowType.ENQUIRY1_REQ, FlowType.ENQUIRY1_RESP) && !isCollecting();
      case ENQUIRY2_RESP -> isOpen(FlowType.ENQUIRY2_REQ);
      case ENQUIRY3_RESP -> isOpen(FlowType.ENQUIRY3_REQ);
      case REQINFO_RESP -> isOpen(FlowType.REQINFO_REQ);
      case INFORM1_RESP -> isOpen(FlowType.INFORM1_REQ) && !followedOn;
      case DIGITS -> isOpen(FlowType.PROMPT);
      case ANSWER -> isOpen(FlowType.SETUP);
      case FOLLOW_ON ->
          any(flow -> flow.type() == FlowType.INFORM1_RESP)
              && !followedOn
              && !any(flow -> flow.type() == FlowType.RELEASE);
      case RELEASE -> any(this::joinsTheTwo) && (!followedOn || next.from() == Party.CALLER);
      case PROMPT -> false;
    };
  }

  private boolean joinsTheTwo(Flow flow) {
    return (flow.type() == FlowType.SETUP || flow.type() == FlowType.INFORM1_REQ)
        && EnumSet.of(flow.from(), flow.to()).equals(EnumSet.of(next.from(), next.to()));
  }

  private boolean isCollecting() {
    return count(FlowType.REQINFO_REQ, next.from()) > count(FlowType.REQINFO_RESP, next.to());
  }

  private boolean isOpen(FlowType request) {
    return isOpen(request, next.type());
  }

  private boolean isOpen(FlowType request, FlowType response) {
    return past.stream().filter(flow -> flow.type() == request && flow.to() == next.from()).count()
        > count(response, next.from());
  }

  private long count(FlowType type, Party sender) {
    return past.stream().filter(flow -> flow.type() == type && flow.from() == sender).count();
  }

  private boolean any(Predicate<Flow> test) {
    return past.stream().anyMatch(test);
  }
}
