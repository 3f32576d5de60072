package org.isdntck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isdntck.core.record.TestResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NewcomerTest {
  @TempDir Path folder;

  @Test
  void helpComesWithoutAFlagAndTheOptionsOfRunAreGrouped() {
    assertThat(Cli.run().exits(0).out()).contains("verify", "isdn-tck help COMMAND");
    assertThat(Cli.run("help", "check", "plan").exits(0).out()).contains("--prefix");
    String help = Cli.run("help", "run").exits(0).out();
    assertThat(help)
        .containsSubsequence(
            "The product", "--adapter-cmd", "Which tests:", "--rerun", "The report:", "--lab");
    assertThat(
            help.substring(help.indexOf("--lab"))
                .lines()
                .filter(line -> line.matches(" +(-\\w, )?--.*")))
        .hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({
    "facility:devices, E172-T5-64k-echo",
    "transit-exchange, exchange:transit-in",
    "profiles, sip-exchange",
    "claims, role:fe5",
    "option:E164-11.1-ddi, option)"
  })
  void explainKnowsClaimsAndProfiles(String word, String said) {
    assertThat(Cli.run("explain", word).exits(0).out()).contains(said);
  }

  @Test
  void troubleshootingQuotesOnlyMessagesThatThereAre() throws IOException {
    String sources;
    try (Stream<Path> files = Cli.projectFiles()) {
      sources =
          files
              .filter(file -> file.toString().matches(".*/src/(main/.*\\.java|dist/bin/isdn-tck)"))
              .map(file -> org.assertj.core.util.Files.contentOf(file.toFile(), "UTF-8"))
              .collect(Collectors.joining())
              .replaceAll("\"\\s+\\+ \"", "");
    }
    assertThat(
            Pattern.compile("(?m)^\\| `([^`]+)`")
                .matcher(Files.readString(Cli.ROOT.resolve("docs/troubleshooting.md")))
                .results()
                .map(row -> row.group(1)))
        .isNotEmpty()
        .allMatch(sources::contains);
  }

  @Test
  void aRerunRunsWhatFailedAndNothingElseAndTheSummaryKeepsTextAsText() throws IOException {
    Path pics =
        Files.writeString(
            folder.resolve("pics.json"),
            "{\"product\": {\"name\": \"<b>[x](y) @all\", \"version\": \"1\"}, \"claims\":"
                + " {\"roles\": [\"number\"]}}");
    Path first = folder.resolve("first");
    Cli.run(
            "run",
            "--adapter-cmd",
            Cli.serving("E164-3.3-max/one-more"),
            "--pics",
            pics,
            "--reports",
            "markdown",
            "--out",
            first)
        .exits(1);
    assertThat(first.resolve("summary.md"))
        .content()
        .contains(
            "\\<b\\>\\[x\\](y) @&#8203;all 1: Does not conform",
            "requires the product to refuse the number");
    List<String> failed =
        Cli.record(first).tests().stream()
            .filter(test -> test.verdict().isProblem())
            .map(TestResult::id)
            .toList();
    Path second = folder.resolve("second");
    assertThat(Cli.run("run", "--rerun", first, "--out", second).refusal())
        .contains("needs the product again");
    assertThat(rerunMended(first, pics, "E164-3.3-max/16", second).exits(3).out())
        .contains("were not run again");
    rerunMended(first, pics, "E164", second).exits(0);
    assertThat(Cli.record(second).tests()).extracting(TestResult::id).isEqualTo(failed);
    assertThat(Cli.run("verify", second).exits(0).out()).contains("partial");
  }

  private static Cli rerunMended(Path report, Path pics, String tags, Path out) {
    String mended = Cli.serving("Q85-T6.5-req-opsp/dropped");
    return Cli.run(
        "run",
        "--rerun",
        report,
        "--pics",
        pics,
        "--adapter-cmd",
        mended,
        "--tags",
        tags,
        "--reports",
        "json",
        "--out",
        out);
  }
}
