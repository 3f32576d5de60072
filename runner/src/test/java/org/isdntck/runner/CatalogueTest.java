package org.isdntck.runner;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isdntck.core.protocol.ClaimNames;
import org.isdntck.core.record.Level;
import org.isdntck.core.shape.Json;
import org.isdntck.core.suite.FeatureText;
import org.isdntck.core.suite.Requirement;
import org.isdntck.core.suite.Suite;
import org.isdntck.reference.CurrentSuite;
import org.junit.jupiter.api.Test;

class CatalogueTest {
  private static final Suite SUITE = CurrentSuite.load();
  private static final List<ScenarioText> SCENARIOS =
      SUITE.features().stream().flatMap(feature -> ScenarioText.parse(feature).stream()).toList();

  @Test
  void theScenariosNameExactlyTheRequirementsThatAreNotOpen() {
    assertThat(SCENARIOS.stream().map(ScenarioText::requirement).collect(toSet()))
        .containsExactlyInAnyOrderElementsOf(
            SUITE.catalogue().all().stream()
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
  void theIndexListsEveryFeatureFile() throws IOException {
    Path root = Path.of("../features");
    try (Stream<Path> files = Files.walk(root, 2)) {
      assertThat(
              files
                  .filter(file -> file.toString().endsWith(".feature"))
                  .map(file -> root.relativize(file).toString().replace('\\', '/')))
          .containsExactlyInAnyOrderElementsOf(
              SUITE.features().stream().map(FeatureText::name).toList());
    }
  }

  @Test
  void everyNeedIsAClaimThatCanBeMade() {
    Set<String> claims = ClaimNames.of(Runs.reference().claims());
    assertThat(
            SUITE.catalogue().all().stream()
                .flatMap(requirement -> requirement.allNeeds().stream())
                .flatMap(need -> need.anyOf().stream()))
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
                .flatMap(test -> test.transactions().stream())
                .map(exchange -> Json.line(exchange.request())))
        .isNotEmpty()
        .noneMatch(Pattern.compile("E164-|E172-|Q85-").asPredicate());
  }
}
