package org.isdntck.checks.e164;

import static org.isdntck.core.Texts.orEmpty;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isdntck.checks.Finding;
import org.isdntck.checks.Findings;
import org.isdntck.core.BadInput;
import org.isdntck.inputs.DiallingHabits;
import org.isdntck.inputs.Place;
import org.isdntck.inputs.Problems;
import org.isdntck.inputs.RowList;
import org.isdntck.inputs.TableLine;
import org.isdntck.inputs.TypedNumber;

/**
 * Reads the rows of a plan into national (significant) digits. A row that cannot be read becomes a
 * finding.
 */
final class PlanRows {
  private static final Pattern WILDCARDS = Pattern.compile("(.*?\\d[\\s.)-]*)([xX][xX\\s.-]*)");

  private final PlanColumns.Found columns;
  private final DiallingHabits country;
  private final Findings findings;
  private final List<TableLine> lines;
  private final boolean rangesHoldPrefix;

  PlanRows(
      PlanColumns.Found columns, DiallingHabits country, Findings findings, Problems problems) {
    this.columns = columns;
    this.country = country;
    this.findings = findings;
    lines = columns.table().lines(problems, findings::note);
    // Some regulators repeat the prefix in the range, and others give only the digits after it.
    rangesHoldPrefix =
        !columns.prefix().isEmpty()
            && !columns.first().isEmpty()
            && lines.stream().filter(this::repeatsPrefix).count() > 0.9 * lines.size();
  }

  private boolean repeatsPrefix(TableLine line) {
    String prefix = line.typed(columns.prefix()).bare().replaceFirst("^0+", "");
    return line.typed(columns.first()).bare().replaceFirst("^0+", "").startsWith(prefix)
        && line.typed(columns.last()).bare().replaceFirst("^0+", "").startsWith(prefix);
  }

  int count() {
    return lines.size();
  }

  List<PlanEntry> entries() {
    List<PlanEntry> entries = new ArrayList<>();
    RowList numeric = new RowList();
    for (TableLine line : lines) {
      findings.tick();
      String range =
          line.text(columns.first())
              + (line.text(columns.last()).isEmpty() ? "" : " to " + line.text(columns.last()));
      String shown = ((rangesHoldPrefix ? "" : line.text(columns.prefix())) + " " + range).strip();
      try {
        entries.add(entry(line, shown));
      } catch (BadInput e) {
        findings.add(
            Finding.unreadable(
                line.number(), line.place().sheet(), shown, orEmpty(e.getMessage())));
      }
      if (line.isNumeric(columns.prefix()) || line.isNumeric(columns.first())) {
        numeric.add(line.number());
      }
    }
    Place place = columns.table().place();
    numeric.report(
        findings::note,
        place,
        "with a numeric cell, read by its stored digits: any leading zeros are lost");
    findings.note(
        place.notePrefix()
            + "read "
            + (columns.prefix().isEmpty() || rangesHoldPrefix
                ? ""
                : "prefixes from the column '"
                    + columns.prefix()
                    + "'"
                    + (columns.first().isEmpty() ? "" : ", followed by "))
            + (columns.first().isEmpty()
                ? ""
                : "ranges from the columns '"
                    + columns.first()
                    + "' and '"
                    + columns.last()
                    + "'"));
    return entries;
  }

  private PlanEntry entry(TableLine line, String shown) {
    String label = line.text(columns.label()).toLowerCase(Locale.ROOT).replaceAll(" +", " ");
    String sheet = line.place().sheet();
    if (line.text(columns.first()).isEmpty() && line.text(columns.last()).isEmpty()) {
      Matcher wild = WILDCARDS.matcher(line.text(columns.prefix()));
      String prefix =
          significant(
              wild.matches() ? wild.group(1) : line.text(columns.prefix()),
              line.isNumeric(columns.prefix()),
              false);
      int open = wild.matches() ? wild.group(2).replaceAll("[^xX]", "").length() : 0;
      return new PlanEntry(
          line.number(),
          sheet,
          prefix + "0".repeat(open),
          prefix + "9".repeat(open),
          open > 0,
          line.typed(columns.prefix()).bare().equals(prefix),
          label,
          shown);
    }
    String lastColumn = line.text(columns.last()).isEmpty() ? columns.first() : columns.last();
    boolean joined = !columns.prefix().isEmpty() && !rangesHoldPrefix;
    String start =
        joined
            ? significant(line.text(columns.prefix()), line.isNumeric(columns.prefix()), false)
            : "";
    String[] ends =
        Stream.of(columns.first(), lastColumn)
            .map(
                column ->
                    start
                        + (joined
                            ? digits(line.text(column), line.isNumeric(column))
                            : significant(line.text(column), line.isNumeric(column), true)))
            .toArray(String[]::new);
    if (ends[0].length() != ends[1].length()) {
      throw new BadInput(
          "its ends differ in length, so it may have lost leading zeros: format the columns as"
              + " text, and write both ends in full");
    }
    return new PlanEntry(
        line.number(),
        sheet,
        ends[0],
        ends[1],
        true,
        !joined && ends[0].equals(line.typed(columns.first()).bare()),
        label,
        shown);
  }

  private static String digits(String text, boolean numeric) {
    if (text.isEmpty()) {
      throw new BadInput("a cell of the prefix or the range is blank");
    }
    return TableLine.digits(text, numeric);
  }

  private String significant(String text, boolean numeric, boolean whole) {
    String digits = digits(text, numeric);
    boolean plus = TypedNumber.of(text, numeric).hasPlus();
    String abroad = (plus ? "" : country.internationalPrefix()) + country.countryCode();
    if (plus && !digits.startsWith(abroad)) {
      throw new BadInput("it does not start with the country code " + country.countryCode());
    }
    String national = digits.startsWith(abroad) ? digits.substring(abroad.length()) : digits;
    // Without the length of a whole number, only a 0 is surely a prefix.
    String significant =
        whole || country.nationalPrefix().startsWith("0")
            ? country.significant(national)
            : national;
    if (significant.isEmpty()) {
      throw new BadInput("it holds a prefix or the country code, and nothing after it");
    }
    return significant;
  }
}
