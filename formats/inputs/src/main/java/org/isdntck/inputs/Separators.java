package org.isdntck.inputs;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import de.siegmar.fastcsv.reader.StringArrayHandler;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds what stands between the cells of a text file, from the evidence of its first lines. */
final class Separators {
  /** A tab never stands inside a cell, so it is also what a single column gets. */
  static final char NONE = '\t';

  private static final Map<Character, String> NAMES =
      Map.of('\t', "tabs", ';', "semicolons", ',', "commas", '|', "bars");

  /** The share of the best count of rows that makes another separator a rival. */
  private static final double RIVAL = 0.9;

  private static final Pattern DECIMAL_OR_PROSE =
      Pattern.compile(
          "(?s)\\D{0,4}\\d{1,6}(?:[ .]\\d{3})*,\\d+(?:[eE][-+]?\\d+)?\\D{0,4}|\\d+,0{1,2}|[^,]*(?:,"
              + " [^,]*)+");

  /** The sample as one separator parts it, and the commonest width of its rows. */
  private record Split(char separator, List<String[]> rows, int width, long fitting) {}

  private Separators() {}

  static String name(char separator) {
    return NAMES.getOrDefault(separator, "'" + separator + "'");
  }

  static char find(Path file, String text) {
    String sample =
        text.lines().filter(line -> !SheetRow.startsAComment(line)).collect(joining("\n"));
    char usual = usual(file, sample);
    Split asUsual = split(sample, usual);
    Optional<Split> odd =
        splits(sample, '#', '^', '~', '\u00a6')
            .filter(
                split ->
                    split.fitting() > 1
                        && split.fitting() >= RIVAL * split.rows().size()
                        && cellsOfDigits(split) >= split.fitting()
                        && cellsOfDigits(asUsual) == 0)
            .findFirst();
    return odd.map(Split::separator).orElse(usual);
  }

  /**
   * An odd separator is taken only if it gives each row a cell of digits, and the usual one gives
   * none.
   */
  private static long cellsOfDigits(Split split) {
    return split.rows().stream()
        .flatMap(Stream::of)
        .filter(cell -> cell.matches("\\+?\\d[\\d ()-]*"))
        .count();
  }

  private static char usual(Path file, String sample) {
    List<Split> credible =
        splits(sample, '\t', ';', ',', '|').filter(Separators::isCredible).toList();
    long most = credible.stream().mapToLong(Split::fitting).max().orElse(0);
    List<Split> rivals =
        credible.stream().filter(split -> split.fitting() >= RIVAL * most).toList();
    if (rivals.size() < 2 || rivals.get(0).separator() == NONE) {
      return rivals.isEmpty() ? NONE : rivals.get(0).separator();
    }
    List<Split> headed = fittingTheHeader(rivals, sample);
    List<Split> left = headed.isEmpty() ? rivals : headed;
    if (left.size() == 1 || left.get(1).separator() == '|' || commasAreInsideCells(left.get(0))) {
      return left.get(0).separator();
    }
    throw new Doubt(
        file
            + ": its cells could be parted by semicolons or by commas; say which with --separator,"
            + " or with a first line such as sep=;",
        left.stream()
            .map(
                split ->
                    Doubt.Way.of(
                        "the first row is " + String.join(" | ", split.rows().get(0)),
                        "--separator",
                        String.valueOf(split.separator())))
            .toList());
  }

  /** By each of these separators that the sample holds. */
  private static Stream<Split> splits(String sample, Character... separators) {
    return Stream.of(separators)
        .filter(separator -> sample.indexOf(separator) >= 0)
        .map(separator -> split(sample, separator));
  }

  private static Split split(String sample, char separator) {
    List<String[]> rows =
        CsvFile.builder(separator)
            .allowUnclosedQuote(true)
            .build(StringArrayHandler.of(), sample)
            .stream()
            .filter(row -> !String.join("", row).isBlank())
            .toList();
    Map<Integer, Long> widths =
        rows.stream()
            .filter(row -> row.length > 1)
            .collect(groupingBy(row -> row.length, counting()));
    return widths.entrySet().stream()
        .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
        .map(commonest -> new Split(separator, rows, commonest.getKey(), commonest.getValue()))
        .orElse(new Split(separator, rows, 1, 0));
  }

  private static boolean isCredible(Split split) {
    return split.fitting() > 0
        && switch (split.separator()) {
          // 4,42E+11 and 442,079,460 are single cells.
          case ',' ->
              split.rows().stream()
                  .anyMatch(
                      row -> row.length > 1 && !TypedNumber.isOneNumber(String.join(",", row)));
          // A bar also stands between the items of a cell, so most rows must have it.
          case '|' -> split.fitting() > split.rows().size() / 2.0;
          default -> true;
        };
  }

  /** Those that give their usual width to the line above the first that suits them all. */
  private static List<Split> fittingTheHeader(List<Split> rivals, String sample) {
    List<Split> above = List.of();
    for (String line :
        sample.lines().filter(text -> !text.isBlank()).limit(InputLimits.HEADER_ROWS).toList()) {
      List<Split> fitting =
          rivals.stream()
              .filter(rival -> split(line, rival.separator()).width() == rival.width())
              .toList();
      if (fitting.size() == rivals.size()) {
        break;
      }
      above = fitting;
    }
    return above;
  }

  private static boolean commasAreInsideCells(Split bySemicolons) {
    return bySemicolons.rows().stream()
            .filter(
                row ->
                    Stream.of(row)
                        .allMatch(
                            cell ->
                                !cell.contains(",") || DECIMAL_OR_PROSE.matcher(cell).matches()))
            .count()
        > RIVAL * bySemicolons.rows().size();
  }
}
