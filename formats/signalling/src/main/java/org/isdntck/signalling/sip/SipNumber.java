package org.isdntck.signalling.sip;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isdntck.signalling.isup.IsupNumber;
import org.isdntck.signalling.isup.SignalledNumber;

/**
 * The telephone number in a SIP or tel URI (RFC 3966).
 *
 * @param global whether a plus sign leads it
 * @param signs what follows that, less the visual separators
 */
public record SipNumber(boolean global, String signs) {
  private static final Pattern USER =
      Pattern.compile("(?i)(?:sips?|tel):(\\+|%2b)?([(\\d][^@;>?,\\s]*)");

  /** The numbers in a Request-URI, or in the addresses of a header. */
  public static Stream<SipNumber> in(String text) {
    return USER.matcher(text.replaceAll("\"[^\"]*\"", ""))
        .results()
        .map(
            user ->
                new SipNumber(
                    user.group(1) != null,
                    user.group(2)
                        .replace("%23", "#")
                        .replaceAll("[-.()]", "")
                        .toUpperCase(Locale.ROOT)));
  }

  /** The first number that is all digits. */
  public static Optional<String> digitsIn(String text) {
    return in(text).map(SipNumber::signs).filter(signs -> signs.matches("\\d+")).findFirst();
  }

  /** The global numbers of the parties to an INVITE, each by its place. */
  public static Map<String, SignalledNumber> globalIn(SipMessage invite) {
    Map<String, SignalledNumber> numbers = new LinkedHashMap<>();
    addGlobal(numbers, "From", List.of(invite.header("from")));
    addGlobal(numbers, "P-Asserted-Identity", invite.all("p-asserted-identity"));
    addGlobal(numbers, "Request-URI", List.of(invite.uri()));
    return numbers;
  }

  private static void addGlobal(
      Map<String, SignalledNumber> numbers, String place, List<String> values) {
    for (SipNumber number :
        values.stream().flatMap(SipNumber::in).filter(SipNumber::global).distinct().toList()) {
      numbers.put(
          numbers.containsKey(place) ? "second " + place : place,
          new SignalledNumber(number.signs(), IsupNumber.INTERNATIONAL, IsupNumber.E164, false));
    }
  }
}
