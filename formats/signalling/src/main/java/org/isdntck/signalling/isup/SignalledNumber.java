package org.isdntck.signalling.isup;

import java.util.Locale;

/**
 * A number on the wire, in the codes of ISUP.
 *
 * @param digits its signals, without the one that ends the pulsing
 * @param incomplete whether it is so marked, or more digits may yet follow
 */
public record SignalledNumber(String digits, int nature, int plan, boolean incomplete) {

  /** A called number is incomplete until it ends the pulsing. */
  public static SignalledNumber called(Octets parameter) {
    IsupNumber number = IsupNumber.decode(parameter);
    return of(number, !number.signals().endsWith("f"));
  }

  /** Any other number parameter; those that have no such indicator leave its bit clear. */
  public static SignalledNumber party(Octets parameter) {
    return of(IsupNumber.decode(parameter), parameter.at(1) >= 0x80);
  }

  private static SignalledNumber of(IsupNumber number, boolean incomplete) {
    return new SignalledNumber(
        number.digits().toUpperCase(Locale.ROOT), number.nature(), number.plan(), incomplete);
  }

  public boolean isInternational() {
    return nature == IsupNumber.INTERNATIONAL;
  }

  /** With the signals of a subsequent address message. */
  public SignalledNumber followedBy(Octets subsequent) {
    return of(
        new IsupNumber(nature, plan, digits + IsupNumber.signals(subsequent, 1)),
        !IsupNumber.signals(subsequent, 1).endsWith("f"));
  }

  public SignalledNumber completed() {
    return new SignalledNumber(digits, nature, plan, false);
  }
}
