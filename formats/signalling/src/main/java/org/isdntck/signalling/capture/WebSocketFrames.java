package org.isdntck.signalling.capture;

import org.isdntck.signalling.sip.SipMessage;

/** As much of RFC 6455 as SIP over WebSocket needs, where a frame is a message (RFC 7118). */
final class WebSocketFrames {
  private static final int MASKED = 0x80;
  private static final int TWO_MORE = 126;
  private static final int EIGHT_MORE = 127;
  private static final int MASK = 4;

  private WebSocketFrames() {}

  static boolean startsHandshake(String bytes) {
    return bytes.startsWith("GET /") || bytes.startsWith("HTTP/1.1 101");
  }

  static int handshakeLength(String bytes) {
    int end = bytes.indexOf("\r\n\r\n");
    return end < 0 ? Messages.UNKNOWN : end + 4;
  }

  static boolean opensSip(String handshake) {
    return handshake.matches("(?is).*\\nSec-WebSocket-Protocol:[^\\n]*\\bsip\\b.*");
  }

  /** The length of the frame that these bytes start with. */
  static int length(String bytes) {
    if (bytes.length() < 2 || bytes.length() < header(bytes)) {
      return Messages.UNKNOWN;
    }
    int size = bytes.charAt(1) & ~MASKED;
    return header(bytes)
        + (size == TWO_MORE
            ? Messages.pair(bytes, 2)
            : size == EIGHT_MORE ? (bytes.charAt(7) << 16) | Messages.pair(bytes, 8) : size);
  }

  private static int header(String bytes) {
    int size = bytes.charAt(1) & ~MASKED;
    return 2
        + (size == TWO_MORE ? 2 : size == EIGHT_MORE ? 8 : 0)
        + (bytes.charAt(1) >= MASKED ? MASK : 0);
  }

  static String payload(String frame) {
    int start = header(frame);
    char[] bytes = frame.substring(start).toCharArray();
    for (int i = 0; frame.charAt(1) >= MASKED && i < bytes.length; i++) {
      bytes[i] = (char) (bytes[i] ^ frame.charAt(start - MASK + i % MASK));
    }
    return new String(bytes);
  }

  /** Whether the bytes start with a whole data frame that holds SIP. */
  static boolean startsWithSip(String bytes) {
    int length = bytes.startsWith("\u0081") || bytes.startsWith("\u0082") ? length(bytes) : 0;
    return length > 0
        && length <= bytes.length()
        && SipMessage.startsOne(payload(bytes.substring(0, length)));
  }

  /** RFC 7692 marks such a frame with its first reserved bit. */
  static boolean isCompressed(String frame) {
    return (frame.charAt(0) & 0x40) != 0;
  }
}
