package org.isdntck.checks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.isdntck.checks.Workbooks.row;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.isdntck.checks.e164.PlanColumns;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableReadingTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "UTF-8|true|,|Numéro",
        "UTF-8|false|;|Numéro",
        "UTF-16LE|true|'\t'|Numéro",
        "UTF-16BE|true|;|Numéro",
        "UTF-16LE|false|,|Numéro",
        "windows-1252|false|;|Numéro",
        "windows-1251|false|;|Номер телефона абонента"
      })
  void readsTextInAnyEncodingAndWithAnySeparator(
      String encoding, boolean marked, String separator, String heading) throws IOException {
    String text =
        (marked ? "\uFEFF" : "")
            + "name|"
            + heading
            + "\r\n\"Smith, J; Jr\"|+442079460123\r\nb|+4930231250000000\r\n\u001a";
    Path file =
        Files.write(folder.resolve("lying.xlsx"), text.replace("|", separator).getBytes(encoding));
    assertThat(Checked.numbers(file, heading).findings()).containsExactly("3 must E164-3.3-max");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sep=|\nname|phone\na|+44\n",
        "\"name\", \"phone\"\n\"a, b\", \"+44\"\n",
        "name,phone\r\"5\" disk,+44\r",
        "\"name\";\"phone\"\n\"a\";\"+44\""
      })
  void readsOddDialects(String text) throws IOException {
    assertThat(Checked.numbers(Files.writeString(folder.resolve("a.csv"), text), null).findings())
        .containsExactly("2 must E164-3.2-structure");
  }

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

  @Test
  void refusesWhatItCannotReadAndSaysWhy() throws Exception {
    byte[] book =
        Files.readAllBytes(
            Workbooks.write(
                folder.resolve("a.xlsx"),
                new XSSFWorkbook(),
                sheet -> {},
                row("phone"),
                row("+442079460123")));
    byte[] old =
        Files.readAllBytes(
            Workbooks.write(
                folder.resolve("a.xls"),
                new HSSFWorkbook(),
                sheet -> {},
                row("phone"),
                row("+442079460123")));
    ByteArrayOutputStream locked = new ByteArrayOutputStream();
    try (POIFSFileSystem container = new POIFSFileSystem()) {
      Encryptor encryptor = new EncryptionInfo(EncryptionMode.standard).getEncryptor();
      encryptor.confirmPassword("password");
      try (OutputStream out = encryptor.getDataStream(container)) {
        out.write(book);
      }
      container.writeFilesystem(locked);
    }
    assertThat(refusal(locked.toByteArray())).contains("is encrypted");
    assertThat(refusal(Arrays.copyOf(book, book.length / 2))).contains("cut off");
    assertThat(refusal(Arrays.copyOf(old, 1100))).contains("cut off");
    assertThat(refusal(new byte[0])).contains("is empty");
    assertThat(refusal(new byte[] {1, 2, 3, 4, 5, 6, 7, 8, 9}))
        .contains("neither text nor a workbook");
    assertThat(refusal("<html><table>".getBytes(UTF_8))).contains("web page");
    assertThat(refusal(("phone\n" + "1".repeat(200_000)).getBytes(UTF_8)))
        .contains("row 2", "32767");
    assertThat(Checked.numbers(folder, null).refusal()).contains("is a folder");

    try (RandomAccessFile huge = new RandomAccessFile(folder.resolve("a.xlsx").toFile(), "rw")) {
      huge.setLength(513L << 20);
    }
    assertThat(Checked.numbers(folder.resolve("a.xlsx"), null).refusal())
        .contains("limit of 512 MiB");
  }

  private String refusal(byte[] content) throws IOException {
    return Checked.numbers(Files.write(folder.resolve("bad.xlsx"), content), null).refusal();
  }

  @Test
  void aStrayByteDoesNotSpoilTheRest() throws IOException {
    Path file =
        Files.write(folder.resolve("a.csv"), "Numéro téléphoné là,note\n+44,a\0b".getBytes(UTF_8));
    Files.write(file, new byte[] {(byte) 0xe9, '\n'}, StandardOpenOption.APPEND);
    assertThat(Checked.numbers(file, "Numéro téléphoné là").findings())
        .containsExactly("2 must E164-3.2-structure");
  }
}
