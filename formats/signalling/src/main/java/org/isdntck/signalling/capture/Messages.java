package org.isdntck.signalling.capture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isdntck.core.BadInput;
import org.isdntck.signalling.isup.IsupMessage;
import org.isdntck.signalling.isup.Octets;
import org.isdntck.signalling.sip.SipMessage;

/** Knows signalling by its content, cuts it into messages, and hands each to its reader. */
final class Messages {
  /** The length of a message whose start has come, and too little to tell how long it is. */
  static final int UNKNOWN = Integer.MAX_VALUE;

  private static final int SIGTRAN_HEADER = 8;
  private static final int TPKT_HEADER = 4;
  private static final String USUAL_PORT = "5060";
  private static final Pattern SENT_BY =
      Pattern.compile("(?i)SIP/2\\.0/(\\w+)\\s+(?:\\[[^]]*]|[^:;,\\s]+)(?::(\\d+))?");

  private final Signals signals;
  private final Payloads payloads;

  Messages(Signals signals, Payloads payloads) {
    this.signals = signals;
    this.payloads = payloads;
  }

  /**
   * The length of the message that these bytes start with, one character to a byte; 0 if they start
   * none.
   */
  static int length(String bytes) {
    if (SipMessage.startsOne(bytes)) {
      return SipMessage.lengthIn(bytes).orElse(UNKNOWN);
    }
    if (bytes.startsWith(Hep.MAGIC) && bytes.length() > 5) {
      return pair(bytes, 4) > 5 ? pair(bytes, 4) : 0;
    }
    if (bytes.startsWith("\3\0") && bytes.length() >= TPKT_HEADER) {
      return pair(bytes, 2) >= TPKT_HEADER ? pair(bytes, 2) : 0;
    }
    return bytes.startsWith("\1\0") && bytes.length() >= SIGTRAN_HEADER
        ? Sigtran.length(octets(bytes.substring(0, SIGTRAN_HEADER)))
        : 0;
  }

  static int pair(String bytes, int at) {
    return (bytes.charAt(at) << 8) | bytes.charAt(at + 1);
  }

  static Octets octets(String bytes) {
    return Octets.of(bytes.getBytes(ISO_8859_1));
  }

  static String text(Octets octets) {
    return new String(octets.bytes(), ISO_8859_1);
  }

  /** Less the line breaks that keep a connection alive (RFC 3261, 7.5). */
  static String withoutKeepAlives(String bytes) {
    int start = 0;
    while (start < bytes.length() && (bytes.charAt(start) == '\r' || bytes.charAt(start) == '\n')) {
      start++;
    }
    return bytes.substring(start);
  }

  /**
   * Reads what a datagram holds, if that is signalling. {@code whole} is false if its end is lost.
   */
  void datagram(Ends ends, Sighting seen, String payload, boolean whole) {
    String bytes = withoutKeepAlives(payload);
    if (SipMessage.startsOne(bytes)) {
      sip(ends, seen, bytes, whole);
    } else if (Hep.startsOne(bytes)) {
      message(ends, seen, bytes);
    } else if (ends.sourcePort().equals("1720") || ends.targetPort().equals("1720")) {
      guarded(seen, () -> payloads.q931(ends, seen, octets(bytes)));
    }
  }

  /** Reads one message of a stream. */
  void message(Ends ends, Sighting seen, String bytes) {
    guarded(
        seen,
        () -> {
          if (SipMessage.startsOne(bytes)) {
            sip(ends, seen, bytes, true);
          } else if (Hep.startsOne(bytes)) {
            Hep.Copy copy = Hep.open(bytes, ends, seen);
            chunk(copy.ends(), copy.seen(), octets(copy.payload()));
          } else if (bytes.startsWith("\3\0")) {
            payloads.q931(ends, seen, octets(bytes.substring(TPKT_HEADER)));
          } else {
            Sigtran.open(ends, seen, octets(bytes), payloads);
          }
        });
  }

  /** Reads what SCTP carries as one message. */
  void chunk(Ends ends, Sighting seen, Octets data) {
    guarded(
        seen,
        () -> {
          if (Sigtran.length(data) == 0) {
            datagram(ends, seen, text(data), true);
          }
          for (Octets rest = data;
              Sigtran.length(rest) > 0;
              rest = rest.from(Math.min(rest.length(), Sigtran.length(rest)))) {
            // Some senders count the padding and leave it out.
            if (Sigtran.length(rest) > rest.length() + 3) {
              signals.skipped(seen, "a SIGTRAN message in them is not whole");
              return;
            }
            Sigtran.open(
                ends, seen, rest.slice(0, Math.min(rest.length(), Sigtran.length(rest))), payloads);
          }
        });
  }

  /**
   * Names the start of a message whose rest never came, and judges its headers if it has them all.
   */
  void remnant(Ends ends, Sighting seen, String bytes, String why) {
    signals.skipped(seen, why);
    if (SipMessage.startsOne(bytes)) {
      SipMessage.parseLeniently(bytes)
          .ifPresent(head -> signals.sip(hop(ends, seen, head), head, null, false));
    }
  }

  void guarded(Sighting seen, Runnable reading) {
    try {
      reading.run();
    } catch (BadInput damaged) {
      signals.skipped(seen, "they are malformed");
    }
  }

  private void sip(Ends ends, Sighting seen, String bytes, boolean whole) {
    SipMessage head = SipMessage.parseLeniently(bytes).orElse(null);
    if (head == null) {
      if (whole && bytes.startsWith("INVITE ")) {
        signals.skipped(seen, "they are malformed");
        signals.unreadCall();
      }
      return;
    }
    Hop hop = hop(ends, seen, head);
    Octets body =
        whole && head.body().length() > 0
            ? head.isup().filter(part -> part.length() > 0).orElse(null)
            : null;
    IsupMessage isup = body == null ? null : payloads.decode(hop.seen(), body);
    boolean unread =
        body == null
            ? bytes.toLowerCase(Locale.ROOT).contains("content-type: application/isup")
            : isup == null;
    signals.sip(hop, head, isup, whole && !unread);
  }

  private static Hop hop(Ends ends, Sighting seen, SipMessage head) {
    List<String> ports =
        new ArrayList<>(
            ends.sourcePort().isEmpty()
                ? List.of(USUAL_PORT, USUAL_PORT)
                : List.of(ends.sourcePort(), ends.targetPort()));
    // A client may send from any port, and names the one that it listens on in Via.
    Matcher via = SENT_BY.matcher(head.header("via"));
    if (via.lookingAt() && (via.group(2) != null || !via.group(1).equalsIgnoreCase("UDP"))) {
      ports.set(head.status() == 0 ? 0 : 1, requireNonNullElse(via.group(2), USUAL_PORT));
    }
    return new Hop(
        seen.numbered(head.header("cseq") + " " + head.status()),
        Hop.Link.SIP,
        party(ends.source(), ports.get(0)),
        party(ends.target(), ports.get(1)),
        head.callId(),
        -1);
  }

  private static String party(String address, String port) {
    return port.equals(USUAL_PORT)
        ? address
        : (address.contains(":") ? "[" + address + "]" : address) + ":" + port;
  }
}
