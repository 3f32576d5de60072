package org.isdntck.cli;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import org.isdntck.core.BadInput;
import org.isdntck.core.Lazy;
import org.isdntck.core.protocol.ClaimNames;
import org.isdntck.core.protocol.Need;
import org.isdntck.core.record.Level;
import org.isdntck.core.shape.Terms;
import org.isdntck.core.suite.Requirement;
import org.isdntck.core.suite.ScenarioText;
import org.isdntck.core.suite.Suite;
import org.isdntck.core.suite.Variations;
import org.isdntck.reference.CurrentSuite;
import org.isdntck.reference.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    description = "Explain a requirement, a test, a claim or a profile; or list the requirements.",
    footer = {"%nExample:", "  isdn-tck explain E172-B-2"})
final class ExplainCommand implements Callable<Integer> {
  private final Terminal terminal;
  private final Lazy<Suite> suite = new Lazy<>(CurrentSuite::load);

  @Parameters(
      arity = "0..1",
      paramLabel = "ID",
      description =
          "An id or its start, a claim such as facility:devices, a profile such as"
              + " transit-exchange, or the word claims or profiles.")
  String id = "";

  ExplainCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    if (id.startsWith("explore/") || id.startsWith("sweep/") || id.startsWith("data/")) {
      throw new BadInput(
          id
              + " is no built-in test: the run's report has its scenario. Explain the requirement"
              + " that its failure names.");
    }
    Optional<String> claim = new ClaimExplanation(suite.get().catalogue()).of(id);
    if (claim.isPresent()) {
      terminal.say(claim.get());
      return 0;
    }
    String wanted =
        id.replaceFirst("^(option|always-on):", "")
            .split("/", -1)[0]
            .toLowerCase(Locale.ROOT)
            .replaceFirst("^([eq])\\.", "$1");
    List<Requirement> matches =
        suite.get().catalogue().all().stream()
            .filter(requirement -> requirement.id().toLowerCase(Locale.ROOT).startsWith(wanted))
            .toList();
    if (matches.isEmpty()) {
      throw new BadInput(
          "no requirement id starts with '"
              + id
              + "'; 'isdn-tck explain' lists them all, and 'explain claims' and 'explain profiles'"
              + " list those");
    }
    Optional<Requirement> exact =
        matches.stream()
            .filter(requirement -> requirement.id().length() == wanted.length())
            .findFirst();
    if (exact.isPresent()) {
      show(exact.get());
    } else {
      terminal.say(
          matches.stream()
              .map(
                  requirement ->
                      String.format(
                          Locale.ROOT,
                          "%-42s%-8s%s",
                          requirement.id(),
                          Terms.of(requirement.level()),
                          requirement.text()))
              .collect(joining("\n")));
    }
    return 0;
  }

  private void show(Requirement requirement) {
    List<ScenarioText> scenarios =
        suite.get().features().stream()
            .filter(feature -> id.contains("/") || feature.gherkin().contains(requirement.id()))
            .flatMap(feature -> feature.scenarios().stream())
            .filter(
                id.contains("/")
                    ? isNamed()
                    : scenario -> scenario.requirement().equals(requirement.id()))
            .toList();
    if (scenarios.isEmpty() && id.contains("/")) {
      throw new BadInput(requirement.id() + " has no test " + id);
    }
    terminal.say(
        requirement.id()
            + " ("
            + requirement.recommendation()
            + " "
            + requirement.clause()
            + ", "
            + Terms.of(requirement.level())
            + ")\n  "
            + requirement.text());
    terminal.say(
        requirement.level() == Level.OPEN
            ? "\nThe text gives no verdict, so there is no test."
            : "\nApplies when the product claims:\n  "
                + requirement.allNeeds().stream().map(Need::toString).collect(joining("\n  ")));
    suite
        .get()
        .catalogue()
        .readings(requirement.id())
        .forEach(
            reading ->
                terminal.say(
                    "\n"
                        + (reading.isTerm() ? "A term of the protocol" : "Our reading")
                        + " ("
                        + reading.name()
                        + "):\n  "
                        + reading.text()));
    show(scenarios);
  }

  private void show(List<ScenarioText> scenarios) {
    scenarios.forEach(
        scenario ->
            terminal.say(
                "\n"
                    + scenario.id()
                    + " "
                    + scenario.title()
                    + "\n  "
                    + String.join("\n  ", scenario.lines())));
    if (scenarios.stream()
        .flatMap(scenario -> scenario.lines().stream())
        .anyMatch(line -> line.endsWith("customers.feature"))) {
      terminal.say(
          "\nThe customers of customers.feature:\n  "
              + String.join(
                  "\n  ",
                  ScenarioText.named(
                          "",
                          suite.get().feature("q85/customers.feature").background(),
                          List.of(),
                          null)
                      .lines()));
    }
  }

  /** Whether the id is the scenario's, or that of any of its variations. */
  private Predicate<ScenarioText> isNamed() {
    Variations everywhere =
        new Variations(
            suite.get().releasedIds(), ClaimNames.of(new Reference(suite.get()).claims()));
    return scenario ->
        everywhere.of(scenario).stream()
            .flatMap(variation -> variation.names().stream())
            .anyMatch(id::equalsIgnoreCase);
  }
}
