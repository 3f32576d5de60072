package org.isdntck.inputs;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A row read as the headings of a table.
 *
 * @param row an empty row 0 if the table has no header
 * @param columns where each of our columns is
 * @param doubled the columns that repeat one of ours
 * @param unknown the columns whose headings name none of ours
 */
public record Header(
    SheetRow row,
    Map<String, Integer> columns,
    Map<Integer, String> doubled,
    List<Integer> unknown) {
  /** Stands above the first row of a table that has no header. */
  public static final SheetRow NO_ROW = new SheetRow(0, new String[0]);

  /** For columns that the caller has found by itself. */
  public static Header of(SheetRow row, Map<String, Integer> columns) {
    return new Header(row, columns, Map.of(), List.of());
  }

  /**
   * Each way to read the top of a sheet. Letters alone make a row a header only if it has words
   * where the rows below have digits.
   */
  static List<Header> candidates(LoadedSheet sheet, Collection<String> known) {
    List<Header> headers = new ArrayList<>();
    boolean atTheTop = true;
    for (SheetRow row : sheet.headerCandidates()) {
      Header header = read(sheet, row, known);
      if (sheet.reading().headerRow() != null
          || header.isWorded(sheet.reading().mapping())
          || (atTheTop && header.standsAboveDigits(sheet))) {
        headers.add(header);
      }
      atTheTop &= header.columns().values().stream().noneMatch(i -> hasDigit(row.text(i)));
    }
    if (requireNonNullElse(sheet.reading().headerRow(), 0) == 0) {
      headers.add(read(sheet, NO_ROW, known));
    }
    return headers;
  }

  private boolean isWorded(Mapping mapping) {
    return columns.entrySet().stream()
        .anyMatch(
            column -> {
              String heading = row.text(column.getValue());
              return column.getKey().equals(ours(heading, List.of(column.getKey())))
                  || mapping.theirs(column.getKey()).stream()
                      .anyMatch(
                          name -> Words.same(name, heading) && Words.column(name, row.width()) < 0);
            });
  }

  private static Header read(LoadedSheet sheet, SheetRow row, Collection<String> known) {
    Mapping mapping = sheet.reading().mapping();
    Map<String, Integer> columns = new LinkedHashMap<>();
    known.forEach(
        column ->
            mapping.theirs(column).stream()
                .map(name -> locate(sheet, row, name))
                .filter(index -> index >= 0)
                .findFirst()
                .ifPresent(index -> columns.put(column, index)));
    Map<String, Integer> mapped = Map.copyOf(columns);
    List<Integer> waved =
        mapping.theirs(Mapping.IGNORE).stream().map(name -> locate(sheet, row, name)).toList();
    Map<Integer, String> doubled = new TreeMap<>();
    List<Integer> unknown = new ArrayList<>();
    for (int i = 0; i < row.width(); i++) {
      if (row.text(i).isEmpty() || mapped.containsValue(i) || waved.contains(i)) {
        continue;
      }
      String column = ours(row.text(i), known);
      if (column == null || mapped.containsKey(column)) {
        unknown.add(i);
      } else if (columns.putIfAbsent(column, i) != null) {
        doubled.put(i, column);
      }
    }
    return new Header(row, columns, doubled, unknown);
  }

  /** What the user mapped is a letter if the sheet is so wide, and else a heading. */
  private static int locate(LoadedSheet sheet, SheetRow row, String name) {
    int letter = Words.column(name, name.length() > 2 ? 0 : sheet.width());
    return letter >= 0
        ? letter
        : IntStream.range(0, row.width())
            .filter(i -> Words.same(row.text(i), name))
            .findFirst()
            .orElse(-1);
  }

  /** The one of our columns that a heading names, with or without a remark in brackets. */
  public static @Nullable String ours(String heading, Collection<String> known) {
    String column = heading.isEmpty() ? null : Vocabulary.find(heading, known);
    return column == null && heading.endsWith(")") && heading.indexOf('(') > 0
        ? Vocabulary.find(heading.substring(0, heading.lastIndexOf('(')), known)
        : column;
  }

  /** "B (Phone)", or the letter alone. */
  public static String describe(SheetRow header, int column) {
    return Words.letter(column)
        + (header.text(column).isEmpty() ? "" : " (" + header.text(column) + ")");
  }

  /** A title may hold one of our words too, but is narrower than the table. */
  boolean isBetterThan(Header other) {
    return columns.size() == other.columns.size()
        ? other.row.number() > 0 && row.filled() > other.row.filled()
        : columns.size() > other.columns.size();
  }

  /** Whether the row has only words, and the rows below it have digits in one of our columns. */
  private boolean standsAboveDigits(LoadedSheet sheet) {
    List<SheetRow> below =
        sheet.rows().stream()
            .filter(other -> other.number() > row.number())
            .limit(InputLimits.HEADER_ROWS)
            .toList();
    return !below.isEmpty()
        && IntStream.range(0, row.width())
            .noneMatch(i -> hasDigit(row.text(i)) && columns.containsValue(i))
        && columns.values().stream()
            .anyMatch(
                i ->
                    !row.text(i).isEmpty()
                        && hasDigitsAndNoWord(below.get(0).text(i))
                        && below.stream().filter(other -> hasDigitsAndNoWord(other.text(i))).count()
                            > 0.8 * below.size());
  }

  private static boolean hasDigit(String text) {
    return text.chars().anyMatch(Character::isDigit);
  }

  /** A term such as R2 has a digit, and is still a word. */
  private static boolean hasDigitsAndNoWord(String text) {
    return hasDigit(text) && !Character.isLetter(text.charAt(0));
  }
}
