package org.isdntck.inputs;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.ss.util.WorkbookUtil;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbookType;
import org.isdntck.core.BadInput;
import org.isdntck.core.record.FailureText;

/**
 * A user's table with our remarks in further columns. A workbook keeps its formats, and our text
 * stays text.
 */
public final class AnnotatedCopy {
  /** A larger workbook would not fit in memory, so only its values are copied. */
  private static final long LARGEST_KEPT_WHOLE = 4 * InputLimits.MIB;

  private static final int COLUMN_WIDTH = 36 * 256;

  /** The remarks on each row. */
  public interface Notes {
    /** Empty for a row that has none. */
    List<String> on(String sheet, int row);
  }

  private final Path source;
  private final Reading reading;
  private final List<String> headings;
  private final Notes remarks;

  public AnnotatedCopy(Path source, Reading reading, List<String> headings, Notes remarks) {
    this.source = source;
    this.reading = reading;
    this.headings = headings;
    this.remarks = remarks;
  }

  /** What the copy's name must end in. */
  public String extension() throws IOException {
    return keepsFormats() && FileMagic.valueOf(source.toFile()) == FileMagic.OLE2
        ? ".xls"
        : ".xlsx";
  }

  public boolean keepsFormats() throws IOException {
    return TableFile.isWorkbook(source)
        && !OdsFile.isOne(source)
        && Files.size(source) <= LARGEST_KEPT_WHOLE;
  }

  public void write(OutputStream out) throws IOException {
    try (TableFile table = TableFile.open(source, reading);
        Workbook copy = opened()) {
      boolean withValues = copy instanceof SXSSFWorkbook;
      CellStyle plain = style(copy, false);
      CellStyle bold = style(copy, true);
      for (String name : table.sheets()) {
        Sheet sheet =
            withValues
                ? copy.createSheet(
                    WorkbookUtil.createSafeSheetName(name.isEmpty() ? "Sheet1" : name))
                : copy.getSheet(name);
        annotate(table, name, sheet, withValues, plain, bold);
      }
      copy.write(out);
    }
  }

  /** The user's own workbook, or an empty one if POI cannot hold that whole. */
  private Workbook opened() throws IOException {
    if (!keepsFormats()) {
      return new SXSSFWorkbook();
    }
    try (InputStream in = Files.newInputStream(source)) {
      Workbook workbook = WorkbookFactory.create(in);
      if (workbook instanceof XSSFWorkbook modern && modern.isMacroEnabled()) {
        modern.setWorkbookType(XSSFWorkbookType.XLSX);
      }
      return workbook;
    } catch (RuntimeException odd) {
      return new SXSSFWorkbook();
    }
  }

  private static CellStyle style(Workbook workbook, boolean heading) {
    CellStyle style = workbook.createCellStyle();
    // So that text which starts with = stays text when someone edits it.
    style.setQuotePrefixed(true);
    Font font = workbook.createFont();
    font.setBold(heading);
    style.setFont(font);
    return style;
  }

  /** Our first column, and the fullest row above the first that has remarks. */
  private record Corner(int column, int headingRow, boolean used) {}

  private Corner corner(TableFile table, String name) throws IOException {
    int width = 0;
    int above = 0;
    int widest = 0;
    boolean used = false;
    try (RowSource rows = table.rows(name)) {
      for (SheetRow row = rows.next(); row != null; row = rows.next()) {
        int filled = row.width();
        while (filled > width && row.text(filled - 1).isEmpty()) {
          filled--;
        }
        width = Math.max(width, filled);
        used |= !remarks.on(name, row.number()).isEmpty();
        if (!used && row.filled() > widest) {
          widest = row.filled();
          above = row.number();
        }
      }
      return new Corner(
          Math.max(
              width,
              rows.merged().stream()
                  .mapToInt(region -> region.getLastColumn() + 1)
                  .max()
                  .orElse(0)),
          above,
          used);
    }
  }

  private void annotate(
      TableFile table,
      String name,
      Sheet sheet,
      boolean withValues,
      CellStyle plain,
      CellStyle bold)
      throws IOException {
    Corner corner = corner(table, name);
    SpreadsheetVersion limits = sheet.getWorkbook().getSpreadsheetVersion();
    try (RowSource rows = table.rows(name)) {
      for (SheetRow row = rows.next(); row != null; row = rows.next()) {
        if (row.number() > limits.getMaxRows()
            || corner.column() + headings.size() > limits.getMaxColumns()) {
          throw new BadInput(source + ": has too many rows or columns for a copy as a workbook");
        }
        Row copied = CellUtil.getRow(row.number() - 1, sheet);
        for (int column = 0; withValues && column < row.width(); column++) {
          String text = row.text(column);
          if (row.isNumeric(column) && text.matches("-?\\d{1,10}(\\.\\d+)?")) {
            copied.createCell(column).setCellValue(Double.parseDouble(text));
          } else {
            put(
                copied,
                column,
                row.isNumeric(column) ? text.replaceFirst("T00:00$", "") : text,
                plain);
          }
        }
        boolean heading = corner.used() && row.number() == corner.headingRow();
        List<String> texts = heading ? headings : remarks.on(name, row.number());
        for (int i = 0; i < texts.size(); i++) {
          put(copied, corner.column() + i, texts.get(i), heading ? bold : plain);
        }
      }
    }
    for (int i = 0; corner.used() && i < headings.size(); i++) {
      sheet.setColumnWidth(corner.column() + i, COLUMN_WIDTH);
      sheet.setColumnHidden(corner.column() + i, false);
    }
  }

  private static void put(Row row, int column, String text, CellStyle style) {
    if (!text.isEmpty()) {
      Cell cell = row.createCell(column);
      cell.setCellValue(
          FailureText.printable(
              text.substring(0, Math.min(text.length(), InputLimits.CELL_CHARACTERS))));
      cell.setCellStyle(style);
    }
  }
}
