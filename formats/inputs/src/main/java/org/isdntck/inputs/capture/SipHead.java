package org.isdntck.inputs.capture;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.isdntck.core.isup.IsupNumber;

/**
 * The start line and the headers of a SIP message.
 *
 * @param method of the request, or of the one that a response answers
 * @param status 0 for a request
 * @param headers the values of each, by its long name in lower case
 */
public record SipHead(String method, int status, String uri, Map<String, List<String>> headers) {
  private static final Map<String, String> COMPACT =
      Map.of(
          "v",
          "via",
          "f",
          "from",
          "t",
          "to",
          "i",
          "call-id",
          "m",
          "contact",
          "c",
          "content-type",
          "l",
          "content-length");
  private static final Pattern GLOBAL =
      Pattern.compile("(?i)(?:sips?|tel):(?:\\+|%2b)([(\\d][^@;>?,\\s]*)");

  /** The name of a header that may be in its compact form; both in lower case. */
  public static String longName(String name) {
    return COMPACT.getOrDefault(name, name);
  }

  /** tshark prints the rest of the message after the headers, and each line break as an escape. */
  static Map<String, List<String>> headers(String printed) {
    Map<String, List<String>> headers = new HashMap<>();
    String head = printed.replace("\\r", "").split("\\\\n\\\\n", 2)[0];
    for (String line : head.replaceAll("\\\\n(?: |\\\\t)+", " ").split("\\\\n", -1)) {
      String[] parts = line.split(":", 2);
      String name = parts[0].strip().toLowerCase(Locale.ROOT);
      if (parts.length == 2) {
        headers.computeIfAbsent(longName(name), key -> new ArrayList<>()).add(parts[1].strip());
      }
    }
    return headers;
  }

  /** The first value of a header; empty if there is none. */
  public String header(String name) {
    return headers.getOrDefault(name, List.of("")).get(0);
  }

  /** Whether it is an INVITE outside any dialog. */
  public boolean startsACall() {
    return status == 0
        && method.equals("INVITE")
        && !header("to").replaceAll("<[^>]*>", "").toLowerCase(Locale.ROOT).contains("tag=");
  }

  /** The global numbers (RFC 3966) that it names, each by its place. */
  public Map<String, WireAddress> globalNumbers() {
    Map<String, WireAddress> numbers = new LinkedHashMap<>();
    Map<String, List<String>> places =
        new TreeMap<>(
            Map.of(
                "Request-URI",
                List.of(uri),
                "From",
                List.of(header("from")),
                "P-Asserted-Identity",
                headers.getOrDefault("p-asserted-identity", List.of())));
    places.forEach(
        (place, values) ->
            values.stream()
                .flatMap(value -> GLOBAL.matcher(value.replaceAll("\"[^\"]*\"", "")).results())
                .map(
                    user ->
                        user.group(1)
                            .replace("%23", "#")
                            .replaceAll("[-.()]", "")
                            .toUpperCase(Locale.ROOT))
                .distinct()
                .forEach(
                    digits ->
                        numbers.put(
                            numbers.containsKey(place) ? "second " + place : place,
                            new WireAddress(
                                digits, IsupNumber.INTERNATIONAL, IsupNumber.E164, false))));
    return numbers;
  }
}
