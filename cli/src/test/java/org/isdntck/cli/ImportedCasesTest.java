package org.isdntck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.isdntck.core.protocol.Operations;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.TestResult;
import org.isdntck.core.record.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportedCasesTest {
  @TempDir Path folder;

  private Cli run(String csv, Object... options) throws IOException {
    return Cli.run(
        Stream.concat(
                Stream.of(
                    "run",
                    "--data",
                    Files.writeString(folder.resolve("my cases.csv"), csv),
                    "--tags",
                    "imported",
                    "--reports",
                    "json",
                    "--out",
                    folder.resolve("report")),
                Stream.of(options))
            .toArray());
  }

  private List<TestResult> tests() throws IOException {
    return Cli.record(folder.resolve("report")).tests();
  }

  @Test
  void everyWorkedRowOfTheTemplatePasses() throws IOException {
    Cli.run("template", "cases", folder.resolve("c.xlsx")).exits(0);
    assertThat(
            Cli.run(
                    "run",
                    "--data",
                    folder.resolve("c.xlsx"),
                    "--tags",
                    "imported",
                    "--reports",
                    "json",
                    "--out",
                    folder.resolve("report"))
                .exits(0)
                .out())
        .doesNotContain("note:");
    assertThat(tests())
        .hasSize(25)
        .allMatch(test -> test.verdict() == Verdict.PASS)
        .extracting(TestResult::id)
        .contains("data/c.xlsx/Routing/4", "data/c.xlsx/GVNS-calls/2");
    assertThat(
            tests().stream()
                .flatMap(test -> test.transactions().stream())
                .map(TestResult.Transaction::method)
                .distinct())
        .hasSize(Operations.ALL.size() - 1);
  }

  @Test
  void theCheckerJudgesAWrongProductWhateverTheSheetExpects() throws IOException {
    run(
            "number,expected\n4930231250000000,\n4930231250000000,valid\n442079460123,\n",
            "--adapter-cmd",
            Cli.serving("E164-3.3-max/one-more"))
        .exits(1);
    assertThat(tests())
        .extracting(test -> test.id() + " " + test.verdict() + " " + test.requirements())
        .containsExactly(
            "data/my_cases.csv/2 FAIL [E164-3.3-max]",
            "data/my_cases.csv/3 FAIL [E164-3.3-max]",
            "data/my_cases.csv/4 PASS []");
    Cli.run("verify", folder.resolve("report")).exits(0);
  }

  @Test
  void anotherPermittedAnswerIsNoFailure() throws IOException {
    run("tmr,route,expected\nspeech,1,2\n,2,\n").exits(0);
    assertThat(tests().get(0).reason()).contains("also permits");
  }

  @Test
  void aCellsTextStaysTextInGherkin() throws IOException {
    String awkward = "4|4 \"x\" <number>\\n\n  Then the number is valid";
    String cell = "\"" + awkward.replace("\"", "\"\"") + "\"";
    run("case,number,as typed,expected\n" + cell + "," + cell + ",yes,invalid\n").exits(0);
    assertThat(tests())
        .singleElement()
        .satisfies(
            test -> {
              assertThat(test.transactions().get(0).request()).isEqualTo(Map.of("number", awkward));
              assertThat(test.verdict()).isEqualTo(Verdict.PASS);
            });
  }

  @Test
  void namesEveryProblemInOneGoAndRunsNothing() throws IOException {
    assertThat(
            run("tmr,preference,satellites,route,state,expected\n"
                    + "fast,required,,1,free,\n"
                    + "speech,maybe,two,1,asleep,\n"
                    + "speech,,,1,free,9\n")
                .refusal())
        .contains(
            "5 problems",
            "my cases.csv, cell A2: tmr: 'fast'",
            "cell B3",
            "cell C3",
            "cell E3",
            "cell F4");
    assertThat(run("number\n4.42079E+11\n").refusal()).contains("cell A2", "digits are lost");
    assertThat(run("a,b\n1,2\n").refusal()).contains("template cases");
    assertThat(folder.resolve("report")).doesNotExist();
  }

  @Test
  void importedCasesCannotStandInForTheSuite() throws IOException {
    run("Feature: mine\n"
            + "  Scenario: E164-3.3-max/16 looks built in\n"
            + "    When the number \"442079460123\" is validated\n"
            + "    Then the number is valid\n")
        .exits(0);
    RunRecord run = Cli.record(folder.resolve("report"));
    assertThat(run.partial()).isTrue();
    assertThat(run.tests())
        .extracting(TestResult::id)
        .containsExactly("data/my_cases.csv/E164-3.3-max/16");
    assertThat(run.requirements()).noneMatch(requirement -> requirement.verdict() == Verdict.PASS);
  }

  @Test
  void sectionTitlesAndExportedDecimalsAreUnderstood() throws IOException {
    run("case,tmr,route,expected\nOverflow,,,\na,speech,1.0,1\n").exits(0);
    assertThat(tests())
        .singleElement()
        .satisfies(
            test -> assertThat(test.id() + test.verdict()).isEqualTo("data/my_cases.csv/3PASS"));
  }

  @Test
  void aFailureInAUsersFeatureGivesItsOwnLine() throws IOException {
    run("""
    Feature: mine

      Scenario: wrong on purpose
        When the number "442079460123" is validated
        Then the number is not valid
    """)
        .exits(0);
    assertThat(tests()).extracting(TestResult::source).containsExactly("data/my_cases.csv:3");
  }
}
