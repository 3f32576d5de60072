package org.isdntck.signalling.isup;

import static java.util.stream.Collectors.joining;

import java.util.HexFormat;
import java.util.stream.IntStream;
import org.isdntck.core.BadInput;

/** Some bytes, as a value. */
public record Octets(String hex) {
  public static Octets of(byte[] bytes) {
    return new Octets(HexFormat.of().formatHex(bytes));
  }

  public static Octets of(int... octets) {
    return new Octets(
        IntStream.of(octets)
            .mapToObj(octet -> HexFormat.of().toHexDigits((byte) octet))
            .collect(joining()));
  }

  public byte[] bytes() {
    return HexFormat.of().parseHex(hex);
  }

  public int length() {
    return hex.length() / 2;
  }

  /** The octet at an index, from 0 to 255; a {@link BadInput} past the end. */
  public int at(int index) {
    require(index + 1);
    return (HexFormat.fromHexDigit(hex.charAt(2 * index)) << 4)
        | HexFormat.fromHexDigit(hex.charAt(2 * index + 1));
  }

  /** So many octets from an index on; a {@link BadInput} past the end. */
  public Octets slice(int index, int count) {
    require(index + count);
    return new Octets(hex.substring(2 * index, 2 * (index + count)));
  }

  /** The octets from an index to the end. */
  public Octets from(int index) {
    return slice(index, Math.max(0, length() - index));
  }

  /** Two octets, the high one first. */
  public int pair(int index) {
    return (at(index) << 8) | at(index + 1);
  }

  private void require(int count) {
    if (count > length()) {
      throw new BadInput("it ends after " + length() + " octets, in the middle of a field");
    }
  }

  public Octets plus(Octets more) {
    return new Octets(hex + more.hex);
  }
}
