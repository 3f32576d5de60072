package org.isdntck.core.suite;

import java.util.ArrayList;
import java.util.List;
import org.isdntck.core.record.TestResult;
import org.jspecify.annotations.Nullable;

/**
 * A scenario as written. Its name is its test id, a space and its title; a built-in id is
 * "requirement/case".
 *
 * @param place its file and line, where it was read from a file
 */
public record ScenarioText(
    String id, String title, List<Step> steps, List<String> tags, @Nullable String place) {

  /** One step, with the rows of its table if it has one. */
  public record Step(String keyword, String text, List<List<String>> table) {}

  /** Splits a scenario's name. */
  public static ScenarioText named(
      String name, List<Step> steps, List<String> tags, @Nullable String place) {
    String[] parts = name.split(" ", 2);
    return new ScenarioText(parts[0], parts.length > 1 ? parts[1] : "", steps, tags, place);
  }

  /** The requirement that a built-in test names. */
  public String requirement() {
    return TestResult.requirementIn(id);
  }

  /** Its steps as lines of Gherkin. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    for (Step step : steps) {
      lines.add(step.keyword() + step.text());
      step.table().forEach(row -> lines.add(tableRow(row)));
    }
    return lines;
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

  public ScenarioText at(@Nullable String fileAndLine) {
    return new ScenarioText(id, title, steps, tags, fileAndLine);
  }
}
