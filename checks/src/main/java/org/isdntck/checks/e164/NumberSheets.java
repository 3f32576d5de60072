package org.isdntck.checks.e164;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.isdntck.checks.Findings;
import org.isdntck.checks.Source;
import org.isdntck.core.BadInput;
import org.isdntck.inputs.DiallingHabits;
import org.isdntck.inputs.Doubt;
import org.isdntck.inputs.Header;
import org.isdntck.inputs.InputLimits;
import org.isdntck.inputs.LoadedSheet;
import org.isdntck.inputs.Place;
import org.isdntck.inputs.RowSource;
import org.isdntck.inputs.SheetRow;
import org.isdntck.inputs.TableFile;
import org.isdntck.inputs.TypedNumber;
import org.jspecify.annotations.Nullable;

/** Settles the columns of every sheet of a number list before any finding is written. */
final class NumberSheets {
  private static final int CANDIDATES_SHOWN = 6;

  /** The share of the values that must start with the country code to cast doubt on --country. */
  private static final double NEARLY_ALL = 0.9;

  /** A column of numbers, and that of their country codes if there is one. */
  record Chosen(NumberColumn numbers, @Nullable Integer codes) {}

  private final List<String> names;
  private final ListedNumber rules;
  private final Findings findings;
  private final List<Doubt> misses = new ArrayList<>();

  NumberSheets(List<String> names, ListedNumber rules, Findings findings) {
    this.names = names;
    this.rules = rules;
    this.findings = findings;
  }

  /** The named columns, or else the one that holds numbers, of each sheet that has them. */
  Map<Place, List<Chosen>> find(TableFile file, Source source) throws IOException {
    Map<Place, List<Chosen>> columns = new LinkedHashMap<>();
    Set<String> unfound = new LinkedHashSet<>(names);
    String headings = "";
    for (String sheet : file.sheets(source.file(), source.reading().sheet())) {
      LoadedSheet top =
          new LoadedSheet(
              new Place(source.file().toString(), sheet), top(file, sheet), source.reading());
      if (top.rows().isEmpty()) {
        continue;
      }
      List<NumberColumn> found =
          names.isEmpty()
              ? guessed(top)
              : names.stream()
                  .flatMap(name -> NumberColumn.named(top, name).stream())
                  .distinct()
                  .toList();
      if (found.isEmpty()) {
        misses.add(miss(top));
        findings.note("sheet " + sheet + " has no such column, and was left out");
      } else {
        unfound.removeIf(name -> NumberColumn.named(top, name).isPresent());
        headings = top.headings();
        List<Chosen> chosen = found.stream().map(column -> accepted(top, column)).toList();
        columns.put(top.place(), chosen);
        noteOthers(top, found);
        DigitColumn.noteUnused(
            top,
            found.get(0).header(),
            chosen.stream().flatMap(one -> Stream.of(one.numbers().index(), one.codes())).toList(),
            findings::note);
      }
    }
    if (columns.isEmpty() && !misses.isEmpty()) {
      throw new Doubt(
          misses.stream().map(Doubt::getMessage).collect(joining("\n")),
          misses.stream().flatMap(miss -> miss.ways().stream()).limit(CANDIDATES_SHOWN).toList());
    }
    if (!columns.isEmpty() && !unfound.isEmpty()) {
      throw new BadInput(
          source.file()
              + ": no column is headed '"
              + String.join("' or '", unfound)
              + "'. The headings are: "
              + headings);
    }
    return columns;
  }

  private static List<SheetRow> top(TableFile file, String sheet) throws IOException {
    List<SheetRow> top = new ArrayList<>();
    try (RowSource rows = file.rows(sheet)) {
      for (SheetRow row = rows.next();
          row != null && top.size() < InputLimits.SAMPLE_ROWS;
          row = rows.next()) {
        if (row.filled() > 0) {
          top.add(row);
        }
      }
    }
    return top;
  }

  private List<NumberColumn> guessed(LoadedSheet top) {
    List<NumberColumn> best =
        NumberColumn.guess(top, rules).stream()
            .filter(column -> !top.reading().mapping().ignores(column.header(), column.index()))
            .toList();
    // A heading only confirms: a column that is written like telephone numbers is never passed
    // over.
    Stream<NumberColumn> alike =
        NumberColumn.filled(top).stream()
            .filter(
                other ->
                    !best.isEmpty()
                        && other.couldBeDialled(top, rules)
                        && other.share(top, text -> text.matches("[+0(].*|.*\\d[ -]\\d.*")) > 0.5
                        && !top.reading().mapping().ignores(other.header(), other.index()));
    List<NumberColumn> found = Stream.concat(best.stream(), alike).distinct().toList();
    if (found.size() > 1) {
      List<Doubt.Way> ways =
          new ArrayList<>(
              found.stream().limit(CANDIDATES_SHOWN).map(column -> column.way(top)).toList());
      ways.add(
          new Doubt.Way(
              "they are in all of these",
              found.stream().flatMap(column -> column.way(top).flags().stream()).toList(),
              List.of()));
      throw new Doubt(
          top.place()
              + ": the numbers could be in column "
              + found.stream().map(NumberColumn::toString).collect(joining(" or "))
              + "; choose with --column",
          ways);
    }
    return found;
  }

  private Doubt miss(LoadedSheet top) {
    String cause =
        names.isEmpty()
            ? "no column holds what are plainly telephone numbers; choose one with --column"
            : "no column is headed '" + String.join("' or '", names) + "'";
    return new Doubt(
        top.place() + ": " + cause + ". The headings are: " + top.headings(),
        NumberColumn.filled(top).stream()
            .filter(
                column ->
                    column.share(top, text -> text.matches("[+(]*\\d{2}[\\d .()-]+")) >= 0.5
                        && DigitColumn.of(top, column.header()).stream()
                            .anyMatch(digits -> digits.index() == column.index()))
            .map(column -> column.way(top))
            .toList());
  }

  private Chosen accepted(LoadedSheet top, NumberColumn column) {
    Integer codes = CodeColumn.of(top, column, rules).orElse(null);
    List<TypedNumber> unsigned =
        column.values(top).stream()
            .map(text -> TypedNumber.of(text, false))
            .filter(typed -> !typed.hasPlus() && TypedNumber.isDigits(typed.bare()))
            .toList();
    DiallingHabits country = rules.country();
    if (codes == null
        && country != null
        && unsigned.size() > 1
        && unsigned.stream().filter(rules::seemsInternational).count()
            >= NEARLY_ALL * unsigned.size()) {
      throw Origins.startWithTheCode(
          top.place(), "number", country.countryCode(), column.examples(top));
    }
    findings.note(
        top.place().notePrefix()
            + "read column "
            + column
            + " from row "
            + (column.header().number() + 1)
            + ": "
            + column.examples(top)
            + (codes == null
                ? ""
                : "; their country codes are in " + Header.describe(column.header(), codes)));
    return new Chosen(column, codes);
  }

  private void noteOthers(LoadedSheet top, List<NumberColumn> read) {
    NumberColumn.filled(top).stream()
        .filter(
            other ->
                read.stream().noneMatch(column -> column.index() == other.index())
                    && other.couldBeDialled(top, rules))
        .forEach(
            other ->
                findings.note(
                    top.place().notePrefix()
                        + "column "
                        + other
                        + " may hold numbers too, and was not checked"));
  }
}
