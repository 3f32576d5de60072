package org.isdntck.live.legs;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.isdntck.live.config.IpAddresses;
import org.isdntck.live.sip.Packet;
import org.isdntck.live.sip.Wire;
import org.isdntck.signalling.isup.Octets;
import org.isdntck.signalling.sip.Sdp;
import org.isdntck.signalling.sip.SipDraft;
import org.isdntck.signalling.sip.SipMessage;

/** The caller's side of one call. */
public final class CallerLeg {
  /** How far the call has got. */
  public enum State {
    /** The INVITE has had no response. */
    CALLING,
    /** It has had a provisional one. */
    PROCEEDING,
    /** We have sent CANCEL. */
    CANCELLING,
    /** It was answered. */
    CONFIRMED,
    /** We have sent BYE. */
    HANGING_UP,
    ENDED
  }

  private final Wire wire;
  private final Invitation call;
  private final String id = UUID.randomUUID().toString();
  private final String uri;
  private final Sdp offer;
  private final Octets invite;

  /** A switch that forks gives one INVITE several dialogs, each with its tag. */
  private final Map<String, Dialog> dialogs = new HashMap<>();

  private final Map<String, Long> latestRseq = new HashMap<>();
  private final Set<String> answeredTags = new LinkedHashSet<>();
  private final Set<String> completedRequests = new HashSet<>();
  private State state = State.CALLING;
  private boolean clearing;
  private boolean cancelled;

  public CallerLeg(Wire wire, Invitation call) {
    this.wire = wire;
    this.call = call;
    uri =
        "sip:"
            + call.called()
            + "@"
            + IpAddresses.inUri(wire.link().switchAddress())
            + ":"
            + wire.link().switchPort()
            + ";user=phone";
    offer = call.clearMode() ? Sdp.clearMode() : Sdp.speech();
    SipDraft draft =
        Requests.withAbilities(request("INVITE", "<" + uri + ">"))
            .header("Contact", wire.contact(call.fromPort()));
    if (call.calling() != null) {
      draft.header("P-Asserted-Identity", caller());
    }
    invite =
        draft
            .sdp(offer.text(wire.link().ourAddress(), wire.link().sdpPort(), 1))
            .isup(call.iam())
            .done();
  }

  public String callId() {
    return id;
  }

  public State state() {
    return state;
  }

  public int port() {
    return call.fromPort();
  }

  /** Whether it has ended, and any CANCEL has had its own response. */
  public boolean isCleared() {
    return state == State.ENDED && (!cancelled || completedRequests.contains("CANCEL"));
  }

  public boolean hasOutcome() {
    return state.compareTo(State.CONFIRMED) >= 0;
  }

  public void invite() {
    wire.send(
        call.fromPort(),
        wire.link().switchPort(),
        invite,
        Wire.Repeats.INVITE,
        () -> state == State.CALLING && !clearing);
  }

  /** Cancels the call, or hangs up, as soon as SIP allows it. */
  public void clear() {
    clearing = true;
    goOnClearing();
  }

  /** Takes any message with this call's Call-ID. */
  public void received(Packet packet, SipMessage message) {
    if (message.status() == 0) {
      requested(packet, message);
    } else if (message.method().equals("INVITE")) {
      responded(message, message.tag("to").orElse(""));
    } else if (message.status() >= 200) {
      String tag = message.tag("to").orElse("");
      completedRequests.add(message.method().equals("CANCEL") ? "CANCEL" : message.method() + tag);
      if (message.method().equals("BYE") && isOwnDialog(tag)) {
        state = State.ENDED;
      }
    }
    goOnClearing();
  }

  private void requested(Packet packet, SipMessage request) {
    String tag = request.tag("from").orElse("");
    Dialog dialog = dialogs.get(tag);
    if (dialog == null) {
      Requests.answerStray(wire, packet, request);
      return;
    }
    dialog.answer(packet, request);
    if (request.is("BYE") && isOwnDialog(tag)) {
      state = State.ENDED;
    }
  }

  private boolean isOwnDialog(String tag) {
    return answeredTags.stream().limit(1).anyMatch(tag::equals);
  }

  private void responded(SipMessage response, String tag) {
    if (response.status() >= 300) {
      wire.send(
          call.fromPort(), wire.link().switchPort(), request("ACK", response.header("to")).done());
      state = answeredTags.isEmpty() ? State.ENDED : state;
    } else if (response.status() >= 200) {
      answered(dialog(response, tag), tag);
    } else {
      state = state == State.CALLING ? State.PROCEEDING : state;
      if (!tag.isEmpty() && !hasOutcome()) {
        acknowledgeIfReliable(response, dialog(response, tag), tag);
      }
    }
  }

  private void answered(Dialog dialog, String tag) {
    dialog.acknowledge();
    if (answeredTags.add(tag)) {
      if (hasOutcome()) {
        hangUp(tag);
      } else {
        state = State.CONFIRMED;
      }
    }
  }

  /** RFC 3262, 4: each reliable response gets one PRACK, and only in its turn. */
  private void acknowledgeIfReliable(SipMessage response, Dialog dialog, String tag) {
    long rseq = response.number("rseq").orElse(0);
    if (rseq > 0
        && response.tokens("require").contains(Requests.RELIABLE)
        && latestRseq.getOrDefault(tag, rseq - 1) == rseq - 1) {
      latestRseq.put(tag, rseq);
      completedRequests.remove("PRACK" + tag);
      dialog.prack(rseq, () -> !completedRequests.contains("PRACK" + tag) && state != State.ENDED);
    }
  }

  private Dialog dialog(SipMessage response, String tag) {
    Dialog dialog = dialogs.get(tag);
    if (dialog == null) {
      dialog =
          new Dialog(
              wire,
              call.fromPort(),
              call.iam() != null,
              SipMessage.parse(invite.bytes()).orElseThrow(),
              from(),
              response.header("to"));
      dialog.describe(offer);
      dialogs.put(tag, dialog);
    }
    dialog.follow(response);
    return dialog;
  }

  private void goOnClearing() {
    if (clearing && state == State.CONFIRMED) {
      state = State.HANGING_UP;
      hangUp(answeredTags.iterator().next());
    } else if (clearing && state == State.PROCEEDING) {
      state = State.CANCELLING;
      cancelled = true;
      Octets cancel =
          request("CANCEL", "<" + uri + ">")
              .header("Reason", "Q.850;cause=" + Dialog.NORMAL_CLEARING)
              .done();
      wire.send(
          call.fromPort(),
          wire.link().switchPort(),
          cancel,
          Wire.Repeats.TRANSACTION,
          () -> !completedRequests.contains("CANCEL"));
    }
  }

  private void hangUp(String tag) {
    requireNonNull(dialogs.get(tag)).hangUp(() -> !completedRequests.contains("BYE" + tag));
  }

  /** The INVITE, and the requests that share its transaction. */
  private SipDraft request(String method, String to) {
    return SipDraft.request(method, uri)
        .header("Via", wire.via(call.fromPort(), id))
        .header("From", from())
        .header("To", to)
        .header("Call-ID", id)
        .header("CSeq", "1 " + method);
  }

  private String from() {
    return caller() + ";tag=" + id.substring(0, 8);
  }

  private String caller() {
    return call.calling() == null
        ? "<sip:unavailable@unknown.invalid>"
        : "<sip:" + call.calling() + "@" + wire.host(call.fromPort()) + ";user=phone>";
  }
}
