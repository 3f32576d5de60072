package org.isdntck.checks.e164;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isdntck.core.BadInput;

/** Reads a cell of number lengths, such as 10, 7-11, 3+7 or "9, 10". */
final class NumberLengths {
  private static final Pattern SUM =
      Pattern.compile("\\d{1,4}(?:\\)? ?(?:[-+\u2013]|to) ?\\d{1,4})*+");
  private static final Pattern WORDS =
      Pattern.compile(
          "(?i)[\\s,;/&().\u2264<=]+|digits?|chiffres|stellen|mixed|max(?:imum)?|min(?:imum)?|up"
              + " to|and|or|et|ou");
  private static final Pattern CODE = Pattern.compile("\\((\\d{3,4})\\)(?= ?\\+)");
  private static final int LONGEST_CREDIBLE = 30;

  private NumberLengths() {}

  /** The greatest length that it allows; 0 if the cell is blank. */
  static int longest(String written) {
    // The ITU writes (202)+7 for that very code and seven more digits.
    String cell =
        CODE.matcher(written).replaceAll(code -> Integer.toString(code.group(1).length()));
    int longest =
        SUM.matcher(cell)
            .results()
            .mapToInt(
                sum ->
                    Stream.of(sum.group().split("\\+", -1)).mapToInt(NumberLengths::upperEnd).sum())
            .max()
            .orElse(0);
    if (longest > LONGEST_CREDIBLE
        || !WORDS.matcher(SUM.matcher(cell).replaceAll("")).replaceAll("").matches("-?")) {
      throw new BadInput(
          "its length '"
              + written
              + "' is not like 10, 7-11, 3+7 or (202)+7"
              + (written.matches("\\d{4}-\\d\\d.*|\\d{5}|.*\\d-\\p{L}{3}|\\p{L}{3}-\\d+")
                  ? "; a spreadsheet may have taken it for a date"
                  : ""));
    }
    return longest;
  }

  private static int upperEnd(String range) {
    return Stream.of(range.strip().split("\\D+", -1))
        .filter(end -> !end.isEmpty())
        .mapToInt(Integer::parseInt)
        .max()
        .orElse(0);
  }
}
