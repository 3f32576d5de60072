package org.isdntck.reference.e164;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isdntck.api.e164.AddressingRole;
import org.isdntck.core.copy.DeliveryCopy;

/** Direct dialling-in and sub-addressing (11). */
public final class Addresses {
  /** 11.2: 40 digits, or 20 octets of two characters each. */
  private static final int MAX_SUBADDRESS = 40;

  private static final Pattern DIGITS = address("[0-9]");
  private static final Pattern OCTETS = address("[0-9A-Fa-f]");
  private static final AddressingRole.Delivery NOWHERE =
      DeliveryCopy.builder().delivered(false).build();

  private Addresses() {}

  private static Pattern address(String character) {
    return Pattern.compile("([0-9]+)(?:\\*(" + character + "{1," + MAX_SUBADDRESS + "})#|#?)");
  }

  /** Finds the installation; refuses a sub-address that is too long or lacks a delimiter. */
  public static AddressingRole.Delivery deliver(AddressingRole.Address address) {
    Matcher parts = (address.octets() ? OCTETS : DIGITS).matcher(address.address());
    if (!parts.matches()) {
      return NOWHERE;
    }
    String number = parts.group(1);
    for (AddressingRole.Installation installation : address.installations()) {
      int stem = installation.number().length();
      if (number.startsWith(installation.number())
          && number.length() == stem + installation.ddiDigits()) {
        return new AddressingRole.Delivery(
            true,
            installation.name(),
            installation.ddiDigits() == 0 ? null : number.substring(stem),
            parts.group(2),
            address.userToUser());
      }
    }
    return NOWHERE;
  }
}
