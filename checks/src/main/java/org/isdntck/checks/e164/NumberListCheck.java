package org.isdntck.checks.e164;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.isdntck.checks.CheckResult;
import org.isdntck.checks.Finding;
import org.isdntck.checks.Findings;
import org.isdntck.checks.Source;
import org.isdntck.core.Violation;
import org.isdntck.inputs.DiallingHabits;
import org.isdntck.inputs.Place;
import org.isdntck.inputs.RowList;
import org.isdntck.inputs.RowSource;
import org.isdntck.inputs.SheetRow;
import org.isdntck.inputs.TableFile;
import org.isdntck.inputs.TypedNumber;
import org.isdntck.inputs.Words;
import org.jspecify.annotations.Nullable;

/** Streams a column of numbers past E.164. */
public final class NumberListCheck {

  private static final Set<String> PLACEHOLDERS =
      Set.of("", "na", "none", "null", "nil", "unknown", "tbd", "aucun", "inconnu", "nc");
  private static final Pattern SEVERAL =
      Pattern.compile(
          "(?s)(?:\\D*\\d){5,15} ?(?:[/;,\\n]| or | ou | \\((?=\\p{L}))(?:\\D*\\d){1,30}\\D*");

  private final Place place;
  private final NumberColumn column;
  private final @Nullable Integer codeColumn;
  private final String heading;
  private final boolean hasNeighbours;
  private final boolean oneOfSeveral;
  private final ListedNumber rules;
  private final Findings findings;
  private final RowList skipped = new RowList();
  private final RowList blank = new RowList();
  private final RowList hidden = new RowList();
  private final RowList numeric = new RowList();
  private final RowList national = new RowList();
  private final RowList extensions = new RowList();
  private final RowList several = new RowList();
  private final RowList blocks = new RowList();
  private final RowList remarks = new RowList();
  private long checked;
  private int lastFilled;

  private NumberListCheck(
      Place place,
      NumberSheets.Chosen chosen,
      boolean oneOfSeveral,
      ListedNumber rules,
      Findings findings) {
    this.oneOfSeveral = oneOfSeveral;
    column = chosen.numbers();
    codeColumn = chosen.codes();
    heading = column.heading();
    hasNeighbours = column.header().filled() > 1;
    this.place = place;

    this.rules = rules;
    this.findings = findings;
    lastFilled = column.header().number();
  }

  /** Checks the named columns, or else the one that holds numbers, in every sheet that has them. */
  public static CheckResult run(
      Source source, List<String> columnNames, ListedNumber rules, Findings findings)
      throws IOException {
    long checked = 0;
    try (TableFile file = TableFile.open(source.file(), source.reading())) {
      file.guess().ifPresent(findings::note);
      for (Map.Entry<Place, List<NumberSheets.Chosen>> sheet :
          new NumberSheets(columnNames, rules, findings).find(file, source).entrySet()) {
        List<NumberListCheck> checks =
            sheet.getValue().stream()
                .map(
                    column ->
                        new NumberListCheck(
                            sheet.getKey(), column, sheet.getValue().size() > 1, rules, findings))
                .toList();
        try (RowSource rows = file.rows(sheet.getKey().sheet())) {
          for (SheetRow row = rows.next(); row != null; row = rows.next()) {
            findings.tick();
            for (NumberListCheck check : checks) {
              check.read(row);
            }
          }
        }
        checked += checks.stream().mapToLong(NumberListCheck::finish).sum();
      }
    }
    findings.note("not checked: whether a number is allocated, or has its country's usual length");
    return CheckResult.of(checked, "numbers", "row");
  }

  private void read(SheetRow row) {
    if (row.number() <= column.header().number()) {
      return;
    }
    String text = row.text(column.index());
    if (row.isComment() && (column.index() == 0 || !text.matches("[+(]*\\d[\\d ().-]{5,}"))) {
      skipped.add(row.number());
      return;
    }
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
        && (text.equals(heading)
            || row.isTotal()
            || (!Character.isDigit(text.charAt(0))
                && (afterGap || hasNeighbours || text.startsWith("# "))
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
    boolean isNumeric = row.isNumeric(column.index());
    if (row.hidden()) {
      hidden.add(row.number());
    }
    if (isNumeric) {
      numeric.add(row.number());
    }
    // A signalled number has no notation to set aside.
    CellNumbers cell =
        rules.lineIdentity()
            ? new CellNumbers(List.of(TypedNumber.of(text, isNumeric)), false)
            : CellNumbers.of(text, isNumeric);
    if (cell.hadExtension()) {
      extensions.add(row.number());
    }
    if (cell.numbers().size() > 1) {
      several.add(row.number());
    }
    if (!rules.lineIdentity()
        && !cell.hadExtension()
        && Remarks.without(text).length() < text.length()) {
      remarks.add(row.number());
    }
    findings.read(place.sheet(), row.number());
    int count = cell.numbers().size();
    for (TypedNumber typed : cell.numbers()) {
      String shown = count > 1 ? typed.text() : text;
      if (codeColumn == null || typed.hasPlus()) {
        judge(row.number(), typed, shown, rules);
      } else {
        judgeWithCode(row, typed, shown, row.text(codeColumn));
      }
    }
  }

  private void judgeWithCode(SheetRow row, TypedNumber typed, String shown, String cell) {
    String code = DigitColumn.code(TypedNumber.of(cell, false).bare());
    if (cell.isEmpty() && rules.country() != null) {
      judge(row.number(), typed, shown, rules);
    } else if (!code.matches("[1-9]\\d{0,5}")) {
      judge(
          row.number(),
          new TypedNumber(
              typed.text(), "its country code is " + (cell.isEmpty() ? "blank" : "'" + cell + "'")),
          shown,
          rules);
    } else if (rules.codes().lengthIn(code) == code.length()) {
      judge(
          row.number(),
          typed,
          cell + " " + shown,
          new ListedNumber(rules.codes(), DiallingHabits.of(code), false, false));
    } else {
      judge(
          row.number(),
          new TypedNumber("+" + code + " " + typed.text(), typed.lost()),
          cell + " " + shown,
          rules);
    }
  }

  private void judge(int row, TypedNumber typed, String shown, ListedNumber by) {
    checked++;
    String doubt = typed.lost();
    List<Violation> faults = doubt == null ? by.faults(typed) : List.of();
    if (!faults.isEmpty() && by.isBlock(typed)) {
      if (typed.text().matches(".*[01]\\D+\\d*[09]")) {
        blocks.add(row);
        return;
      }
      doubt = "it could be a block of numbers, or one number with its extension: write it in full";
    }
    if (doubt == null && by.isAmbiguous(typed, faults)) {
      doubt =
          "its verdict depends on whether it starts with the country code: write it with a plus"
              + " sign if it does";
    } else if (!faults.isEmpty() && typed.text().length() < 80 && holdsSeveral(typed.text())) {
      doubt = "the cell seems to hold more than one number: write each in full";
    }
    if (doubt != null) {
      add(Finding.unreadable(row, place.sheet(), shown, doubt));
      return;
    }
    for (Violation fault : faults) {
      add(findings.of(row, place.sheet(), fault, shown));
      if (by.country() == null && shown.charAt(0) == '0') {
        national.add(row);
      }
    }
  }

  private void add(Finding finding) {
    findings.add(oneOfSeveral ? finding.at("column " + column) : finding);
  }

  private static boolean holdsSeveral(String text) {
    return text.chars().anyMatch(c -> "/;,\no(".indexOf(c) >= 0) && SEVERAL.matcher(text).matches();
  }

  private long finish() {
    Consumer<String> notes =
        note -> findings.note(note + (oneOfSeveral ? ", in column " + column : ""));
    skipped.report(notes, place, "left out as totals, remarks or repeated headers");
    blank.report(notes, place, "without a number");
    hidden.report(notes, place, "hidden, and checked like the rest");
    extensions.report(
        notes, place, "with an extension, which is no part of the number and was set aside");
    blocks.report(notes, place, "with a block of direct numbers, whose ends were checked");
    remarks.report(notes, place, "with a remark in brackets, which was set aside");
    several.report(notes, place, "with several numbers, each checked");
    numeric.report(
        notes,
        place,
        "with a numeric cell, read by its stored digits: any plus sign or leading zeros are lost");
    national.report(
        notes, place, "starting with 0: if these are as dialled in one country, give --country");
    return checked;
  }
}
