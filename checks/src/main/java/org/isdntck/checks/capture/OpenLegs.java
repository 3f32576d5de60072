package org.isdntck.checks.capture;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.isdntck.signalling.capture.Hop;

/** Sorts messages into the legs of calls, and passes each leg on when it is over. */
final class OpenLegs {
  /** More than one link has circuits. Past it, the oldest leg is judged on what it has. */
  static final int MOST = 40_000;

  private final Map<String, Leg> open = new LinkedHashMap<>();
  private final Deque<Leg> released = new ArrayDeque<>();
  private final Consumer<Leg> judge;
  private long closedEarly;

  /** Those of the latest SIP legs. Behind a NAT one leg goes by several addresses. */
  private final Set<String> callIds = new LinkedHashSet<>();

  OpenLegs(Consumer<Leg> judge) {
    this.judge = judge;
  }

  /** The new leg; none if the message is a repeat. */
  Optional<Leg> start(Leg.Message message) {
    String key = message.hop().leg();
    Leg earlier = open.get(key);
    if (earlier != null && earlier.startsWith(message)) {
      return Optional.empty();
    }
    if (earlier != null && earlier.isTakenOverBy(message)) {
      open.remove(key);
    } else if (earlier != null) {
      close(earlier);
    }
    // A released leg stays a while, so that a late repeat of its IAM is known.
    while (!released.isEmpty()
        && (released.size() > MOST
            || !released.element().isUpAt(message.hop().seen().time() - LegMatcher.MAX_SECONDS))) {
      close(released.remove());
    }
    if (open.size() >= MOST) {
      Leg oldest = open.values().iterator().next();
      closedEarly += oldest.iam() != null && oldest.isUpAt(Double.MAX_VALUE) ? 1 : 0;
      close(oldest);
    }
    if (message.hop().link() == Hop.Link.SIP
        && callIds.add(message.hop().circuit())
        && callIds.size() > MOST) {
      callIds.remove(callIds.iterator().next());
    }
    Leg leg = new Leg(message, key);
    open.put(key, leg);
    return Optional.of(leg);
  }

  /** False if its call began before the capture did. */
  boolean add(Leg.Message message, boolean releases) {
    Leg leg = open.get(message.hop().leg());
    if (leg == null) {
      return message.hop().link() == Hop.Link.SIP && callIds.contains(message.hop().circuit());
    }
    if (releases && leg.isUpAt(Double.MAX_VALUE)) {
      released.add(leg);
    }
    leg.add(message, releases);
    return true;
  }

  private void close(Leg leg) {
    if (open.remove(leg.key(), leg)) {
      judge.accept(leg);
    }
  }

  void closeAll() {
    List.copyOf(open.values()).forEach(this::close);
  }

  long closedEarly() {
    return closedEarly;
  }
}
