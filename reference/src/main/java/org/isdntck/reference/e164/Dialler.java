package org.isdntck.reference.e164;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import org.isdntck.api.e164.DiallingRole;
import org.isdntck.api.e164.IdentityRole;
import org.isdntck.api.e164.NumberingPlan;
import org.isdntck.core.suite.CountryCodes;

/** From dialled digits to the international number (3.3, and 7 to 9). */
public final class Dialler {
  private Dialler() {}

  /** Sets prefixes, language digit and delimiter aside, and completes what is left. */
  public static DiallingRole.Reached dial(CountryCodes codes, DiallingRole.Dialling dialling) {
    String digits = dialling.dialled();
    String delimiter = dialling.delimiter();
    if (delimiter != null && digits.endsWith(delimiter)) {
      digits = digits.substring(0, digits.length() - delimiter.length());
    }
    Optional<DiallingRole.Selection> selection =
        dialling.selections().stream()
            .filter(candidate -> dialling.dialled().startsWith(candidate.prefix()))
            .findFirst();
    digits =
        digits.substring(
            Math.min(digits.length(), selection.map(found -> found.prefix().length()).orElse(0)));
    String number = complete(dialling.plan(), dialling.callerNdc(), digits);
    if (dialling.languageDigit() && Numbers.isDigits(number)) {
      int code = codes.lengthIn(number);
      number = number.substring(0, code) + number.substring(Math.min(number.length(), code + 1));
    }
    boolean home = number.startsWith(dialling.plan().countryCode());
    if (Numbers.fault(codes, number) != null
        || (home && Plans.destinationOf(dialling.plan(), number).isEmpty())) {
      return new DiallingRole.Reached(false, null, null);
    }
    return new DiallingRole.Reached(
        true, number, selection.map(DiallingRole.Selection::name).orElse(null));
  }

  /** The whole international number and nothing else. */
  public static IdentityRole.LineIdentity identify(IdentityRole.Line line) {
    return new IdentityRole.LineIdentity(
        complete(line.plan(), line.ndc(), line.number()), line.subaddress());
  }

  private static String complete(NumberingPlan plan, String ownNdc, String digits) {
    String international = plan.internationalPrefix();
    if (international != null && digits.startsWith(international)) {
      return digits.substring(international.length());
    }
    String prefix = requireNonNullElse(plan.nationalPrefix(), "");
    String local = plan.countryCode() + ownNdc + digits;
    if (!digits.startsWith(prefix)) {
      return local;
    }
    String national = plan.countryCode() + digits.substring(prefix.length());
    // Where the plan has no prefix, the length decides.
    return Plans.destinationOf(plan, national).isPresent() ? national : local;
  }
}
