package org.isdntck.live;

import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.isdntck.api.e172.Iam;
import org.isdntck.api.e172.Route;
import org.isdntck.live.config.SwitchConfig;
import org.isdntck.live.config.SwitchLink;

/**
 * Places a call with the trunks in given states, in whichever way the configuration makes them so.
 */
final class TestCalls {
  private final SwitchConfig config;
  private final CallSource calls;
  private final PlainCalls plain;
  private final Set<String> earlierLegs = new HashSet<>();

  TestCalls(SwitchConfig config, CallSource calls, PlainCalls plain) {
    this.config = config;
    this.calls = calls;
    this.plain = plain;
  }

  /** The IAM has the number to dial. */
  Observation place(
      Iam iam, boolean fromAbroad, Map<String, Route.State> unavailable, CallPlan.Fate fate) {
    Set<String> held = new TreeSet<>();
    try {
      for (String trunk : new TreeSet<>(unavailable.keySet())) {
        if (config.link().busy() == SwitchLink.Busy.HELD
            && unavailable.get(trunk) == Route.State.BUSY) {
          Optional<Observation> failed = hold(trunk);
          if (failed.isPresent()) {
            return failed.get();
          }
          held.add(trunk);
        }
      }
      return observe(new CallPlan(iam, port(iam, fromAbroad), fromAbroad, unavailable, held, fate));
    } finally {
      calls.clearHeld();
    }
  }

  /** Empty once a call rings on the trunk. */
  private Optional<Observation> hold(String trunk) {
    SwitchConfig.RouteList own = config.ownNumber(trunk).orElseThrow();
    for (Iam iam : plain.thatMustReach(own, trunk)) {
      Observation seen =
          observe(
              new CallPlan(
                  iam, port(iam, false), false, Map.of(), Set.of(), CallPlan.Fate.KEEPS_RINGING));
      if (seen.trouble() != null) {
        return Optional.of(seen);
      }
      if (seen.trunk() != null && seen.trunk().id().equals(trunk)) {
        return Optional.empty();
      }
    }
    return Optional.of(
        Observation.troubled(
            "no call to "
                + own.number()
                + " arrived on trunk "
                + trunk
                + ", so it could not be made busy"));
  }

  private int port(Iam iam, boolean fromAbroad) {
    int withIsup = fromAbroad ? config.link().internationalPort() : config.link().nationalPort();
    return iam.tmr() == null ? config.link().pstnPort() : withIsup;
  }

  private Observation observe(CallPlan plan) {
    return Observation.of(calls.place(plan), plan, config, earlierLegs);
  }
}
