package org.isdntck.live.legs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isdntck.live.sip.Packet;
import org.isdntck.live.sip.Wire;
import org.isdntck.signalling.isup.IsupMessage;
import org.isdntck.signalling.sip.Sdp;
import org.isdntck.signalling.sip.SipDraft;
import org.isdntck.signalling.sip.SipMessage;
import org.jspecify.annotations.Nullable;

/**
 * One dialog (RFC 3261, 12): the requests that we send in it, and the answers to those that change
 * nothing. Every request goes to the switch's own address, whatever its headers say.
 */
final class Dialog {
  static final int NORMAL_CLEARING = 16;

  private static final Pattern ADDRESS = Pattern.compile("<([^<>\\s]+)>");
  private static final Pattern LOOSE = Pattern.compile("(?i);lr\\b");

  private final Wire wire;
  private final int port;
  private final boolean carriesIsup;
  private final String callId;
  private final String local;
  private final String remote;
  private List<String> routes = List.of();
  private String target;
  private int sequence = 1;
  private Sdp session = Sdp.speech();
  private int version;
  private long unacknowledged = -1;

  /** The addresses are those of From and To in our requests, with their tags. */
  Dialog(Wire wire, int port, boolean carriesIsup, SipMessage invite, String local, String remote) {
    this.wire = wire;
    this.port = port;
    this.carriesIsup = carriesIsup;
    this.callId = invite.callId();
    this.local = local;
    this.remote = remote;
    target = invite.uri();
  }

  /** Takes the route set and the target from the INVITE or the response that sets it up. */
  void follow(SipMessage message) {
    routes =
        new ArrayList<>(message.all("record-route").stream().flatMap(Dialog::addresses).toList());
    if (message.status() > 0) {
      Collections.reverse(routes);
    }
    refreshTarget(message);
  }

  private void refreshTarget(SipMessage message) {
    String contact = message.header("contact");
    target =
        addresses(contact)
            .findFirst()
            .orElse(contact.matches("sips?:\\S+") ? contact.split(";", -1)[0] : target);
  }

  private static Stream<String> addresses(String header) {
    return ADDRESS.matcher(header).results().map(found -> found.group(1));
  }

  /** The ACK of the 2xx to our INVITE. */
  void acknowledge() {
    wire.send(port, wire.link().switchPort(), request("ACK", 1).done());
  }

  void prack(long rseq, BooleanSupplier needed) {
    send(request("PRACK", ++sequence).header("RAck", rseq + " 1 INVITE"), needed);
  }

  void hangUp(BooleanSupplier needed) {
    send(request("BYE", ++sequence).isup(isup(IsupMessage.release(NORMAL_CLEARING))), needed);
  }

  private void send(SipDraft request, BooleanSupplier needed) {
    wire.send(port, wire.link().switchPort(), request.done(), Wire.Repeats.TRANSACTION, needed);
  }

  /** 12.2.1.1: a strict router takes the place of the target, which goes last in the route. */
  private SipDraft request(String method, int number) {
    List<String> hops = new ArrayList<>(routes);
    String uri = target;
    if (!hops.isEmpty() && !LOOSE.matcher(hops.get(0)).find()) {
      hops.add(target);
      uri = hops.remove(0);
    }
    return SipDraft.request(method, uri)
        .header("Via", wire.via(port, UUID.randomUUID().toString()))
        .headers("Route", hops.stream().map(hop -> "<" + hop + ">").toList())
        .header("From", local)
        .header("To", remote)
        .header("Call-ID", callId)
        .header("CSeq", number + " " + method);
  }

  @Nullable IsupMessage isup(IsupMessage message) {
    return carriesIsup ? message : null;
  }

  /** Our side of the session, as SDP. */
  String describe(Sdp ours) {
    if (version == 0 || !ours.equals(session)) {
      version++;
    }
    session = ours;
    return ours.text(wire.link().ourAddress(), wire.link().sdpPort(), version);
  }

  /** The answer to the offer in an INVITE, or our own offer if it has none. */
  String sessionFor(SipMessage invite) {
    return describe(invite.sdp().map(Sdp::answer).orElse(session));
  }

  /** Answers a request of this dialog. */
  void answer(Packet packet, SipMessage request) {
    if (request.is("ACK")) {
      unacknowledged = -1;
      return;
    }
    Optional<SipDraft> refusal = Requests.refusal(request);
    if (refusal.isPresent()) {
      wire.respond(packet, request, refusal.get());
      return;
    }
    SipDraft ok = SipDraft.response(request, 200, "");
    if (request.is("INVITE") || request.is("UPDATE")) {
      refreshTarget(request);
      ok.header("Contact", wire.contact(port));
    }
    if (request.is("INVITE") || (request.is("UPDATE") && request.sdp().isPresent())) {
      ok.sdp(sessionFor(request));
    } else if (request.is("BYE")) {
      ok.isup(isup(IsupMessage.releaseComplete()));
      unacknowledged = -1;
    }
    long number = request.number("cseq").orElse(0);
    if (request.is("INVITE") && number != unacknowledged) {
      unacknowledged = number;
      wire.send(
          port,
          wire.responsePort(packet, request),
          ok.done(),
          Wire.Repeats.END_TO_END,
          () -> unacknowledged == number);
    } else {
      wire.respond(packet, request, ok);
    }
  }
}
