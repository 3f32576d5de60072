package org.isdntck.live;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.isdntck.core.Texts.orEmpty;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.isdntck.api.e172.Iam;
import org.isdntck.api.e172.Preference;
import org.isdntck.api.e172.Route;
import org.isdntck.api.e172.Service;
import org.isdntck.api.e172.Signalling;
import org.isdntck.api.e172.Tmr;
import org.isdntck.core.Texts;
import org.isdntck.core.shape.Defaults;
import org.isdntck.core.shape.Terms;
import org.isdntck.live.config.SubscriberLine;
import org.isdntck.live.config.SwitchConfig;
import org.isdntck.live.config.SwitchLink;
import org.isdntck.live.config.Trunk;
import org.isdntck.live.legs.Invitation;
import org.isdntck.runner.adapter.AdapterFault;

/**
 * Tries every trunk, bearer, route list and line with plain calls, so that a slip in the
 * provisioning is never taken for a fault.
 */
final class SetUpCheck {
  private static final int MOST_NAMED = 20;
  private static final int SECOND = 1000;

  private final SwitchConfig config;
  private final TestCalls calls;
  private final PlainCalls plain;
  private final List<String> slips = new ArrayList<>();
  private final Map<Tmr, CallPlan> controls = new EnumMap<>(Tmr.class);
  private int waitLeft;

  private SetUpCheck(SwitchConfig config, TestCalls calls, PlainCalls plain) {
    this.config = config;
    this.calls = calls;
    this.plain = plain;
    waitLeft = requireNonNullElse(config.link().waitSeconds(), 0) * SECOND;
  }

  /**
   * Returns calls that are known to get through, or throws an {@link AdapterFault} that names what
   * is missing.
   */
  static List<CallPlan> require(
      SwitchConfig config, TestCalls calls, PlainCalls plain, Consumer<String> progress) {
    SetUpCheck check = new SetUpCheck(config, calls, plain);
    progress.accept("checking " + Texts.counted(config.trunks().size(), "trunk"));
    config.trunks().forEach(check::trunk);
    check.throwIfAny();
    Stream.of(Tmr.values()).forEach(check::bearer);
    check.throwIfAny();
    progress.accept("checking " + Texts.counted(config.numbers().size(), "route list"));
    config.wholeNumbers().forEach(check::routeList);
    config.numbers().stream().filter(SwitchConfig.RouteList::prefix).forEach(check::block);
    config.lines().forEach(check::line);
    check.throwIfAny();
    return List.copyOf(check.controls.values());
  }

  private void trunk(Trunk trunk) {
    SwitchConfig.RouteList own = config.ownNumber(trunk.id()).orElseThrow();
    reach(own, trunk.id(), CallPlan.Fate.IS_ANSWERED_AND_CLEARED)
        .ifPresent(
            seen -> {
              requireCleared(seen);
              if (trunk.signalling() == Signalling.ISUP
                  && seen.arrivals().get(0).invite().isup().isEmpty()) {
                slips.add(
                    "the call to +"
                        + own.number()
                        + " arrived on trunk "
                        + trunk.id()
                        + " without ISUP: that trunk must be SIP-I. For a switch that has no ISUP,"
                        + " write a template with --profile sip-exchange");
              }
            });
  }

  /** A switch that turns a codec away would otherwise seem to reject calls as Table 6 asks. */
  private void bearer(Tmr tmr) {
    for (Trunk trunk : config.trunks()) {
      Optional<CallPlan> plan =
          plain.thatMustReach(config.ownNumber(trunk.id()).orElseThrow(), trunk.id()).stream()
              .filter(iam -> iam.tmr() == tmr)
              .findFirst()
              .map(plain::plan);
      if (plan.isPresent()) {
        arriving(plan.get(), trunk.port(), " with TMR " + Terms.of(tmr) + ", which is claimed,")
            .ifPresent(this::requireCleared);
        controls.put(tmr, plan.get());
        return;
      }
    }
  }

  private void requireCleared(Observation seen) {
    if (seen.uncleared() != null) {
      slips.add("calls do not clear: " + seen.uncleared() + "; " + seen.story());
      throwIfAny();
    }
  }

  private void routeList(SwitchConfig.RouteList list) {
    for (String trunk : list.trunks()) {
      if (!config.ownNumber(trunk).orElseThrow().equals(list)) {
        reach(list, trunk, CallPlan.Fate.RINGS_AND_IS_CLEARED);
      }
    }
    if (canBeBusy(list, "")) {
      CallPlan plan = plain.plan(plain.to(list.number()).get(0)).with(busyBut(list, ""));
      Observation seen = decided(plan, "");
      if (seen.rejection() == null) {
        slips.add(plan.name() + " " + seen.outcome(config) + ", which is not in its route list");
      }
    }
  }

  private void block(SwitchConfig.RouteList list) {
    String number = list.number() + (list.number().startsWith("1") ? "23" : "123");
    arriving(plain.plan(plain.to(number).get(0)), config.trunk(list.trunks().get(0)).port(), "");
  }

  private void line(SubscriberLine line) {
    if (line.area() == null) {
      Iam iam =
          Defaults.iam(
              line.number() + "1".repeat(line.ddiDigits()), Tmr.SPEECH, Preference.NOT_REQUIRED);
      config
          .link()
          .port(SwitchLink.Entrance.PSTN)
          .ifPresent(
              port ->
                  arriving(
                      CallPlan.incoming(config, SwitchLink.Entrance.PSTN, iam), line.port(), ""));
    } else {
      Trunk trunk = config.trunks().get(0);
      String number = config.ownNumber(trunk.id()).orElseThrow().number();
      Invitation call =
          new Invitation(
              line.port(),
              "+" + number,
              "+" + line.number(),
              line.service() == Service.UNRESTRICTED_64K,
              null);
      arriving(CallPlan.of(call, number), trunk.port(), " from line " + line.id());
    }
  }

  /** Any one plain call that arrives will do: which calls may, is for the tests to judge. */
  private Optional<Observation> reach(
      SwitchConfig.RouteList list, String trunk, CallPlan.Fate fate) {
    int before = slips.size();
    List<Iam> tries = canBeBusy(list, trunk) ? plain.thatMustReach(list, trunk) : List.of();
    for (Iam iam : tries) {
      Optional<Observation> seen =
          arriving(
              plain.plan(iam).with(busyBut(list, trunk)).with(fate),
              config.trunk(trunk).port(),
              list.trunks().size() > 1 ? ", with the others of its list busy," : "");
      if (seen.isPresent()) {
        slips.subList(before, slips.size()).clear();
        return seen;
      }
    }
    slips.subList(Math.min(before + 1, slips.size()), slips.size()).clear();
    return Optional.empty();
  }

  /** Notes a slip unless the call arrives there, at the second try at the latest. */
  private Optional<Observation> arriving(CallPlan plan, int port, String how) {
    Observation first = decided(plan, how);
    Observation seen = first.arrivedAt(port) ? first : decided(plan, how);
    while (seen.rejection() != null && waits(seen)) {
      seen = decided(plan, how);
    }
    if (seen.arrivedAt(port)) {
      return Optional.of(seen);
    }
    boolean mayNotHunt =
        first.rejection() != null
            && !plan.unavailable().isEmpty()
            && config.link().busy() == SwitchLink.Busy.REFUSAL;
    slips.add(
        plan.name()
            + how
            + " did not arrive on "
            + config.nameOf(port)
            + ": it "
            + first.outcome(config)
            + (mayNotHunt
                ? " (if the switch does not go on after a refusal, set busy to held)"
                : ""));
    return Optional.empty();
  }

  /**
   * Whether there is time left for the trunks to come up. It is counted and not measured, so that a
   * replay makes the same calls.
   */
  private boolean waits(Observation seen) {
    if (waitLeft <= 0) {
      return false;
    }
    waitLeft -=
        SECOND
            + (orEmpty(seen.trouble()).endsWith(Observation.NO_ANSWER)
                ? TestCalls.TRIES * config.link().answerMillis()
                : 0);
    calls.pause(SECOND);
    return true;
  }

  private Observation decided(CallPlan plan, String how) {
    Observation first = calls.decided(plan);
    Observation seen = first;
    while (seen.trouble() != null && waits(seen)) {
      seen = calls.decided(plan);
    }
    if (seen.trouble() != null) {
      String why = requireNonNull(first.trouble());
      slips.add(
          why.replace(plan.name(), plan.name() + how)
              + (why.endsWith(Observation.NO_ANSWER) ? unanswered(plan) : ""));
      throwIfAny();
    }
    return seen;
  }

  private String unanswered(CallPlan plan) {
    return ": does the switch take "
        + config.link().describe()
        + " from port "
        + plan.invitation().fromPort()
        + "?"
        + (plan.invitation().iam() == null
            ? ""
            : " Some drop an INVITE with ISUP in it; for those, write a template with --profile"
                + " sip-exchange.");
  }

  private boolean canBeBusy(SwitchConfig.RouteList list, String free) {
    return list.trunks().stream().allMatch(trunk -> trunk.equals(free) || plain.canBeBusy(trunk));
  }

  private static Map<String, Route.State> busyBut(SwitchConfig.RouteList list, String free) {
    return list.trunks().stream()
        .filter(trunk -> !trunk.equals(free))
        .collect(toMap(trunk -> trunk, trunk -> Route.State.BUSY));
  }

  private void throwIfAny() {
    if (!slips.isEmpty()) {
      boolean mayPing =
          controls.isEmpty()
              && slips.get(0).contains(" 503 ")
              && requireNonNullElse(config.link().waitSeconds(), 0) == 0;
      throw new AdapterFault(
          "the switch is not set up as the test configuration says:\n  "
              + slips.stream().limit(MOST_NAMED).collect(joining("\n  "))
              + (slips.size() > MOST_NAMED
                  ? "\n  and " + (slips.size() - MOST_NAMED) + " more"
                  : "")
              + (mayPing ? "\nIf it pings its trunks before it uses them, set wait seconds." : ""),
          true);
    }
  }
}
