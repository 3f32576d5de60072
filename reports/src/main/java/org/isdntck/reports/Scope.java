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
  static final String NOT_MET = "not met";
  static final String NOT_TESTED = "not tested";
  static final String EVERY_MUST = "every must is met";

  /** One for each Recommendation. */
  public static List<Scope> of(RunRecord run) {
    Coverage coverage = new Coverage(run);
    List<Coverage.OfRole> roles = coverage.roles();
    Map<String, List<RequirementResult>> byRecommendation =
        run.requirements().stream()
            .collect(
                groupingBy(
                    RequirementResult::recommendation, LinkedHashMap::new, Collectors.toList()));
    List<Scope> scopes = new ArrayList<>();
    byRecommendation.forEach(
        (name, requirements) -> {
          List<String> own =
              Terms.all(Role.class).stream()
                  .filter(
                      role ->
                          requirements.stream()
                              .anyMatch(requirement -> requirement.roles().contains(role)))
                  .toList();
          List<Coverage.OfRole> claimed =
              roles.stream().filter(role -> own.contains(role.role())).toList();
          List<String> names = claimed.stream().map(Coverage.OfRole::role).toList();
          boolean whole =
              requirements.stream()
                  .allMatch(
                      requirement ->
                          requirement.level() != Level.MUST
                              || coverage.state(requirement).equals(Terms.of(Verdict.PASS)));
          scopes.add(
              new Scope(
                  name,
                  names,
                  own.stream().filter(role -> !names.contains(role)).toList(),
                  requirements.stream()
                      .collect(groupingBy(coverage::state, TreeMap::new, counting())),
                  isBroken(requirements) ? NOT_MET : status(run, claimed, whole)));
        });
    return scopes;
  }

  private static boolean isBroken(List<RequirementResult> requirements) {
    return requirements.stream().anyMatch(requirement -> requirement.verdict() == Verdict.FAIL);
  }

  private static String status(RunRecord run, List<Coverage.OfRole> claimed, boolean whole) {
    Set<String> statuses = claimed.stream().map(Coverage.OfRole::status).collect(toSet());
    if (claimed.isEmpty()) {
      return "not claimed";
    }
    if (statuses.contains(NOT_MET) || statuses.contains("no verdict")) {
      return statuses.contains(NOT_MET) ? NOT_MET : "no verdict";
    }
    if (run.partial()) {
      return statuses.equals(Set.of(NOT_TESTED)) ? NOT_TESTED : "met where tested";
    }
    return whole ? EVERY_MUST : "met in the claimed part";
  }
}
