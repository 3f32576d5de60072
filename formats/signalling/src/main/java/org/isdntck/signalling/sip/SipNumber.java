package org.isdntck.signalling.sip;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What may be a telephone number in a SIP or tel URI (RFC 3261, 19.1, and RFC 3966).
 *
 * @param global whether a plus sign leads it
 * @param signs what follows that, less the visual separators
 * @param declared whether the URI says that it is a number, as a tel URI or by user=phone
 * @param subaddress its isub parameter
 * @param hasContext whether it names a context, outside which it means nothing
 */
public record SipNumber(
    boolean global,
    String signs,
    boolean declared,
    @Nullable String subaddress,
    boolean hasContext) {
  private static final Pattern DISPLAY_NAME = Pattern.compile("\"(?:[^\"\\\\]|\\\\.)*+\"");
  private static final Pattern ADDRESS =
      Pattern.compile("(?i)<\\s*((?:sips?|tel):[^>]*+)>|(?:^|,)\\s*((?:sips?|tel):[^,\\s]*+)");
  private static final Pattern ESCAPE = Pattern.compile("%(\\p{XDigit}{2})");
  private static final Pattern USER_IS_PHONE = Pattern.compile("(?i);user=phone(?![^;?])");
  private static final Pattern SEPARATOR = Pattern.compile("[-.()]");

  /** The users that start like a number, in a Request-URI or in the addresses of a header. */
  public static Stream<SipNumber> in(String text) {
    return ADDRESS
        .matcher(DISPLAY_NAME.matcher(text).replaceAll(""))
        .results()
        .flatMap(address -> of(requireNonNullElse(address.group(1), address.group(2))).stream());
  }

  private static Optional<SipNumber> of(String uri) {
    boolean tel = uri.regionMatches(true, 0, "tel:", 0, 4);
    int end = tel ? uri.length() : uri.indexOf('@');
    if (end < 0) {
      return Optional.empty();
    }
    // What follows a colon is a password, and what follows a semicolon is a parameter.
    List<String> parts = List.of(uri.substring(uri.indexOf(':') + 1, end).split(";", -1));
    String user = unescaped(parts.get(0).split(":", -1)[0]);
    if (user.isEmpty() || "+(*#0123456789".indexOf(user.charAt(0)) < 0) {
      return Optional.empty();
    }
    boolean global = user.startsWith("+");
    String signs =
        SEPARATOR.matcher(user.substring(global ? 1 : 0)).replaceAll("").toUpperCase(Locale.ROOT);
    return Optional.of(
        new SipNumber(
            global,
            signs,
            tel || USER_IS_PHONE.matcher(uri).find(end),
            parameter(parts, "isub="),
            !global && parameter(parts, "phone-context=") != null));
  }

  private static @Nullable String parameter(List<String> parts, String name) {
    return parts.stream()
        .skip(1)
        .filter(part -> part.regionMatches(true, 0, name, 0, name.length()))
        .findFirst()
        .map(part -> unescaped(part.substring(name.length())))
        .orElse(null);
  }

  private static String unescaped(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    Character.toString(Integer.parseInt(escape.group(1), 16))));
  }

  /** Unless the URI says that it is a number, a user with other signs than digits is a name. */
  public boolean isName() {
    return !declared && !signs.matches("[0-9*#]+");
  }

  /** The first number that is all digits. */
  public static Optional<String> digitsIn(String text) {
    return in(text).map(SipNumber::signs).filter(signs -> signs.matches("\\d+")).findFirst();
  }

  /**
   * The numbers of an INVITE, each by its place. To and Diversion give only those that are not
   * there already.
   */
  public static Map<String, SipNumber> of(SipMessage invite) {
    Map<String, SipNumber> numbers = new LinkedHashMap<>();
    for (String place : List.of("From", "P-Asserted-Identity", "Request-URI", "To", "Diversion")) {
      List<String> values =
          place.equals("Request-URI")
              ? List.of("<" + invite.uri() + ">")
              : invite.all(place.toLowerCase(Locale.ROOT));
      for (SipNumber number : values.stream().flatMap(SipNumber::in).toList()) {
        SipNumber first = numbers.get(place);
        boolean known =
            (place.equals("To") || place.equals("Diversion"))
                ? numbers.values().stream().anyMatch(number::isLike)
                : first != null && number.isLike(first);
        if (!known) {
          long earlier = numbers.keySet().stream().filter(name -> name.endsWith(place)).count();
          numbers.put(
              earlier == 0
                  ? place
                  : (earlier == 1 ? "second " : "no. " + (earlier + 1) + " ") + place,
              number);
        }
      }
    }
    return numbers;
  }

  private boolean isLike(SipNumber other) {
    return global == other.global && signs.equals(other.signs);
  }
}
