package org.isdntck.live.legs;

import java.util.UUID;
import java.util.function.BooleanSupplier;
import org.isdntck.live.sip.Packet;
import org.isdntck.live.sip.Wire;
import org.isdntck.signalling.isup.IsupMessage;
import org.isdntck.signalling.isup.Octets;
import org.isdntck.signalling.sip.SipDraft;
import org.isdntck.signalling.sip.SipMessage;
import org.jspecify.annotations.Nullable;

/** The far end of a trunk or a line, for one call that the switch offers on it. */
public final class TrunkLeg {
  /** How far the call has got. */
  public enum State {
    /** The INVITE has had no response. */
    OFFERED,
    RINGING,
    /** We have sent 200, which awaits its ACK. */
    ANSWERED,
    CONFIRMED,
    /** We have sent a failure, which awaits its ACK. */
    REFUSED,
    /** We have sent BYE. */
    HANGING_UP,
    ENDED
  }

  private final Wire wire;
  private final Packet packet;
  private final SipMessage invite;
  private final String tag = UUID.randomUUID().toString().substring(0, 8);
  private final Dialog dialog;
  private State state = State.OFFERED;
  private @Nullable Octets latest;
  private boolean awaitsPrack;
  private boolean answersAfterPrack;
  private boolean described;

  public TrunkLeg(Wire wire, Packet packet, SipMessage invite, boolean carriesIsup) {
    this.wire = wire;
    this.packet = packet;
    this.invite = invite;
    dialog =
        new Dialog(
            wire,
            packet.ourPort(),
            carriesIsup,
            invite,
            invite.header("to") + ";tag=" + tag,
            invite.header("from"));
    dialog.follow(invite);
    Requests.refusal(invite).ifPresent(this::refuse);
  }

  public State state() {
    return state;
  }

  /** Whether a message without the INVITE's branch belongs to this leg's dialog. */
  public boolean owns(SipMessage message) {
    return message.callId().equals(invite.callId())
        && message.tag(message.status() == 0 ? "to" : "from").filter(tag::equals).isPresent();
  }

  public void ring() {
    if (state != State.OFFERED) {
      return;
    }
    state = State.RINGING;
    SipDraft ringing = inDialog(180).isup(dialog.isup(IsupMessage.addressComplete()));
    awaitsPrack = invite.tokens("require").contains(Requests.RELIABLE);
    if (awaitsPrack) {
      ringing.header("Require", Requests.RELIABLE).header("RSeq", "1");
      // RFC 3262, 5: with no offer in the INVITE, the first reliable response must make one.
      described = invite.sdp().isEmpty();
      ringing.sdp(described ? dialog.sessionFor(invite) : null);
    }
    respond(ringing, Wire.Repeats.END_TO_END, () -> awaitsPrack && state == State.RINGING);
  }

  public void answer() {
    answersAfterPrack = awaitsPrack;
    if (state == State.RINGING && !awaitsPrack) {
      state = State.ANSWERED;
      SipDraft ok =
          inDialog(200)
              .sdp(described ? null : dialog.sessionFor(invite))
              .isup(dialog.isup(IsupMessage.answer()));
      respond(ok, Wire.Repeats.END_TO_END, () -> state == State.ANSWERED);
    }
  }

  public void refuse(int status, int cause) {
    refuse(
        SipDraft.response(invite, status, tag)
            .header("Reason", "Q.850;cause=" + cause)
            .isup(dialog.isup(IsupMessage.release(cause))));
  }

  private void refuse(SipDraft response) {
    if (state == State.OFFERED || state == State.RINGING) {
      state = State.REFUSED;
      respond(response, Wire.Repeats.TRANSACTION, () -> state == State.REFUSED);
    }
  }

  private SipDraft inDialog(int status) {
    return Requests.withAbilities(SipDraft.response(invite, status, tag))
        .header("Contact", wire.contact(packet.ourPort()));
  }

  private void respond(SipDraft response, Wire.Repeats repeats, BooleanSupplier needed) {
    latest = response.done();
    wire.send(packet.ourPort(), wire.responsePort(packet, invite), latest, repeats, needed);
  }

  /** Takes a message of the INVITE's transaction, or of the dialog. */
  public void received(Packet from, SipMessage message) {
    if (message.status() > 0) {
      state = message.status() >= 200 && state == State.HANGING_UP ? State.ENDED : state;
    } else if (message.startsACall()) {
      if (latest != null) {
        wire.send(from.ourPort(), wire.responsePort(from, message), latest);
      }
    } else if (message.is("CANCEL")) {
      wire.respond(from, message, SipDraft.response(message, 200, tag));
      refuse(SipDraft.response(invite, 487, tag));
    } else {
      dialog.answer(from, message);
      advance(message.method());
    }
  }

  private void advance(String method) {
    if (method.equals("ACK") && state == State.ANSWERED) {
      state = State.CONFIRMED;
    } else if (method.equals("ACK") && state == State.REFUSED) {
      state = State.ENDED;
    } else if (method.equals("PRACK")) {
      awaitsPrack = false;
      if (answersAfterPrack) {
        answer();
      }
    } else if (method.equals("BYE")) {
      refuse(SipDraft.response(invite, 487, tag));
      state = state == State.REFUSED ? state : State.ENDED;
    }
  }

  /** Whether the switch holds nothing for it. A leg that never spoke holds nothing. */
  public boolean isIdle() {
    return state == State.OFFERED || state == State.ENDED;
  }

  /** Ends a leg that the switch has left up. */
  public void clear() {
    if (state == State.RINGING) {
      refuse(480, Dialog.NORMAL_CLEARING);
    } else if (state == State.ANSWERED || state == State.CONFIRMED) {
      state = State.HANGING_UP;
      dialog.hangUp(() -> state == State.HANGING_UP);
    }
  }
}
