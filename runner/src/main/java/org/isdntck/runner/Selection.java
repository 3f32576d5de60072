package org.isdntck.runner;

import static org.isdntck.core.Texts.orEmpty;

import io.cucumber.tagexpressions.Expression;
import io.cucumber.tagexpressions.TagExpressionException;
import io.cucumber.tagexpressions.TagExpressionParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.isdntck.api.Role;
import org.isdntck.core.BadInput;
import org.isdntck.core.record.TestResult;
import org.isdntck.core.shape.Terms;
import org.isdntck.core.suite.Catalogue;
import org.isdntck.core.suite.Requirement;
import org.jspecify.annotations.Nullable;

/**
 * The {@code --tags} filter: a tag expression over names that every test has by its requirement.
 */
final class Selection {
  private final Catalogue catalogue;
  private final boolean namesSweepCases;
  private final List<String> named;

  /** The names in the filter that no test has had so far, as the user wrote them. */
  private final Map<String, String> unmatched = new ConcurrentHashMap<>();

  private final @Nullable Expression expression;

  Selection(Catalogue catalogue, @Nullable String tags) {
    this.catalogue = catalogue;
    for (String word : orEmpty(tags).split("[\\s()]+", -1)) {
      if (!word.isEmpty() && !Set.of("and", "or", "not").contains(normal(word))) {
        unmatched.put(normal(word).replace("\\", ""), word);
      }
    }
    named = List.copyOf(unmatched.keySet());
    namesSweepCases = tags != null && normal(tags).contains("sweep/");
    try {
      expression = tags == null ? null : TagExpressionParser.parse(normal(tags));
    } catch (TagExpressionException e) {
      throw new BadInput("--tags: " + e.getMessage(), e);
    }
  }

  /** The sign @ is optional, case does not count, and E.172 is E172. */
  private static String normal(String text) {
    String lower = text.toLowerCase(Locale.ROOT).replace("@", "");
    return lower.contains("e.1") || lower.contains("q.8")
        ? lower.replaceAll("\\b([eq])\\.(164|172|85)", "$1$2")
        : lower;
  }

  boolean includes(Trial trial) {
    if (expression == null) {
      return true;
    }
    List<String> tags =
        new ArrayList<>(
            TestResult.names(trial.id(), trial.origin(), trial.scenario(), trial.aliases()));
    tags.add(Terms.of(trial.origin()));
    tags.addAll(trial.text().tags());
    for (String id : trial.requirements()) {
      Requirement requirement = catalogue.get(id);
      tags.add(Terms.of(requirement.level()));
      tags.addAll(requirement.roles());
      String name = id + "-";
      // Every start of the id that ends at a hyphen or a dot: E172, E172-10, E172-10.3 and so on.
      IntStream.range(0, name.length())
          .filter(i -> name.charAt(i) == '-' || name.charAt(i) == '.')
          .forEach(i -> tags.add(name.substring(0, i)));
    }
    return matches(expression, tags);
  }

  /** A generated case has its id, its roles and their Recommendation. */
  boolean includes(String id, TestResult.Origin origin, List<Role> roles) {
    if (expression == null) {
      return true;
    }
    List<String> tags = new ArrayList<>(List.of(id, Terms.of(origin)));
    tags.addAll(RetiredCases.among(named, origin, roles));
    for (Role role : roles) {
      tags.add(Terms.of(role));
      catalogue.all().stream()
          .filter(requirement -> requirement.roles().contains(Terms.of(role)))
          .findFirst()
          .ifPresent(requirement -> tags.add(requirement.recommendation()));
    }
    return matches(expression, tags);
  }

  /**
   * Whether any case of the sweep for these roles can be included, which is known without making
   * them.
   */
  boolean mayInclude(List<Role> roles) {
    return namesSweepCases || includes("", TestResult.Origin.SWEEP, roles);
  }

  private boolean matches(Expression expression, List<String> tags) {
    List<String> names = tags.stream().map(Selection::normal).toList();
    names.forEach(unmatched::remove);
    return expression.evaluate(names);
  }

  List<String> unmatched() {
    return unmatched.values().stream().sorted().toList();
  }
}
