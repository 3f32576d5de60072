package org.isdntck.reference.q85;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.isdntck.api.q85.Element;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.FlowType;
import org.isdntck.api.q85.Party;
import org.isdntck.core.FlowViolation;
import org.isdntck.core.Violation;
import org.isdntck.core.protocol.ElementNames;
import org.isdntck.core.protocol.Flows;
import org.jspecify.annotations.Nullable;

/** The flows of one call so far, and the faults found in them. */
final class CallHistory {
  /** A flow and its place in the trace. */
  record Seen(int index, Flow flow) {}

  /** Far more than any call has; it keeps a trace with one call id for everything linear. */
  private static final int LOOK_BACK = 200;

  private final List<Seen> seen = new ArrayList<>();
  private Consumer<FlowViolation> sink;
  private int legStart;

  CallHistory(Consumer<FlowViolation> sink) {
    this.sink = sink;
  }

  /** Whether a check finds nothing wrong. What it finds is not reported. */
  boolean passes(Runnable check) {
    Consumer<FlowViolation> own = sink;
    List<FlowViolation> found = new ArrayList<>();
    sink = found::add;
    check.run();
    sink = own;
    return found.isEmpty();
  }

  void add(Seen flow) {
    seen.add(flow);
  }

  /** A follow-on call, or a reused call id, starts afresh but for the authorisation. */
  void startLeg() {
    legStart = seen.size();
  }

  List<Seen> leg() {
    return seen.subList(legStart, seen.size());
  }

  /** The latest flow of this leg that fits. */
  @Nullable Flow last(Predicate<Flow> wanted) {
    return last(leg(), wanted);
  }

  @Nullable Flow last(FlowType type) {
    return last(flow -> flow.type() == type);
  }

  @Nullable Flow received(Party entity, FlowType type) {
    return last(flow -> flow.type() == type && flow.to() == entity);
  }

  /** Whether a code has been given in this leg. */
  boolean hasFreshCode() {
    return last(CallHistory::givesACode) != null;
  }

  private static boolean givesACode(Flow flow) {
    return (flow.type() == FlowType.REQINFO_RESP || flow.type() == FlowType.DIGITS)
        && flow.get(Element.CODE) != null;
  }

  /** The caller's set-up, which a follow-on call does not repeat. */
  @Nullable Flow setup() {
    return last(seen, flow -> flow.type() == FlowType.SETUP && flow.from() == Party.CALLER);
  }

  /**
   * Whether the entity was released, or turned down, after the latest flow of this type that it
   * got.
   */
  boolean isReleasedSince(Party entity, FlowType type) {
    Flow latest =
        last(
            flow ->
                flow.to() == entity
                    && (flow.type() == type || flow.type() == FlowType.RELEASE || flow.rejected()));
    return latest != null && (latest.type() != type || latest.rejected());
  }

  /** The code last given in any leg. */
  @Nullable String code() {
    Flow given = last(seen, CallHistory::givesACode);
    return given == null ? null : given.get(Element.CODE);
  }

  private static @Nullable Flow last(List<Seen> flows, Predicate<Flow> wanted) {
    for (int i = flows.size() - 1; i >= Math.max(0, flows.size() - LOOK_BACK); i--) {
      if (wanted.test(flows.get(i).flow())) {
        return flows.get(i).flow();
      }
    }
    return null;
  }

  void fault(Seen at, String requirement, String message) {
    report(at, at.flow().from(), requirement, message, false);
  }

  void fault(Seen at, Violation violation) {
    sink.accept(new FlowViolation(at.index(), at.flow().from(), violation, false));
  }

  void report(Seen at, Party culprit, String requirement, String message, boolean unproven) {
    sink.accept(
        new FlowViolation(at.index(), culprit, new Violation(requirement, message), unproven));
  }

  /** Holds an element, where both it and the right value are known, to that value. */
  void expect(Seen at, Element element, @Nullable String right, String why) {
    Flow flow = at.flow();
    String value = flow.get(element);
    if (right != null && value != null && !value.equals(right)) {
      fault(
          at,
          requirement(flow, element),
          ElementNames.brief(element)
              + " "
              + right
              + " in "
              + Flows.name(flow.type())
              + ", "
              + why
              + "; it is "
              + value);
    }
  }

  /** FE5 answers for what it relays under its own actions. */
  static String requirement(Flow flow, Element element) {
    if (flow.from() == Party.FE5) {
      return Flows.isResponse(flow.type()) ? "Q85-FEA-674" : "Q85-FEA-673";
    }
    return FlowTable.of(flow.type()).map(table -> table.requirement(element)).orElse("Q85-FEA-645");
  }
}
