package org.isdntck.reference.q85;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.FlowType;
import org.isdntck.api.q85.Party;
import org.isdntck.core.Violation;
import org.isdntck.core.protocol.Flows;
import org.isdntck.reference.q85.StateMachine.Move;
import org.isdntck.reference.q85.StateMachine.Side;
import org.isdntck.reference.q85.StateMachine.State;
import org.jspecify.annotations.Nullable;

/**
 * Follows one entity through one call. Where a flow leaves its state in doubt, it keeps every state
 * that fits.
 */
final class EntityInCall {
  /** A state, and the entity at the other end of INFORM 1, or the one that asked FE4. */
  private record At(State state, @Nullable Party peer) {}

  private static final Set<FlowType> CHOOSE_THE_PEER =
      EnumSet.of(FlowType.INFORM1_REQ, FlowType.ENQUIRY2_REQ, FlowType.ENQUIRY3_REQ);

  /** Several times what any turn needs; it bounds the search for their order. */
  private static final int MOST_FLOWS = 6;

  private final Party entity;
  private final StateMachine machine;

  /** The side on which its flows stay inside one box, if there is one. */
  private final @Nullable Side hidden;

  /** Empty after a flow that the text has no place for: 6.8 leaves those to stage 3. */
  private Set<At> now = Set.of(new At(State.IDLE, null));

  private boolean remote;

  EntityInCall(Party entity, @Nullable Side hidden) {
    this.entity = entity;
    this.machine = EntityStates.of(entity);
    this.hidden = hidden;
  }

  void callerIs(boolean isRemote) {
    remote = isRemote;
  }

  void giveUp() {
    now = Set.of();
  }

  void receive(Flow flow) {
    FlowType type = typeOf(flow);
    boolean aside = type == FlowType.RELEASE || type == FlowType.ANSWER;
    Set<At> before = type == FlowType.SETUP ? Set.of(new At(State.IDLE, null)) : now;
    Set<At> next = after(before, flow, false);
    now =
        next.isEmpty()
            ? before.stream().filter(at -> aside || at.state() == State.CLEARED).collect(toSet())
            : next;
  }

  /**
   * The flows of one turn may come in any order. Returns one that has no place in any, if there is
   * one.
   */
  Optional<Flow> send(List<Flow> flows) {
    if (now.isEmpty() || flows.size() > MOST_FLOWS) {
      return flows.stream().skip(MOST_FLOWS).filter(flow -> !now.isEmpty()).findFirst();
    }
    Set<At> reached = afterAll(withHiddenMoves(now), flows);
    if (!reached.isEmpty()) {
      now = reached;
      return Optional.empty();
    }
    for (Flow flow : flows) {
      Set<At> next = after(withHiddenMoves(now), flow, true);
      if (next.isEmpty()) {
        return Optional.of(flow);
      }
      now = next;
    }
    return Optional.empty();
  }

  private Set<At> afterAll(Set<At> from, List<Flow> flows) {
    if (flows.isEmpty() || from.isEmpty()) {
      return from;
    }
    Set<At> reached = new HashSet<>();
    for (int first = 0; first < flows.size(); first++) {
      List<Flow> rest = new ArrayList<>(flows);
      reached.addAll(afterAll(withHiddenMoves(after(from, rest.remove(first), true)), rest));
    }
    return reached;
  }

  /**
   * Ends a turn. Returns whether the entity may rest; a box may wait for its logic only while that
   * waits for FE4.
   */
  boolean rest(boolean logicIsWaiting) {
    Set<At> resting =
        now.stream()
            .filter(at -> machine.duty(at.state()) == null)
            .filter(at -> at.state() != State.ENQUIRING || hidden != Side.LOGIC || logicIsWaiting)
            .collect(toSet());
    if (resting.isEmpty()) {
      return now.isEmpty();
    }
    now = resting;
    return true;
  }

  /** What it should have sent, or kept to, in the state that it is in. */
  Violation expectation() {
    List<At> states = now.stream().sorted(Comparator.comparing(At::state)).toList();
    List<String> open =
        states.stream()
            .flatMap(
                at ->
                    machine.moves(at.state()).stream()
                        .filter(
                            move ->
                                move.sends()
                                    && move.next() != at.state()
                                    && move.side() != hidden
                                    && (remote || !move.remote()))
                        .map(move -> Flows.name(move.type()) + " to " + receivers(move, at)))
            .distinct()
            .toList();
    String duty =
        states.stream()
            .flatMap(at -> Stream.ofNullable(machine.duty(at.state())))
            .findFirst()
            .orElse(EntityStates.CLEARING);
    String nothing =
        states.get(0).state() == State.CLEARED
            ? "nothing but a release, since the call is cleared"
            : "nothing more until it is sent something";
    return new Violation(
        duty,
        Flows.name(entity) + " to send " + (open.isEmpty() ? nothing : String.join(", or ", open)),
        "states");
  }

  private String receivers(Move move, At at) {
    return Stream.of(Party.values())
        .filter(
            party ->
                sideOf(party, CHOOSE_THE_PEER.contains(move.type()) ? null : at.peer())
                    == move.side())
        .map(Flows::name)
        .collect(joining(" or "));
  }

  private Set<At> after(Set<At> from, Flow flow, boolean sends) {
    Party other = sends ? flow.to() : flow.from();
    FlowType type = typeOf(flow);
    Set<At> next = new HashSet<>();
    for (At at : from) {
      boolean chooses = CHOOSE_THE_PEER.contains(type);
      Side side = sideOf(other, chooses ? null : at.peer());
      for (Move move : machine.moves(at.state())) {
        if (move.sends() == sends
            && move.type() == type
            && move.side() == side
            && (remote || !move.remote())) {
          next.add(new At(move.next(), chooses && side != Side.LOGIC ? other : at.peer()));
        }
      }
    }
    return next;
  }

  private Set<At> withHiddenMoves(Set<At> from) {
    Set<At> reached = new HashSet<>(from);
    for (Deque<At> open = new ArrayDeque<>(from); hidden != null && !open.isEmpty(); ) {
      At at = open.remove();
      machine.moves(at.state()).stream()
          .filter(move -> move.side() == hidden)
          .map(move -> new At(move.next(), at.peer()))
          .filter(reached::add)
          .forEach(open::add);
    }
    return reached;
  }

  private @Nullable Side sideOf(Party other, @Nullable Party peer) {
    boolean isPeer = peer == null || peer == other;
    return switch (entity) {
      case FE1 ->
          side(
              other == Party.CALLER,
              isPeer && (other == Party.FE3 || other == Party.FE5),
              other == Party.FE2);
      case FE2 -> side(other == Party.FE1, false, other == Party.FE4);
      case FE3 ->
          side(
              isPeer && (other == Party.FE1 || other == Party.FE5),
              other == Party.CALLED,
              other == Party.FE4);
      case FE4 -> side(isPeer && (other == Party.FE2 || other == Party.FE3), false, false);
      default -> side(other == Party.FE1, other == Party.FE3, false);
    };
  }

  private static @Nullable Side side(boolean up, boolean down, boolean logic) {
    if (up || down) {
      return up ? Side.UP : Side.DOWN;
    }
    return logic ? Side.LOGIC : null;
  }

  private static FlowType typeOf(Flow flow) {
    return flow.rejected() ? FlowType.RELEASE : flow.type();
  }
}
