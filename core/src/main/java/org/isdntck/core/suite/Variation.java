package org.isdntck.core.suite;

import java.util.List;
import java.util.Set;
import org.isdntck.core.record.TestResult;

/**
 * One way to run a built-in scenario: at one kind of exchange, with one order of routes, and so on.
 *
 * @param scenario the id of the scenario as it is written
 * @param aliases ids that earlier releases gave it, under another requirement or scenario
 * @param isFirst whether it makes the first choice in everything
 * @param test its own id and steps
 */
public record Variation(String scenario, List<String> aliases, boolean isFirst, ScenarioText test) {
  /** Its Gherkin. */
  public String gherkin() {
    return "\nScenario: "
        + test.id()
        + " "
        + test.title()
        + "\n"
        + String.join("\n", test.lines())
        + "\n";
  }

  /** Every id that stands for it. */
  public Set<String> names() {
    return TestResult.names(test.id(), TestResult.Origin.BUILT_IN, scenario, aliases);
  }
}
