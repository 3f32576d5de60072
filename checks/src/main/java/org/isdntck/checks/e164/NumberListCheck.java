package org.isdntck.checks.e164;

import static java.util.stream.Collectors.joining;
import static org.isdntck.core.Texts.orEmpty;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.isdntck.checks.CheckResult;
import org.isdntck.checks.Finding;
import org.isdntck.checks.Findings;
import org.isdntck.checks.Source;
import org.isdntck.core.BadInput;
import org.isdntck.core.Violation;
import org.isdntck.inputs.InputLimits;
import org.isdntck.inputs.LoadedSheet;
import org.isdntck.inputs.Place;
import org.isdntck.inputs.Problems;
import org.isdntck.inputs.RowList;
import org.isdntck.inputs.RowSource;
import org.isdntck.inputs.SheetRow;
import org.isdntck.inputs.TableFile;
import org.isdntck.inputs.TypedNumber;
import org.isdntck.inputs.Words;
import org.jspecify.annotations.Nullable;

/** Streams a column of numbers past E.164. */
public final class NumberListCheck {
  private static final int SAMPLE_ROWS = 3 * InputLimits.HEADER_ROWS;
  private static final Set<String> PLACEHOLDERS =
      Set.of("", "na", "none", "null", "nil", "unknown", "tbd", "aucun", "inconnu", "nc");
  private static final Pattern SEVERAL =
      Pattern.compile("(?s)(?:\\D*\\d){7,15} ?(?:[/;,\\n]| or | ou )(?:\\D*\\d){7,15}\\D*");

  private final Place place;
  private final NumberColumn column;
  private final ListedNumber rules;
  private final Findings findings;
  private final RowList skipped = new RowList();
  private final RowList blank = new RowList();
  private final RowList hidden = new RowList();
  private final RowList numeric = new RowList();
  private final RowList national = new RowList();
  private long checked;
  private int lastFilled;

  private NumberListCheck(Place place, NumberColumn column, ListedNumber rules, Findings findings) {
    this.place = place;
    this.column = column;
    this.rules = rules;
    this.findings = findings;
    lastFilled = column.headerRow();
  }

  /** Checks the named column, or else the one that holds numbers, in every sheet that has it. */
  public static CheckResult run(
      Source source, @Nullable String columnName, ListedNumber rules, Findings findings)
      throws IOException {
    long checked = 0;
    try (TableFile file = TableFile.open(source.file(), source.encoding())) {
      for (Map.Entry<Place, NumberColumn> sheet :
          columns(file, source, columnName, findings).entrySet()) {
        NumberListCheck check =
            new NumberListCheck(sheet.getKey(), sheet.getValue(), rules, findings);
        try (RowSource rows = file.rows(sheet.getKey().sheet())) {
          for (SheetRow row = rows.next(); row != null; row = rows.next()) {
            check.read(row);
          }
        }
        checked += check.finish();
      }
    }
    return CheckResult.of(checked, "numbers", "row");
  }

  /** Settles every sheet's column before any finding is written. */
  private static Map<Place, NumberColumn> columns(
      TableFile file, Source source, @Nullable String name, Findings findings) throws IOException {
    Map<Place, NumberColumn> columns = new LinkedHashMap<>();
    Problems doubts = new Problems();
    Problems misses = new Problems();
    for (String sheet : file.sheets(source.file(), source.sheet())) {
      Place place = new Place(source.file().toString(), sheet);
      List<SheetRow> top = top(file, sheet);
      try {
        List<NumberColumn> found =
            name == null
                ? NumberColumn.guess(top)
                : NumberColumn.named(top, name).stream().toList();
        if (found.size() == 1) {
          columns.put(place, found.get(0));
        } else if (!found.isEmpty()) {
          throw new BadInput(
              "the numbers could be in column "
                  + found.stream().map(NumberColumn::toString).collect(joining(" or "))
                  + "; choose with --column");
        } else if (!top.isEmpty()) {
          misses.add(
              place,
              (name == null
                      ? "no column holds telephone numbers; choose one with --column"
                      : "no column is headed '" + name + "'")
                  + ". The headings are: "
                  + new LoadedSheet(place, top).headings());
          findings.note("sheet " + sheet + " has no such column, and was left out");
        }
      } catch (BadInput e) {
        doubts.add(place, orEmpty(e.getMessage()));
      }
    }
    doubts.throwIfAny();
    if (columns.isEmpty()) {
      misses.throwIfAny();
    }
    return columns;
  }

  private static List<SheetRow> top(TableFile file, String sheet) throws IOException {
    List<SheetRow> top = new ArrayList<>();
    try (RowSource rows = file.rows(sheet)) {
      for (SheetRow row = rows.next(); row != null && top.size() < SAMPLE_ROWS; row = rows.next()) {
        if (row.filled() > 0) {
          top.add(row);
        }
      }
    }
    return top;
  }

  private void read(SheetRow row) {
    findings.tick();
    if (row.number() <= column.headerRow()) {
      return;
    }
    String text = row.text(column.index());
    if (text.isEmpty()) {
      if (row.filled() > 0) {
        (row.isTotal() || row.isRemark() ? skipped : blank).add(row.number());
      }
      return;
    }
    boolean afterGap = row.number() > lastFilled + 1;
    lastFilled = row.number();
    // A firm may be called Total, but no sum starts with a plus sign or a zero.
    if (text.charAt(0) != '+'
        && (text.charAt(0) != '0' || text.length() == 1)
        && (text.equals(column.heading())
            || row.isTotal()
            || (!Character.isDigit(text.charAt(0))
                && (afterGap || column.width() > 1 || text.startsWith("# "))
                && row.isRemark()))) {
      skipped.add(row.number());
    } else if (text.length() < 8
        && text.charAt(0) != '#'
        && PLACEHOLDERS.contains(Words.key(text))
        && !text.equals("+")) {
      blank.add(row.number());
    } else {
      judge(row, text);
    }
  }

  private void judge(SheetRow row, String text) {
    checked++;
    if (row.hidden()) {
      hidden.add(row.number());
    }
    if (row.isNumeric(column.index())) {
      numeric.add(row.number());
    }
    TypedNumber typed = TypedNumber.of(text, row.isNumeric(column.index()));
    String doubt = typed.lost();
    List<Violation> faults = doubt == null ? rules.faults(typed) : List.of();
    if (!faults.isEmpty() && rules.isAmbiguous(typed)) {
      doubt =
          "too long as a national number, but sound if it starts with the country code: write it"
              + " with a plus sign";
    } else if (!faults.isEmpty() && typed.text().length() < 80 && holdsSeveral(typed.text())) {
      doubt = "the cell seems to hold more than one number: give each a row";
    }
    if (doubt != null) {
      findings.add(Finding.unreadable(row.number(), place.sheet(), text, doubt));
      return;
    }
    for (Violation fault : faults) {
      findings.add(findings.of(row.number(), place.sheet(), fault, text));
      if (rules.country() == null && text.charAt(0) == '0') {
        national.add(row.number());
      }
    }
  }

  private static boolean holdsSeveral(String text) {
    return text.chars().anyMatch(c -> "/;,\no".indexOf(c) >= 0) && SEVERAL.matcher(text).matches();
  }

  private long finish() {
    findings.note(
        place.notePrefix() + "read column " + column + " from row " + (column.headerRow() + 1));
    skipped.report(findings::note, place, "left out as totals, remarks or repeated headers");
    blank.report(findings::note, place, "without a number");
    hidden.report(findings::note, place, "hidden, and checked like the rest");
    numeric.report(
        findings::note,
        place,
        "with a numeric cell, read by its stored digits: any plus sign or leading zeros are lost");
    national.report(
        findings::note,
        place,
        "starting with 0: if these are as dialled in one country, give --country");
    return checked;
  }
}
