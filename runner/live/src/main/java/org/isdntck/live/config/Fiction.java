package org.isdntck.live.config;

import java.util.List;
import java.util.Optional;
import org.isdntck.api.e164.NumberingPlan;
import org.isdntck.signalling.sip.SipNumber;

/** The numbers that are dialled, and the British dial plan that the switch's lines have. */
public final class Fiction {
  public static final String HOME = "44";
  public static final String INTERNATIONAL_PREFIX = "00";
  public static final String NATIONAL_PREFIX = "0";

  /** The block that the route lists have their numbers in. */
  public static final String LONDON = "442079460";

  /** It is in no route list, so a call to it has no route. */
  public static final String UNASSIGNED = LONDON + "999";

  public static final String ABROAD = "12025550123";

  /** Blocks that Ofcom, the NANP administration and the Bundesnetzagentur keep for fiction. */
  static final List<String> BLOCKS =
      List.of(
          LONDON,
          "441614960",
          "441632960",
          "441134960",
          "441144960",
          "441154960",
          "120255501",
          "493023125");

  private Fiction() {}

  /** The block that a number starts with. Nothing that lacks one is ever dialled. */
  public static Optional<String> block(String number) {
    return BLOCKS.stream().filter(number::startsWith).findFirst();
  }

  /** Whether it is a whole number of the London block. */
  public static boolean isInLondon(String number) {
    return number.matches(LONDON + "[0-9]{3}");
  }

  /** The international number that digits stand for when they are dialled in an area. */
  public static String completed(String area, String digits) {
    if (digits.startsWith(INTERNATIONAL_PREFIX)) {
      return digits.substring(INTERNATIONAL_PREFIX.length());
    }
    return HOME
        + (digits.startsWith(NATIONAL_PREFIX)
            ? digits.substring(NATIONAL_PREFIX.length())
            : area + digits);
  }

  /**
   * The international number in what a switch sent. Plain SIP does not say which form digits
   * without a plus sign have, so any form that gives one of our numbers is taken.
   */
  public static String inInternationalForm(SipNumber sent) {
    String digits = sent.signs();
    return sent.global() || block(digits).isPresent()
        ? digits
        : Optional.of(completed("", digits))
            .filter(number -> block(number).isPresent())
            .orElse(digits);
  }

  /** Whether a request's plan has the country and the prefixes of the switch's lines. */
  public static boolean isHome(NumberingPlan plan) {
    return plan.countryCode().equals(HOME)
        && INTERNATIONAL_PREFIX.equals(plan.internationalPrefix())
        && NATIONAL_PREFIX.equals(plan.nationalPrefix());
  }
}
