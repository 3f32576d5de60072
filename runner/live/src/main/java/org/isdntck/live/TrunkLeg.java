package org.isdntck.live;

import java.util.UUID;
import org.isdntck.api.e172.Tmr;
import org.isdntck.live.sip.Packet;
import org.isdntck.signalling.isup.IsupMessage;
import org.isdntck.signalling.isup.Octets;
import org.isdntck.signalling.sip.SipDraft;
import org.isdntck.signalling.sip.SipMessage;
import org.jspecify.annotations.Nullable;

/** The far end of a trunk, for one call that the switch offers on it. */
final class TrunkLeg {
  private static final int NORMAL_CLEARING = 16;

  private final SipTransport wire;
  private final Packet packet;
  private final SipMessage invite;
  private final boolean carriesIsup;
  private final String tag = UUID.randomUUID().toString().substring(0, 8);
  private @Nullable Octets latest;
  private int status;
  private boolean acknowledged;
  private boolean hungUp;
  private boolean released;

  TrunkLeg(SipTransport wire, Packet packet, SipMessage invite, boolean carriesIsup) {
    this.wire = wire;
    this.packet = packet;
    this.invite = invite;
    this.carriesIsup = carriesIsup;
  }

  /** Whether a request without this leg's branch belongs to its dialog. */
  boolean owns(SipMessage message) {
    return message.callId().equals(invite.callId())
        && (message.header("to") + message.header("from")).contains(tag);
  }

  void ring() {
    respond(
        180,
        response(180)
            .header("Contact", wire.contact(packet.ourPort()))
            .isup(isup(IsupMessage.addressComplete())));
  }

  void answer() {
    boolean clearMode =
        Observation.iamIn(invite).filter(iam -> iam.tmr() == Tmr.UNRESTRICTED_64K).isPresent();
    respond(
        200,
        response(200)
            .header("Contact", wire.contact(packet.ourPort()))
            .media(wire.link().ourAddress(), clearMode)
            .isup(isup(IsupMessage.answer())));
  }

  void refuse(int refusal, int cause) {
    respond(
        refusal,
        response(refusal)
            .header("Reason", "Q.850;cause=" + cause)
            .isup(isup(IsupMessage.release(cause))));
  }

  private SipDraft response(int code) {
    return SipDraft.response(invite, code, tag);
  }

  private @Nullable IsupMessage isup(IsupMessage message) {
    return carriesIsup ? message : null;
  }

  private void respond(int code, SipDraft response) {
    status = code;
    latest = response.done();
    wire.sendReliably(
        packet.ourPort(),
        packet.theirPort(),
        latest,
        () -> code >= 200 && !acknowledged && !released);
  }

  void received(Packet from, SipMessage message) {
    if (message.is("INVITE") && latest != null) {
      wire.send(packet.ourPort(), packet.theirPort(), latest);
    } else if (message.is("ACK")) {
      acknowledged = true;
    } else if (message.is("CANCEL") || message.is("BYE")) {
      wire.send(
          from.ourPort(),
          from.theirPort(),
          SipDraft.response(message, 200, tag)
              .isup(message.is("BYE") ? isup(IsupMessage.releaseComplete()) : null)
              .done());
      released |= message.is("BYE") && status == 200;
      if (status < 200) {
        respond(487, response(487));
      }
    } else if (message.status() >= 200 && message.method().equals("BYE")) {
      released = true;
    }
  }

  /** Whether the switch has seen the end of it. A leg that never spoke holds nothing. */
  boolean isEnded() {
    return status == 0 || released || (status >= 300 && acknowledged);
  }

  /** Ends a leg that the switch has left up. */
  void clear() {
    if (status == 180) {
      refuse(480, NORMAL_CLEARING);
    } else if (status == 200 && !released && !hungUp) {
      hungUp = true;
      SipDraft bye =
          SipDraft.request("BYE", Dialogs.target(invite, invite.uri()))
              .header("Via", wire.via(packet.ourPort(), tag))
              .headers("Route", Dialogs.recordedRoute(invite))
              .header("From", invite.header("to") + ";tag=" + tag)
              .header("To", invite.header("from"))
              .header("Call-ID", invite.callId())
              .header("CSeq", "1 BYE")
              .isup(isup(IsupMessage.release(NORMAL_CLEARING)));
      wire.sendReliably(packet.ourPort(), wire.link().switchPort(), bye.done(), () -> !released);
    }
  }
}
