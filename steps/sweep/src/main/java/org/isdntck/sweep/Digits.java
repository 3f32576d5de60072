package org.isdntck.sweep;

import java.util.List;
import java.util.stream.Stream;

/** Helpers that make strings of digits. */
final class Digits {
  /** E.164 3.3. */
  static final int LONGEST = 15;

  /** The length of a long list: past any table of 16, 32 or 64 entries. */
  static final int MANY = 70;

  private Digits() {}

  /** The pattern, repeated or cut to this length. */
  static String fill(String pattern, int length) {
    return pattern.repeat(length / pattern.length() + 1).substring(0, length);
  }

  /** The same digits but for the last. */
  static String nextTo(String digits) {
    int last = digits.length() - 1;
    return digits.substring(0, last) + (digits.charAt(last) - '0' + 1) % 10;
  }

  /** Prefixes that nearly start the number, and do not. */
  static List<String> nearMisses(String number) {
    return List.of(
        nextTo(number), number + "0", nextTo(number.substring(0, 2)), number.substring(1, 5));
  }

  static <T> List<T> joined(List<? extends T> first, List<? extends T> second) {
    return Stream.<T>concat(first.stream(), second.stream()).toList();
  }
}
