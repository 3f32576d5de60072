package org.isdntck.benchmark;

import static org.isdntck.core.copy.FlowCopy.copy;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.Mechanism;
import org.isdntck.core.protocol.ClaimNames;
import org.isdntck.core.record.TestResult;
import org.isdntck.core.shape.Defaults;
import org.isdntck.core.shape.Json;
import org.isdntck.core.suite.FeatureText;
import org.isdntck.core.suite.Suite;
import org.isdntck.core.suite.Variation;
import org.isdntck.core.suite.Variations;
import org.isdntck.reference.Reference;
import org.isdntck.reference.q85.WholeCall;

/** Makes the inputs, the same in every run. */
record Workloads(Path folder) {
  private static final List<String> STEMS =
      List.of("+44207", "+1202", "+4930", "+331", "+3902", "+813", "+7495", "+612");

  private static String number(int row, boolean tooLong) {
    String stem = STEMS.get(row % STEMS.size());
    return stem
        + Long.toString(100_000_000 + row * 7919L % 99_999_989)
            .substring(
                stem.startsWith("+1") || stem.startsWith("+7") || stem.startsWith("+44") ? 2 : 1)
        + (tooLong ? "123456" : "");
  }

  private Path lines(String name, String header, int count, IntFunction<String> line)
      throws IOException {
    Path file = folder.resolve(count + "-" + name);
    try (Writer out = Files.newBufferedWriter(file)) {
      for (int i = -1; i < count; i++) {
        out.write((i < 0 ? header : line.apply(i)) + "\n");
      }
    }
    return file;
  }

  /** The Gherkin that a run of the reference hands to Cucumber. */
  Path builtInScenarios(Suite suite) throws IOException {
    Variations variations =
        new Variations(suite.releasedIds(), ClaimNames.of(new Reference(suite).claims()));
    List<String> scenarios =
        suite.features().stream()
            .flatMap(feature -> feature.scenarios().stream())
            .flatMap(scenario -> variations.of(scenario).stream())
            .map(Variation::gherkin)
            .toList();
    Path features = Files.createDirectories(folder.resolve("built-in"));
    int file = 0;
    for (FeatureText feature : FeatureText.of("built-in", TestResult.Origin.BUILT_IN, scenarios)) {
      Files.writeString(features.resolve(file++ + ".feature"), feature.gherkin());
    }
    return features;
  }

  Path numbersCsv(int rows, boolean tooLong) throws IOException {
    return lines("numbers.csv", "id,phone", rows, row -> row + "," + number(row, tooLong));
  }

  /** With shared strings, as Excel saves it. */
  Path numbersXlsx(int rows, boolean tooLong) throws IOException {
    Path file = folder.resolve("numbers.xlsx");
    try (SXSSFWorkbook workbook = new SXSSFWorkbook(null, 100, false, true);
        OutputStream out = Files.newOutputStream(file)) {
      Sheet sheet = workbook.createSheet("Numbers");
      sheet.createRow(0).createCell(1).setCellValue("phone");
      for (int i = 1; i <= rows; i++) {
        Row row = sheet.createRow(i);
        row.createCell(0).setCellValue(i);
        row.createCell(1).setCellValue(number(i, tooLong));
      }
      workbook.write(out);
    }
    return file;
  }

  Path cases(int rows) throws IOException {
    return lines(
        "cases.csv",
        "case,number,expected",
        rows,
        row -> row + "," + number(row, false) + ",valid");
  }

  Path plan(int rows) throws IOException {
    return lines(
        "plan.csv",
        "from,to,operator",
        rows,
        row -> "0" + (1_000_000 + row) + "00,0" + (1_000_000 + row) + "99,op" + row % 7);
  }

  Path trace(int flows) throws IOException {
    List<Flow> call =
        WholeCall.play(WholeCall.example(Mechanism.B), Defaults.CALLING, "3001", List.of());
    return lines(
        "trace.jsonl",
        "",
        flows / call.size() * call.size(),
        line ->
            Json.line(copy(call.get(line % call.size())).call("c" + line / call.size()).build()));
  }

  /** A mesh in which every exchange is an origin and a destination. */
  Path mesh(int exchanges) throws IOException {
    Random random = new Random(1);
    return lines(
        "routes.csv",
        "from,to,signalling,transmission,satellite",
        10 * exchanges,
        route ->
            "X"
                + route % exchanges
                + ",X"
                + (route + 1 + random.nextInt(exchanges - 1)) % exchanges
                + (random.nextInt(4) == 0 ? ",r2" : ",isup")
                + (random.nextInt(4) == 0 ? ",analogue" : ",pcm32")
                + (random.nextInt(10) == 0 ? ",yes" : ",no"));
  }

  /** IAMs over MTP3, a thousand a second, each with a called number of its own. */
  Path capture(int iams) throws IOException {
    HexFormat hex = HexFormat.of();
    Path file = folder.resolve("iams.pcap");
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      out.write(hex.parseHex("a1b2c3d40002000400000000000000000000ffff0000008d"));
      for (int i = 0; i < iams; i++) {
        byte[] frame =
            hex.parseHex(
                "0502400000"
                    + hex.toHexDigits((byte) i)
                    + "00"
                    + "010021010a00020a08"
                    + "04104402"
                    + (10_000_000 + i)
                    + "0a0884132120550521031d038090a300");
        for (int field : new int[] {i / 1000, i % 1000 * 1000, frame.length, frame.length}) {
          out.writeInt(field);
        }
        out.write(frame);
      }
    }
    return file;
  }
}
