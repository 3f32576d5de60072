package org.isdntck.signalling.capture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.isdntck.core.BadInput;

/** Opens HEP, in which a probe sends a copy of each message to a collector. */
final class Hep {
  static final String MAGIC = "HEP3";

  private static final int CHUNK_HEADER = 6;

  /** Versions 1 and 2 have ports and IPv4 addresses, and version 2 then has the time. */
  private static final int OLD_HEADER = 16;

  private static final int OLD_TIME = 12;

  /** The message, as the probe saw it. */
  record Copy(Ends ends, Sighting seen, String payload) {}

  private Hep() {}

  static boolean startsOne(String bytes) {
    return bytes.startsWith(MAGIC)
        || (bytes.length() > OLD_HEADER + OLD_TIME
            && (bytes.startsWith("\1\20\2") || bytes.startsWith("\2\20\2")));
  }

  /** A damaged one is a {@link BadInput}. */
  static Copy open(String bytes, Ends outer, Sighting seen) {
    if (!bytes.startsWith(MAGIC)) {
      Ends ends =
          new Ends(
              address(bytes.substring(8, 12)),
              address(bytes.substring(12, 16)),
              port(bytes.substring(4)),
              port(bytes.substring(6)));
      return new Copy(
          ends, seen, bytes.substring(OLD_HEADER + (bytes.charAt(0) == 2 ? OLD_TIME : 0)));
    }
    Map<Integer, String> chunks = chunks(bytes);
    if (!chunks.containsKey(15) && chunks.containsKey(16)) {
      throw new BadInput("its payload is compressed");
    }
    Ends ends =
        new Ends(
            Optional.ofNullable(chunks.getOrDefault(3, chunks.get(5)))
                .map(Hep::address)
                .orElse(outer.source()),
            Optional.ofNullable(chunks.getOrDefault(4, chunks.get(6)))
                .map(Hep::address)
                .orElse(outer.target()),
            port(chunks.getOrDefault(7, "")),
            port(chunks.getOrDefault(8, "")));
    double time =
        chunks.containsKey(9)
            ? number(chunks.getOrDefault(9, "")) + number(chunks.getOrDefault(10, "")) / 1e6
            : seen.time();
    return new Copy(
        ends,
        new Sighting(seen.file(), seen.frame(), time, seen.tap(), ""),
        chunks.getOrDefault(15, ""));
  }

  /**
   * The generic chunks by type: 3 to 6 are addresses, 7 and 8 ports, 9 and 10 the time, and 15 the
   * payload.
   */
  private static Map<Integer, String> chunks(String bytes) {
    Map<Integer, String> chunks = new HashMap<>();
    for (int at = CHUNK_HEADER;
        at + CHUNK_HEADER <= bytes.length();
        at += Messages.pair(bytes, at + 4)) {
      int length = Messages.pair(bytes, at + 4);
      if (length < CHUNK_HEADER || at + length > bytes.length()) {
        throw new BadInput("a chunk lies past its end");
      }
      if (Messages.pair(bytes, at) == 0) {
        chunks.put(Messages.pair(bytes, at + 2), bytes.substring(at + CHUNK_HEADER, at + length));
      }
    }
    return chunks;
  }

  private static long number(String bytes) {
    return bytes.chars().asLongStream().reduce(0, (high, low) -> (high << 8) | low);
  }

  private static String port(String bytes) {
    return bytes.length() < 2 ? "" : Integer.toString(Messages.pair(bytes, 0));
  }

  private static String address(String bytes) {
    try {
      return InetAddress.getByAddress(bytes.getBytes(ISO_8859_1)).getHostAddress();
    } catch (UnknownHostException e) {
      throw new BadInput("an address has the wrong length", e);
    }
  }
}
