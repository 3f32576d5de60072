package org.isdntck.core.suite;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isdntck.api.e172.ExchangeKind;
import org.isdntck.api.q85.Mechanism;
import org.isdntck.core.protocol.ClaimNames;
import org.isdntck.core.shape.Terms;

/** Takes a scenario everywhere that its rule holds for a product. */
public final class Variations {
  /**
   * The kinds that "any kind" stands for. A destination exchange has lines, and no routes to
   * choose.
   */
  public static final List<ExchangeKind> ANY_KIND =
      List.of(
          ExchangeKind.TRANSIT_OUT, ExchangeKind.ISC, ExchangeKind.TRANSIT_IN, ExchangeKind.ORIGIN);

  /** The steps match these same words, so that the two cannot drift apart. */
  public static final String OF_ANY_KIND = "of any kind";

  /** For a call that has a history, and for each exchange after the first. */
  public static final String OF_ANY_TRANSIT_KIND = "of any transit kind";

  public static final List<ExchangeKind> TRANSIT_KINDS =
      ANY_KIND.stream().filter(kind -> kind != ExchangeKind.ORIGIN).toList();

  public static final String ROUTES = "with these routes:";
  public static final String MECHANISM = "mechanism Type ";
  public static final String EITHER = "either ";

  private static final Pattern MECHANISMS = Pattern.compile(MECHANISM + "([ABC](?: or [ABC])+)");
  private static final Pattern READINGS = Pattern.compile("(route \\w+ is )" + EITHER + "(.+)");

  /** One alternative: its name in a test id, and what it does to each step. */
  private record Choice(String name, UnaryOperator<ScenarioText.Step> edit) {}

  private final ReleasedIds releasedIds;
  private final Set<String> claims;

  public Variations(ReleasedIds releasedIds, Set<String> claims) {
    this.releasedIds = releasedIds;
    this.claims = claims;
  }

  /** Every combination of the choices that the scenario leaves open. */
  public List<Variation> of(ScenarioText scenario) {
    List<List<Choice>> dimensions =
        Stream.of(readings(scenario), orders(scenario), kinds(scenario), mechanisms(scenario))
            .filter(choices -> !choices.isEmpty())
            .toList();
    List<List<Choice>> combinations = List.of(List.of());
    for (List<Choice> choices : dimensions) {
      combinations =
          combinations.stream()
              .flatMap(
                  made ->
                      choices.stream()
                          .map(next -> Stream.concat(made.stream(), Stream.of(next)).toList()))
              .toList();
    }
    Set<String> firsts = dimensions.stream().map(choices -> choices.get(0).name()).collect(toSet());
    return combinations.stream().map(choices -> variation(scenario, choices, firsts)).toList();
  }

  private Variation variation(ScenarioText scenario, List<Choice> choices, Set<String> firsts) {
    List<ScenarioText.Step> steps = new ArrayList<>(scenario.steps());
    choices.forEach(choice -> steps.replaceAll(choice.edit()));
    List<String> names = choices.stream().map(Choice::name).toList();
    String id = releasedIds.id(scenario.id(), names, firsts);
    List<String> aliases = new ArrayList<>(releasedIds.aliases(scenario.id()));
    String firstKind = Terms.of(claimed(TRANSIT_KINDS).get(0));
    // Releases up to 1.2.0 ran these at an originating exchange too.
    if (!mentions(scenario, OF_ANY_KIND)
        && mentions(scenario, OF_ANY_TRANSIT_KIND)
        && names.contains(firstKind)) {
      aliases.add(
          releasedIds.id(
              scenario.id(),
              names.stream()
                  .map(name -> name.equals(firstKind) ? Terms.of(ExchangeKind.ORIGIN) : name)
                  .toList(),
              firsts));
    }
    return new Variation(
        scenario.id(),
        aliases,
        firsts.containsAll(names),
        new ScenarioText(id, scenario.title(), steps, List.of(), scenario.place()));
  }

  private List<Choice> kinds(ScenarioText scenario) {
    boolean any = mentions(scenario, OF_ANY_KIND);
    if (!any && !mentions(scenario, OF_ANY_TRANSIT_KIND)) {
      return List.of();
    }
    ExchangeKind afterAnOrigin = claimed(TRANSIT_KINDS).get(0);
    return claimed(any ? ANY_KIND : TRANSIT_KINDS).stream()
        .map(
            kind ->
                new Choice(
                    Terms.of(kind),
                    step ->
                        atKind(
                            atKind(step, OF_ANY_KIND, kind),
                            OF_ANY_TRANSIT_KIND,
                            kind == ExchangeKind.ORIGIN ? afterAnOrigin : kind)))
        .toList();
  }

  private static boolean mentions(ScenarioText scenario, String words) {
    return scenario.steps().stream().anyMatch(step -> step.text().contains(words));
  }

  private static ScenarioText.Step atKind(ScenarioText.Step step, String open, ExchangeKind kind) {
    if (!step.text().contains(open)) {
      return step;
    }
    String text = step.text().replace(open, "of kind " + Terms.of(kind));
    return new ScenarioText.Step(
        step.keyword(), text, kind == ExchangeKind.ISC ? abroad(step.table()) : step.table());
  }

  /** An international centre's routes lead abroad, unless the scenario says where they lead. */
  public static List<List<String>> abroad(List<List<String>> routes) {
    if (routes.get(0).contains("international")
        || routes.stream().flatMap(List::stream).anyMatch(cell -> cell.startsWith("national-"))) {
      return routes;
    }
    return IntStream.range(0, routes.size())
        .mapToObj(
            row ->
                Stream.concat(
                        routes.get(row).stream(), Stream.of(row == 0 ? "international" : "yes"))
                    .toList())
        .toList();
  }

  private static List<Choice> orders(ScenarioText scenario) {
    boolean several =
        scenario.steps().stream()
            .anyMatch(step -> step.text().endsWith(ROUTES) && step.table().size() > 2);
    return several
        ? List.of(new Choice("forward", step -> step), new Choice("reverse", Variations::reversed))
        : List.of();
  }

  private static ScenarioText.Step reversed(ScenarioText.Step step) {
    if (!step.text().endsWith(ROUTES)) {
      return step;
    }
    List<List<String>> rows = new ArrayList<>(step.table());
    Collections.reverse(rows.subList(1, rows.size()));
    return new ScenarioText.Step(step.keyword(), step.text(), rows);
  }

  /** A scenario's own choice of mechanism overrides its background's. */
  private List<Choice> mechanisms(ScenarioText scenario) {
    String last =
        scenario.steps().stream()
            .map(ScenarioText.Step::text)
            .filter(text -> text.startsWith(MECHANISM))
            .reduce("", (one, next) -> next);
    Matcher types = MECHANISMS.matcher(last);
    if (!types.matches()) {
      return List.of();
    }
    return claimed(Stream.of(types.group(1).split(" or ")).map(Mechanism::valueOf).toList())
        .stream()
        .map(type -> new Choice("type-" + Terms.of(type), reworded(last, MECHANISM + type)))
        .toList();
  }

  private static List<Choice> readings(ScenarioText scenario) {
    for (ScenarioText.Step step : scenario.steps()) {
      Matcher either = READINGS.matcher(step.text());
      if (either.matches()) {
        return Stream.of(either.group(2).split(" or "))
            .map(reading -> new Choice(reading, reworded(step.text(), either.group(1) + reading)))
            .toList();
      }
    }
    return List.of();
  }

  private static UnaryOperator<ScenarioText.Step> reworded(String from, String to) {
    return step ->
        step.text().equals(from) ? new ScenarioText.Step(step.keyword(), to, step.table()) : step;
  }

  /** With none claimed the first stands for all, and the test says what it lacks. */
  private <E extends Enum<E>> List<E> claimed(List<E> candidates) {
    List<E> claimed =
        candidates.stream().filter(one -> claims.contains(ClaimNames.of(one))).toList();
    return claimed.isEmpty() ? candidates.subList(0, 1) : claimed;
  }
}
