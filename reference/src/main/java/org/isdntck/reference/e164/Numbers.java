package org.isdntck.reference.e164;

import org.isdntck.api.e164.NumberRole;
import org.isdntck.core.Violation;
import org.isdntck.core.suite.CountryCodes;
import org.jspecify.annotations.Nullable;

/** What makes a string an international number (3.1 to 3.3, and 4). */
public final class Numbers {
  /** 3.3. */
  public static final int MAX_DIGITS = 15;

  private Numbers() {}

  /** The gravest fault of a candidate, or null if it is an international number. */
  public static @Nullable Violation fault(CountryCodes codes, String number) {
    if (!isDigits(number)) {
      return new Violation("E164-3.1-digits", "holds something other than the digits 0 to 9");
    }
    return faultOfDigits(codes, number);
  }

  /** As {@link #fault}, where the candidate is known to hold only digits. */
  public static @Nullable Violation faultOfDigits(CountryCodes codes, String number) {
    if (number.startsWith("0")) {
      return new Violation("E164-3.1-country", "starts with 0, which no country code does");
    }
    if (number.length() > MAX_DIGITS) {
      return tooLong("E164-3.3-max", number.length());
    }
    int code = codes.lengthIn(number);
    if (code == number.length()) {
      return new Violation("E164-3.2-structure", "has no national (significant) number");
    }
    if (code == 0) {
      return new Violation(
          "E164-4-codes", "starts with no country code that was assigned as of " + codes.asOf());
    }
    return null;
  }

  /** Says that numbers have too many digits. */
  public static Violation tooLong(String requirement, long digits) {
    return new Violation(
        requirement, "has " + digits + " digits with the country code; the most is " + MAX_DIGITS);
  }

  /** Whether every character is one of 0 to 9. */
  public static boolean isDigits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return true;
  }

  /** Validates and splits. */
  public static NumberRole.Validity validate(CountryCodes codes, String number) {
    Violation fault = fault(codes, number);
    if (fault != null) {
      return NumberRole.Validity.invalid(fault.message());
    }
    int code = codes.lengthIn(number);
    return NumberRole.Validity.of(number.substring(0, code), number.substring(code));
  }

  /** Whether the digits are an international number with this country code. */
  public static boolean isUnder(String countryCode, String number) {
    return isDigits(number)
        && number.startsWith(countryCode)
        && number.length() > countryCode.length()
        && number.length() <= MAX_DIGITS;
  }
}
