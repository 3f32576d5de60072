package org.isdntck.core.suite;

import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The country codes that the ITU had assigned at some date. */
public final class CountryCodes {
  private static final String DATE_LINE = "as of ";
  private static final int LONGEST = 3;

  private final String asOf;

  /** No code starts another, so a code's value alone identifies it. */
  private final BitSet codes;

  private final Set<String> examples;

  private CountryCodes(String asOf, BitSet codes, Set<String> examples) {
    this.examples = examples;
    this.asOf = asOf;
    this.codes = codes;
  }

  /**
   * Reads the two files, in which a line with # is a comment.
   *
   * @param assigned a line "as of DATE", then codes and ranges of codes
   * @param examples numbers, with white space between them
   */
  public static CountryCodes parse(String assigned, String examples) {
    List<String> lines = lines(assigned);
    BitSet codes = new BitSet();
    for (String range : words(lines.subList(1, lines.size()))) {
      int first = Integer.parseInt(range.split("-", -1)[0]);
      codes.set(first, Integer.parseInt(range.substring(range.indexOf('-') + 1)) + 1);
    }
    return new CountryCodes(
        lines.get(0).substring(DATE_LINE.length()),
        codes,
        new LinkedHashSet<>(words(lines(examples))));
  }

  private static List<String> lines(String text) {
    return text.lines().filter(line -> !line.startsWith("#")).toList();
  }

  private static List<String> words(List<String> lines) {
    return List.of(String.join(" ", lines).split("\\s+"));
  }

  /** For each country, a number that is well formed in its plan. */
  public Set<String> examples() {
    return Collections.unmodifiableSet(examples);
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
