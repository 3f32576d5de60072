package org.isdntck.signalling.isup;

/**
 * A number parameter.
 *
 * @param nature the nature of address
 * @param plan the numbering plan indicator
 * @param signals its address signals, as hexadecimal digits
 */
public record IsupNumber(int nature, int plan, String signals) {
  public static final int NATIONAL = 3;
  public static final int INTERNATIONAL = 4;
  public static final int E164 = 1;

  /** In a calling number: presentation allowed, and provided by the network. */
  static final int NETWORK_PROVIDED = 3;

  private static final int ODD = 0x80;

  public static IsupNumber international(String digits) {
    return new IsupNumber(INTERNATIONAL, E164, digits);
  }

  /** Reads a called, calling, connected, redirecting or original called number. */
  public static IsupNumber decode(Octets octets) {
    return new IsupNumber(octets.at(0) & 0x7f, (octets.at(1) >> 4) & 7, signals(octets, 2));
  }

  /** The signals from an octet on, where the first octet says whether their count is odd. */
  public static String signals(Octets octets, int from) {
    String signals = swapped(octets.slice(from, Math.max(0, octets.length() - from)).hex());
    return (octets.at(0) & ODD) != 0 && !signals.isEmpty()
        ? signals.substring(0, signals.length() - 1)
        : signals;
  }

  /** The signals, less the one that ends the pulsing. */
  public String digits() {
    return signals.endsWith("f") ? signals.substring(0, signals.length() - 1) : signals;
  }

  Octets encode(int indicators) {
    boolean odd = signals.length() % 2 == 1;
    return Octets.of((odd ? ODD : 0) | nature, (plan << 4) | indicators)
        .plus(new Octets(swapped(odd ? signals + "0" : signals)));
  }

  /** The first signal of each pair is in the low half of its octet. */
  private static String swapped(String hex) {
    char[] swapped = new char[hex.length()];
    for (int i = 0; i < swapped.length; i++) {
      swapped[i] = hex.charAt(i ^ 1);
    }
    return new String(swapped);
  }
}
