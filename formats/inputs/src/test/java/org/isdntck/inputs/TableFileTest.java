package org.isdntck.inputs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.isdntck.core.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableFileTest {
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
    assertThat(rows(file))
        .containsExactly(
            List.of("name", heading),
            List.of("Smith, J; Jr", "+442079460123"),
            List.of("b", "+4930231250000000"));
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
    assertThat(rows(Files.writeString(folder.resolve("a.csv"), text)))
        .extracting(row -> row.get(1))
        .containsExactly("phone", "+44");
  }

  @Test
  void refusesWhatItCannotReadAndSaysWhy() throws Exception {
    byte[] book = onePhone(new XSSFWorkbook());
    byte[] old = onePhone(new HSSFWorkbook());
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
    assertThat(refusal(folder)).contains("is a folder");

    Files.write(folder.resolve("a.xlsx"), book);
    try (RandomAccessFile huge = new RandomAccessFile(folder.resolve("a.xlsx").toFile(), "rw")) {
      huge.setLength(513L << 20);
    }
    assertThat(refusal(folder.resolve("a.xlsx"))).contains("limit of 512 MiB");
  }

  @Test
  void aStrayByteDoesNotSpoilTheRest() throws IOException {
    Path file =
        Files.write(folder.resolve("a.csv"), "Numéro téléphoné là,note\n+44,a\0b".getBytes(UTF_8));
    Files.write(file, new byte[] {(byte) 0xe9, '\n'}, StandardOpenOption.APPEND);
    assertThat(rows(file))
        .extracting(row -> row.get(0))
        .containsExactly("Numéro téléphoné là", "+44");
  }

  private static List<List<String>> rows(Path file) throws IOException {
    List<List<String>> rows = new ArrayList<>();
    try (TableFile table = TableFile.open(file, Reading.plain());
        RowSource source = table.rows(table.sheets().get(0))) {
      for (SheetRow row = source.next(); row != null; row = source.next()) {
        if (row.filled() > 0) {
          rows.add(IntStream.range(0, row.width()).mapToObj(row::text).toList());
        }
      }
    }
    return rows;
  }

  private static byte[] onePhone(Workbook workbook) throws IOException {
    try (workbook;
        ByteArrayOutputStream out = new ByteArrayOutputStream()) {
      workbook.createSheet().createRow(0).createCell(0).setCellValue("+442079460123");
      workbook.write(out);
      return out.toByteArray();
    }
  }

  private static String refusal(Path file) {
    return catchThrowableOfType(BadInput.class, () -> rows(file)).getMessage();
  }

  private String refusal(byte[] content) throws IOException {
    return refusal(Files.write(folder.resolve("bad.xlsx"), content));
  }
}
