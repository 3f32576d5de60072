package org.isdntck.checks.e164;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isdntck.core.suite.CountryCodes;
import org.isdntck.inputs.DiallingHabits;
import org.isdntck.inputs.Doubt;
import org.isdntck.inputs.Header;
import org.isdntck.inputs.InputLimits;
import org.isdntck.inputs.LoadedSheet;
import org.isdntck.inputs.SheetRow;
import org.isdntck.inputs.Words;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a plan, by the headings or letters that the user gave. With no range and no
 * prefix, the usual headings are looked for.
 *
 * @param prefixes the columns that are joined to make a prefix
 * @param by the labels that callers abroad must tell apart
 * @param length the lengths of the national (significant) numbers
 */
public record PlanColumns(
    @Nullable String from,
    @Nullable String to,
    List<String> prefixes,
    @Nullable String by,
    @Nullable String length) {
  private static final String EXCHANGE = "exchange code";
  private static final Pattern DIGITS =
      Pattern.compile(
          "[+(='\"]*\\d(?!\\d{3}-\\d\\d-\\d\\d(?![\\d-]))(?!\\d?[./]\\d\\d?[./]\\d{4}(?!\\d)).*",
          Pattern.DOTALL);

  /** What the user calls each of the table's columns. */
  private Map<String, String> names() {
    Map<String, String> names = new LinkedHashMap<>();
    IntStream.range(0, prefixes.size())
        .forEach(i -> names.put(PlanTable.prefix(i), prefixes.get(i)));
    Optional.ofNullable(from).ifPresent(name -> names.put(PlanTable.FIRST, name));
    Optional.ofNullable(to).ifPresent(name -> names.put(PlanTable.LAST, name));
    Optional.ofNullable(by).ifPresent(name -> names.put(PlanTable.LABEL, name));
    Optional.ofNullable(length).ifPresent(name -> names.put(PlanTable.LENGTH, name));
    return names;
  }

  /** The plan in a sheet; a doubt if a column is missing, or could be one of two. */
  PlanTable find(LoadedSheet sheet, CountryCodes codes, @Nullable DiallingHabits country) {
    SheetRow header = Header.NO_ROW;
    Map<String, Integer> columns = new LinkedHashMap<>();
    for (SheetRow row : sheet.headerCandidates()) {
      Map<String, Integer> found = headed(sheet, row);
      if (found.size() > columns.size() || sheet.reading().headerRow() != null) {
        header = row;
        columns = found;
      }
    }
    List<String> missing = new ArrayList<>();
    for (Map.Entry<String, String> name : names().entrySet()) {
      int letter = Words.column(name.getValue(), sheet.width());
      if (letter >= 0) {
        columns.putIfAbsent(name.getKey(), letter);
      } else if (!columns.containsKey(name.getKey())) {
        missing.add(name.getValue());
      }
    }
    if (!missing.isEmpty()) {
      throw new Doubt(
          sheet.place()
              + ": no header has "
              + String.join(", ", missing)
              + ". The headings are: "
              + sheet.headings(),
          List.of());
    }
    Integer leading = columns.getOrDefault(PlanTable.prefix(0), columns.get(PlanTable.FIRST));
    if (header.number() == 0 && sheet.reading().headerRow() == null) {
      header = wordsAbove(sheet, leading == null ? firstWithDigits(sheet) : leading);
    }
    PlanDoubts doubts = new PlanDoubts(sheet, header, codes, country);
    if (leading == null || hasRivals(sheet, header)) {
      columns.keySet().retainAll(Set.of(PlanTable.LABEL, PlanTable.LENGTH));
      columns.putAll(doubts.byValuesAlone(columns.values()));
    }
    return doubts.settled(columns, from != null || !prefixes.isEmpty());
  }

  private static int firstWithDigits(LoadedSheet sheet) {
    return IntStream.range(0, sheet.width())
        .filter(i -> holdsDigits(sheet, 1, i) || holdsDigits(sheet, 0, i))
        .findFirst()
        .orElse(0);
  }

  /** The columns that a row would name if it were the header. */
  private Map<String, Integer> headed(LoadedSheet sheet, SheetRow row) {
    Map<String, Integer> found = new LinkedHashMap<>();
    boolean holdsDigits =
        IntStream.range(0, row.width()).anyMatch(i -> row.text(i).matches("\\+?\\d{2}[\\d -]*"));
    names()
        .forEach(
            (column, name) -> {
              if (!holdsDigits || Words.column(name, sheet.width()) < 0) {
                IntStream.concat(
                        IntStream.range(0, row.width()).filter(i -> Words.same(row.text(i), name)),
                        IntStream.range(0, row.width())
                            .filter(i -> Header.ours(row.text(i), List.of(name)) != null))
                    .findFirst()
                    .ifPresent(i -> found.put(column, i));
              }
            });
    if (from == null && prefixes.isEmpty()) {
      List<Integer> firsts = usual(sheet, row, "first");
      List<Integer> lasts = usual(sheet, row, "last");
      if (!firsts.isEmpty() && !lasts.isEmpty()) {
        found.put(PlanTable.FIRST, firsts.get(0));
        found.put(PlanTable.LAST, lasts.get(0));
      }
      List<Integer> parts =
          Stream.of("prefix", EXCHANGE)
              .flatMap(part -> usual(sheet, row, part).stream().limit(1))
              .toList();
      if (firsts.isEmpty() == lasts.isEmpty()) {
        IntStream.range(0, parts.size()).forEach(i -> found.put(PlanTable.prefix(i), parts.get(i)));
      }
    }
    return found;
  }

  /**
   * The columns with a usual heading for this, and digits under it: "From" may also head a column
   * of dates.
   */
  private static List<Integer> usual(LoadedSheet sheet, SheetRow row, String column) {
    return IntStream.range(0, row.width())
        .filter(
            i ->
                Header.ours(row.text(i), List.of(column)) != null
                    && holdsDigits(sheet, row.number(), i))
        .boxed()
        .toList();
  }

  private static boolean holdsDigits(LoadedSheet sheet, int below, int column) {
    return sheet.rows().stream()
            .limit(InputLimits.SAMPLE_ROWS)
            .filter(row -> row.number() > below && !row.isComment())
            .map(row -> row.text(column))
            .filter(text -> !text.isEmpty())
            .mapToInt(text -> DIGITS.matcher(text).matches() ? 1 : 0)
            .average()
            .orElse(0)
        >= 0.5;
  }

  private boolean hasRivals(LoadedSheet sheet, SheetRow header) {
    return from == null
        && prefixes.isEmpty()
        && (usual(sheet, header, "prefix").size() > 1 || usual(sheet, header, "first").size() > 1);
  }

  /** The last row of words above the first digits of a column. */
  private static SheetRow wordsAbove(LoadedSheet sheet, int column) {
    return sheet.headerCandidates().stream()
        .takeWhile(row -> !DIGITS.matcher(row.text(column)).matches())
        .filter(row -> !row.text(column).isEmpty() && !row.isComment())
        .reduce((above, below) -> below)
        .orElse(Header.NO_ROW);
  }
}
