package org.isdntck.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import org.isdntck.api.e172.Iam;
import org.isdntck.api.e172.Route;
import org.isdntck.live.config.SwitchConfig;
import org.isdntck.live.config.SwitchLink;

/**
 * Places a call with the trunks in given states, and again if the switch comes to no decision on
 * it.
 */
final class TestCalls {
  static final int TRIES = 4;

  private final SwitchConfig config;
  private final CallSource calls;
  private final PlainCalls plain;

  private final List<String> setbacks = new ArrayList<>();

  TestCalls(SwitchConfig config, CallSource calls, PlainCalls plain) {
    this.config = config;
    this.calls = calls;
    this.plain = plain;
  }

  /** The decision; or, if there never is one, what went wrong first. */
  Observation decided(CallPlan plan) {
    Observation first = once(plan);
    Observation seen = first;
    for (int tried = 1; seen.trouble() != null && tried < TRIES; tried++) {
      waitAfter(seen, tried);
      seen = once(plan);
    }
    if (seen.trouble() != null) {
      return first;
    }
    Optional.ofNullable(first.trouble()).ifPresent(setbacks::add);
    return seen;
  }

  void waitAfter(Observation seen, int tried) {
    long asked =
        Optional.ofNullable(seen.rejection())
            .map(Rejection::retryAfter)
            .map(TimeUnit.SECONDS::toMillis)
            .orElse(0L);
    calls.pause(
        Math.min(
            config.link().answerMillis(),
            Math.max(asked, (long) config.link().retransmitMillis() << (tried - 1))));
  }

  void pause(long millis) {
    calls.pause(millis);
  }

  void setback(String what) {
    setbacks.add(what);
  }

  /** What went wrong with the calls that got their decision later. */
  List<String> setbacks() {
    return setbacks;
  }

  Observation once(CallPlan plan) {
    Set<String> held = new TreeSet<>();
    try {
      for (String trunk : new TreeSet<>(plan.unavailable().keySet())) {
        if (config.link().busy() == SwitchLink.Busy.HELD
            && plan.unavailable().get(trunk) == Route.State.BUSY) {
          Optional<Observation> failed = hold(trunk);
          if (failed.isPresent()) {
            return failed.get();
          }
          held.add(trunk);
        }
      }
      return observe(plan.holding(held));
    } finally {
      calls.clearHeld();
    }
  }

  /** Empty once a call rings on the trunk. */
  private Optional<Observation> hold(String trunk) {
    SwitchConfig.RouteList own = config.ownNumber(trunk).orElseThrow();
    for (Iam iam : plain.thatMustReach(own, trunk)) {
      Observation seen = observe(plain.plan(iam).with(CallPlan.Fate.KEEPS_RINGING));
      if (seen.trouble() != null) {
        return Optional.of(seen);
      }
      if (seen.arrivedAt(config.trunk(trunk).port())) {
        return Optional.empty();
      }
    }
    return Optional.of(
        Observation.troubled(
            "no call to +"
                + own.number()
                + " arrived on trunk "
                + trunk
                + ", so it could not be made busy"));
  }

  private Observation observe(CallPlan plan) {
    return CallReading.of(calls.place(plan), plan, config, calls.newLegs());
  }
}
