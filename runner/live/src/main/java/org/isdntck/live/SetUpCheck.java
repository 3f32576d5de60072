package org.isdntck.live;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isdntck.api.e172.Iam;
import org.isdntck.api.e172.Route;
import org.isdntck.api.e172.Signalling;
import org.isdntck.live.config.SwitchConfig;
import org.isdntck.live.config.SwitchLink;
import org.isdntck.live.config.Trunk;
import org.isdntck.runner.adapter.AdapterFault;

/**
 * Tries every trunk and every route list with plain calls, so that a slip in the provisioning is
 * never taken for a fault.
 */
final class SetUpCheck {
  private static final int MOST_NAMED = 20;

  private final SwitchConfig config;
  private final TestCalls calls;
  private final PlainCalls plain;
  private final List<String> slips = new ArrayList<>();

  private SetUpCheck(SwitchConfig config, TestCalls calls, PlainCalls plain) {
    this.config = config;
    this.calls = calls;
    this.plain = plain;
  }

  /** Throws an {@link AdapterFault} that names what is missing. */
  static void require(SwitchConfig config, TestCalls calls, PlainCalls plain) {
    SetUpCheck check = new SetUpCheck(config, calls, plain);
    config.trunks().forEach(check::trunk);
    check.throwIfAny();
    config.numbers().forEach(check::routeList);
    check.throwIfAny();
  }

  private void trunk(Trunk trunk) {
    SwitchConfig.RouteList own = config.ownNumber(trunk.id()).orElseThrow();
    reach(own, trunk.id(), CallPlan.Fate.IS_ANSWERED_AND_CLEARED)
        .map(Observation::invite)
        .filter(invite -> trunk.signalling() == Signalling.ISUP && invite.isup().isEmpty())
        .ifPresent(
            invite ->
                slips.add(
                    "the call to "
                        + own.number()
                        + " arrived on trunk "
                        + trunk.id()
                        + " without ISUP: that trunk must be SIP-I"));
  }

  private void routeList(SwitchConfig.RouteList list) {
    for (String trunk : list.trunks()) {
      if (!config.ownNumber(trunk).orElseThrow().equals(list)) {
        reach(list, trunk, CallPlan.Fate.RINGS_AND_IS_CLEARED);
      }
    }
    plain.to(list.number()).stream()
        .findFirst()
        .filter(iam -> canBeBusy(list, ""))
        .map(iam -> place(iam, list, "", CallPlan.Fate.RINGS_AND_IS_CLEARED).trunk())
        .ifPresent(
            stray ->
                slips.add(
                    "the call to "
                        + list.number()
                        + " arrived on trunk "
                        + stray.id()
                        + ", which is not in its route list"));
  }

  /** Any one plain call that arrives will do: which calls may, is for the tests to judge. */
  private Optional<Observation> reach(
      SwitchConfig.RouteList list, String trunk, CallPlan.Fate fate) {
    List<Iam> tries = canBeBusy(list, trunk) ? plain.thatMustReach(list, trunk) : List.of();
    String instead = "";
    for (Iam iam : tries) {
      Observation seen = place(iam, list, trunk, fate);
      if (seen.trunk() != null && seen.trunk().id().equals(trunk)) {
        return Optional.of(seen);
      }
      instead =
          seen.trunk() == null
              ? "it was rejected with " + seen.status()
              : "it arrived on trunk " + seen.trunk().id();
    }
    if (!tries.isEmpty()) {
      boolean refused = list.trunks().size() > 1 && config.link().busy() == SwitchLink.Busy.REFUSAL;
      slips.add(
          "the call to "
              + list.number()
              + " did not arrive on trunk "
              + trunk
              + (list.trunks().size() > 1 ? " with the others busy: " : ": ")
              + instead
              + (refused
                  ? " (if the switch does not go on after a refusal, set busy to held)"
                  : ""));
    }
    return Optional.empty();
  }

  private boolean canBeBusy(SwitchConfig.RouteList list, String free) {
    return list.trunks().stream().allMatch(trunk -> trunk.equals(free) || plain.canBeBusy(trunk));
  }

  private Observation place(Iam iam, SwitchConfig.RouteList list, String free, CallPlan.Fate fate) {
    Map<String, Route.State> busy =
        list.trunks().stream()
            .filter(trunk -> !trunk.equals(free))
            .collect(toMap(trunk -> trunk, trunk -> Route.State.BUSY));
    Observation seen = calls.place(iam, false, busy, fate);
    if (seen.trouble() != null) {
      slips.add(seen.trouble());
      throwIfAny();
    }
    return seen;
  }

  private void throwIfAny() {
    if (!slips.isEmpty()) {
      throw new AdapterFault(
          "the switch is not set up as the test configuration says:\n  "
              + slips.stream().limit(MOST_NAMED).collect(joining("\n  "))
              + (slips.size() > MOST_NAMED
                  ? "\n  and " + (slips.size() - MOST_NAMED) + " more"
                  : ""),
          true);
    }
  }
}
