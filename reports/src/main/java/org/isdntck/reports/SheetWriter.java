package org.isdntck.reports;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.isdntck.core.record.FailureText;
import org.isdntck.core.shape.Cells;
import org.jspecify.annotations.Nullable;

/**
 * Streams tables into a workbook, each with a frozen header and filters. Text is stored as text,
 * never as a formula.
 */
public final class SheetWriter implements Closeable {
  private static final SpreadsheetVersion EXCEL = SpreadsheetVersion.EXCEL2007;
  private static final int WIDTH_UNIT = 256;

  /** A column's heading, and its width in characters. */
  public record Column(String heading, int width) {}

  private final SXSSFWorkbook workbook = new SXSSFWorkbook();
  private final CellStyle headingStyle = workbook.createCellStyle();
  private final CellStyle textStyle = workbook.createCellStyle();
  private final CellStyle longTextStyle = workbook.createCellStyle();
  private final OutputStream out;
  private List<Column> columns = List.of();
  private String name = "";
  private int part;
  private int width;
  private @Nullable Sheet sheet;

  public SheetWriter(OutputStream out) {
    this.out = out;
    Font bold = workbook.createFont();
    bold.setBold(true);
    headingStyle.setFont(bold);
    headingStyle.setFillForegroundColor(IndexedColors.GREY_25_PERCENT.getIndex());
    headingStyle.setFillPattern(FillPatternType.SOLID_FOREGROUND);
    // So that a cell that starts with = stays text when someone edits it.
    textStyle.setDataFormat(workbook.createDataFormat().getFormat("@"));
    for (CellStyle style : List.of(textStyle, longTextStyle)) {
      style.setWrapText(true);
      style.setVerticalAlignment(VerticalAlignment.TOP);
    }
  }

  /** Starts a table. */
  public void table(String sheetName, Column... headings) {
    name = sheetName;
    columns = List.of(headings);
    part = 0;
    nextSheet();
  }

  private Sheet nextSheet() {
    addFilter();
    Sheet next = workbook.createSheet(++part == 1 ? name : name + " " + part);
    Row header = next.createRow(0);
    for (int i = 0; i < columns.size(); i++) {
      header.createCell(i).setCellValue(columns.get(i).heading());
      header.getCell(i).setCellStyle(headingStyle);
      next.setColumnWidth(i, columns.get(i).width() * WIDTH_UNIT);
    }
    next.createFreezePane(0, 1);
    next.setFitToPage(true);
    next.getPrintSetup().setFitHeight((short) 0);
    next.getPrintSetup().setLandscape(true);
    next.getPrintSetup().setPaperSize(PrintSetup.A4_PAPERSIZE);
    next.setRepeatingRows(new CellRangeAddress(0, 0, -1, -1));
    sheet = next;
    width = columns.size();
    return next;
  }

  private void addFilter() {
    if (sheet != null) {
      sheet.setAutoFilter(new CellRangeAddress(0, sheet.getLastRowNum(), 0, width - 1));
    }
  }

  /** Adds a row; a table longer than a sheet goes on in the next. */
  public void row(@Nullable Object... cells) {
    Sheet current = requireNonNull(sheet);
    if (current.getLastRowNum() == EXCEL.getLastRowIndex()) {
      current = nextSheet();
    }
    Row row = current.createRow(current.getLastRowNum() + 1);
    for (int i = 0; i < cells.length; i++) {
      if (cells[i] instanceof Number number) {
        row.createCell(i).setCellValue(number.doubleValue());
      } else {
        String text = FailureText.printable(Cells.text(cells[i]));
        row.createCell(i)
            .setCellValue(text.substring(0, Math.min(text.length(), EXCEL.getMaxTextLength())));
        // Excel shows a long cell in the text format as hashes.
        row.getCell(i).setCellStyle(text.length() < WIDTH_UNIT ? textStyle : longTextStyle);
      }
    }
  }

  /** Writes the workbook out. */
  public void finish() throws IOException {
    addFilter();
    try (workbook) {
      workbook.write(out);
    }
  }

  /** Frees the temporary files, without writing anything. */
  @Override
  public void close() throws IOException {
    workbook.close();
  }
}
