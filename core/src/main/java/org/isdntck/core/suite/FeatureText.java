package org.isdntck.core.suite;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.cucumber.gherkin.GherkinParser;
import io.cucumber.messages.types.Background;
import io.cucumber.messages.types.Envelope;
import io.cucumber.messages.types.Examples;
import io.cucumber.messages.types.FeatureChild;
import io.cucumber.messages.types.Location;
import io.cucumber.messages.types.Pickle;
import io.cucumber.messages.types.PickleStep;
import io.cucumber.messages.types.PickleStepArgument;
import io.cucumber.messages.types.PickleStepType;
import io.cucumber.messages.types.PickleTableCell;
import io.cucumber.messages.types.Scenario;
import io.cucumber.messages.types.TableCell;
import io.cucumber.messages.types.TableRow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.isdntck.core.BadInput;
import org.isdntck.core.Lazy;
import org.isdntck.core.record.TestResult;

/** The Gherkin of one feature, and where it comes from. It is parsed when first needed. */
public final class FeatureText {
  /** A named table of examples, with its header. */
  public record ExampleTable(String name, List<List<String>> rows) {}

  private record Parsed(
      String title,
      List<ScenarioText.Step> background,
      List<ScenarioText> scenarios,
      List<ExampleTable> examples) {}

  private final String name;
  private final TestResult.Origin origin;
  private final String gherkin;
  private Map<String, String> places = Map.of();
  private final Lazy<Parsed> parsed = new Lazy<>(this::parse);

  public FeatureText(String name, TestResult.Origin origin, String gherkin) {
    this.name = name;
    this.origin = origin;
    this.gherkin = gherkin;
  }

  /** Gathers the Gherkin of scenarios into features. */
  public static List<FeatureText> of(
      String name, TestResult.Origin origin, List<String> scenarios) {
    // Cucumber's discovery is quadratic in the scenarios of one file.
    int perFeature = 200;
    List<FeatureText> features = new ArrayList<>();
    for (int first = 0; first < scenarios.size(); first += perFeature) {
      List<String> some = scenarios.subList(first, Math.min(scenarios.size(), first + perFeature));
      features.add(
          new FeatureText(name, origin, "Feature: " + name + "\n" + String.join("", some)));
    }
    return features;
  }

  public String name() {
    return name;
  }

  public TestResult.Origin origin() {
    return origin;
  }

  public String gherkin() {
    return gherkin;
  }

  /** What follows "Feature:". */
  public String title() {
    return parsed.get().title();
  }

  public List<ScenarioText.Step> background() {
    return parsed.get().background();
  }

  /** One for each row of examples, with the background's steps. */
  public List<ScenarioText> scenarios() {
    return parsed.get().scenarios();
  }

  public List<ExampleTable> examples() {
    return parsed.get().examples();
  }

  private Parsed parse() {
    AtomicInteger ids = new AtomicInteger();
    GherkinParser parser =
        GherkinParser.builder()
            .includeSource(false)
            .idGenerator(() -> Integer.toString(ids.incrementAndGet()))
            .build();
    List<Envelope> parts = parser.parse(name, gherkin.getBytes(UTF_8)).toList();
    parts.forEach(
        part ->
            part.getParseError()
                .ifPresent(
                    error -> {
                      throw new BadInput(name + ": " + error.getMessage());
                    }));
    Optional<io.cucumber.messages.types.Feature> feature =
        parts.stream()
            .flatMap(part -> part.getGherkinDocument().stream())
            .flatMap(document -> document.getFeature().stream())
            .findFirst();
    List<FeatureChild> children = feature.map(found -> found.getChildren()).orElse(List.of());
    List<Scenario> written = children.stream().flatMap(FeatureText::scenariosIn).toList();
    Map<String, Location> locations = locations(written);
    return new Parsed(
        feature.map(found -> found.getName()).orElse(""),
        children.stream()
            .flatMap(child -> child.getBackground().stream())
            .flatMap(FeatureText::steps)
            .toList(),
        parts.stream()
            .flatMap(part -> part.getPickle().stream())
            .map(pickle -> scenario(pickle, place(pickle, locations)))
            .toList(),
        children.stream()
            .flatMap(child -> child.getScenario().stream())
            .flatMap(outline -> outline.getExamples().stream())
            .map(FeatureText::table)
            .toList());
  }

  private static Stream<Scenario> scenariosIn(FeatureChild child) {
    return Stream.concat(
        child.getScenario().stream(),
        child.getRule().stream()
            .flatMap(rule -> rule.getChildren().stream())
            .flatMap(inRule -> inRule.getScenario().stream()));
  }

  /** Where each scenario and each row of examples stands, by its id. */
  private static Map<String, Location> locations(List<Scenario> scenarios) {
    Map<String, Location> locations = new HashMap<>();
    for (Scenario scenario : scenarios) {
      locations.put(scenario.getId(), scenario.getLocation());
      scenario.getExamples().stream()
          .flatMap(examples -> examples.getTableBody().stream())
          .forEach(row -> locations.put(row.getId(), row.getLocation()));
    }
    return locations;
  }

  /** A row of examples has its own line, which is the one that Cucumber selects it by. */
  private String place(Pickle pickle, Map<String, Location> locations) {
    List<String> nodes = pickle.getAstNodeIds();
    long line = requireNonNull(locations.get(nodes.get(nodes.size() - 1))).getLine();
    return (origin == TestResult.Origin.BUILT_IN ? SuiteFiles.FOLDER : "") + name + ":" + line;
  }

  private static Stream<ScenarioText.Step> steps(Background background) {
    return background.getSteps().stream()
        .map(
            step ->
                new ScenarioText.Step(
                    step.getKeyword(),
                    step.getText(),
                    cells(
                        step.getDataTable().stream().flatMap(table -> table.getRows().stream()))));
  }

  private static ExampleTable table(Examples examples) {
    return new ExampleTable(
        examples.getName(),
        cells(Stream.concat(examples.getTableHeader().stream(), examples.getTableBody().stream())));
  }

  private static List<List<String>> cells(Stream<TableRow> rows) {
    return rows.map(row -> row.getCells().stream().map(TableCell::getValue).toList()).toList();
  }

  private static ScenarioText scenario(Pickle pickle, String place) {
    List<ScenarioText.Step> steps = new ArrayList<>();
    String previous = "";
    for (PickleStep step : pickle.getSteps()) {
      String keyword =
          switch (step.getType().orElse(PickleStepType.UNKNOWN)) {
            case ACTION -> "When ";
            case OUTCOME -> "Then ";
            case CONTEXT, UNKNOWN -> "Given ";
          };
      List<List<String>> table =
          step.getArgument().flatMap(PickleStepArgument::getDataTable).stream()
              .flatMap(data -> data.getRows().stream())
              .map(row -> row.getCells().stream().map(PickleTableCell::getValue).toList())
              .toList();
      steps.add(
          new ScenarioText.Step(
              keyword.equals(previous) ? "And " : keyword, step.getText(), table));
      previous = keyword;
    }
    return ScenarioText.named(
        pickle.getName(),
        steps,
        pickle.getTags().stream().map(tag -> tag.getName()).toList(),
        place);
  }

  /** By test id, where scenarios that were reprinted stand in the user's own file. */
  public Map<String, String> places() {
    return places;
  }

  public FeatureText placed(Map<String, String> byId) {
    places = byId;
    return this;
  }
}
