package org.isdntck.checks.e164;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.isdntck.core.BadInput;
import org.isdntck.core.Violation;
import org.isdntck.core.suite.CountryCodes;
import org.isdntck.inputs.DiallingHabits;
import org.isdntck.reference.e164.Numbers;
import org.jspecify.annotations.Nullable;

/** Parts a value of a plan into its country code and its national (significant) digits. */
final class PlanDigits {
  private static final Pattern ACCESS = Pattern.compile("(?:00|011)(?=[1-9])");

  /**
   * One value, parted.
   *
   * @param country empty if it starts with no assigned code
   * @param bare whether it was written with no prefix and no country code
   * @param fault a prefix that was left in, or a code that is not assigned
   */
  record Parted(String country, String national, boolean bare, @Nullable Violation fault) {}

  private final CountryCodes codes;
  private final @Nullable DiallingHabits country;
  private final boolean international;
  private final boolean dialled;

  /**
   * {@code dialled} says that the list is written with an international prefix throughout, which is
   * then notation.
   */
  PlanDigits(
      CountryCodes codes,
      @Nullable DiallingHabits country,
      boolean international,
      boolean dialled) {
    this.codes = codes;
    this.country = country;
    this.international = international;
    this.dialled = dialled;
  }

  static boolean startsWithAccess(String digits) {
    return ACCESS.matcher(digits).lookingAt();
  }

  Parted part(String digits, boolean plus, boolean whole) {
    if (country == null || international || plus) {
      return abroad(digits, whole);
    }
    String abroad = country.internationalPrefix() + country.countryCode();
    String national = digits.startsWith(abroad) ? digits.substring(abroad.length()) : digits;
    String significant = significant(country, national, whole);
    if (significant.isEmpty()) {
      throw new BadInput("it holds a prefix or the country code, and nothing after it");
    }
    return new Parted(country.countryCode(), significant, significant.equals(digits), null);
  }

  private Parted abroad(String written, boolean whole) {
    Matcher access = ACCESS.matcher(written);
    String digits = access.lookingAt() ? written.substring(access.end()) : written;
    if (country != null && !digits.startsWith(country.countryCode())) {
      throw new BadInput("it does not start with the country code " + country.countryCode());
    }
    int code = codes.lengthIn(digits);
    if (code == 0) {
      return new Parted(
          "", digits, false, startsACode(digits) ? null : Numbers.fault(codes, digits));
    }
    DiallingHabits habits = DiallingHabits.of(digits.substring(0, code));
    String significant = significant(habits, digits.substring(code), whole);
    String leftIn =
        code + significant.length() < digits.length()
            ? "national prefix " + habits.nationalPrefix()
            : digits.length() < written.length() && !dialled
                ? "international prefix " + access.group()
                : "";
    return new Parted(
        habits.countryCode(),
        significant,
        false,
        leftIn.isEmpty()
            ? null
            : new Violation("E164-3.1-prefixes", "has the " + leftIn + " left in"));
  }

  /** A list may give one route to a whole zone, such as 3. */
  private boolean startsACode(String digits) {
    return digits.length() < 3
        && IntStream.range(0, 100).anyMatch(rest -> codes.lengthIn(digits + rest) > 0);
  }

  /** Without the length of a whole number, only a 0 is surely a prefix. */
  private static String significant(DiallingHabits habits, String national, boolean whole) {
    return whole || habits.nationalPrefix().startsWith("0")
        ? habits.significant(national)
        : national;
  }
}
