package org.isdntck.inputs;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * The rows under a header, by column name. Totals, remarks and repeats of the header are left out.
 */
public final class SheetTable {
  private final LoadedSheet sheet;
  private final int headerIndex;
  private final SheetRow header;
  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private final List<String> ignored = new ArrayList<>();
  private final Map<Integer, String> doubled = new TreeMap<>();

  SheetTable(LoadedSheet sheet, int headerIndex, Collection<String> known) {
    this.sheet = sheet;
    this.headerIndex = headerIndex;
    header = sheet.rows().get(headerIndex);
    for (int i = 0; i < header.width(); i++) {
      String heading = header.text(i);
      String column = heading.isEmpty() ? null : Vocabulary.find(heading, known);
      if (column == null && heading.endsWith(")") && heading.indexOf('(') > 0) {
        column = Vocabulary.find(heading.substring(0, heading.lastIndexOf('(')), known);
      }
      if (column != null && columns.putIfAbsent(column, i) != null) {
        doubled.put(i, column);
      } else if (column == null && !heading.isEmpty()) {
        ignored.add(heading);
      }
    }
  }

  public Place place() {
    return sheet.place();
  }

  /** The known columns that the header names. */
  public Set<String> columns() {
    return columns.keySet();
  }

  /** A column's heading as the user wrote it. */
  public String heading(String column) {
    return header.text(requireNonNull(columns.get(column)));
  }

  /** The headings that name no known column. */
  public List<String> ignored() {
    return ignored;
  }

  /** The data rows. What was left out, or hidden, goes to {@code notes}. */
  public List<TableLine> lines(Problems problems, Consumer<String> notes) {
    doubled.forEach(
        (index, column) ->
            problems.add(
                place().cell(header.number(), index),
                "is a second column for '" + column + "'; keep one"));
    List<TableLine> lines = new ArrayList<>();
    RowList skipped = new RowList();
    RowList hidden = new RowList();
    for (SheetRow row : sheet.rows().subList(headerIndex + 1, sheet.rows().size())) {
      if (columns.values().stream().allMatch(i -> row.text(i).equals(header.text(i)))
          || (row.isTotal() && row.filled() <= Math.max(2, header.filled() / 2))
          || (header.filled() > 1 && row.isRemark())) {
        skipped.add(row.number());
      } else if (columns.values().stream().anyMatch(i -> !row.text(i).isEmpty())) {
        lines.add(new TableLine(place(), row, columns));
        if (row.hidden()) {
          hidden.add(row.number());
        }
      }
    }
    skipped.report(notes, place(), "left out as totals, remarks or repeated headers");
    hidden.report(notes, place(), "hidden, and read like the rest");
    return lines;
  }
}
