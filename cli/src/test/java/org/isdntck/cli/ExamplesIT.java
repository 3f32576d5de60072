package org.isdntck.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.isdntck.core.record.RequirementResult;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.Verdict;
import org.isdntck.core.shape.Terms;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real products, through the real jar. Each must give the row that the manual has for it. */
class ExamplesIT {
  @TempDir Path folder;

  private RunRecord run(int status, String option, String adapter) throws Exception {
    Cli.exec(
            Cli.ROOT,
            Cli.JAVA,
            "-jar",
            Cli.JAR,
            "run",
            option,
            adapter,
            "--reports",
            "json",
            "--out",
            folder)
        .exits(status);
    RunRecord run = Cli.record(folder);
    Function<Verdict, String> ids =
        verdict ->
            run.requirements().stream()
                .filter(requirement -> requirement.verdict() == verdict)
                .map(RequirementResult::id)
                .collect(joining(", "));
    assertThat(run.tests()).noneMatch(test -> test.verdict() == Verdict.ERROR);
    assertThat(Files.readString(Cli.ROOT.resolve("docs/figures.md")))
        .contains(
            "| "
                + String.join(
                    " | ",
                    run.product().name() + " " + run.product().version(),
                    Terms.of(run.verdict()),
                    ids.apply(Verdict.FAIL),
                    ids.apply(Verdict.WARNING),
                    "`" + option + " '" + adapter + "'`")
                + " |");
    return run;
  }

  @Test
  void libphonenumberAcceptsSixteenDigits() throws Exception {
    assertThat(
            run(1, "--adapter-jar", "examples/libphonenumber/target/libphonenumber-adapter.jar")
                .requirementsById()
                .get("E164-3.3-max")
                .verdict())
        .isEqualTo(Verdict.FAIL);
  }

  @Tag("peers")
  @ParameterizedTest
  @CsvSource({
    "0, python3 examples/python/adapter.py",
    "1, node examples/libphonenumber-js/adapter.js",
    "1, python3 examples/kamailio/adapter.py",
    "0, python3 examples/python-switch/adapter.py",
    "0, node examples/node-gvns/adapter.js"
  })
  void adaptersInOtherLanguages(int status, String command) throws Exception {
    assertThat(run(status, "--adapter-cmd", command).claims().roles()).isNotEmpty();
  }
}
