package org.isdntck.reference.e164;

import static org.isdntck.core.Texts.orEmpty;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.isdntck.api.e164.AddressingRole;
import org.isdntck.api.e164.IdentityRole;
import org.isdntck.api.e164.NumberRole;
import org.isdntck.api.e164.PlanRole;
import org.isdntck.core.Violation;
import org.isdntck.core.shape.Cells;
import org.isdntck.core.suite.CountryCodes;

/** Says whether an answer in one of the E.164 roles is permitted. */
public record NumberingChecker(CountryCodes codes) {
  /**
   * Nobody need accept an unallocated number, so only these ranges, kept for fiction, are owed a
   * "valid".
   */
  static final Pattern WELL_FORMED =
      Pattern.compile("442079460\\d{3}|120255501\\d{2}|493023125\\d{3,6}");

  /** What is wrong with the parts that a number was split into. */
  public static List<Violation> analysis(PlanRole.PlanNumber number, PlanRole.Analysis answer) {
    return restingOn("longest-ndc", same("E164-3.2-ndc", Plans.analyse(number), answer));
  }

  /** A product that claims to split numbers must give both parts. */
  public List<Violation> validity(String number, NumberRole.Validity answer, boolean splits) {
    Violation fault = Numbers.fault(codes, number);
    if (fault != null) {
      return unless(!answer.valid(), fault.requirement(), "not valid: it " + fault.message());
    }
    if (!answer.valid()) {
      return WELL_FORMED.matcher(number).matches()
          ? List.of(new Violation("E164-3.3-variable", "valid", "well-formed"))
          : unless(
              !codes.examples().contains(number),
              "E164-4-codes",
              "valid: it is well formed under an assigned code");
    }
    NumberRole.Validity split = Numbers.validate(codes, number);
    boolean right =
        (answer.countryCode() == null ? !splits : answer.countryCode().equals(split.countryCode()))
            && (answer.nationalNumber() == null
                ? !splits
                : answer.nationalNumber().equals(split.nationalNumber()));
    return unless(right, "E164-3.2-structure", Cells.describe(split));
  }

  public static List<Violation> identity(IdentityRole.Line line, IdentityRole.LineIdentity answer) {
    String number = Dialler.identify(line).identity();
    if (!answer.identity().equals(number)) {
      return unless(
          false,
          answer.identity().replaceAll("\\D", "").endsWith(number) ? "E164-7-bare" : "E164-7-full",
          "identity " + number);
    }
    return unless(
        orEmpty(line.subaddress()).equals(orEmpty(answer.subaddress())),
        "E164-7-subaddress",
        "sub-address " + orEmpty(line.subaddress()));
  }

  public static List<Violation> delivery(
      AddressingRole.Address address, AddressingRole.Delivery answer) {
    AddressingRole.Delivery right = Addresses.deliver(address);
    if (!right.delivered()) {
      return answer.delivered() ? deliveredAnyway(address, answer) : List.of();
    }
    if (right.ddi() == null
        && right.subaddress() == null
        && address.address().endsWith("#")
        && !answer.delivered()) {
      return List.of();
    }
    if ((right.ddi() == null && !orEmpty(answer.ddi()).isEmpty())
        || (right.subaddress() == null && !orEmpty(answer.subaddress()).isEmpty())) {
      return unless(
          false,
          right.ddi() == null && !orEmpty(answer.ddi()).isEmpty()
              ? "E164-11.1-ddi"
              : "E164-11.2-transparent",
          "nothing but " + Cells.describe(right));
    }
    return same(
        right.subaddress() == null ? "E164-11.1-ddi" : "E164-11.2-transparent", right, answer);
  }

  /**
   * A call may go on without a faulty sub-address, or without surplus digits, but only to the
   * number that it starts with.
   */
  private static List<Violation> deliveredAnyway(
      AddressingRole.Address address, AddressingRole.Delivery answer) {
    if (!orEmpty(answer.subaddress()).isEmpty()) {
      return unless(
          false,
          address.address().matches(".*\\*.*#") ? "E164-11.2-length" : "E164-11.4-subaddress",
          "no sub-address delivered");
    }
    String ddi = orEmpty(answer.ddi());
    boolean dialled =
        address.installations().stream()
            .anyMatch(
                installation ->
                    installation.name().equals(answer.installation())
                        && ddi.length() == installation.ddiDigits()
                        && address.address().startsWith(installation.number() + ddi));
    return unless(
        dialled,
        address.address().contains("*") ? "E164-11.2-transparent" : "E164-11.1-ddi",
        "no delivery: no installation has this number");
  }

  /** Every field that the right answer has must be there; hexadecimal octets may differ in case. */
  private static List<Violation> same(String requirement, Record right, Record answer) {
    Map<String, String> given = Cells.row(answer);
    return unless(
        Cells.row(right).entrySet().stream()
            .allMatch(cell -> cell.getValue().equalsIgnoreCase(given.get(cell.getKey()))),
        requirement,
        Cells.describe(right));
  }

  static List<Violation> unless(boolean permitted, String requirement, String expected) {
    return permitted ? List.of() : List.of(new Violation(requirement, expected));
  }

  private static List<Violation> restingOn(String reading, List<Violation> faults) {
    return faults.stream().map(fault -> fault.restingOn(reading)).toList();
  }
}
