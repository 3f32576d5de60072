package org.isdntck.core.suite;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Keeps the ids of earlier releases, whose features spelt out what the runner now varies. */
public final class ReleasedIds {
  /** With a choice, the rule spells the id of that variation. Without one it gives an alias. */
  private record Rule(Pattern ids, String choice, String released) {}

  private final List<Rule> rules;

  ReleasedIds(SuiteFiles files) {
    rules =
        files
            .rows("released-ids.tsv")
            .map(row -> new Rule(Pattern.compile(row[0]), row[1], row[2]))
            .toList();
  }

  /**
   * The id of a variation. A choice that no rule spells is added after a slash, unless it is the
   * first of its kind.
   */
  String id(String scenario, List<String> choices, Set<String> firsts) {
    String id = scenario;
    List<String> unspelt = new ArrayList<>(choices);
    for (Rule rule : rules) {
      if (unspelt.contains(rule.choice()) && rule.ids().matcher(id).matches()) {
        id = rule.ids().matcher(id).replaceFirst(rule.released());
        unspelt.remove(rule.choice());
      }
    }
    unspelt.removeAll(firsts);
    return id + unspelt.stream().map(choice -> "/" + choice).collect(joining());
  }

  List<String> aliases(String scenario) {
    return rules.stream()
        .filter(rule -> rule.choice().isEmpty() && rule.ids().matcher(scenario).matches())
        .map(Rule::released)
        .toList();
  }
}
