package org.isdntck.checks.e164;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isdntck.core.Violation;
import org.isdntck.core.suite.CountryCodes;
import org.isdntck.inputs.DiallingHabits;
import org.isdntck.inputs.TypedNumber;
import org.isdntck.reference.e164.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Judges one number as a list has it.
 *
 * @param codes the assigned country codes
 * @param country whose national forms to read, if any
 * @param lineIdentity whether the numbers are as signalled, so that clause 7 applies
 * @param surelyNational whether the user vouches that none starts with the country code unless it
 *     is so marked
 */
public record ListedNumber(
    CountryCodes codes,
    @Nullable DiallingHabits country,
    boolean lineIdentity,
    boolean surelyNational) {
  private static final String USUAL_INTERNATIONAL_PREFIX = "00";

  /**
   * Where dashes also part the digits of the first number, only a spaced one or a word makes a
   * block.
   */
  private static final Pattern BLOCK =
      Pattern.compile(
          "([^-]*\\d(?=-)|.*\\d(?! ?-\\d))(?: ?- ?| to | bis | ?\\.\\.+ ?|~)(\\d{1,6})");

  /** What is wrong with it; as a rule, nothing. */
  List<Violation> faults(TypedNumber typed) {
    String digits = typed.digits();
    if (digits.isEmpty()) {
      return List.of(requireNonNull(Numbers.fault(codes, typed.text())));
    }
    List<Violation> faults = new ArrayList<>(0);
    if (lineIdentity && digits.length() < typed.text().length()) {
      faults.add(new Violation("E164-7-bare", "holds a plus sign, a space or other notation"));
    }
    String access =
        country == null || typed.hasPlus()
            ? USUAL_INTERNATIONAL_PREFIX
            : country.internationalPrefix();
    if (digits.startsWith(access)) {
      if (lineIdentity || country == null || typed.hasPlus()) {
        faults.add(prefixLeftIn("international", access));
      }
      international(digits.substring(access.length()), faults);
    } else if (typed.hasPlus()) {
      international(digits, faults);
    } else if (lineIdentity
        && (digits.startsWith("0")
            || (country != null
                && country.hasNationalPrefix(digits)
                && !country.nationalPrefix().equals(country.countryCode())))) {
      faults.add(new Violation("E164-7-full", "is in a national form, without its country code"));
      if (country != null) {
        add(Numbers.fault(codes, country.countryCode() + country.significant(digits)), faults);
      }
    } else if (country != null && !lineIdentity) {
      add(Numbers.fault(codes, country.countryCode() + country.significant(digits)), faults);
    } else {
      international(digits, faults);
    }
    return faults;
  }

  /**
   * Whether it starts with the country code, and has a usual length only if that is what those
   * digits are.
   */
  boolean seemsInternational(TypedNumber typed) {
    return country != null
        && mayStartWithTheCode(typed)
        && !country.isUsualLength(country.significant(typed.bare()).length());
  }

  /** Whether it may start with the country code, and would then get another verdict. */
  boolean isAmbiguous(TypedNumber typed, List<Violation> asNational) {
    if (!mayStartWithTheCode(typed)) {
      return false;
    }
    List<Violation> asInternational = new ArrayList<>();
    international(typed.bare(), asInternational);
    return asNational.isEmpty()
        ? !asInternational.isEmpty() && seemsInternational(typed)
        : asInternational.isEmpty();
  }

  private boolean mayStartWithTheCode(TypedNumber typed) {
    return country != null
        && !lineIdentity
        && !surelyNational
        && !typed.hasPlus()
        && !country.nationalPrefix().equals(country.countryCode())
        && typed.bare().startsWith(country.countryCode())
        && TypedNumber.isDigits(typed.bare());
  }

  /** Evidence that a value is a telephone number at all. It never gives a verdict. */
  boolean hasUsualLength(TypedNumber typed) {
    String digits = typed.bare().replaceFirst("^00", "");
    if (typed.lost() != null || !TypedNumber.isDigits(digits)) {
      return typed.lost() != null;
    }
    int code = codes.lengthIn(digits);
    return (code > 0
            && DiallingHabits.of(digits.substring(0, code)).isUsualLength(digits.length() - code))
        || (country == null
            ? digits.matches("0\\d{8,11}")
                || typed.text().matches("\\(?\\d{3}\\)?[ .-]?\\d{3}[ .-]\\d{4}")
            : country.isUsualLength(country.significant(digits).length()));
  }

  private void international(String digits, List<Violation> faults) {
    int code = codes.lengthIn(digits);
    String number = digits;
    // Nearly every national prefix starts with one of these, and the test spares most numbers the
    // look-up.
    if (code > 0 && code < digits.length() && "018".indexOf(digits.charAt(code)) >= 0) {
      DiallingHabits habits = DiallingHabits.of(digits.substring(0, code));
      if (habits.hasNationalPrefix(digits.substring(code))) {
        faults.add(prefixLeftIn("national", habits.nationalPrefix()));
        number = habits.countryCode() + digits.substring(code + habits.nationalPrefix().length());
      }
    }
    add(Numbers.faultOfDigits(codes, number.isEmpty() ? "0" : number), faults);
  }

  private Violation prefixLeftIn(String kind, String prefix) {
    return new Violation(
        lineIdentity ? "E164-7-bare" : "E164-3.1-prefixes",
        "has the " + kind + " prefix " + prefix + " left in");
  }

  private static void add(@Nullable Violation fault, List<Violation> faults) {
    if (fault != null) {
      faults.add(fault);
    }
  }

  /**
   * Whether it is a sound number, a dash, and the higher last digits of the block that it starts.
   */
  boolean isBlock(TypedNumber typed) {
    Matcher block = BLOCK.matcher(typed.text());
    if (lineIdentity || !block.matches()) {
      return false;
    }
    TypedNumber first = TypedNumber.of(block.group(1), false);
    String digits = first.bare();
    String last = block.group(2);
    return digits.length() > last.length() + 2
        && hasUsualLength(first)
        && faults(first).isEmpty()
        && digits.substring(digits.length() - last.length()).compareTo(last) < 0;
  }
}
