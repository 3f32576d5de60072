package org.isdntck.reports;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.isdntck.api.Role;
import org.isdntck.core.record.Level;
import org.isdntck.core.record.RequirementResult;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.Verdict;
import org.isdntck.core.shape.Terms;

/** What a product claimed of one Recommendation, and how that went. */
public record Scope(
    String recommendation,
    List<String> claimed,
    List<String> unclaimed,
    Map<String, Long> requirements,
    String status) {
  /** One for each Recommendation. */
  public static List<Scope> of(RunRecord run) {
    Set<String> roles = run.claims().roles().stream().map(Terms::of).collect(toSet());
    List<Scope> scopes = new ArrayList<>();
    run.requirements().stream()
        .collect(
            groupingBy(RequirementResult::recommendation, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (name, requirements) -> {
              List<String> own =
                  Terms.all(Role.class).stream()
                      .filter(
                          role ->
                              requirements.stream()
                                  .anyMatch(requirement -> requirement.roles().contains(role)))
                      .toList();
              Verdict worst =
                  requirements.stream()
                      .map(RequirementResult::verdict)
                      .reduce(Verdict.NOT_APPLICABLE, Verdict::worse);
              List<String> claimed = own.stream().filter(roles::contains).toList();
              boolean whole =
                  requirements.stream()
                      .allMatch(
                          requirement ->
                              requirement.level() != Level.MUST
                                  || requirement.verdict() != Verdict.NOT_APPLICABLE);
              String status =
                  switch (worst) {
                    case FAIL -> "not met";
                    case ERROR, INCONCLUSIVE -> "no verdict";
                    case NOT_APPLICABLE -> claimed.isEmpty() ? "not claimed" : "not tested";
                    case PASS, WARNING ->
                        whole
                            ? "every must is met"
                            : run.partial() ? "met where tested" : "met in the claimed part";
                  };
              scopes.add(
                  new Scope(
                      name,
                      claimed,
                      own.stream().filter(role -> !roles.contains(role)).toList(),
                      requirements.stream()
                          .collect(groupingBy(Scope::state, TreeMap::new, counting())),
                      status));
            });
    return scopes;
  }

  /** A requirement's verdict, or "open". */
  static String state(RequirementResult requirement) {
    return requirement.level() == Level.OPEN ? "open" : Terms.of(requirement.verdict());
  }
}
