package org.isdntck.checks.e164;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.isdntck.core.Texts.counted;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.isdntck.checks.Findings;
import org.isdntck.core.BadInput;
import org.isdntck.inputs.Place;
import org.isdntck.inputs.RowList;
import org.isdntck.inputs.TableLine;
import org.jspecify.annotations.Nullable;

/**
 * Gives the ends of ranges back the leading zeros that a spreadsheet took, where the column proves
 * how many there were.
 */
final class RangeWidths {
  private final @Nullable Integer stated;
  private final int commonest;
  private final boolean keepsZeros;

  /** For each prefix, the starts of its ranges that have the column's usual width. */
  private final Map<String, NavigableMap<String, String>> wide = new HashMap<>();

  private final RowList padded = new RowList();

  /** {@code prefix} gives what stands before a line's range. */
  RangeWidths(List<TableLine> lines, Function<TableLine, String> prefix, @Nullable Integer stated) {
    this.stated = stated;
    commonest =
        lines.stream()
            .collect(groupingBy(line -> line.typed(PlanTable.LAST).bare().length(), counting()))
            .entrySet()
            .stream()
            .max(
                Map.Entry.<Integer, Long>comparingByValue()
                    .thenComparing(Map.Entry.comparingByKey()))
            .map(Map.Entry::getKey)
            .orElse(0);
    keepsZeros =
        lines.stream()
            .map(line -> line.typed(PlanTable.FIRST).bare())
            .anyMatch(first -> first.length() > 1 && first.startsWith("0"));
    if (!keepsZeros
        && lines.stream()
            .anyMatch(line -> line.typed(PlanTable.LAST).bare().length() < commonest)) {
      lines.stream()
          .filter(line -> line.typed(PlanTable.FIRST).bare().length() == commonest)
          .forEach(
              line ->
                  wide.computeIfAbsent(prefix.apply(line), key -> new TreeMap<>())
                      .put(line.typed(PlanTable.FIRST).bare(), line.typed(PlanTable.LAST).bare()));
    }
  }

  /**
   * The width at which to read a range; 0 to leave it as it is.
   *
   * @param isUsual whether the country has numbers whose range would be so wide
   */
  int of(int row, String prefix, String first, String last, IntPredicate isUsual) {
    int width = stated == null ? inferred(prefix, first, last, isUsual) : stated;
    if (first.length() < width) {
      padded.add(row);
    }
    return width;
  }

  private int inferred(String prefix, String first, String last, IntPredicate isUsual) {
    if (keepsZeros || first.length() >= commonest) {
      return 0;
    }
    if (last.length() == commonest
        || (last.length() < commonest && isUsual.test(commonest) && !isUsual.test(last.length()))) {
      return commonest;
    }
    Map.Entry<String, String> around =
        wide.getOrDefault(prefix, Collections.emptyNavigableMap())
            .floorEntry(last + "9".repeat(commonest));
    if (around != null && around.getValue().compareTo(first) >= 0) {
      throw new BadInput(
          "it is the start of a longer range, so it may have lost leading zeros: give --width "
              + commonest
              + " if it has, and --width 0 if not");
    }
    return 0;
  }

  static String pad(String digits, int width) {
    return "0".repeat(Math.max(0, width - digits.length())) + digits;
  }

  void report(Findings findings, Place place) {
    padded.report(
        findings::note,
        place,
        "padded with leading zeros to "
            + counted(requireNonNullElse(stated, commonest), "digit")
            + (stated == null ? ", as in the other rows; --width 0 turns this off" : ""));
  }
}
