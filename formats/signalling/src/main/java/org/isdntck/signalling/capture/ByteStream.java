package org.isdntck.signalling.capture;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.isdntck.signalling.sip.SipMessage;
import org.jspecify.annotations.Nullable;

/**
 * One direction of a TCP connection: puts its segments in order, and cuts what they hold into
 * messages.
 */
final class ByteStream {
  /** With so many segments behind a gap, the missing one will not come. */
  private static final int MOST_WAITING = 64;

  /** Of a stream that is not yet known to be signalling. */
  private static final int MOST_UNKNOWN = 4;

  private static final int LONGEST_MESSAGE = 1 << 18;
  private static final int LONGEST_START = 2048;
  private static final String GAP = "a TCP segment is missing, or the stream ends inside a message";

  private static final String MISSING = "a TCP segment before them is missing";

  private record Segment(Sighting seen, String bytes) {}

  private final Ends ends;
  private final Messages messages;
  private final Signals signals;
  private final int origin;

  /** By their distance from the origin, since sequence numbers wrap. */
  private final NavigableMap<Integer, Segment> waiting = new TreeMap<>();

  private @Nullable Integer next;

  /** The last bytes that were passed over unread, which may still come. */
  private int gapFrom;

  private int gapTo;

  /** A gap that was passed before the stream was known to be signalling. */
  private @Nullable Sighting unnamedGap;

  /** Reads the segments that come after their gap was passed. */
  private @Nullable ByteStream late;

  private boolean isLate;

  private boolean signalling;
  private boolean webSocket;
  private String held = "";
  private @Nullable Sighting heldSince;

  ByteStream(Ends ends, Messages messages, Signals signals, int origin) {
    this.ends = ends;
    this.messages = messages;
    this.signals = signals;
    this.origin = origin;
  }

  /** Says that the origin is the stream's first byte. */
  void opened() {
    next = 0;
  }

  boolean startsAt(int sequence) {
    return origin == sequence;
  }

  void add(int sequence, Sighting seen, String bytes) {
    int at = sequence - origin;
    waiting.merge(
        at,
        new Segment(seen, bytes),
        (one, other) -> one.bytes().length() < other.bytes().length() ? other : one);
    // A capture may start in the middle of a stream, so the first start of a message is taken for
    // its own.
    if (next == null && starts(Messages.withoutKeepAlives(bytes))) {
      skipTo(at);
    }
    drain();
    while (waiting.size() > (signalling ? MOST_WAITING : MOST_UNKNOWN)) {
      passGap();
    }
  }

  /** Takes bytes that tshark has decrypted, and so put in order. */
  void append(Sighting seen, String bytes) {
    heldSince = held.isEmpty() ? seen : heldSince;
    held += bytes;
    int length = nextLength(seen);
    while (length > 0 && length <= held.length()) {
      String message = held.substring(0, length);
      held = held.substring(length);
      heldSince = seen;
      read(seen, message);
      length = nextLength(seen);
    }
    if (held.length() > LONGEST_MESSAGE) {
      dropHeld();
    }
    if (signalling && unnamedGap != null) {
      signals.skipped(unnamedGap, MISSING);
      unnamedGap = null;
    }
  }

  private static boolean starts(String bytes) {
    return Messages.length(bytes) > 0
        || WebSocketFrames.startsHandshake(bytes)
        || WebSocketFrames.startsWithSip(bytes);
  }

  /** Passes over what is no signalling. Returns 0 if more must come. */
  private int nextLength(Sighting seen) {
    // The handshake may be older than the capture.
    webSocket |= WebSocketFrames.startsWithSip(held);
    if (webSocket) {
      signalling = true;
      return WebSocketFrames.length(held);
    }
    held = Messages.withoutKeepAlives(held);
    if (WebSocketFrames.startsHandshake(held)) {
      return WebSocketFrames.handshakeLength(held);
    }
    int length = Messages.length(held);
    boolean undecided =
        held.length() < 8
            || (held.length() < LONGEST_START
                && held.indexOf('\n') < 0
                && Character.isUpperCase(held.charAt(0)));
    if (length > 0 || undecided) {
      signalling |= length > 0 && (length <= held.length() || SipMessage.startsOne(held));
      return length;
    }
    if (signalling) {
      signals.skipped(seen, "they hold a piece of a message");
    }
    held = held.substring(SipMessage.nextStart(held).orElse(held.length()));
    return held.isEmpty() ? 0 : Messages.length(held);
  }

  private void read(Sighting seen, String message) {
    if (webSocket && WebSocketFrames.isCompressed(message)) {
      signals.skipped(seen, "their WebSocket frames are compressed");
    } else if (webSocket) {
      messages.datagram(ends, seen, WebSocketFrames.payload(message), true);
    } else if (WebSocketFrames.startsHandshake(message)) {
      webSocket = WebSocketFrames.opensSip(message);
      signalling = webSocket;
    } else {
      messages.message(ends, seen, message);
    }
  }

  private void drain() {
    while (next != null && !waiting.isEmpty() && waiting.firstKey() <= next) {
      Map.Entry<Integer, Segment> first = waiting.pollFirstEntry();
      String bytes = first.getValue().bytes();
      long known = (long) next - first.getKey();
      if (first.getKey() >= gapFrom && first.getKey() < gapTo) {
        readLate(first.getKey(), first.getValue());
      }
      if (known < bytes.length()) {
        next += bytes.length() - (int) known;
        append(first.getValue().seen(), bytes.substring((int) known));
      }
    }
  }

  private void readLate(int at, Segment segment) {
    String bytes = segment.bytes().substring(0, Math.min(segment.bytes().length(), gapTo - at));
    if (!signalling && !starts(Messages.withoutKeepAlives(bytes))) {
      return;
    }
    if (isLate) {
      signals.skipped(segment.seen(), "their TCP segments are too far out of order");
      return;
    }
    if (late == null) {
      late = new ByteStream(ends, messages, signals, 0);
      late.isLate = true;
    }
    late.add(at, segment.seen(), bytes);
  }

  private void skipTo(int at) {
    gapFrom = next == null ? Integer.MIN_VALUE : next;
    gapTo = at;
    next = at;
  }

  private void passGap() {
    Sighting behind = waiting.firstEntry().getValue().seen();
    if (signalling && held.isEmpty()) {
      signals.skipped(behind, MISSING);
    } else if (!signalling && next != null) {
      unnamedGap = behind;
    }
    dropHeld();
    skipTo(waiting.firstKey());
    drain();
  }

  private void dropHeld() {
    if (signalling && !held.isBlank() && heldSince != null) {
      messages.remnant(ends, heldSince, held, GAP);
    }
    held = "";
  }

  void close() {
    while (!waiting.isEmpty()) {
      passGap();
    }
    dropHeld();
    if (late != null) {
      late.close();
    }
  }
}
