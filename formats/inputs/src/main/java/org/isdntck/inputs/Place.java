package org.isdntck.inputs;

import org.apache.poi.ss.util.CellReference;

/** A sheet of a file, as messages name it. */
public record Place(String file, String sheet) {
  /** "plan.xlsx, sheet Ranges, cell B12". */
  public String cell(int row, int column) {
    return this + ", cell " + CellReference.convertNumToColString(column) + row;
  }

  /** "plan.xlsx, sheet Ranges, row 12". */
  public String row(int row) {
    return this + ", row " + row;
  }

  /** "sheet Ranges: " to open a note; empty for a file that has no sheets. */
  public String notePrefix() {
    return sheet.isEmpty() ? "" : "sheet " + sheet + ": ";
  }

  @Override
  public String toString() {
    return sheet.isEmpty() ? file : file + ", sheet " + sheet;
  }
}
