package org.isdntck.inputs;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.isdntck.core.BadInput;
import org.jspecify.annotations.Nullable;

/** A workbook of Excel 97 to 2003. The format holds 65,536 rows a sheet, so it is read whole. */
final class XlsFile implements TableFile {
  private final Workbook workbook;

  XlsFile(Path file) throws IOException {
    InputLimits.requireSize(file, InputLimits.XLS_BYTES);
    try (POIFSFileSystem container = new POIFSFileSystem(file.toFile(), true)) {
      // An .xlsx with a password is wrapped in the older container.
      if (container.getRoot().hasEntryCaseInsensitive("EncryptedPackage")) {
        throw new EncryptedDocumentException("EncryptedPackage");
      }
      workbook = new HSSFWorkbook(container, false);
    } catch (EncryptedDocumentException e) {
      throw new BadInput(file + ": is encrypted; save a copy without its password", e);
    } catch (IOException | RuntimeException e) {
      throw new BadInput(
          file + ": is cut off or damaged, or is no workbook of Excel 97 or later", e);
    }
  }

  @Override
  public List<String> sheets() {
    return IntStream.range(0, workbook.getNumberOfSheets())
        .mapToObj(workbook::getSheetName)
        .toList();
  }

  @Override
  public RowSource rows(String name) {
    Sheet sheet = workbook.getSheet(name);
    Iterator<Row> rows = sheet.iterator();
    return new RowSource() {
      @Override
      public @Nullable SheetRow next() {
        return rows.hasNext() ? read(rows.next()) : null;
      }

      @Override
      public List<CellRangeAddress> merged() {
        return sheet.getMergedRegions();
      }

      @Override
      public void close() {}
    };
  }

  private static SheetRow read(Row row) {
    String[] cells = new String[Math.max(0, row.getLastCellNum())];
    Arrays.fill(cells, "");
    BitSet numeric = new BitSet();
    for (Cell cell : row) {
      cells[cell.getColumnIndex()] =
          switch (cell.getCellType() == CellType.FORMULA
              ? cell.getCachedFormulaResultType()
              : cell.getCellType()) {
            case STRING -> cell.getStringCellValue();
            case BOOLEAN -> cell.getBooleanCellValue() ? "TRUE" : "FALSE";
            case ERROR -> FormulaError.forInt(cell.getErrorCellValue()).getString();
            case NUMERIC -> {
              numeric.set(cell.getColumnIndex());
              double value = cell.getNumericCellValue();
              yield !Double.isFinite(value)
                  ? "#NUM!"
                  : value >= 0
                          && value < XlsxSheet.LAST_DATE
                          && XlsxFile.isDate(
                              cell.getCellStyle().getDataFormat(),
                              cell.getCellStyle().getDataFormatString())
                      ? cell.getLocalDateTimeCellValue().toString()
                      : SheetRow.digits(BigDecimal.valueOf(value));
            }
            default -> "";
          };
    }
    return new SheetRow(row.getRowNum() + 1, cells, numeric, row.getZeroHeight());
  }

  @Override
  public void close() throws IOException {
    workbook.close();
  }
}
