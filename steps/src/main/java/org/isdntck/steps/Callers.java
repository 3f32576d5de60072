package org.isdntck.steps;

import static org.isdntck.core.Texts.orEmpty;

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
import org.isdntck.api.q85.Provisioning;
import org.isdntck.core.protocol.Flows;
import org.isdntck.core.protocol.Question;

/** Plays the callers and the called users of whole GVNS calls. */
final class Callers {
  private final Relay relay;
  private final Map<String, Iterator<String>> codes = new HashMap<>();
  private final Map<String, String> destinations = new HashMap<>();

  Callers(Relay relay) {
    this.relay = relay;
  }

  void make(List<Question.Attempt> attempts, boolean atOnce) {
    relay.usersReply(this::reply);
    for (Question.Attempt attempt : attempts) {
      codes.put(attempt.call(), attempt.codes().iterator());
      destinations.compute(attempt.call(), (call, earlier) -> attempt.thenGives());
    }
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
          && ((Flows.isUser(flow.from()) && flow.type() != FlowType.ANSWER)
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
    String call = flow.call();
    if (flow.type() == FlowType.SETUP && isBusy(flow)) {
      return Optional.of(Flow.of(call, FlowType.RELEASE, Party.CALLED, Party.FE3, Map.of()));
    }
    if (flow.type() == FlowType.PROMPT && isReleased(call)) {
      return Optional.empty();
    }
    if (flow.type() != FlowType.PROMPT || !Flows.DESTINATION.equals(flow.get(Element.PROMPT))) {
      return Flows.userReply(flow, codes.getOrDefault(call, Collections.emptyIterator()));
    }
    String wanted = destinations.remove(call);
    return Optional.of(
        wanted == null
            ? Flow.of(call, FlowType.RELEASE, Party.CALLER, Party.FE1, Map.of())
            : Flow.of(
                call, FlowType.DIGITS, Party.CALLER, Party.FE1, Map.of(Element.DIALLED, wanted)));
  }

  /** A prompt that comes with a release is an announcement. */
  private boolean isReleased(String call) {
    return relay.trace().stream()
        .filter(
            flow ->
                flow.call().equals(call)
                    && (flow.to() == Party.CALLER || flow.type() == FlowType.SETUP)
                    && flow.type() != FlowType.PROMPT)
        .reduce((earlier, later) -> later)
        .filter(flow -> flow.type() == FlowType.RELEASE)
        .isPresent();
  }

  /** Whether FE3 is trying a switched access that is busy, which then refuses the call. */
  boolean isBusy(Flow setup) {
    Provisioning data = relay.provisioning();
    String number = setup.get(Element.TNRN);
    List<String> named =
        relay.trace().stream()
            .filter(flow -> flow.call().equals(setup.call()) && flow.to() == Party.FE3)
            .map(flow -> orEmpty(flow.get(Element.GROUP)))
            .toList();
    List<String> groups =
        data.groups().stream()
            .filter(
                group ->
                    named.contains(group.id())
                        || (group.terminatingId() != null && named.contains(group.terminatingId())))
            .map(Provisioning.UserGroup::id)
            .toList();
    return number != null
        && data.locations().stream()
            .anyMatch(
                location ->
                    location.busy()
                        && !location.dedicated()
                        && groups.contains(location.group())
                        && (number.equals(location.tnrn())
                            || number.equals(location.translated())));
  }
}
