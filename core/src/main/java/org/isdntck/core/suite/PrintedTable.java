package org.isdntck.core.suite;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.isdntck.core.BadInput;

/**
 * One of the Recommendations' tables, as a feature prints it: a header, and rows that start with
 * their name.
 */
public record PrintedTable(List<List<String>> rows) {
  /** The step whose table this is. */
  public static final String STEP = "the table says:";

  /** The step that picks a cell. */
  public static final String CELL = "the cell in row \"(.+)\" and column \"(.+)\"";

  private static final Pattern NOTES = Pattern.compile(" *\\(notes?[\\d, ]*\\)");

  /** A name or a cell, less the notes that it refers to. */
  public static String withoutNotes(String text) {
    return NOTES.matcher(text).replaceAll("");
  }

  public List<String> header() {
    return rows.get(0);
  }

  public List<String> rowNames() {
    return rows.stream().skip(1).map(row -> withoutNotes(row.get(0))).toList();
  }

  /** The place of a row among all, the header included. */
  public int row(String name) {
    return index(rows.stream().map(row -> row.get(0)).toList(), name);
  }

  public int column(String name) {
    return index(header(), name);
  }

  public String cell(String row, String column) {
    return rows.get(row(row)).get(column(column));
  }

  private static int index(List<String> names, String name) {
    return IntStream.range(1, names.size())
        .filter(i -> withoutNotes(names.get(i)).equals(name))
        .findFirst()
        .orElseThrow(() -> new BadInput("the table has no row or column '" + name + "'"));
  }
}
