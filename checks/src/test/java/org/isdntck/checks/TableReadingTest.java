package org.isdntck.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.isdntck.checks.Workbooks.row;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.isdntck.checks.e164.PlanColumns;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableReadingTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void readsStoredValuesOfAWorkbook(boolean modern) throws IOException {
    Path file =
        Workbooks.write(
            folder.resolve("lying.csv"),
            modern ? new XSSFWorkbook() : new HSSFWorkbook(),
            sheet -> {
              sheet.addMergedRegion(CellRangeAddress.valueOf("A1:B1"));
              sheet.getRow(4).setZeroHeight(true);
              sheet.getRow(6).getCell(1).setCellFormula("\"+44\"&\"\"");
              sheet.getRow(7).getCell(1).setCellFormula("1/0");
              sheet.getWorkbook().getCreationHelper().createFormulaEvaluator().evaluateAll();
              CellStyle date = sheet.getWorkbook().createCellStyle();
              date.setDataFormat((short) 14);
              sheet.getRow(8).getCell(1).setCellStyle(date);
            },
            row("Our phone numbers"),
            row(),
            row("who", "\u00a0PHONE "),
            row("a", 493023125000001L),
            row("b", "+4930231250000000"),
            row("c", 4930231250000001L),
            row("d", ""),
            row("e", ""),
            row("f", 45000),
            row("g", -8045),
            row("Total", 7));
    Checked done = Checked.numbers(file, null);
    assertThat(done.findings())
        .containsExactly(
            "5 must E164-3.3-max",
            "6 unreadable",
            "7 must E164-3.2-structure",
            "8 unreadable",
            "9 unreadable",
            "10 unreadable");
    assertThat(done.out()).contains("\"sheet\":\"Data\"", "1 row (5) hidden", "\"checked\":7");
  }

  @Test
  void aMergedCellCountsInEachOfItsRows() throws IOException {
    Path file =
        Workbooks.write(
            folder.resolve("plan.xlsx"),
            new XSSFWorkbook(),
            sheet -> sheet.addMergedRegion(CellRangeAddress.valueOf("A2:A3")),
            row("NDC", "from", "to"),
            row("20", "0000", "4999"),
            row(null, "4000", "9999"));
    assertThat(
            Checked.plan(file, "44", new PlanColumns(null, null, List.of(), null, null), null)
                .findings())
        .containsExactly("3 must E164-3.1-networks");
  }
}
