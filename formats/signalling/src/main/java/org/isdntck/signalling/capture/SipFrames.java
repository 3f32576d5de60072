package org.isdntck.signalling.capture;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isdntck.signalling.isup.IsupMessage;
import org.isdntck.signalling.isup.Octets;
import org.isdntck.signalling.sip.SipHeaders;
import org.isdntck.signalling.sip.SipMessage;

/** Takes the SIP messages of a frame apart, each with its own body. */
final class SipFrames {
  private static final String USUAL_PORT = "5060";
  private static final Pattern SENT_BY =
      Pattern.compile("(?i)SIP/2\\.0/(\\w+)\\s+(?:\\[[^]]*]|[^:;,\\s]+)(?::(\\d+))?");

  private SipFrames() {}

  static void tell(Frame frame, Signals signals, Payloads payloads) {
    List<List<Octets>> bodies = bodies(frame);
    // The headers run on into the body, whose bytes may look like the sign between two values.
    List<String> heads =
        frame.values(WireField.HEADERS).stream()
            .filter(text -> text.toLowerCase(Locale.ROOT).contains("cseq"))
            .toList();
    Deque<String> requests = new ArrayDeque<>(frame.values(WireField.REQUEST));
    Deque<String> statuses = new ArrayDeque<>(frame.values(WireField.STATUS));
    boolean ownBodies = bodies.size() == heads.size();
    if (requests.size() + statuses.size() != heads.size()
        || (!ownBodies && !frame.text(WireField.DATA).isEmpty())) {
      signals.skipped(frame.sighting(""), "their SIP messages cannot be told apart");
      return;
    }
    for (int i = 0; i < heads.size(); i++) {
      Map<String, List<String>> headers = SipHeaders.read(unescaped(heads.get(i)));
      String cseq = headers.getOrDefault("cseq", List.of("")).get(0);
      String method = SipHeaders.method(headers);
      // Only a request has Max-Forwards.
      boolean request =
          statuses.isEmpty() || (!requests.isEmpty() && headers.containsKey("max-forwards"));
      SipMessage head =
          request
              ? new SipMessage(
                  method, 0, (requests.remove() + "  ").split(" ", -1)[1], headers, Octets.of())
              : new SipMessage(
                  method, Integer.parseInt(statuses.remove()), "", headers, Octets.of());
      Hop hop = hop(frame, head, cseq + " " + head.status());
      List<Octets> body = ownBodies ? bodies.get(i) : List.of();
      Octets isup = body.stream().filter(part -> part.length() > 0).findFirst().orElse(null);
      IsupMessage message = isup == null ? null : payloads.decode(hop.seen(), isup);
      if (isup == null || message != null || !head.startsACall()) {
        signals.sip(hop, head, message);
      }
    }
  }

  /** tshark prints the rest of the message after the headers, and each line break as an escape. */
  private static String unescaped(String printed) {
    return printed
        .replace("\\r", "")
        .split("\\\\n\\\\n", 2)[0]
        .replace("\\t", " ")
        .replace("\\n", "\n");
  }

  /** The ISUP parts of each message, by the order of the frame's layers. */
  private static List<List<Octets>> bodies(Frame frame) {
    Deque<Octets> parts = new ArrayDeque<>(frame.octets(WireField.DATA));
    List<List<Octets>> bodies = new ArrayList<>();
    for (String layer : frame.layers()) {
      if (layer.equals("sip")) {
        bodies.add(new ArrayList<>());
      } else if (layer.equals("data") && !bodies.isEmpty() && !parts.isEmpty()) {
        bodies.get(bodies.size() - 1).add(parts.remove());
      }
    }
    return parts.isEmpty() ? bodies : List.of();
  }

  private static Hop hop(Frame frame, SipMessage head, String sequence) {
    List<String> ports =
        new ArrayList<>(frame.ports().isEmpty() ? List.of(USUAL_PORT, USUAL_PORT) : frame.ports());
    // A client may send from any port, and names the one that it listens on in Via.
    Matcher via = SENT_BY.matcher(head.header("via"));
    if (via.lookingAt() && (via.group(2) != null || !via.group(1).equalsIgnoreCase("UDP"))) {
      ports.set(head.status() == 0 ? 0 : 1, requireNonNullElse(via.group(2), USUAL_PORT));
    }
    return new Hop(
        frame.sighting(sequence),
        Hop.Link.SIP,
        party(frame.source(), ports.get(0)),
        party(frame.target(), ports.get(1)),
        head.header("call-id"),
        -1);
  }

  private static String party(String address, String port) {
    return port.equals(USUAL_PORT)
        ? address
        : (address.contains(":") ? "[" + address + "]" : address) + ":" + port;
  }
}
