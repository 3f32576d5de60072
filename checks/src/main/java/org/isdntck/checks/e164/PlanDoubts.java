package org.isdntck.checks.e164;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isdntck.core.suite.CountryCodes;
import org.isdntck.inputs.DiallingHabits;
import org.isdntck.inputs.Doubt;
import org.isdntck.inputs.LoadedSheet;
import org.isdntck.inputs.SheetRow;
import org.isdntck.inputs.Words;
import org.jspecify.annotations.Nullable;

/** Holds the columns that were chosen for a plan against the values of those that were not. */
final class PlanDoubts {
  private static final int MOST_COLUMNS = 5;
  private static final List<String> FLAGS = List.of("--prefix", "--from", "--to");

  private final LoadedSheet sheet;
  private final SheetRow header;
  private final CountryCodes codes;
  private final @Nullable DiallingHabits country;
  private final List<DigitColumn> all;

  PlanDoubts(
      LoadedSheet sheet, SheetRow header, CountryCodes codes, @Nullable DiallingHabits country) {
    this.sheet = sheet;
    this.header = header;
    this.codes = codes;
    this.country = country;
    all = DigitColumn.of(sheet, header);
  }

  /** Where no heading is known: the only two columns of digits, if they are the ends of ranges. */
  Map<String, Integer> byValuesAlone(Collection<Integer> taken) {
    List<DigitColumn> free =
        all.stream().filter(column -> !taken.contains(column.index())).toList();
    if (free.size() == 2 && free.get(0).startsRangesTo(free.get(1))) {
      return Map.of(PlanTable.FIRST, free.get(0).index(), PlanTable.LAST, free.get(1).index());
    }
    throw new Doubt(
        sheet.place()
            + ": no one column is plainly a range or a prefix; name them with --from and --to, or"
            + " with --prefix, which joins columns if it is repeated. The headings are: "
            + sheet.headings(),
        ways(free));
  }

  private List<Doubt.Way> ways(List<DigitColumn> columns) {
    List<DigitColumn> few = columns.stream().limit(MOST_COLUMNS).toList();
    List<Doubt.Way> ways = new ArrayList<>();
    for (List<DigitColumn> range : ranges(columns)) {
      few.stream()
          .filter(prefix -> !range.contains(prefix))
          .forEach(prefix -> ways.add(way(List.of(prefix), range)));
      ways.add(way(List.of(), range));
    }
    for (int i = 0; i < few.size(); i++) {
      if (i + 1 < few.size() && few.get(i).share(value -> value.length() < 7) > 0.5) {
        ways.add(way(few.subList(i, i + 2), List.of()));
      }
      ways.add(way(List.of(few.get(i)), List.of()));
    }
    return ways;
  }

  private static List<List<DigitColumn>> ranges(List<DigitColumn> columns) {
    return columns.stream()
        .limit(4 * MOST_COLUMNS)
        .flatMap(
            first ->
                columns.stream()
                    .filter(last -> first.index() != last.index() && first.startsRangesTo(last))
                    .map(last -> List.of(first, last)))
        .limit(MOST_COLUMNS)
        .toList();
  }

  private Doubt.Way way(List<DigitColumn> prefixes, List<DigitColumn> range) {
    List<String> flags = new ArrayList<>();
    List<String> words = new ArrayList<>();
    for (DigitColumn prefix : prefixes) {
      flags.addAll(List.of("--prefix", prefix.letter()));
      words.add((words.isEmpty() ? "the prefixes are in " : "go on in ") + prefix.describe(sheet));
    }
    if (!range.isEmpty()) {
      flags.addAll(List.of("--from", range.get(0).letter(), "--to", range.get(1).letter()));
      words.add(
          "ranges start in "
              + range.get(0).describe(sheet)
              + ", and end in "
              + range.get(1).letter());
    }
    return new Doubt.Way(String.join(", and ", words), flags, FLAGS);
  }

  /**
   * The table, with any column of country codes joined to it. {@code named} says that the user
   * chose the columns.
   */
  PlanTable settled(Map<String, Integer> columns, boolean named) {
    PlanTable table = new PlanTable(sheet, header, columns, false);
    Optional<DigitColumn> leading = column(columns.get(table.leading()));
    if (leading.isEmpty()) {
      return table;
    }
    List<DigitColumn> unused =
        all.stream().filter(column -> !columns.containsValue(column.index())).toList();
    List<DigitColumn> prefixes =
        table.prefixes().stream().flatMap(name -> column(columns.get(name)).stream()).toList();
    List<DigitColumn> range =
        Stream.of(PlanTable.FIRST, PlanTable.LAST)
            .flatMap(name -> column(columns.get(name)).stream())
            .toList();
    Optional<DigitColumn> ofCodes =
        unused.stream()
            .filter(
                column ->
                    column.holdsCountryCodes(codes)
                        && (column.isHeadedAsCountryCodes()
                            || (country == null && !leading.get().holdsCountryCodes(codes))))
            .max(Comparator.comparing(DigitColumn::isHeadedAsCountryCodes));
    if (!named && range.size() != 1) {
      requireNothingLeftOut(
          unused.stream().filter(column -> !ofCodes.equals(Optional.of(column))).toList(),
          prefixes,
          range);
    }
    return ofCodes.map(column -> withCodes(table, column, leading.get())).orElse(table);
  }

  private Optional<DigitColumn> column(@Nullable Integer index) {
    return all.stream().filter(column -> Objects.equals(index, column.index())).findFirst();
  }

  private void requireNothingLeftOut(
      List<DigitColumn> unused, List<DigitColumn> prefixes, List<DigitColumn> range) {
    List<Doubt.Way> ways = new ArrayList<>();
    if (range.isEmpty()) {
      ranges(unused).forEach(other -> ways.add(way(prefixes, other)));
    }
    for (DigitColumn other : ways.isEmpty() ? unused : List.<DigitColumn>of()) {
      if (prefixes.isEmpty() && leadsTheRanges(other, range.get(0))) {
        ways.add(way(List.of(other), range));
      } else if (range.isEmpty()
          && prefixes.size() == 1
          && prefixes.get(0).startsRangesTo(other)
          && !other.refines(prefixes.get(0))) {
        ways.add(way(List.of(), List.of(prefixes.get(0), other)));
      } else if (range.isEmpty() && prefixes.size() == 1 && other.refines(prefixes.get(0))) {
        ways.add(way(List.of(prefixes.get(0), other), range));
        ways.add(way(List.of(other, prefixes.get(0)), range));
      }
    }
    if (!ways.isEmpty()) {
      ways.add(way(prefixes, range));
      throw new Doubt(
              sheet.place()
                  + ": a column that no heading names holds digits that could change the result",
              ways)
          .aboutAUsedTable();
    }
  }

  /** Whether its digits make whole numbers of ranges that are too short alone. */
  private boolean leadsTheRanges(DigitColumn other, DigitColumn first) {
    if (country == null
        || first.share(
                value ->
                    country.isUsualLength(country.significant(value).length())
                        && value.length() > 8)
            > 0.5) {
      return false;
    }
    return other.share(
            first,
            (prefix, rest) ->
                prefix.length() < 6
                    && !rest.startsWith(prefix)
                    && country.isUsualLength(country.significant(prefix + rest).length()))
        > 0.5;
  }

  private PlanTable withCodes(PlanTable table, DigitColumn ofCodes, DigitColumn leading) {
    if (ofCodes.share(
            leading, (code, value) -> DigitColumn.code(value).startsWith(DigitColumn.code(code)))
        > 0.9) {
      return new PlanTable(
          sheet, header, table.columns(), ofCodes.isHeadedAsCountryCodes() && country == null);
    }
    if (country != null
        && ofCodes.share(code -> DigitColumn.code(code).equals(country.countryCode())) == 1) {
      return table;
    }
    Map<String, Integer> joined = new LinkedHashMap<>(table.columns());
    List<String> parts = table.prefixes();
    IntStream.range(0, parts.size())
        .forEach(i -> joined.put(PlanTable.prefix(i + 1), table.columns().get(parts.get(i))));
    joined.put(PlanTable.prefix(0), ofCodes.index());
    if (ofCodes.isHeadedAsCountryCodes()) {
      return new PlanTable(sheet, header, joined, true);
    }
    List<String> flags = new ArrayList<>(List.of("--international"));
    IntStream.rangeClosed(0, parts.size())
        .forEach(
            i ->
                flags.addAll(
                    List.of(
                        "--prefix",
                        Words.letter(requireNonNull(joined.get(PlanTable.prefix(i)))))));
    if (table.has(PlanTable.FIRST)) {
      flags.addAll(
          List.of(
              "--from",
              Words.letter(requireNonNull(joined.get(PlanTable.FIRST))),
              "--to",
              Words.letter(requireNonNull(joined.get(PlanTable.LAST)))));
    }
    throw new Doubt(
            sheet.place() + ": column " + ofCodes.describe(sheet) + ", could hold country codes",
            List.of(
                new Doubt.Way("it does", flags, FLAGS),
                Doubt.Way.of("it does not", "--map", "ignore=" + ofCodes.letter())))
        .aboutAUsedTable();
  }
}
