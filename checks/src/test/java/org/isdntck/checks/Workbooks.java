package org.isdntck.checks;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;

/** Real workbooks for tests. */
final class Workbooks {
  private Workbooks() {}

  /** One sheet, named Data; a Number becomes a numeric cell. */
  static Path write(Path file, Workbook workbook, Consumer<Sheet> touchUp, Object[]... rows)
      throws IOException {
    try (workbook;
        OutputStream out = Files.newOutputStream(file)) {
      Sheet sheet = workbook.createSheet("Data");
      for (int i = 0; i < rows.length; i++) {
        Row row = sheet.createRow(i);
        for (int column = 0; column < rows[i].length; column++) {
          Cell cell = row.createCell(column);
          if (rows[i][column] instanceof Number number) {
            cell.setCellValue(number.doubleValue());
          } else if (rows[i][column] != null) {
            cell.setCellValue(rows[i][column].toString());
          }
        }
      }
      touchUp.accept(sheet);
      workbook.write(out);
    }
    return file;
  }

  static Object[] row(Object... cells) {
    return cells;
  }
}
