package org.isdntck.live;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.isdntck.api.e172.Iam;
import org.isdntck.api.e172.Route;
import org.isdntck.core.BadInput;
import org.isdntck.core.Edge;
import org.isdntck.live.config.SwitchConfig;
import org.isdntck.live.config.Trunk;
import org.isdntck.live.sip.Packet;
import org.isdntck.signalling.isup.InitialAddress;
import org.isdntck.signalling.isup.IsupMessage;
import org.isdntck.signalling.isup.MessageType;
import org.isdntck.signalling.sip.SipMessage;
import org.jspecify.annotations.Nullable;

/**
 * What the switch did with one call, read from the messages alone. A live run and its replay share
 * this reading.
 *
 * @param trunk the free trunk that the call arrived on, if any
 * @param invite what arrived there
 * @param status the final response to the caller, if the call arrived on none
 * @param trouble why the messages allow no verdict, if they do not
 */
record Observation(
    @Nullable Trunk trunk,
    @Nullable SipMessage invite,
    int status,
    @Nullable String trouble,
    List<Edge> ladder) {
  /** With these the switch says that it did not get as far as routing. */
  private static final Set<Integer> NOT_ABOUT_ROUTING =
      Set.of(400, 401, 405, 407, 413, 414, 415, 416, 420, 421, 422, 481, 482, 483, 487, 505, 513);

  private static final int TIMEOUT = 408;

  static Observation of(
      List<Packet> packets, CallPlan plan, SwitchConfig config, Set<String> earlierLegs) {
    String call = "the call to " + plan.number();
    String own =
        packets.stream().findFirst().flatMap(Packet::sip).map(SipMessage::transaction).orElse("");
    Ladder ladder = new Ladder(config, own);
    Observation found = null;
    for (Packet packet : packets) {
      SipMessage sip = packet.sip().orElse(null);
      if (sip == null) {
        continue;
      }
      Trunk trunk = config.trunkAt(packet.ourPort()).orElse(null);
      boolean arrives =
          !packet.sent()
              && trunk != null
              && sip.startsACall()
              && earlierLegs.add(sip.transaction());
      boolean ends =
          !packet.sent()
              && sip.status() >= 200
              && sip.method().equals("INVITE")
              && sip.transaction().equals(own);
      ladder.add(packet, sip, arrives);
      if (found == null && arrives && trunk != null) {
        found = arrival(trunk, sip, plan, call);
      }
      if (found == null && ends) {
        found = rejection(sip.status(), plan, call);
      }
      if (ends) {
        break;
      }
    }
    return requireNonNullElse(found, troubled("the switch neither routed nor rejected " + call))
        .withLadder(ladder.edges());
  }

  /** Null for a trunk that is to refuse the call. */
  private static @Nullable Observation arrival(
      Trunk trunk, SipMessage invite, CallPlan plan, String call) {
    if (!plan.matches(invite)) {
      return troubled(
          "a call to another number arrived on trunk " + trunk.id() + " during " + call);
    }
    if (plan.held().contains(trunk.id())) {
      return troubled(
          call
              + " arrived on trunk "
              + trunk.id()
              + ", which a ringing call held: give it one circuit only");
    }
    return plan.unavailable().containsKey(trunk.id())
        ? null
        : new Observation(trunk, invite, 0, null, List.of());
  }

  private static Observation rejection(int status, CallPlan plan, String call) {
    if (status < 400) {
      return troubled(
          "the switch answered "
              + call
              + " with "
              + status
              + ", though it arrived on no free trunk");
    }
    // Unless a trunk was silent on purpose, a time-out means that messages were lost.
    boolean lost = status == TIMEOUT && !plan.unavailable().containsValue(Route.State.OUT_OF_ORDER);
    return NOT_ABOUT_ROUTING.contains(status) || lost
        ? troubled(
            "the switch refused " + call + " with " + status + ", which is no routing decision")
        : new Observation(null, null, status, null, List.of());
  }

  private Observation withLadder(List<Edge> rungs) {
    return new Observation(trunk, invite, status, trouble, rungs);
  }

  static Observation troubled(String why) {
    return new Observation(null, null, 0, why, List.of());
  }

  /** Empty if the message has no IAM that can be read. */
  static Optional<Iam> iamIn(SipMessage invite) {
    try {
      return invite
          .isup()
          .flatMap(IsupMessage::decode)
          .filter(message -> message.type() == MessageType.IAM)
          .map(message -> new InitialAddress(message).routing());
    } catch (BadInput damaged) {
      return Optional.empty();
    }
  }
}
