package org.isdntck.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Real workbooks for tests. */
final class Books {
  private Books() {}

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

  static void edit(Path file, Consumer<Workbook> change) throws IOException {
    try (Workbook workbook = new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)));
        OutputStream out = Files.newOutputStream(file)) {
      change.accept(workbook);
      workbook.write(out);
    }
  }

  /** Every cell as "TYPE text". */
  static List<String> cells(Path file) throws IOException {
    List<String> cells = new ArrayList<>();
    try (Workbook workbook = new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)))) {
      workbook.forEach(
          sheet ->
              sheet.forEach(
                  row -> row.forEach(cell -> cells.add(cell.getCellType() + " " + cell))));
    }
    return cells;
  }
}
