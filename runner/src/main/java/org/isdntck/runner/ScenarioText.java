package org.isdntck.runner;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.cucumber.gherkin.GherkinParser;
import io.cucumber.messages.types.Envelope;
import io.cucumber.messages.types.Pickle;
import io.cucumber.messages.types.PickleStep;
import io.cucumber.messages.types.PickleStepArgument;
import io.cucumber.messages.types.PickleTableCell;
import java.util.ArrayList;
import java.util.List;
import org.isdntck.core.BadInput;
import org.isdntck.core.suite.FeatureText;

/**
 * A scenario as written. Its name is its test id, a space and its title; a built-in id is
 * "requirement/case".
 */
public record ScenarioText(String id, String title, List<String> steps) {
  /** Splits a scenario's name. */
  public static ScenarioText named(String name, List<String> steps) {
    int space = name.indexOf(' ');
    return space < 0
        ? new ScenarioText(name, "", steps)
        : new ScenarioText(name.substring(0, space), name.substring(space + 1), steps);
  }

  /** The requirement that a built-in test names. */
  public String requirement() {
    return id.split("/", -1)[0];
  }

  /** The scenarios of a feature, one for each example row. */
  public static List<ScenarioText> parse(FeatureText feature) {
    List<ScenarioText> scenarios = new ArrayList<>();
    GherkinParser parser =
        GherkinParser.builder()
            .includeSource(false)
            .includeGherkinDocument(false)
            .idGenerator(() -> "")
            .build();
    for (Envelope envelope :
        parser.parse(feature.name(), feature.gherkin().getBytes(UTF_8)).toList()) {
      envelope
          .getParseError()
          .ifPresent(
              error -> {
                throw new BadInput(feature.name() + ": " + error.getMessage());
              });
      envelope.getPickle().map(ScenarioText::of).ifPresent(scenarios::add);
    }
    return scenarios;
  }

  private static ScenarioText of(Pickle pickle) {
    List<String> steps = new ArrayList<>();
    for (PickleStep step : pickle.getSteps()) {
      steps.add(step.getText());
      step.getArgument()
          .flatMap(PickleStepArgument::getDataTable)
          .ifPresent(
              table ->
                  table
                      .getRows()
                      .forEach(
                          row ->
                              steps.add(
                                  tableRow(
                                      row.getCells().stream()
                                          .map(PickleTableCell::getValue)
                                          .toList()))));
    }
    return named(pickle.getName(), steps);
  }

  /** A row of a Gherkin table, with each cell's text escaped so that it stays text. */
  public static String tableRow(List<String> cells) {
    StringBuilder row = new StringBuilder("  |");
    for (String cell : cells) {
      row.append(' ')
          .append(
              cell.replace("\\", "\\\\")
                  .replace("|", "\\|")
                  .replace("\r\n", "\n")
                  .replace('\r', '\n')
                  .replace("\n", "\\n"))
          .append(" |");
    }
    return row.toString();
  }
}
