package org.isdntck.cases.imported;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.isdntck.core.Texts.orEmpty;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isdntck.core.BadInput;
import org.isdntck.core.record.TestResult;
import org.isdntck.core.suite.FeatureText;
import org.isdntck.core.suite.ScenarioText;
import org.isdntck.inputs.TableFile;
import org.isdntck.inputs.TextFiles;

/** A user's own .feature file, in any of Cucumber's languages and with any of its constructs. */
final class OwnFeature {
  private static final Pattern START =
      Pattern.compile("(?:\\s*(?:[#@].*)?\\R)*+\\s*Feature:|\\s*#\\s*language\\s*:");

  private OwnFeature() {}

  static boolean isOne(Path file) throws IOException {
    return !TableFile.isWorkbook(file)
        && (START.matcher(TextFiles.head(file)).lookingAt()
            || file.toString().endsWith(".feature"));
  }

  /**
   * An id is the file's name and the first word of the scenario's, so that none can pass for a
   * built-in test. A repeat is numbered.
   */
  static List<ScenarioText> read(String name, Path file) throws IOException {
    List<ScenarioText> scenarios = new ArrayList<>();
    Set<String> ids = new HashSet<>();
    Map<String, Integer> repeats = new HashMap<>();
    for (ScenarioText written :
        new FeatureText(file.toString(), TestResult.Origin.IMPORTED, TextFiles.read(file))
            .scenarios()) {
      String id = written.id().isEmpty() ? "scenario" : written.id();
      String free = id;
      while (!ids.add(free)) {
        free = id + "-" + (1 + repeats.merge(id, 1, Integer::sum));
      }
      scenarios.add(
          new ScenarioText(
              name + "/" + free,
              written.title(),
              written.steps(),
              written.tags(),
              name + orEmpty(written.place()).substring(file.toString().length())));
    }
    if (scenarios.isEmpty()) {
      throw new BadInput(file + ": holds no scenario");
    }
    return scenarios;
  }

  static List<FeatureText> reprinted(String name, List<ScenarioText> scenarios) {
    Map<String, String> places =
        scenarios.stream().collect(toMap(ScenarioText::id, one -> orEmpty(one.place())));
    return FeatureText.of(
            name, TestResult.Origin.IMPORTED, scenarios.stream().map(OwnFeature::gherkin).toList())
        .stream()
        .map(feature -> feature.placed(places))
        .toList();
  }

  /** The scenario by itself, in plain English Gherkin. */
  private static String gherkin(ScenarioText scenario) {
    return Stream.concat(
            Stream.of(
                String.join(" ", scenario.tags()),
                "Scenario: " + scenario.id() + " " + scenario.title()),
            scenario.lines().stream())
        .map(line -> line.replaceAll("\\R", " ") + "\n")
        .collect(joining());
  }
}
