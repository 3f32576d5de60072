package org.isdntck.checks.e164;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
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
 */
public record ListedNumber(
    CountryCodes codes, @Nullable DiallingHabits country, boolean lineIdentity) {
  private static final String USUAL_INTERNATIONAL_PREFIX = "00";

  /** What is wrong with it; as a rule, nothing. */
  List<Violation> faults(TypedNumber typed) {
    String digits = typed.bare();
    if (!Numbers.isDigits(digits) || digits.isEmpty()) {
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
   * Whether digits that fail as a national number would be a sound international one of the same
   * country.
   */
  boolean isAmbiguous(TypedNumber typed) {
    return country != null
        && !lineIdentity
        && !typed.hasPlus()
        && typed.bare().startsWith(country.countryCode())
        && Numbers.fault(codes, typed.bare()) == null;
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
    add(number.isEmpty() ? Numbers.fault(codes, "0") : Numbers.fault(codes, number), faults);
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
}
