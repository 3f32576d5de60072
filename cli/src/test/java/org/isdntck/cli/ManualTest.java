package org.isdntck.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isdntck.core.suite.RecordedReading;
import org.isdntck.core.suite.Suite;
import org.isdntck.reference.CurrentSuite;
import org.junit.jupiter.api.Test;

class ManualTest {
  private static final Suite SUITE = CurrentSuite.load();

  private static String page(String name) throws IOException {
    return Files.readString(Cli.ROOT.resolve("docs").resolve(name));
  }

  @Test
  void theReadingsAreThoseOfTheCatalogue() throws IOException {
    String page = page("readings.md");
    SchemaTest.holdsOrUpdate(
        Cli.ROOT.resolve("docs/readings.md"),
        page.substring(0, page.indexOf("## The readings"))
            + "## The readings\n\n"
            + SUITE.catalogue().readings().stream()
                .filter(reading -> !reading.isTerm())
                .map(
                    reading ->
                        "- **"
                            + reading.name()
                            + "** ("
                            + clauses(reading)
                            + "). "
                            + reading.text()
                            + "\n")
                .collect(joining()));
  }

  @Test
  void theVocabularyHasAnExampleOfEveryStepAndNoOther() throws IOException {
    List<Pattern> steps =
        new com.tngtech.archunit.core.importer.ClassFileImporter()
            .importPackages("org.isdntck.steps").stream()
                .flatMap(type -> type.getMethods().stream())
                .flatMap(method -> method.getAnnotations().stream())
                .filter(
                    annotation ->
                        annotation.getRawType().getPackageName().equals("io.cucumber.java.en"))
                .map(
                    annotation -> Pattern.compile(annotation.get("value").orElseThrow().toString()))
                .toList();
    List<String> examples =
        Pattern.compile("(?m)^\\| `(?:Given|When|Then) ([^`]+)`")
            .matcher(page("steps.md"))
            .results()
            .map(found -> found.group(1))
            .toList();
    assertThat(steps)
        .isNotEmpty()
        .allMatch(step -> examples.stream().anyMatch(step.asMatchPredicate()));
    assertThat(examples)
        .allMatch(
            example -> steps.stream().filter(step -> step.matcher(example).matches()).count() == 1);
  }

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    try (Stream<Path> pages =
        Stream.concat(
            Stream.of(Cli.ROOT.resolve("README.md")),
            Files.list(Cli.ROOT.resolve("docs")).filter(file -> file.toString().endsWith(".md")))) {
      for (Path page : pages.toList()) {
        Pattern.compile("]\\(([^)#:]+)[)#]")
            .matcher(Files.readString(page))
            .results()
            .forEach(link -> assertThat(page.resolveSibling(link.group(1))).exists());
      }
    }
  }

  @Test
  void theTablesOfFieldsAreThoseOfTheRecords() throws IOException {
    String page = page("protocol.md");
    SchemaTest.holdsOrUpdate(
        Cli.ROOT.resolve("docs/protocol.md"),
        page.substring(0, page.indexOf("## Terms"))
            + String.join(
                "\n",
                TermTables.terms(SUITE.catalogue()),
                TermTables.options(SUITE.catalogue()),
                TermTables.values(),
                "## Fields\n\nA field that is not required may be left out.\n",
                FieldTables.markdown()));
  }

  private static String clauses(RecordedReading reading) {
    List<String> clauses =
        SUITE.catalogue().all().stream()
            .filter(requirement -> reading.requirements().matcher(requirement.id()).matches())
            .map(requirement -> requirement.recommendation() + " " + requirement.clause())
            .distinct()
            .toList();
    assertThat(clauses).as(reading.name()).isNotEmpty();
    return String.join(", ", clauses);
  }
}
