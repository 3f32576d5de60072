package org.isdntck.core.suite;

import java.util.BitSet;
import java.util.List;

/** The country codes that the ITU had assigned at some date. */
public final class CountryCodes {
  private static final String DATE_LINE = "as of ";
  private static final int LONGEST = 3;

  private final String asOf;

  /** No code starts another, so a code's value alone identifies it. */
  private final BitSet codes;

  private CountryCodes(String asOf, BitSet codes) {
    this.asOf = asOf;
    this.codes = codes;
  }

  /** Reads a line "as of DATE", then codes and ranges of codes. A line with # is a comment. */
  public static CountryCodes parse(String text) {
    List<String> lines = text.lines().filter(line -> !line.startsWith("#")).toList();
    BitSet codes = new BitSet();
    for (String range : String.join(" ", lines.subList(1, lines.size())).split("\\s+", -1)) {
      int first = Integer.parseInt(range.split("-", -1)[0]);
      codes.set(first, Integer.parseInt(range.substring(range.indexOf('-') + 1)) + 1);
    }
    return new CountryCodes(lines.get(0).substring(DATE_LINE.length()), codes);
  }

  /** The date of the list, in words. */
  public String asOf() {
    return asOf;
  }

  /** The length of the assigned code that starts these digits, or 0 if none does. */
  public int lengthIn(String digits) {
    int code = 0;
    for (int length = 1; length <= Math.min(LONGEST, digits.length()); length++) {
      code = code * 10 + digits.charAt(length - 1) - '0';
      if (code <= 0) {
        return 0;
      }
      if (codes.get(code)) {
        return length;
      }
    }
    return 0;
  }
}
