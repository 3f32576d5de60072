package org.isdntck.steps;

import io.cucumber.datatable.DataTable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isdntck.core.BadInput;
import org.isdntck.core.Texts;
import org.isdntck.core.shape.Cells;

/** Gherkin tables as rows of text and as records. */
final class Tables {
  private Tables() {}

  /** The rows under the header, without their empty cells. */
  static List<Map<String, String>> rows(DataTable table) {
    return rows(table.cells());
  }

  /** Every cell, with no null for an empty one. */
  static List<List<String>> cells(DataTable table) {
    return table.cells().stream().map(row -> row.stream().map(Texts::orEmpty).toList()).toList();
  }

  static List<Map<String, String>> rows(List<List<String>> cells) {
    List<Map<String, String>> rows = new ArrayList<>();
    for (List<String> line : cells.subList(1, cells.size())) {
      Map<String, String> row = new LinkedHashMap<>();
      for (int i = 0; i < line.size(); i++) {
        if (line.get(i) != null && !line.get(i).isEmpty()) {
          row.put(cells.get(0).get(i), line.get(i));
        }
      }
      rows.add(row);
    }
    return rows;
  }

  static Map<String, String> row(DataTable table) {
    List<Map<String, String>> rows = rows(table);
    if (rows.size() != 1) {
      throw new BadInput("this step takes a header and one row");
    }
    return rows.get(0);
  }

  static <T> List<T> list(DataTable table, Class<T> type) {
    return list(table.cells(), type);
  }

  static <T> List<T> list(List<List<String>> cells, Class<T> type) {
    return rows(cells).stream().map(row -> Cells.bind(row, type, Map.of())).toList();
  }
}
