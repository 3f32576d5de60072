package org.isdntck.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Real workbooks for tests. */
final class Books {
  private Books() {}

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
