package org.isdntck.reference.e164;

import static java.util.Objects.requireNonNullElse;
import static org.isdntck.core.Texts.orEmpty;
import static org.isdntck.reference.e164.NumberingChecker.unless;

import java.util.List;
import org.isdntck.api.e164.DiallingRole;
import org.isdntck.api.e164.NumberingPlan;
import org.isdntck.core.Violation;
import org.isdntck.core.suite.CountryCodes;

/** Says whether the number that dialled digits reach is permitted (3.3, 8 and 9). */
public record DiallingChecker(CountryCodes codes) {
  public List<Violation> reached(DiallingRole.Dialling dialling, DiallingRole.Reached answer) {
    DiallingRole.Reached right = Dialler.dial(codes, dialling);
    String number = right.number();
    if (number == null || (!isOwed(dialling, number) && !number.equals(answer.number()))) {
      return answer.valid() ? completion(dialling, orEmpty(answer.number())) : List.of();
    }
    boolean local = isLocal(dialling, number);
    if (!answer.valid() || !number.equals(answer.number())) {
      String home = local ? "E164-8-local" : "E164-8-national";
      return unless(
          !isOwed(dialling, number),
          isAtHome(dialling, number) ? home : "E164-8-international",
          "number " + number);
    }
    boolean transit =
        dialling.selections().stream()
            .anyMatch(selection -> selection.selects() == DiallingRole.Selectable.TRANSIT);
    return unless(
        dialling.selections().isEmpty()
            || orEmpty(right.selected()).equals(orEmpty(answer.selected())),
        transit ? "E164-3.1-transit" : "E164-9-selection",
        "selection " + requireNonNullElse(right.selected(), "absent"));
  }

  /**
   * Nothing obliges an exchange to take a number in a longer form than it needs, a local one that
   * starts like a prefix or follows a selection, or digits that name two numbers.
   */
  private boolean isOwed(DiallingRole.Dialling dialling, String number) {
    if (!isAtHome(dialling, number)) {
      return NumberingChecker.WELL_FORMED.matcher(number).matches();
    }
    NumberingPlan plan = dialling.plan();
    String digits = Dialler.bare(dialling);
    if (dialling.languageDigit()
        || digits.equals(plan.internationalPrefix() + number)
        || Dialler.readings(codes, dialling).stream()
                .filter(reading -> Plans.destinationOf(plan, reading).isPresent())
                .distinct()
                .count()
            > 1) {
      return false;
    }
    return isLocal(dialling, number)
        ? dialling.dialled().startsWith(digits)
            && (plan.nationalPrefix() == null || !digits.startsWith(plan.nationalPrefix()))
        : !number.startsWith(plan.countryCode() + dialling.callerNdc());
  }

  private static boolean isAtHome(DiallingRole.Dialling dialling, String number) {
    return number.startsWith(dialling.plan().countryCode());
  }

  private static boolean isLocal(DiallingRole.Dialling dialling, String number) {
    return number.equals(
        dialling.plan().countryCode() + dialling.callerNdc() + Dialler.bare(dialling));
  }

  /**
   * Digits that need lead nowhere may still be completed to a well-formed number, if none is added.
   */
  private List<Violation> completion(DiallingRole.Dialling dialling, String number) {
    Violation fault = Numbers.fault(codes, number);
    if (fault != null && !fault.requirement().equals("E164-4-codes")) {
      return unless(false, "E164-3.3-prefix", "not valid");
    }
    boolean home = isAtHome(dialling, number);
    // An exchange may stop at the 15th digit, or at the last digit that its own plan needs.
    boolean full = number.length() == Numbers.MAX_DIGITS;
    boolean dialled =
        Dialler.readings(codes, dialling).stream()
            .anyMatch(
                reading ->
                    reading.equals(number)
                        || (reading.startsWith(number)
                            && (full
                                || (home
                                    && Plans.destinationOf(dialling.plan(), number).isPresent()))));
    return unless(
        dialled,
        home ? "E164-8-national" : "E164-8-international",
        "not valid, or the number as it was dialled");
  }
}
