package org.isdntck.checks.capture;

import org.isdntck.core.Violation;
import org.isdntck.core.suite.CountryCodes;
import org.isdntck.inputs.DiallingHabits;
import org.isdntck.inputs.capture.Hop;
import org.isdntck.inputs.capture.WireIam;
import org.isdntck.inputs.capture.WireIam.Address;
import org.isdntck.reference.e164.Numbers;
import org.jspecify.annotations.Nullable;

/** The numbers of an IAM against E.164, by their nature of address. */
record WireNumbers(CountryCodes codes, @Nullable DiallingHabits country, WireFindings findings) {
  static final int NATIONAL = 3;
  static final int INTERNATIONAL = 4;
  private static final int E164_PLAN = 1;

  void check(WireIam iam, boolean atBoundary) {
    Address called = iam.called();
    if (called != null) {
      // Without an end of number, more digits may follow in a SAM.
      number(iam.hop(), "called", called, called.digits().endsWith("F"));
    }
    Address calling = iam.calling();
    if (calling == null || calling.digits().isEmpty()) {
      return;
    }
    if (atBoundary || iam.internationalCall()) {
      String value =
          "calling " + findings.shown(calling.digits(), calling.nature() == INTERNATIONAL);
      if (calling.nature() != INTERNATIONAL && calling.nature() >= 0) {
        findings.add(
            iam.hop(),
            new Violation(
                "E164-7-full",
                "the calling number of an international call is not an international number"),
            value,
            atBoundary);
      } else if (calling.digits().startsWith("00")) {
        findings.add(
            iam.hop(),
            new Violation("E164-7-bare", "the calling number has the international prefix left in"),
            value,
            atBoundary);
        calling = new Address(calling.digits().substring(2), calling.nature(), calling.plan());
      }
    }
    number(iam.hop(), "calling", calling, true);
  }

  void number(Hop hop, String name, Address address, boolean complete) {
    String digits =
        address.digits().endsWith("F")
            ? address.digits().substring(0, address.digits().length() - 1)
            : address.digits();
    boolean international = address.nature() == INTERNATIONAL;
    if (digits.isEmpty()
        || address.plan() != E164_PLAN
        || (!international && address.nature() != NATIONAL)) {
      findings.unjudged(
          hop.frame(),
          "the "
              + name
              + " number is not judged, as it is not marked as a national or international E.164"
              + " number");
      return;
    }
    String number = digits;
    if (!international && country == null) {
      findings.unjudged(
          hop.frame(),
          "the " + name + " number is national, and is judged in full only with --country");
      // No country code is shorter than this one, so what is too long with it is too long with any.
      number = "1" + (digits.startsWith("0") ? digits.substring(1) : digits);
    } else if (Numbers.isDigits(digits)) {
      int code = international ? codes.lengthIn(digits) : 0;
      DiallingHabits habits =
          international
              ? (code == 0 ? null : DiallingHabits.of(digits.substring(0, code)))
              : country;
      if (habits != null) {
        number = habits.countryCode() + habits.significant(digits.substring(code));
        if (habits.hasNationalPrefix(digits.substring(code))) {
          report(
              hop,
              name,
              address,
              new Violation("E164-3.1-prefixes", "has the national prefix left in"),
              international);
        }
      }
    }
    Violation fault = Numbers.fault(codes, number);
    if (fault != null) {
      boolean anyCountry =
          !international && country == null && fault.requirement().equals("E164-3.3-max");
      report(
          hop,
          name,
          address,
          anyCountry
              ? new Violation(fault.requirement(), "is over 15 digits with any country code")
              : fault,
          isProved(fault, digits, international, complete));
    }
  }

  private static boolean isProved(
      Violation fault, String digits, boolean international, boolean complete) {
    return switch (fault.requirement()) {
      // Codes 11 and 12 reach an operator, and national networks put routing signs before a number.
      case "E164-3.1-digits" -> international && !digits.matches("[0-9]*[BC][0-9]*");
      case "E164-3.2-structure" -> complete && international;
      case "E164-4-codes" -> complete || digits.length() >= 3;
      default -> true;
    };
  }

  private void report(Hop hop, String name, Address address, Violation fault, boolean proved) {
    findings.add(
        hop,
        new Violation(fault.requirement(), "the " + name + " number " + fault.message()),
        name + " " + findings.shown(address.digits(), address.nature() == INTERNATIONAL),
        proved);
  }
}
