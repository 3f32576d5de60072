package org.isdntck.reference.e164;

import static java.util.Objects.requireNonNullElse;
import static org.isdntck.core.Texts.orEmpty;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.isdntck.api.e164.AddressingRole;
import org.isdntck.api.e164.DiallingRole;
import org.isdntck.api.e164.IdentityRole;
import org.isdntck.api.e164.NumberRole;
import org.isdntck.api.e164.NumberingPlan;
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
  private static final Pattern WELL_FORMED =
      Pattern.compile("442079460\\d{3}|120255501\\d{2}|493023125\\d{3,6}");

  /** What is wrong with the parts that a number was split into. */
  public static List<Violation> analysis(PlanRole.PlanNumber number, PlanRole.Analysis answer) {
    return same("E164-3.2-ndc", Plans.analyse(number), answer);
  }

  public List<Violation> validity(String number, NumberRole.Validity answer) {
    Violation fault = Numbers.fault(codes, number);
    if (fault != null) {
      return unless(!answer.valid(), fault.requirement(), "not valid: it " + fault.message());
    }
    if (!answer.valid()) {
      return unless(!WELL_FORMED.matcher(number).matches(), "E164-3.3-variable", "valid");
    }
    NumberRole.Validity split = Numbers.validate(codes, number);
    boolean right =
        (answer.countryCode() == null || answer.countryCode().equals(split.countryCode()))
            && (answer.nationalNumber() == null
                || answer.nationalNumber().equals(split.nationalNumber()));
    return unless(right, "E164-3.2-structure", Cells.describe(split));
  }

  public static List<Violation> review(NumberingPlan plan, PlanRole.PlanReview answer) {
    List<Violation> faults = Plans.faults(plan);
    if (answer.acceptable()) {
      return faults.stream()
          .map(fault -> new Violation(fault.requirement(), "not acceptable: " + fault.message()))
          .toList();
    }
    // The text does not settle whether networks with one route and charge count against 3.4.
    boolean arguable =
        Plans.digitsToTell(plan, NumberingPlan.Destination::network) > Plans.limit(plan)
            || plan.destinations().stream().map(NumberingPlan.Destination::ndc).distinct().count()
                < plan.destinations().size();
    return unless(
        arguable || !faults.isEmpty(),
        DigitAnalysis.requirement(plan.countryCode(), plan.bilateralDigits() != null),
        "acceptable");
  }

  public List<Violation> reached(DiallingRole.Dialling dialling, DiallingRole.Reached answer) {
    DiallingRole.Reached right = Dialler.dial(codes, dialling);
    String number = right.number();
    if (number == null) {
      // Digits that lead nowhere in the plan may still be completed to a well-formed number.
      Violation fault =
          answer.valid() ? Numbers.fault(codes, requireNonNullElse(answer.number(), "")) : null;
      return unless(
          fault == null || fault.requirement().equals("E164-4-codes"),
          "E164-3.3-prefix",
          "not valid");
    }
    NumberingPlan plan = dialling.plan();
    boolean home = number.startsWith(plan.countryCode());
    boolean local = number.equals(plan.countryCode() + dialling.callerNdc() + dialling.dialled());
    // Nothing obliges an exchange to take a number in a longer form than it needs, or a local one
    // that starts like a prefix.
    boolean owed =
        !home
            ? WELL_FORMED.matcher(number).matches()
            : !dialling.dialled().contains(plan.internationalPrefix() + number)
                && (local || !number.startsWith(plan.countryCode() + dialling.callerNdc()))
                && !(local
                    && plan.nationalPrefix() != null
                    && dialling.dialled().startsWith(plan.nationalPrefix()));
    if (!answer.valid() && !owed) {
      return List.of();
    }
    String requirement =
        !home ? "E164-8-international" : local ? "E164-8-local" : "E164-8-national";
    return unless(
        answer.valid() && number.equals(answer.number()), requirement, "number " + number);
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
      String requirement =
          address.address().matches(".*\\*.*#") ? "E164-11.2-length" : "E164-11.4-subaddress";
      return unless(
          !answer.delivered() || orEmpty(answer.subaddress()).isEmpty(),
          requirement,
          "no sub-address delivered");
    }
    if (right.ddi() == null
        && right.subaddress() == null
        && address.address().endsWith("#")
        && !answer.delivered()) {
      return List.of();
    }
    return same(
        right.subaddress() == null ? "E164-11.1-ddi" : "E164-11.2-transparent", right, answer);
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

  private static List<Violation> unless(boolean permitted, String requirement, String expected) {
    return permitted ? List.of() : List.of(new Violation(requirement, expected));
  }
}
