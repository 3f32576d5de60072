package org.isdntck.runner;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isdntck.core.protocol.ClaimNames;
import org.isdntck.core.protocol.Enquiry;
import org.isdntck.core.protocol.Need;
import org.isdntck.core.protocol.Needs;
import org.isdntck.core.protocol.Operations;
import org.isdntck.core.record.Level;
import org.isdntck.core.record.TestResult;
import org.isdntck.core.shape.Json;
import org.isdntck.core.shape.Trees;
import org.isdntck.core.suite.FeatureText;
import org.isdntck.core.suite.Requirement;
import org.isdntck.core.suite.ScenarioText;
import org.isdntck.core.suite.Suite;
import org.isdntck.reference.CurrentSuite;
import org.isdntck.runner.adapter.AdapterSession;
import org.junit.jupiter.api.Test;

class CatalogueTest {
  private static final Suite SUITE = CurrentSuite.load();
  private static final List<ScenarioText> SCENARIOS =
      SUITE.features().stream().flatMap(feature -> feature.scenarios().stream()).toList();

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
        .noneMatch(step -> step.text().contains("that the Recommendation permits"));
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

  /**
   * Otherwise explain and the report would say that a must applies when none of its tests can run.
   */
  @Test
  void theCatalogueStatesEachNeedThatAllOfAMustsTestsShare() {
    Map<String, Set<Need>> shared = new TreeMap<>();
    Set<String> anyService =
        SCENARIOS.stream()
            .filter(scenario -> scenario.lines().toString().contains("any service"))
            .map(ScenarioText::id)
            .collect(toSet());
    for (TestResult test :
        Runs.of(AdapterSession.of(Runs.reference()), "built-in and must and not Q85", null)
            .tests()) {
      Set<Need> needs =
          test.transactions().stream()
              .flatMap(
                  asked ->
                      needs((Enquiry<?, ?>) Operations.named(asked.method()), asked.request())
                          .stream())
              .filter(
                  need ->
                      !(anyService.contains(test.scenarioId())
                          && need.toString().startsWith("service:")))
              .collect(toCollection(HashSet::new));
      shared.computeIfAbsent(test.ownRequirement(), id -> needs).retainAll(needs);
    }
    shared.forEach(
        (id, needs) ->
            needs.removeIf(
                need ->
                    SUITE.catalogue().get(id).allNeeds().stream()
                        .anyMatch(stated -> need.anyOf().containsAll(stated.anyOf()))));
    shared.values().removeIf(Set::isEmpty);
    assertThat(shared).isEmpty();
  }

  private static <Q extends Record> Set<Need> needs(Enquiry<Q, ?> operation, Object request) {
    return Needs.of(operation.with(Trees.read(request, operation.request(), "$")));
  }

  @Test
  void noExampleOfAnnexBIsOverSeventyLines() {
    assertThat(Stream.of(SUITE.feature("e172/annex-b.feature").gherkin().split("Rule:")).skip(1))
        .hasSize(5)
        .allMatch(example -> example.lines().count() <= 70);
  }
}
