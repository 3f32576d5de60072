package org.isdntck.reports;

import static java.util.Map.entry;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Claims in words that need no manual. */
final class PlainWords {
  private static final Pattern CLAIM =
      Pattern.compile(
          "\\b(role|exchange|service|supplementary|facility|mechanism|option|always-on):([\\w.-]*\\w)");

  private static final Map<String, String> ROLES =
      Map.ofEntries(
          entry("number", "checking numbers"),
          entry("plan", "reviewing numbering plans"),
          entry("dialling", "dialling"),
          entry("identity", "line identity"),
          entry("addressing", "direct dialling-in and sub-addresses"),
          entry("originating", "starting a subscriber's call"),
          entry("routing", "choosing a route"),
          entry("planning", "reviewing whole connections"),
          entry("fe1", "originating GVNS switching"),
          entry("fe2", "originating GVNS logic"),
          entry("fe3", "terminating GVNS switching"),
          entry("fe4", "terminating GVNS logic"),
          entry("fe5", "GVNS transit"));

  private static final Map<String, String> OTHERS =
      Map.ofEntries(
          entry("origin", "an originating exchange"),
          entry("transit-out", "an outgoing transit exchange"),
          entry("isc", "an international centre"),
          entry("transit-in", "an incoming transit exchange"),
          entry("destination", "a destination exchange"),
          entry("splitting", "splitting a number into its parts"),
          entry("transit-selection", "the choice of a transit network"),
          entry("satellite", "satellite links"),
          entry("devices", "echo control and like devices"),
          entry("device-control", "taking such devices out of a call"),
          entry("lesser-signalling", "signalling weaker than ISUP"),
          entry("national-isup", "national variants of ISUP"),
          entry("national-isdn", "other national ISDN signalling"),
          entry("tmr-policy", "networks that change a call's bearer"),
          entry("interworking", "calls from the telephone network"),
          entry("data-interworking", "data networks"),
          entry("unrestricted-64k", "64 kbit/s"),
          entry("audio", "3.1 kHz audio"));

  private PlainWords() {}

  static String role(String name) {
    return ROLES.getOrDefault(name, name);
  }

  static String profile(String name) {
    return name.replace('-', ' ').replace("gvns", "GVNS").replace("sip ", "SIP ");
  }

  /** A text with each claim in it put into words. */
  static String claimsIn(String text) {
    return CLAIM
        .matcher(text)
        .replaceAll(claim -> Matcher.quoteReplacement(claim(claim.group(1), claim.group(2))));
  }

  /** What a missing claim would have had tested. */
  static String subject(String missing) {
    if (missing.startsWith("a test ")) {
      return "what calls alone cannot show";
    }
    return missing.startsWith("option:")
        ? "optional features"
        : claimsIn(missing.split(" or ", -1)[0]);
  }

  private static String claim(String kind, String name) {
    String words = OTHERS.getOrDefault(name, name.replace('-', ' ').replace("pstn", "PSTN"));
    return switch (kind) {
      case "role" -> role(name);
      case "service" -> words + " calls";
      case "supplementary" -> "supplementary services";
      case "mechanism" -> "GVNS Type " + name.toUpperCase(Locale.ROOT);
      case "option", "always-on" -> "the option " + name;
      default -> words;
    };
  }

  static String list(Collection<String> items, String last) {
    List<String> all = List.copyOf(items);
    return all.size() < 2
        ? String.join("", all)
        : String.join(", ", all.subList(0, all.size() - 1))
            + " "
            + last
            + " "
            + all.get(all.size() - 1);
  }
}
