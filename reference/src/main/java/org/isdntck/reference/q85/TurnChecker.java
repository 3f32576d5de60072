package org.isdntck.reference.q85;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isdntck.api.q85.Element;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.FlowType;
import org.isdntck.api.q85.Party;
import org.isdntck.api.q85.Provisioning;
import org.isdntck.core.FlowViolation;
import org.isdntck.core.Violation;
import org.isdntck.core.protocol.Flows;
import org.isdntck.core.protocol.Turn;
import org.isdntck.reference.q85.StateMachine.Side;

/**
 * Holds each turn that a product takes in one call to the state machines, and to the call record.
 */
public final class TurnChecker {
  private final Directory directory;
  private final List<Flow> trace;
  private final List<FlowViolation> found;
  private final Map<Party, EntityInCall> entities = new EnumMap<>(Party.class);
  private boolean awaitsResponse;
  private Map<String, String> record = Map.of();
  private boolean fe4IsAsked;

  private TurnChecker(Directory directory, List<Flow> trace, List<FlowViolation> found) {
    this.directory = directory;
    this.trace = trace;
    this.found = found;
    entities.put(
        Party.FE1, new EntityInCall(Party.FE1, isHidden(Party.FE1, Party.FE2) ? Side.LOGIC : null));
    entities.put(Party.FE2, new EntityInCall(Party.FE2, null));
    entities.put(
        Party.FE3, new EntityInCall(Party.FE3, isHidden(Party.FE3, Party.FE4) ? Side.LOGIC : null));
    entities.put(Party.FE4, new EntityInCall(Party.FE4, null));
    entities.put(Party.FE5, new EntityInCall(Party.FE5, null));
    if (isHidden(Party.FE1, Party.FE2)) {
      entity(Party.FE2).giveUp();
    }
  }

  public static List<FlowViolation> check(Provisioning data, List<Flow> trace, List<Turn> turns) {
    List<FlowViolation> found = new ArrayList<>();
    Map<String, TurnChecker> calls = new HashMap<>();
    for (Turn turn : turns) {
      calls
          .computeIfAbsent(
              trace.get(turn.received()).call(),
              id -> new TurnChecker(new Directory(data), trace, found))
          .take(turn);
    }
    return found;
  }

  private boolean isHidden(Party exchange, Party logic) {
    return Flows.isInternal(directory.data(), exchange, logic)
        && trace.stream().noneMatch(flow -> flow.from() == exchange && flow.to() == logic);
  }

  private EntityInCall entity(Party party) {
    return requireNonNull(entities.get(party));
  }

  private void take(Turn turn) {
    Flow received = trace.get(turn.received());
    List<Flow> sent = turn.sent().stream().map(trace::get).toList();
    receive(received);
    fe4IsAsked =
        (fe4IsAsked && received.from() != Party.FE4)
            || sent.stream().anyMatch(flow -> flow.type() == FlowType.ENQUIRY2_REQ);
    // In one box, FE1 acts on what FE4 answers to FE2.
    Party actor =
        received.to() == Party.FE2 && isHidden(Party.FE1, Party.FE2) ? Party.FE1 : received.to();
    EntityInCall entity = entity(actor);
    Optional<Flow> stray = entity.send(sent.stream().filter(flow -> flow.from() == actor).toList());
    if (stray.isPresent()) {
      blame(turn.sent().get(sent.indexOf(stray.get())), actor, entity);
    } else if (!entity.rest(fe4IsAsked && actor == Party.FE1)) {
      blame(turn.received(), received.to(), entity);
    }
    if (received.to() == Party.FE1) {
      reviewRecord(turn, received, sent);
    }
  }

  private void receive(Flow flow) {
    EntityInCall entity = entity(flow.to());
    entity.receive(flow);
    boolean sound =
        flow.rejected()
            || FlowTable.of(flow.type()).stream()
                .flatMap(table -> table.mandatory().stream())
                .allMatch(element -> flow.get(element) != null);
    if (flow.type() == FlowType.SETUP) {
      entity.callerIs(directory.locationsAt(flow.get(Element.CLI)).isEmpty());
      sound =
          flow.get(Element.CLI) != null
              && directory.otherReadingOf(flow).orElse(directory).isGvnsCall(flow);
    }
    if (!sound) {
      entity.giveUp();
    }
  }

  private void blame(int index, Party culprit, EntityInCall entity) {
    found.add(new FlowViolation(index, culprit, entity.expectation(), false));
    entity.giveUp();
  }

  /** Actions 623 and 626, in a call that is still being set up. */
  private void reviewRecord(Turn turn, Flow received, List<Flow> sent) {
    boolean informs = sent.stream().anyMatch(flow -> flow.type() == FlowType.INFORM1_REQ);
    if (informs && turn.callRecord().isEmpty()) {
      recordFault(turn, "Q85-FEA-623", "a call record opened");
    }
    boolean responds = received.type() == FlowType.INFORM1_RESP;
    if (awaitsResponse && responds && !received.rejected() && turn.callRecord().equals(record)) {
      recordFault(turn, "Q85-FEA-626", "the call record updated");
    }
    awaitsResponse = informs || (awaitsResponse && received.type() == FlowType.ANSWER);
    record = turn.callRecord();
  }

  private void recordFault(Turn turn, String requirement, String expected) {
    found.add(
        new FlowViolation(
            turn.received(),
            Party.FE1,
            new Violation(requirement, expected, "call-record"),
            false));
  }
}
