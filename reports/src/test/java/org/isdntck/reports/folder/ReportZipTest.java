package org.isdntck.reports.folder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.isdntck.core.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReportZipTest {
  @TempDir Path folder;

  private Path zip(String... names) throws IOException {
    Path file = folder.resolve("report.zip");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (String name : names) {
        zip.putNextEntry(new ZipEntry(name));
        zip.write("0123456789".getBytes(UTF_8));
      }
    }
    return file;
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "./", "report/", "mail/rapport é/", "report\\"})
  void findsTheReportWhereverItWasZippedFrom(String root) throws IOException {
    Path unpacked;
    try (StoredReport report = StoredReport.open(zip(root + "results.json", root + "data/a.csv"))) {
      unpacked = report.folder();
      assertThat(unpacked.resolve("data/a.csv")).hasContent("0123456789");
    }
    assertThat(unpacked).doesNotExist();
  }

  @Test
  void namesWhatLiesBesideTheReport() throws IOException {
    try (StoredReport report =
        StoredReport.open(zip("r/results.json", "__MACOSX/r/._results.json", "letter.txt"))) {
      assertThat(report.beside()).containsExactly("__MACOSX", "letter.txt");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "results.json ../evil, leads out",
    "results.json /etc/evil, leads out",
    "results.json C:evil, leads out",
    "a/results.json b/results.json, several reports",
    "results.json ./results.json, twice",
    "letter.txt, no report"
  })
  void refusesWhatIsNoOneReport(String names, String why) {
    assertThatThrownBy(() -> StoredReport.open(zip(names.split(" "))))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(why);
  }

  @ParameterizedTest
  @CsvSource({"4, not of the size", "4000000000, past the limit"})
  void holdsEntriesToTheSizesThatTheyState(long size, String why) throws IOException {
    Path file = zip("results.json", "index.html");
    ByteBuffer bytes =
        ByteBuffer.wrap(Files.readAllBytes(file)).order(java.nio.ByteOrder.LITTLE_ENDIAN);
    for (int at = 0; at + 28 < bytes.limit(); at++) {
      boolean directoryEntry = bytes.getInt(at) == 0x02014b50;
      if (directoryEntry) {
        bytes.putInt(at + 24, (int) size);
      }
    }
    Files.write(file, bytes.array());
    assertThatThrownBy(() -> StoredReport.open(file)).hasMessageContaining(why);
  }

  @Test
  void aCutFileIsSaidToBeDamaged() throws IOException {
    Path file = zip("results.json");
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 40));
    assertThatThrownBy(() -> StoredReport.open(file)).hasMessageContaining("damaged or incomplete");
  }
}
