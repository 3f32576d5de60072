package org.isdntck.live;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.isdntck.api.e172.Route;
import org.isdntck.core.shape.Terms;
import org.isdntck.live.config.SwitchConfig;
import org.isdntck.live.legs.Requests;
import org.isdntck.live.sip.Packet;
import org.isdntck.signalling.sip.SipMessage;
import org.jspecify.annotations.Nullable;

/** Reads the messages of one call, in order, into an {@link Observation}. */
final class CallReading {
  private final SwitchConfig config;
  private final CallPlan plan;
  private final Packet first;
  private final SipMessage invite;
  private final Ladder ladder;
  private final List<Arrival> arrivals = new ArrayList<>();
  private final List<String> events = new ArrayList<>();
  private final Set<String> clearedLegs = new HashSet<>();
  private @Nullable Rejection rejection;
  private @Nullable String trouble;
  private @Nullable Integer lackingAt;
  private boolean heard;
  private boolean turnedAway;
  private boolean settled;
  private boolean answered;
  private @Nullable String clearedBy;
  private int clearingStatus;
  private int lastFrame;

  private CallReading(SwitchConfig config, CallPlan plan, Packet first) {
    this.config = config;
    this.plan = plan;
    this.first = first;
    invite = first.sip().orElseThrow();
    ladder = new Ladder(config, invite.transaction());
    lastFrame = first.frame();
  }

  /** The first packet is our INVITE. */
  static Observation of(List<Packet> packets, CallPlan plan, SwitchConfig config, NewLegs legs) {
    CallReading reading = new CallReading(config, plan, packets.get(0));
    packets.forEach(packet -> packet.sip().ifPresent(sip -> reading.read(packet, sip, legs)));
    return reading.observation();
  }

  private void read(Packet packet, SipMessage sip, NewLegs legs) {
    boolean own = packet.ourPort() == first.ourPort() && sip.callId().equals(invite.callId());
    settled |=
        packet.micros() - first.micros()
            > TimeUnit.MILLISECONDS.toMicros(config.link().answerMillis());
    boolean isLeg = !settled && legs.startsOne(packet, sip);
    // A replay has later packets than the live run had, so nothing after this point may count.
    if (!settled) {
      ladder.add(packet, sip, isLeg);
    }
    if (isLeg) {
      offered(packet, sip);
    } else if (own && packet.sent() && (sip.is("CANCEL") || sip.is("BYE"))) {
      settled = true;
      clearedBy = sip.method();
    } else if (own && !packet.sent() && sip.status() > 0) {
      responded(packet, sip);
    } else if (!packet.sent() && (sip.is("CANCEL") || sip.is("BYE"))) {
      clearedLegs.add(sip.callId());
    }
  }

  private void offered(Packet packet, SipMessage leg) {
    String end = config.nameOf(packet.ourPort());
    Route.State state = plan.stateAt(config, packet.ourPort());
    Optional<String> lacking = Requests.unsupported(leg);
    heard = true;
    lastFrame = packet.frame();
    if (lacking.isPresent()) {
      lackingAt = packet.ourPort();
      events.add("required " + lacking.get() + " on " + end + ", which the suite lacks");
      return;
    }
    lackingAt = Objects.equals(lackingAt, packet.ourPort()) ? null : lackingAt;
    if (config
        .trunkAt(packet.ourPort())
        .filter(trunk -> plan.held().contains(trunk.id()))
        .isPresent()) {
      trouble = "arrived on " + end + ", which a ringing call held: give it one circuit only";
    } else if (state == Route.State.FREE) {
      arrivals.add(new Arrival(packet.ourPort(), leg));
      events.add("left on " + end + " (frame " + packet.frame() + ")");
    } else {
      turnedAway = true;
      events.add("tried " + end + ", which was " + Terms.of(state).replace('-', ' '));
    }
  }

  private void responded(Packet packet, SipMessage response) {
    heard |= !settled;
    if (response.status() < 200) {
      return;
    }
    if (response.method().equals(clearedBy)) {
      clearingStatus = response.status();
    } else if (response.method().equals("INVITE") && !settled) {
      settled = true;
      answered = response.status() < 300;
      lastFrame = packet.frame();
      if (arrivals.isEmpty()) {
        rejection = Rejection.of(response);
        events.add("got " + rejection.inWords());
      }
    }
  }

  private @Nullable String undecided() {
    if (trouble != null || lackingAt != null) {
      return requireNonNullElse(
          trouble, String.join(", then ", events) + ": turn that extension off");
    }
    if (!arrivals.isEmpty()) {
      return null;
    }
    if (rejection == null) {
      return heard
          ? "stalled: the switch neither routed nor rejected it in "
              + config.link().answerMillis()
              + " ms"
          : Observation.NO_ANSWER;
    }
    if (rejection.status() < 400) {
      return "got "
          + rejection.status()
          + " from the switch itself: turn announcements and redirection off";
    }
    return rejection.isAboutRouting(plan, config.link(), turnedAway)
        ? null
        : "was refused with "
            + rejection.inWords()
            + ", which is no routing decision, as 404, 480 or 484 with cause 1, 28 or 34 would be";
  }

  private @Nullable String uncleared() {
    if (plan.fate() == CallPlan.Fate.IS_ANSWERED_AND_CLEARED && !answered) {
      return "the trunk answered, and the caller was never told";
    }
    if (clearedBy == null) {
      return "the caller got no response that would let it clear";
    }
    if (clearingStatus != 200) {
      return "the caller's "
          + clearedBy
          + " got "
          + (clearingStatus == 0 ? "no response" : clearingStatus);
    }
    return arrivals.stream()
        .filter(arrival -> !clearedLegs.contains(arrival.invite().callId()))
        .findFirst()
        .map(
            arrival ->
                "the caller's " + clearedBy + " never reached " + config.nameOf(arrival.port()))
        .orElse(null);
  }

  private Observation observation() {
    String why = undecided();
    String story =
        plan.name()
            + " from "
            + config.nameOf(first.ourPort())
            + " "
            + (events.isEmpty() ? why : String.join(", then ", events))
            + "; Call-ID "
            + invite.callId()
            + ", frames "
            + first.frame()
            + " to "
            + lastFrame;
    return new Observation(
        arrivals,
        rejection,
        why == null ? null : plan.name() + " " + why,
        uncleared(),
        story,
        ladder.edges());
  }
}
