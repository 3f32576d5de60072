package org.isdntck.reference.q85;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.isdntck.api.q85.FlowType;
import org.jspecify.annotations.Nullable;

/** The states of one entity in one call: what it may receive and send in each, and what it owes. */
final class StateMachine {
  /** Toward the caller, toward the called user, or to the service logic that the entity asks. */
  enum Side {
    UP,
    DOWN,
    LOGIC
  }

  /** Each entity has some of these. */
  enum State {
    IDLE,
    STARTED,
    PROMPTING,
    KEYED,
    ENQUIRING,
    ASKED,
    ROUTED,
    REFUSED,
    OFFERED,
    CONFIRMED,
    ANSWERED,
    TALKING,
    DROPPED,
    LEAVING,
    FOLLOWING_ON,
    CLEARED
  }

  /**
   * One way out of a state. A rejection counts as a release.
   *
   * @param remote whether it is open only in the call of a remote caller
   */
  record Move(boolean sends, FlowType type, Side side, State next, boolean remote) {}

  private final Map<State, List<Move>> moves = new EnumMap<>(State.class);
  private final Map<State, String> duties = new EnumMap<>(State.class);
  private List<State> current = List.of();

  /** The moves that follow are open in these states. */
  StateMachine in(State... states) {
    current = List.of(states);
    return this;
  }

  /** The entity cannot rest in them: this requirement has it send something. */
  StateMachine owing(String requirement) {
    current.forEach(state -> duties.put(state, requirement));
    return this;
  }

  StateMachine on(FlowType type, Side from, State next) {
    return add(new Move(false, type, from, next, false));
  }

  StateMachine send(FlowType type, Side to, State next) {
    return add(new Move(true, type, to, next, false));
  }

  StateMachine sendIfRemote(FlowType type, Side to, State next) {
    return add(new Move(true, type, to, next, true));
  }

  /** A flow that does no harm, and changes nothing. */
  StateMachine maySend(FlowType type, Side to) {
    current.forEach(state -> movesIn(state).add(new Move(true, type, to, state, false)));
    return this;
  }

  private StateMachine add(Move move) {
    current.forEach(state -> movesIn(state).add(move));
    return this;
  }

  private List<Move> movesIn(State state) {
    return moves.computeIfAbsent(state, key -> new ArrayList<>());
  }

  List<Move> moves(State state) {
    return moves.getOrDefault(state, List.of());
  }

  @Nullable String duty(State state) {
    return duties.get(state);
  }
}
