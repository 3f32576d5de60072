package org.isdntck.checks.e164;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isdntck.core.BadInput;

/** Digits in square brackets, as in 11[3-5] or 7[024], which stand for each of those digits. */
final class DigitSets {
  private static final Pattern SET = Pattern.compile("(?<=\\d)\\[((?:\\d(?:-\\d)?)++)\\]");
  private static final Pattern ITEM = Pattern.compile("(\\d)(?:-(\\d))?");
  private static final int MOST = 1000;

  private DigitSets() {}

  /** The text with each choice of its digits; itself if it has no set. */
  static List<String> expanded(String text) {
    Matcher set = SET.matcher(text);
    if (!set.find()) {
      return List.of(text);
    }
    if (set.group(1).matches(".*\\d\\d-\\d\\d.*") && !set.group(1).matches("(\\d-\\d)+")) {
      throw new BadInput(
          "its brackets could hold single digits or whole numbers: write the prefixes out");
    }
    List<String> all = new ArrayList<>();
    for (MatchResult item : ITEM.matcher(set.group(1)).results().toList()) {
      int first = Integer.parseInt(item.group(1));
      int last = item.group(2) == null ? first : Integer.parseInt(item.group(2));
      if (last < first) {
        throw new BadInput("the range in its brackets ends before it starts");
      }
      for (int digit = first; digit <= last; digit++) {
        all.addAll(expanded(text.substring(0, set.start()) + digit + text.substring(set.end())));
        if (all.size() > MOST) {
          throw new BadInput("its brackets make more than the limit of " + MOST + " prefixes");
        }
      }
    }
    return all;
  }
}
