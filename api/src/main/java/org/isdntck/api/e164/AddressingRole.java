package org.isdntck.api.e164;

import java.util.List;
import org.isdntck.api.Defaulted;
import org.jspecify.annotations.Nullable;

/** Hands an address on to the called installation. */
public interface AddressingRole {
  /** Says which installation gets the call, and with what. */
  Delivery deliver(Address address);

  /**
   * A called address.
   *
   * @param installations the installations that can be reached
   * @param address the international number; then, if present, {@code *} and a sub-address, and
   *     {@code #} for end of address
   * @param octets whether the sub-address is octets, two hexadecimal characters each, and not
   *     digits
   * @param userToUser user-to-user information that travels with the call
   */
  record Address(
      List<Installation> installations,
      String address,
      @Defaulted boolean octets,
      @Nullable String userToUser) {}

  /**
   * A subscriber's installation.
   *
   * @param name its name
   * @param number its international number, less the digits of direct dialling-in
   * @param ddiDigits how many digits of direct dialling-in follow that
   */
  record Installation(String name, String number, int ddiDigits) {}

  /**
   * What an installation receives.
   *
   * @param delivered whether the call reaches one
   * @param installation its name
   * @param ddi the digits of direct dialling-in
   * @param subaddress the sub-address, without delimiters
   * @param userToUser the user-to-user information
   */
  record Delivery(
      boolean delivered,
      @Nullable String installation,
      @Nullable String ddi,
      @Nullable String subaddress,
      @Nullable String userToUser) {}
}
