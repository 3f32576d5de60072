package org.isdntck.live;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import org.isdntck.api.e172.Tmr;
import org.isdntck.live.config.IpAddresses;
import org.isdntck.signalling.isup.IsupMessage;
import org.isdntck.signalling.sip.SipDraft;
import org.isdntck.signalling.sip.SipMessage;
import org.jspecify.annotations.Nullable;

/**
 * The caller's side of one call. Every request goes to the switch's own address, whatever its
 * headers say.
 */
final class CallerLeg {
  private static final int NORMAL_CLEARING = 16;

  private final SipTransport wire;
  private final CallPlan plan;
  private final String id = UUID.randomUUID().toString();
  private final String uri;
  private boolean proceeding;
  private boolean clearing;
  private boolean cancelled;
  private boolean cancelAnswered;
  private boolean hungUp;
  private boolean ended;
  private @Nullable SipMessage outcome;

  CallerLeg(SipTransport wire, CallPlan plan) {
    this.wire = wire;
    this.plan = plan;
    uri =
        "sip:+"
            + plan.number()
            + "@"
            + IpAddresses.inUri(wire.link().switchAddress())
            + ":"
            + wire.link().switchPort()
            + ";user=phone";
  }

  String callId() {
    return id;
  }

  void invite() {
    SipDraft invite =
        request("INVITE", uri, "", "<" + uri + ">", 1)
            .header("Contact", wire.contact(plan.fromPort()));
    if (plan.iam().calling() != null) {
      invite.header("P-Asserted-Identity", caller());
    }
    send(
        invite
            .media(wire.link().ourAddress(), plan.iam().tmr() == Tmr.UNRESTRICTED_64K)
            .isup(plan.isup()),
        () -> !proceeding && !ended);
  }

  boolean hasOutcome() {
    return outcome != null;
  }

  boolean isEnded() {
    return ended;
  }

  void received(SipMessage response) {
    boolean isFinal = response.status() >= 200;
    switch (response.method()) {
      case "INVITE" -> {
        proceeding = true;
        if (isFinal) {
          acknowledge(response);
        }
      }
      case "CANCEL" -> cancelAnswered |= isFinal;
      case "BYE" -> ended |= isFinal;
      default -> {}
    }
    goOnClearing();
  }

  /** The far end has hung up. */
  void released() {
    ended = true;
  }

  private void acknowledge(SipMessage response) {
    outcome = response;
    boolean answered = response.status() < 300;
    ended |= !answered;
    SipDraft ack =
        answered ? inDialog("ACK", response, 1) : request("ACK", uri, "", response.header("to"), 1);
    wire.send(plan.fromPort(), wire.link().switchPort(), ack.done());
  }

  /** Cancels the call, or hangs up, as soon as SIP allows it. */
  void clear() {
    clearing = true;
    goOnClearing();
  }

  private void goOnClearing() {
    if (!clearing || ended) {
      return;
    }
    if (outcome != null && !hungUp) {
      hungUp = true;
      send(
          inDialog("BYE", outcome, 2)
              .isup(plan.isup() == null ? null : IsupMessage.release(NORMAL_CLEARING)),
          () -> !ended);
    } else if (outcome == null && proceeding && !cancelled) {
      cancelled = true;
      send(
          request("CANCEL", uri, "", "<" + uri + ">", 1)
              .header("Reason", "Q.850;cause=" + NORMAL_CLEARING),
          () -> !cancelAnswered && outcome == null);
    }
  }

  private SipDraft inDialog(String method, SipMessage answer, int sequence) {
    List<String> routes = new ArrayList<>(Dialogs.recordedRoute(answer));
    Collections.reverse(routes);
    return request(method, Dialogs.target(answer, uri), method, answer.header("to"), sequence)
        .headers("Route", routes);
  }

  private SipDraft request(String method, String target, String branch, String to, int sequence) {
    return SipDraft.request(method, target)
        .header("Via", wire.via(plan.fromPort(), id + branch))
        .header("From", caller() + ";tag=" + id.substring(0, 8))
        .header("To", to)
        .header("Call-ID", id)
        .header("CSeq", sequence + " " + method);
  }

  private String caller() {
    return plan.iam().calling() == null
        ? "<sip:unavailable@unknown.invalid>"
        : "<sip:+" + plan.iam().calling() + "@" + wire.host(plan.fromPort()) + ";user=phone>";
  }

  private void send(SipDraft request, BooleanSupplier needed) {
    wire.sendReliably(plan.fromPort(), wire.link().switchPort(), request.done(), needed);
  }
}
