package org.isdntck.live.legs;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import org.isdntck.live.sip.Packet;
import org.isdntck.live.sip.Wire;
import org.isdntck.signalling.sip.SipDraft;
import org.isdntck.signalling.sip.SipMessage;

/** What any request is owed, in a dialog or not (RFC 3261, 8.2). */
public final class Requests {
  static final String RELIABLE = "100rel";

  private static final List<String> METHODS =
      List.of("INVITE", "ACK", "CANCEL", "BYE", "OPTIONS", "PRACK", "UPDATE", "INFO");
  private static final String TAG = "isdn-tck";

  private Requests() {}

  static SipDraft withAbilities(SipDraft message) {
    return message.header("Allow", String.join(", ", METHODS)).header("Supported", RELIABLE);
  }

  /** The response to a method or an extension that we do not have. */
  static Optional<SipDraft> refusal(SipMessage request) {
    if (!METHODS.contains(request.method())) {
      return Optional.of(withAbilities(SipDraft.response(request, 405, TAG)));
    }
    return unsupported(request)
        .map(names -> SipDraft.response(request, 420, TAG).header("Unsupported", names));
  }

  /** The extensions that it requires and we lack. */
  public static Optional<String> unsupported(SipMessage request) {
    String names =
        request.tokens("require").stream()
            .filter(name -> !name.equals(RELIABLE))
            .collect(joining(", "));
    return names.isEmpty() || request.is("CANCEL") ? Optional.empty() : Optional.of(names);
  }

  /** Answers a request that belongs to no call of ours, such as a ping. */
  public static void answerStray(Wire wire, Packet packet, SipMessage request) {
    if (request.status() == 0 && !request.is("ACK")) {
      int status = request.is("OPTIONS") && request.tag("to").isEmpty() ? 200 : 481;
      wire.respond(
          packet,
          request,
          refusal(request).orElseGet(() -> withAbilities(SipDraft.response(request, status, TAG))));
    }
  }
}
