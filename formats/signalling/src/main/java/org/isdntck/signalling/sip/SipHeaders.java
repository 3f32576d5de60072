package org.isdntck.signalling.sip;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** Reads the header lines of a SIP message (RFC 3261, 7.3). */
public final class SipHeaders {
  private static final Pattern FOLD = Pattern.compile("\\r?\\n[ \\t]+");

  private SipHeaders() {}

  /** The values of each header in the order that they came, by its long name in lower case. */
  public static Map<String, List<String>> read(String lines) {
    Map<String, List<String>> headers = new HashMap<>();
    for (String line : FOLD.matcher(lines).replaceAll(" ").lines().toList()) {
      String[] parts = line.split(":", 2);
      if (parts.length == 2) {
        headers
            .computeIfAbsent(
                longName(parts[0].strip().toLowerCase(Locale.ROOT)), name -> new ArrayList<>())
            .add(parts[1].strip());
      }
    }
    return headers;
  }

  private static String longName(String name) {
    return switch (name) {
      case "v" -> "via";
      case "f" -> "from";
      case "t" -> "to";
      case "i" -> "call-id";
      case "m" -> "contact";
      case "c" -> "content-type";
      case "k" -> "supported";
      case "l" -> "content-length";
      default -> name;
    };
  }

  /** The method that CSeq names. */
  public static String method(Map<String, List<String>> headers) {
    return headers.getOrDefault("cseq", List.of("")).get(0).replaceFirst("^\\d+\\s+", "");
  }

  static OptionalInt contentLength(Map<String, List<String>> headers) {
    return headers.getOrDefault("content-length", List.of()).stream()
        .filter(value -> value.matches("\\d{1,9}"))
        .mapToInt(Integer::parseInt)
        .findFirst();
  }
}
