package org.isdntck.inputs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Counts rows that have something in common, and names the first few. */
public final class RowList {
  private static final int NAMED = 5;

  private final List<String> first = new ArrayList<>();
  private long count;

  public void add(int row) {
    if (count++ < NAMED) {
      first.add(Integer.toString(row));
    }
  }

  /** Says what the rows have in common, if there are any. */
  public void report(Consumer<String> notes, Place place, String what) {
    if (count > 0) {
      notes.accept(place.notePrefix() + describe("row") + " " + what);
    }
  }

  /** "2 rows (4, 9)". */
  public String describe(String unit) {
    return count
        + " "
        + unit
        + (count == 1 ? "" : "s")
        + " ("
        + String.join(", ", first)
        + (count > NAMED ? ", ..." : "")
        + ")";
  }
}
