package org.isdntck.runner;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isdntck.api.internal.ClaimNames;
import org.isdntck.record.Json;
import org.isdntck.record.Level;
import org.isdntck.runner.catalogue.Catalogue;
import org.isdntck.runner.catalogue.FeatureText;
import org.isdntck.runner.catalogue.Features;
import org.isdntck.runner.catalogue.Requirement;
import org.isdntck.runner.catalogue.ScenarioText;
import org.junit.jupiter.api.Test;

class CatalogueTest {
  private static final List<ScenarioText> SCENARIOS =
      Features.builtIn().stream().flatMap(feature -> ScenarioText.parse(feature).stream()).toList();

  @Test
  void theScenariosNameExactlyTheRequirementsThatAreNotOpen() {
    assertThat(SCENARIOS.stream().map(ScenarioText::requirement).collect(toSet()))
        .containsExactlyInAnyOrderElementsOf(
            Catalogue.all().stream()
                .filter(requirement -> requirement.level() != Level.OPEN)
                .map(Requirement::id)
                .toList());
  }

  @Test
  void testIdsAreUniqueAndPlain() {
    assertThat(SCENARIOS.stream().map(ScenarioText::id))
        .doesNotHaveDuplicates()
        .allMatch(id -> id.matches("[\\w.-]+/[\\w.-]+"));
  }

  @Test
  void noReleasedIdIsLost() throws IOException {
    List<String> ids =
        Stream.concat(
                Catalogue.all().stream().map(Requirement::id),
                SCENARIOS.stream().map(ScenarioText::id))
            .toList();
    assertThat(new HashSet<>(ids))
        .containsAll(Files.readAllLines(Path.of("src/test/resources/released-ids.txt")));
  }

  @Test
  void theIndexListsEveryFeatureFile() throws IOException {
    Path root = Path.of("../features");
    try (Stream<Path> files = Files.walk(root, 2)) {
      assertThat(
              files
                  .filter(file -> file.toString().endsWith(".feature"))
                  .map(file -> root.relativize(file).toString().replace('\\', '/')))
          .containsExactlyInAnyOrderElementsOf(
              Features.builtIn().stream().map(FeatureText::name).toList());
    }
  }

  @Test
  void everyNeedIsAClaimThatCanBeMade() {
    Set<String> claims = ClaimNames.of(Runs.reference().claims());
    assertThat(
            Catalogue.all().stream()
                .flatMap(requirement -> requirement.allNeeds().stream())
                .flatMap(need -> Stream.of(need.split(" or "))))
        .allMatch(claims::contains);
  }

  @Test
  void builtInScenariosTakeNoExpectedValueFromTheReference() {
    assertThat(SCENARIOS.stream().flatMap(scenario -> scenario.steps().stream()))
        .noneMatch(step -> step.contains("that the Recommendation permits"));
  }

  @Test
  void noRequestGivesItsTestAway() {
    assertThat(
            Runs.of(Runs.reference()).tests().stream()
                .flatMap(test -> test.exchanges().stream())
                .map(exchange -> Json.line(exchange.request())))
        .isNotEmpty()
        .noneMatch(Pattern.compile("E164-|E172-|Q85-").asPredicate());
  }
}
