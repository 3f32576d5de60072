package org.isdntck.reference.e164;

import java.util.stream.Stream;
import org.isdntck.api.e164.NumberingPlan;
import org.isdntck.core.Violation;
import org.isdntck.core.suite.CountryCodes;

/** The faults in how a plan's codes are written. */
final class PlanSpelling {
  private static final int LONGEST_COUNTRY_CODE = 3;

  private PlanSpelling() {}

  static Stream<Violation> faults(NumberingPlan plan, CountryCodes codes) {
    return Stream.concat(
        countryCode(plan.countryCode(), codes),
        plan.destinations().stream().flatMap(PlanSpelling::destination));
  }

  private static Stream<Violation> countryCode(String code, CountryCodes codes) {
    String named = "the country code '" + code + "' ";
    if (!Numbers.isDigits(code)) {
      return fault("E164-3.1-digits", named + "holds something other than digits");
    }
    if (code.isEmpty() || code.length() > LONGEST_COUNTRY_CODE || code.startsWith("0")) {
      return fault("E164-3.1-country", named + "is not one to three digits with no leading 0");
    }
    return codes.lengthIn(code) == code.length()
        ? Stream.empty()
        : fault("E164-4-codes", named + "was not assigned as of " + codes.asOf());
  }

  private static Stream<Violation> destination(NumberingPlan.Destination destination) {
    String named = "NDC '" + destination.ndc() + "' ";
    if (!Numbers.isDigits(destination.ndc())) {
      return fault("E164-3.1-digits", named + "holds something other than digits");
    }
    return destination.subscriberDigits() > 0
        ? Stream.empty()
        : fault("E164-3.2-structure", named + "has no subscriber number behind it");
  }

  private static Stream<Violation> fault(String requirement, String message) {
    return Stream.of(new Violation(requirement, message));
  }
}
