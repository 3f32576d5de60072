package org.isdntck.reference.e164;

import java.util.BitSet;

/** The country codes that the ITU has assigned. */
public final class CountryCodes {
  /** The ITU's list of 2016 and its Operational Bulletins up to No. 1341. */
  static final String AS_OF = "June 2026";

  private static final String ASSIGNED =
      """
      1 20 211-213 216 218 220-258 260-269 27 290 291 297-299 30-34 350-359 36 370-383 385-389 39
      40 41 420 421 423 43-49 500-509 51-58 590-599 60-66 670 672-683 685-692 7 800 808 81 82 84
      850 852 853 855 856 86 870 880-883 886 90-95 960-968 970-977 979 98 991-996 998\
      """;

  /** No code starts another, so a code's value alone identifies it. */
  private static final BitSet CODES = parse();

  private CountryCodes() {}

  private static BitSet parse() {
    BitSet codes = new BitSet();
    for (String range : ASSIGNED.split("\\s+", -1)) {
      int first = Integer.parseInt(range.split("-", -1)[0]);
      codes.set(first, Integer.parseInt(range.substring(range.indexOf('-') + 1)) + 1);
    }
    return codes;
  }

  /** The length of the assigned code that starts these digits, or 0 if none does. */
  public static int lengthIn(String digits) {
    int code = 0;
    for (int length = 1; length <= Math.min(3, digits.length()); length++) {
      code = code * 10 + digits.charAt(length - 1) - '0';
      if (code <= 0) {
        return 0;
      }
      if (CODES.get(code)) {
        return length;
      }
    }
    return 0;
  }
}
