package org.isdntck.checks.e164;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static org.isdntck.core.Texts.counted;
import static org.isdntck.core.Texts.orEmpty;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isdntck.checks.Finding;
import org.isdntck.checks.Findings;
import org.isdntck.core.BadInput;
import org.isdntck.core.suite.CountryCodes;
import org.isdntck.inputs.DiallingHabits;
import org.isdntck.inputs.RowList;
import org.isdntck.inputs.TableLine;
import org.isdntck.inputs.TypedNumber;

/** Reads the rows of a plan into entries. A row that cannot be read becomes a finding. */
final class PlanRows {
  private static final Pattern WILDCARDS = Pattern.compile("(.*?\\d[\\s.)-]*)([xX][xX\\s.-]*)");

  /** In one cell, the ends of a range are whole numbers from this length on. */
  private static final int WHOLE_NUMBER = 7;

  private static final int MOST_IN_A_RANGE = 1000;
  private static final int MOST_ENTRIES = 1_100_000;

  private final PlanTable table;
  private final PlanOptions options;
  private final Findings findings;
  private final List<TableLine> lines;
  private final List<String> parts;
  private final boolean rangesHoldPrefix;
  private final PlanDigits reader;
  private final PrefixCells cells;
  private final RangeWidths widths;
  private final Map<String, String> labels = new HashMap<>();
  private final List<PlanEntry> entries = new ArrayList<>();

  /** A row, as its findings show it. */
  private record Row(TableLine line, String shown, int length) {}

  PlanRows(PlanTable table, PlanOptions options, Findings findings) {
    this.table = table;
    this.options = options;
    this.findings = findings;
    lines = table.lines(findings);
    parts = table.prefixes();
    // Some regulators repeat the prefix in the range, and others give only the digits after it.

    rangesHoldPrefix =
        !parts.isEmpty()
            && table.has(PlanTable.FIRST)
            && lines.stream().filter(line -> repeats(line, parts)).count() > 0.9 * lines.size();

    CountryCodes codes = findings.suite().countryCodes();
    boolean international =
        new Origins(table, lines, codes)
            .areInternational(
                options.country(),
                table.startsWithCodes() ? Origins.Form.INTERNATIONAL : options.form(),
                findings::note);
    if (international) {
      findings.note(table.place().notePrefix() + "took each value to start with its country code");
    }
    reader =
        new PlanDigits(
            codes,
            options.country(),
            international,
            lines.stream()
                        .filter(line -> PlanDigits.startsWithAccess(line.text(table.leading())))
                        .count()
                    * 2
                > lines.size());
    cells =
        new PrefixCells(
            parts.isEmpty()
                ? List.of()
                : lines.stream().map(line -> line.text(parts.get(parts.size() - 1))).toList());
    widths =
        new RangeWidths(
            isJoined() && table.has(PlanTable.FIRST) ? lines : List.of(),
            line -> written(line, parts),
            options.width());
  }

  private static String written(TableLine line, List<String> columns) {
    return columns.stream().map(column -> line.typed(column).bare()).collect(joining());
  }

  private static boolean repeats(TableLine line, List<String> prefixes) {
    String prefix = withoutZeros(written(line, prefixes));
    return Stream.of(PlanTable.FIRST, PlanTable.LAST)
        .allMatch(end -> withoutZeros(line.typed(end).bare()).startsWith(prefix));
  }

  private static String withoutZeros(String digits) {
    return digits.startsWith("0") ? digits.replaceFirst("^0+", "") : digits;
  }

  private boolean isJoined() {
    return !parts.isEmpty() && !rangesHoldPrefix;
  }

  int count() {
    return lines.size();
  }

  List<PlanEntry> entries() {
    RowList numeric = new RowList();
    RowList remarked = new RowList();
    for (TableLine line : lines) {
      findings.tick();
      findings.read(line.place().sheet(), line.number());
      String range =
          line.text(PlanTable.FIRST)
              + (line.text(PlanTable.LAST).isEmpty() ? "" : " to " + line.text(PlanTable.LAST));
      String prefix = parts.stream().map(line::text).collect(joining(" "));
      String shown = range.isEmpty() ? prefix : isJoined() ? prefix + " " + range : range;
      try {
        Row row =
            new Row(
                line,
                shown,
                table.has(PlanTable.LENGTH)
                    ? NumberLengths.longest(line.text(PlanTable.LENGTH))
                    : 0);
        if (range.isEmpty()) {
          readPrefixes(row);
        } else {
          readRange(row);
        }
      } catch (BadInput e) {
        findings.add(
            Finding.unreadable(
                line.number(), line.place().sheet(), shown, orEmpty(e.getMessage())));
      }
      if (entries.size() > MOST_ENTRIES) {
        throw new BadInput(
            table.place()
                + ": has more than the limit of "
                + MOST_ENTRIES
                + " prefixes and ranges");
      }
      if (!Remarks.without(prefix).equals(prefix)) {
        remarked.add(line.number());
      }
      if (line.isNumeric(table.leading()) || line.isNumeric(PlanTable.FIRST)) {
        numeric.add(line.number());
      }
    }
    numeric.report(
        findings::note,
        table.place(),
        "with a numeric cell, read by its stored digits: any leading zeros are lost");
    remarked.report(
        findings::note, table.place(), "with a remark in brackets, which was set aside");
    widths.report(findings, table.place());
    sayWhatWasRead();
    return entries;
  }

  private void sayWhatWasRead() {
    List<String> read = new ArrayList<>();
    if (isJoined()) {
      read.add(
          "prefixes from the column"
              + (parts.size() > 1 ? "s " : " ")
              + parts.stream().map(table::name).collect(joining(" and ")));
    }
    if (table.has(PlanTable.FIRST)) {
      read.add(
          "ranges from the columns "
              + table.name(PlanTable.FIRST)
              + " and "
              + table.name(PlanTable.LAST));
    }
    String sheet = table.place().notePrefix();
    findings.note(
        sheet
            + "read "
            + String.join(", followed by ", read)
            + ": "
            + entries.stream().map(PlanEntry::shown).distinct().limit(3).collect(joining(", ")));
    DigitColumn.noteUnused(table.sheet(), table.header(), table.usedColumns(), findings::note);
    long unmeasured =
        entries.stream()
            .filter(entry -> entry.length() == 0)
            .mapToInt(PlanEntry::row)
            .distinct()
            .count();
    if (unmeasured > 0) {
      findings.note(
          sheet
              + "not checked: the length of the numbers in "
              + counted(unmeasured, "row")
              + ", since a bare prefix does not show it"
              + table
                  .unused(".*(length|longueur|lange|digits).*")
                  .map(
                      heading ->
                          "; if '"
                              + heading
                              + "' holds that of the national number, name it with --length")
                  .orElse(""));
    }
  }

  private void readPrefixes(Row row) {
    if (parts.isEmpty()) {
      throw new BadInput("it has no range");
    }
    TableLine line = row.line();
    List<String> filled =
        parts.stream()
            .filter(part -> part.equals(parts.get(0)) || !line.text(part).isEmpty())
            .toList();
    String last = filled.get(filled.size() - 1);
    String start =
        filled.subList(0, filled.size() - 1).stream()
            .map(part -> digits(line, part))
            .collect(joining());
    List<PrefixCells.Item> items =
        line.isNumeric(last) || line.text(last).isEmpty()
            ? List.of(new PrefixCells.Item(digits(line, last), digits(line, last)))
            : cells.items(line.text(last));
    int width = table.has(PlanTable.FIRST) ? 0 : requireNonNullElse(options.width(), 0);
    for (PrefixCells.Item item : items) {
      boolean plus =
          TypedNumber.of(filled.size() > 1 ? line.text(filled.get(0)) : item.first(), false)
              .hasPlus();
      Matcher wild = WILDCARDS.matcher(item.first());
      if (wild.matches()) {
        int open = wild.group(2).replaceAll("[^xX]", "").length();
        PlanDigits.Parted prefix =
            reader.part(start + TableLine.digits(wild.group(1), false), plus, false);
        add(
            row,
            prefix,
            prefix.national() + "0".repeat(open),
            prefix.national() + "9".repeat(open),
            true,
            false);
      } else {
        readItem(
            row,
            start + RangeWidths.pad(TableLine.digits(item.first(), false), width),
            start + RangeWidths.pad(TableLine.digits(item.last(), false), width),
            plus);
      }
    }
  }

  /** A short range in one cell stands for each of its prefixes. */
  private void readItem(Row row, String first, String last, boolean plus) {
    if (first.length() != last.length()) {
      throw new BadInput("the ends of its range differ in length");
    }
    if (first.compareTo(last) > 0
        || (!first.equals(last)
            && first.length() >= WHOLE_NUMBER
            && first.endsWith("0")
            && last.endsWith("9"))) {
      addRange(row, reader.part(first, plus, true), reader.part(last, plus, true));
      return;
    }
    int count =
        first.equals(last)
            ? 1
            : new BigInteger(last)
                    .subtract(new BigInteger(first))
                    .min(BigInteger.valueOf(MOST_IN_A_RANGE))
                    .intValue()
                + 1;
    if (count > MOST_IN_A_RANGE) {
      throw new BadInput(
          "its range has more than the limit of "
              + MOST_IN_A_RANGE
              + " prefixes: give the ends two columns");
    }
    for (int i = 0; i < count; i++) {
      String digits =
          i == 0
              ? first
              : RangeWidths.pad(
                  new BigInteger(first).add(BigInteger.valueOf(i)).toString(), first.length());
      PlanDigits.Parted prefix = reader.part(digits, plus, false);
      add(row, prefix, prefix.national(), prefix.national(), false, prefix.bare());
    }
  }

  private void readRange(Row row) {
    TableLine line = row.line();
    String first = digits(line, PlanTable.FIRST);
    String last = line.text(PlanTable.LAST).isEmpty() ? first : digits(line, PlanTable.LAST);
    if (!isJoined()) {
      int width = widths.of(line.number(), "", first, last, any -> false);
      boolean plus = line.typed(PlanTable.FIRST).hasPlus();
      addRange(
          row,
          reader.part(RangeWidths.pad(first, width), plus, true),
          reader.part(
              RangeWidths.pad(last, width),
              line.text(PlanTable.LAST).isEmpty() ? plus : line.typed(PlanTable.LAST).hasPlus(),
              true));
      return;
    }
    String written = parts.stream().map(part -> digits(line, part)).collect(joining());
    PlanDigits.Parted prefix = reader.part(written, line.typed(parts.get(0)).hasPlus(), false);
    int width =
        widths.of(
            line.number(),
            written,
            first,
            last,
            digits ->
                !prefix.country().isEmpty()
                    && DiallingHabits.of(prefix.country())
                        .isUsualLength(prefix.national().length() + digits));
    add(
        row,
        prefix,
        prefix.national() + RangeWidths.pad(first, width),
        prefix.national() + RangeWidths.pad(last, width),
        true,
        false);
  }

  private void addRange(Row row, PlanDigits.Parted first, PlanDigits.Parted last) {
    if (!first.country().equals(last.country())) {
      throw new BadInput("its ends have different country codes");
    }
    add(row, first, first.national(), last.national(), true, first.bare());
  }

  private void add(
      Row row, PlanDigits.Parted start, String first, String last, boolean whole, boolean outside) {
    if (first.length() != last.length()) {
      throw new BadInput(
          "its ends differ in length, so it may have lost leading zeros: give --width, or format"
              + " the columns as text and write both ends in full");
    }
    TableLine line = row.line();
    String label =
        labels.computeIfAbsent(
            line.text(PlanTable.LABEL),
            text -> text.toLowerCase(Locale.ROOT).replaceAll(" +", " "));
    if (start.fault() != null) {
      findings.add(findings.of(line.number(), line.place().sheet(), start.fault(), row.shown()));
    }
    // What is left of "330" is no prefix of its own, and would clash with "33".
    if (!start.country().isEmpty() && (start.fault() == null || !first.isEmpty())) {
      entries.add(
          new PlanEntry(
              line.number(),
              line.place().sheet(),
              start.country(),
              first,
              last,
              whole,
              outside,
              Math.max(row.length(), whole ? first.length() : 0),
              label,
              row.shown()));
    }
  }

  private static String digits(TableLine line, String column) {
    if (line.text(column).isEmpty()) {
      throw new BadInput("a cell of the prefix or the range is blank");
    }
    return TableLine.digits(line.text(column), line.isNumeric(column));
  }
}
