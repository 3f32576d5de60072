package org.isdntck.reference.e164;

import static java.util.Objects.requireNonNullElse;
import static org.isdntck.core.Texts.orEmpty;

import java.util.List;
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
    String number =
        withoutLanguageDigit(
            codes, dialling, complete(dialling.plan(), dialling.callerNdc(), bare(dialling)));
    boolean home = number.startsWith(dialling.plan().countryCode());
    if (Numbers.fault(codes, number) != null
        || (home && Plans.destinationOf(dialling.plan(), number).isEmpty())) {
      return new DiallingRole.Reached(false, null, null);
    }
    return new DiallingRole.Reached(
        true, number, selection(dialling).map(DiallingRole.Selection::name).orElse(null));
  }

  /** The digits as a local, a national or an international number, whatever their length. */
  static List<String> readings(CountryCodes codes, DiallingRole.Dialling dialling) {
    NumberingPlan plan = dialling.plan();
    String digits = bare(dialling);
    String prefix = orEmpty(plan.nationalPrefix());
    String completed = complete(plan, dialling.callerNdc(), digits);
    if (plan.internationalPrefix() != null && digits.startsWith(plan.internationalPrefix())) {
      return List.of(withoutLanguageDigit(codes, dialling, completed));
    }
    return List.of(
        withoutLanguageDigit(codes, dialling, completed),
        plan.countryCode() + dialling.callerNdc() + digits,
        plan.countryCode() + digits.substring(digits.startsWith(prefix) ? prefix.length() : 0));
  }

  /** What was dialled, less a selection prefix and the delimiter. */
  static String bare(DiallingRole.Dialling dialling) {
    String digits = dialling.dialled();
    String delimiter = orEmpty(dialling.delimiter());
    int end = digits.length() - (digits.endsWith(delimiter) ? delimiter.length() : 0);
    return digits.substring(
        Math.min(end, selection(dialling).map(found -> found.prefix().length()).orElse(0)), end);
  }

  private static Optional<DiallingRole.Selection> selection(DiallingRole.Dialling dialling) {
    return dialling.selections().stream()
        .filter(candidate -> dialling.dialled().startsWith(candidate.prefix()))
        .findFirst();
  }

  private static String withoutLanguageDigit(
      CountryCodes codes, DiallingRole.Dialling dialling, String number) {
    if (!dialling.languageDigit() || !Numbers.isDigits(number)) {
      return number;
    }
    int code = codes.lengthIn(number);
    return number.substring(0, code) + number.substring(Math.min(number.length(), code + 1));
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
