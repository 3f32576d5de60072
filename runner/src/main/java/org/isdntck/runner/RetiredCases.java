package org.isdntck.runner;

import static java.util.Map.entry;
import static java.util.stream.Collectors.toCollection;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.isdntck.api.Role;
import org.isdntck.core.protocol.Operations;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.TestResult;
import org.isdntck.core.record.Verdict;

/**
 * The cases of the sweep of release 1.2.0 and before. Each of their ids now stands for the sweep of
 * its role.
 */
final class RetiredCases {
  private static final Map<String, List<Role>> ROLES =
      Map.ofEntries(
          entry("countries|spare-codes|characters", List.of(Role.NUMBER)),
          entry("plans|analysis", List.of(Role.PLAN)),
          entry("dialling", List.of(Role.DIALLING)),
          entry("identity", List.of(Role.IDENTITY)),
          entry("addressing", List.of(Role.ADDRESSING)),
          entry("originating.*", List.of(Role.ORIGINATING)),
          entry("routing.*|live", List.of(Role.ROUTING)),
          entry("connections|paths", List.of(Role.PLANNING)),
          entry("calls|flows", List.of(Role.FE1, Role.FE2, Role.FE3, Role.FE4, Role.FE5)));

  private RetiredCases() {}

  /**
   * Those of the names that are such ids, and stand for a case with this origin and these roles.
   */
  static List<String> among(
      Collection<String> names, TestResult.Origin origin, Collection<Role> roles) {
    return names.stream()
        .filter(
            name -> origin == TestResult.Origin.SWEEP && !Collections.disjoint(roles(name), roles))
        .toList();
  }

  static List<Role> roles(String id) {
    return id.startsWith("sweep/")
        ? ROLES.entrySet().stream()
            .filter(kind -> id.matches("sweep/(" + kind.getKey() + ")/\\d+"))
            .flatMap(kind -> kind.getValue().stream())
            .toList()
        : List.of();
  }

  /** The requirements that the sweep found broken in the role of such a case. */
  static Set<String> brokenFor(String id, RunRecord run) {
    return run.tests().stream()
        .filter(
            test ->
                test.verdict() == Verdict.FAIL
                    && !among(List.of(id), test.origin(), rolesAsked(test)).isEmpty())
        .flatMap(test -> test.requirements().stream())
        .collect(toCollection(TreeSet::new));
  }

  private static List<Role> rolesAsked(TestResult test) {
    return test.transactions().stream()
        .flatMap(asked -> Operations.roleAsked(asked.method(), asked.request()).stream())
        .distinct()
        .toList();
  }
}
