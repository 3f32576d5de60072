package org.isdntck.live.config;

import java.net.InetAddress;
import java.net.UnknownHostException;
import org.isdntck.core.BadInput;

/** IP addresses as a configuration writes them. A name is never looked up. */
public final class IpAddresses {
  private static final String OCTET = "(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";

  private IpAddresses() {}

  static boolean isOneHost(String text) {
    try {
      InetAddress address = parse(text);
      return !address.isAnyLocalAddress()
          && !address.isMulticastAddress()
          && !text.equals("255.255.255.255");
    } catch (BadInput e) {
      return false;
    }
  }

  public static InetAddress parse(String text) {
    try {
      if (text.matches(OCTET + "(?:\\." + OCTET + "){3}|[0-9A-Fa-f]*:[0-9A-Fa-f:.]+")) {
        return InetAddress.getAllByName(inUri(text))[0];
      }
      throw new UnknownHostException(text);
    } catch (UnknownHostException e) {
      throw new BadInput("'" + text + "' is no IP address", e);
    }
  }

  /** With brackets, if it is IPv6. */
  public static String inUri(String address) {
    return address.contains(":") ? "[" + address + "]" : address;
  }
}
