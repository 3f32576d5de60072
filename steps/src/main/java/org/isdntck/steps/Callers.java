package org.isdntck.steps;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isdntck.api.q85.Element;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.FlowType;
import org.isdntck.api.q85.Party;
import org.isdntck.core.protocol.Flows;
import org.isdntck.core.protocol.Question;
import org.jspecify.annotations.Nullable;

/** Plays the callers and the called users of whole GVNS calls. */
final class Callers {
  private final Relay relay;
  private final Map<String, Iterator<String>> codes = new HashMap<>();
  private @Nullable String destination;

  Callers(Relay relay) {
    this.relay = relay;
  }

  /** A caller who is asked for the destination gives this. */
  void willGive(String number) {
    destination = number;
  }

  void make(List<Question.Attempt> attempts, boolean atOnce) {
    relay.usersReply(this::reply);
    attempts.forEach(attempt -> codes.put(attempt.call(), attempt.codes().iterator()));
    if (atOnce) {
      relay.run(attempts.stream().map(Callers::setup).toList());
    }
    for (Question.Attempt attempt : attempts) {
      if (!atOnce) {
        relay.run(List.of(setup(attempt)));
      }
      if (attempt.followsOn() != null && isUp(attempt.call())) {
        followOn(attempt.call(), attempt.followsOn());
      }
      if (attempt.hangsUp() != null && isUp(attempt.call())) {
        hangUp(attempt.call(), attempt.hangsUp());
      }
    }
  }

  private static Flow setup(Question.Attempt attempt) {
    Map<Element, String> elements =
        new EnumMap<>(Map.of(Element.CLI, attempt.line(), Element.DIALLED, attempt.dials()));
    if (attempt.unverifiedLine() != null) {
      elements.put(Element.UNVERIFIED_CLI, attempt.unverifiedLine());
    }
    return Flow.of(attempt.call(), FlowType.SETUP, Party.CALLER, Party.FE1, elements);
  }

  /**
   * Whether the called user has been rung, and the caller has neither been released nor moved on
   * since.
   */
  private boolean isUp(String call) {
    boolean up = false;
    for (Flow flow : relay.trace()) {
      if (flow.call().equals(call) && flow.type() == FlowType.SETUP && flow.to() == Party.CALLED) {
        up = true;
      } else if (flow.call().equals(call)
          && (flow.from() == Party.CALLER
              || (flow.type() == FlowType.RELEASE && flow.to() == Party.CALLER))) {
        up = false;
      }
    }
    return up;
  }

  void followOn(String call, String digits) {
    act(call, FlowType.FOLLOW_ON, Party.CALLER, Map.of(Element.DIALLED, digits));
  }

  void hangUp(String call, Party user) {
    act(call, FlowType.RELEASE, user, Map.of());
  }

  private void act(String call, FlowType type, Party user, Map<Element, String> elements) {
    relay.usersReply(this::reply);
    Party entity = user == Party.CALLER ? Party.FE1 : Party.FE3;
    relay.run(List.of(Flow.of(call, type, user, entity, elements)));
  }

  private Optional<Flow> reply(Flow flow) {
    if (destination != null
        && flow.type() == FlowType.PROMPT
        && Flows.DESTINATION.equals(flow.get(Element.PROMPT))) {
      return Optional.of(
          Flow.of(
              flow.call(),
              FlowType.DIGITS,
              Party.CALLER,
              Party.FE1,
              Map.of(Element.DIALLED, destination)));
    }
    return Flows.userReply(flow, codes.getOrDefault(flow.call(), Collections.emptyIterator()));
  }
}
