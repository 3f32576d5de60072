package org.isdntck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.isdntck.core.record.TestResult;
import org.isdntck.core.record.Verdict;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** Nothing in a table is dropped in silence: it is read, named as unused, or asked about. */
class EveryCellTest {
  private static final Path TABLES = Path.of("src/test/resources/tables");

  @TempDir Path folder;

  private static Cli check(String kind, Path file, String flags) {
    return Cli.run(
        Stream.concat(
                Stream.of("check", kind, file),
                Stream.of(flags.split(" ")).filter(flag -> !flag.isEmpty()))
            .toArray());
  }

  private Path file(String text) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "table", ".csv"), text);
  }

  @ParameterizedTest
  @CsvFileSource(
      resources = "/tables/expected.tsv",
      delimiter = '\t',
      numLinesToSkip = 1,
      emptyValue = "",
      quoteCharacter = '`')
  void eachKindOfFileGivesItsResult(
      String name, String kind, String flags, int status, String said) {
    Cli done = check(kind, TABLES.resolve(name), Objects.toString(flags, "")).exits(status);
    assertThat(done.out() + done.err()).contains(said);
  }

  @ParameterizedTest
  @CsvSource({"map-title-row.csv, number=tel", "map-letter.csv, number=B"})
  void aMappedColumnGivesItsOwnCasesAndNoOthers(String name, String map) throws IOException {
    Cli.run(
            "run",
            "--data",
            TABLES.resolve(name),
            "--tags",
            "imported",
            "--map",
            map,
            "--reports",
            "json",
            "--out",
            folder)
        .exits(0);
    assertThat(Cli.record(folder).tests())
        .extracting(TestResult::sent)
        .hasSize(2)
        .allMatch(sent -> sent.contains("44"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      value = {
        "plan ¦ 11(3-5) ¦ unreadable",
        "plan ¦ 11[5-3] ¦ unreadable",
        "plan ¦ 11[13-15] ¦ unreadable",
        "plan ¦ 11[3,4] ¦ must",
        "plan ¦ 114 (Sheffield) ¦ must",
        "numbers ¦ +44 20 7946 012[3-5] ¦ unreadable"
      })
  void noCharacterIsThrownAwayToMakeDigits(String kind, String cell, String level)
      throws IOException {
    String head =
        kind.equals("plan")
            ? "Prefix;Holder\n114;Alpha\n20;Alpha\n"
            : "Phone;Holder\n+44 20 7946 0123;Alpha\n+44 20 7946 0124;Alpha\n";
    assertThat(
            check(
                    kind,
                    file(head + cell + ";Beta\n"),
                    "--country 44 --json" + (kind.equals("plan") ? " --by Holder" : ""))
                .findings())
        .singleElement()
        .asString()
        .contains(level);
  }

  @Test
  void aColumnThatResemblesAMissingOneIsStillAskedAbout() throws IOException {
    assertThat(
            check(
                    "network",
                    file("from,to,signalling,transmission,Sat hops\nLyon,Paris,isup,pcm32,1\n"),
                    "")
                .refusal())
        .contains("satellite=Sat hops");
  }

  @ParameterizedTest
  @CsvSource({
    "code-column-numbers.csv, numbers, ''",
    "code-column-plan.csv, plan, ''",
    "range-dropped.csv, plan, --country 44",
    "coordinates.csv, numbers, --country 44"
  })
  void addingReorderingOrRenamingColumnsGivesTheSameFindingsOrAQuestion(
      String name, String kind, String flags) throws IOException {
    List<String> lines = Files.readAllLines(TABLES.resolve(name));
    String known = name.equals("range-dropped.csv") ? " --prefix A --from B --to C" : "";
    List<String> right = check(kind, TABLES.resolve(name), flags + known + " --json").findings();
    Random dice = new Random(7);
    for (int round = 0; round < 15; round++) {
      List<List<String>> columns = new ArrayList<>();
      for (int column : IntStream.range(0, lines.get(0).split(",", -1).length).toArray()) {
        columns.add(
            new ArrayList<>(lines.stream().map(line -> line.split(",", -1)[column]).toList()));
      }
      List<IntFunction<String>> extras =
          List.of(
              row -> "" + row,
              row -> "0.0" + row,
              row -> "2024-01-0" + row,
              row -> "remark " + row,
              row -> "51.50735" + row);
      columns.add(
          new ArrayList<>(
              IntStream.range(0, lines.size())
                  .mapToObj(extras.get(dice.nextInt(extras.size())))
                  .toList()));
      columns.get(columns.size() - 1).set(0, "Extra");
      columns.get(dice.nextInt(columns.size())).set(0, "Spalte");
      Collections.shuffle(columns, dice);
      String text =
          IntStream.range(0, lines.size())
              .mapToObj(
                  row ->
                      columns.stream()
                          .map(column -> column.get(row))
                          .collect(Collectors.joining(",")))
              .collect(Collectors.joining("\n"));
      Cli done = check(kind, file(text), flags + " --json");
      if (done.status() != 2) {
        assertThat(done.findings()).as(text).isEqualTo(right);
      }
    }
  }

  @Test
  void acceptanceBindsTheExpectedCellsAndTheAnswersComeBackInTheWorkbook() throws IOException {
    Path own = folder.resolve("own.xlsx");
    try (XSSFWorkbook book = new XSSFWorkbook();
        OutputStream out = Files.newOutputStream(own)) {
      List<List<String>> rows =
          List.of(
              List.of("number", "expected", "Tester"),
              List.of("+44 20 7946 0123", "valid", "=A"),
              List.of("+44 161 496 0123", "invalid", "B"));
      XSSFSheet sheet = book.createSheet("My cases");
      rows.forEach(
          cells -> {
            XSSFRow row = sheet.createRow(sheet.getLastRowNum() + 1);
            cells.forEach(
                text -> row.createCell(Math.max(0, row.getLastCellNum())).setCellValue(text));
          });
      sheet.setColumnWidth(0, 9000);
      book.write(out);
    }
    Path report = folder.resolve("r");
    Cli.run("run", "--data", own, "--tags", "imported", "--reports", "json", "--out", report)
        .exits(0);
    assertThat(
            Cli.run(
                    "run",
                    "--data",
                    own,
                    "--tags",
                    "imported",
                    "--acceptance",
                    "--header",
                    1,
                    "--reports",
                    "xlsx,junit,html",
                    "--out",
                    report)
                .exits(1)
                .out())
        .contains("verdict: conforms", "acceptance failed: of 2 cases, 1 passed and 1 failed");
    assertThat(Files.readString(report.resolve("junit.xml"))).contains("failures=\"1\"");
    assertThat(Cli.page(report)).contains("Your own cases");
    try (XSSFWorkbook copy =
        new XSSFWorkbook(Files.newInputStream(report.resolve("answers/own.xlsx")))) {
      XSSFSheet sheet = copy.getSheet("My cases");
      assertThat(sheet.getColumnWidth(0)).isEqualTo(9000);
      assertThat(sheet)
          .extracting(row -> row.getCell(2) + " " + row.getCell(4))
          .containsExactly("Tester isdn-tck verdict", "=A pass", "B fail (acceptance)");
    }
    assertThat(Cli.run("verify", report).exits(0).out()).doesNotContain("does not account for");
  }

  @Test
  void aCheckWritesItsVerdictsBesideTheRows() throws IOException {
    Path copy = folder.resolve("copy.xlsx");
    Cli.run("check", "numbers", TABLES.resolve("code-column-numbers.csv"), "--copy", copy).exits(1);
    try (XSSFWorkbook book = new XSSFWorkbook(Files.newInputStream(copy))) {
      assertThat(book.getSheetAt(0))
          .extracting(row -> row.getCell(0) + " " + row.getCell(3))
          .containsExactly("Name isdn-tck verdict", "Ann no finding", "Bob no finding", "Cat must");
    }
  }

  @Test
  @Tag("peers")
  void anOpenDocumentFileGivesWhatItsCsvGives() throws Exception {
    Path csv = Files.copy(TABLES.resolve("code-column-numbers.csv"), folder.resolve("list.csv"));
    Cli.exec(
            folder,
            "soffice",
            "-env:UserInstallation=" + folder.resolve("profile").toUri(),
            "--headless",
            "--convert-to",
            "ods",
            csv)
        .exits(0);
    assertThat(check("numbers", folder.resolve("list.ods"), "--json").findings())
        .containsExactly("4 must E164-3.3-max");
  }

  @ParameterizedTest
  @CsvSource({"1.0.0", "1.1.0", "1.2.0"})
  void theTemplateOfEachReleaseStillRuns(String release) throws IOException {
    Cli.run(
            "run",
            "--data",
            "src/test/resources/released/" + release + "-cases.xlsx",
            "--tags",
            "imported",
            "--reports",
            "json",
            "--out",
            folder)
        .exits(0);
    assertThat(Cli.record(folder).tests())
        .hasSizeGreaterThan(20)
        .allMatch(test -> test.verdict() == Verdict.PASS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      value = {
        "numbers ¦ Name,Country code,Caller ID/Ann,44,2079460123/Ed,49,30231250001234 ¦ 1 ¦ has 16"
            + " digits",
        "numbers ¦ Name,Area code,Phone/Ann,020,7946 0123/Bob,0113,496 0000 ¦ 2 ¦ could hold the"
            + " area codes",
        "numbers ¦ Site,Phone/A,+49 30 23125000-56789/B,+49 30 23125123-56785 ¦ 1 ¦ row 3",
        "plan ¦ Prefix,Operator/770 (except 5-9),A/775,B ¦ 1 ¦ 1 unreadable"
      })
  void whatCouldChangeTheResultIsNeverSetAside(String kind, String rows, int status, String said)
      throws IOException {
    Cli done = check(kind, file(rows.replace('/', '\n')), "--country 44").exits(status);
    assertThat(done.out() + done.err()).contains(said);
  }

  @Test
  void acceptanceWithNothingExpectedIsRefused() throws IOException {
    assertThat(
            Cli.run(
                    "run",
                    "--data",
                    file("number,Soll\n+44 20 7946 0123,invalid\n"),
                    "--acceptance",
                    "--out",
                    folder.resolve("r"))
                .refusal())
        .contains("--map expected=HEADING");
  }
}
