package org.isdntck.steps;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Given;
import org.isdntck.core.BadInput;
import org.isdntck.core.suite.PrintedTable;
import org.jspecify.annotations.Nullable;

/**
 * Steps that print one of the Recommendations' tables and pick a cell of it, from which later steps
 * take what they expect.
 */
public final class PrintedTableSteps {
  static final String TICK = "✓";

  private @Nullable PrintedTable table;
  private String row = "";
  private String column = "";

  @Given("^" + PrintedTable.STEP + "$")
  public void table(DataTable printed) {
    table = new PrintedTable(Tables.cells(printed));
  }

  @Given("^" + PrintedTable.CELL + "$")
  public void cell(String rowName, String columnName) {
    row = rowName;
    column = columnName;
    if (table().cell(row, column).isEmpty()) {
      throw new BadInput("that cell of the table is blank");
    }
  }

  PrintedTable table() {
    if (table == null) {
      throw new BadInput("no step before this one gives a table");
    }
    return table;
  }

  String row() {
    return row;
  }

  String column() {
    return column;
  }

  /** What the cell says, less its notes. */
  String says() {
    return PrintedTable.withoutNotes(table().cell(row, column));
  }

  /** True if the cell says the one thing, and false if it says the other. */
  boolean says(String one, String other) {
    if (!says().equals(one) && !says().equals(other)) {
      throw new BadInput("the cell says '" + says() + "', and not " + one + " or " + other);
    }
    return says().equals(one);
  }
}
