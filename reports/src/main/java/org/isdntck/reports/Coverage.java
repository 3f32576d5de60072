package org.isdntck.reports;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;
import static org.isdntck.core.Texts.counted;
import static org.isdntck.core.Texts.orEmpty;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.isdntck.api.Role;
import org.isdntck.core.protocol.Need;
import org.isdntck.core.protocol.Operations;
import org.isdntck.core.record.Level;
import org.isdntck.core.record.ProfileResult;
import org.isdntck.core.record.RequirementResult;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.TestResult;
import org.isdntck.core.record.Verdict;
import org.isdntck.core.shape.Terms;

/** How far each requirement was tested. */
public final class Coverage {
  static final String PARTLY = "partly-tested";

  /**
   * A claim that was not made, and the number of a role's musts that it would bring further tests
   * of.
   */
  public record Missing(String claim, int musts) {}

  /**
   * The musts of one claimed role.
   *
   * @param tested those that had at least one test
   * @param partly those of the tested that had tests left out too
   */
  public record OfRole(
      String role, int musts, int tested, int partly, String status, List<Missing> missing) {
    /** "12 of 40 musts tested, 3 of them in part". */
    public String figures() {
      return musts == 0
          ? "it has no binding requirement"
          : tested
              + " of "
              + counted(musts, "must")
              + " tested"
              + (partly == 0 ? "" : ", " + partly + " of them in part");
    }
  }

  private static final Set<Verdict> JUDGED = Set.of(Verdict.PASS, Verdict.WARNING, Verdict.FAIL);
  private static final String UNCLAIMED = "not claimed: ";

  private final RunRecord run;
  private final Map<String, List<TestResult>> leftOut;

  public Coverage(RunRecord run) {
    this.run = run;
    leftOut =
        run.tests().stream()
            .filter(
                test ->
                    test.origin() == TestResult.Origin.BUILT_IN
                        && test.verdict() == Verdict.NOT_APPLICABLE)
            .collect(groupingBy(TestResult::ownRequirement));
  }

  /**
   * A requirement's verdict; or "open", or that it passed only some of its tests because the rest
   * did not apply.
   */
  String state(RequirementResult requirement) {
    if (requirement.level() == Level.OPEN) {
      return "open";
    }
    return requirement.verdict() == Verdict.PASS && leftOut.containsKey(requirement.id())
        ? PARTLY
        : Terms.of(requirement.verdict());
  }

  public List<OfRole> roles() {
    Set<Role> withoutAPass = run.rolesWithoutAPass();
    withoutAPass.addAll(run.rolesThatOnlyErred());
    return run.claims().roles().stream()
        .sorted()
        .map(role -> of(role, withoutAPass.contains(role)))
        .toList();
  }

  private OfRole of(Role role, boolean nothingPassed) {
    List<RequirementResult> own =
        run.requirements().stream().filter(requirement -> requirement.binds(role)).toList();
    List<RequirementResult> musts =
        own.stream().filter(requirement -> requirement.level() == Level.MUST).toList();
    List<RequirementResult> tested =
        musts.stream().filter(must -> JUDGED.contains(must.verdict())).toList();
    int partly = (int) tested.stream().filter(must -> !lacks(must).isEmpty()).count();
    Map<String, Integer> missing = new LinkedHashMap<>();
    musts.forEach(must -> lacks(must).forEach(claim -> missing.merge(claim, 1, Integer::sum)));
    Verdict worst =
        Stream.concat(own.stream().map(RequirementResult::verdict), failuresPutTo(role))
            .reduce(Verdict.NOT_APPLICABLE, Verdict::worse);
    boolean whole = !run.partial() && tested.size() == musts.size() && partly == 0;
    return new OfRole(
        Terms.of(role),
        musts.size(),
        tested.size(),
        partly,
        status(worst, nothingPassed, whole && !musts.isEmpty()),
        missing.entrySet().stream()
            .map(claim -> new Missing(claim.getKey(), claim.getValue()))
            .sorted(Comparator.comparing(Missing::musts).reversed())
            .toList());
  }

  /**
   * An answer of one role can break another's requirement, and an error in the sweep names none.
   */
  private Stream<Verdict> failuresPutTo(Role role) {
    return run.tests().stream()
        .filter(test -> test.verdict() == Verdict.FAIL || test.verdict() == Verdict.ERROR)
        .filter(test -> rolesAsked(test).equals(Set.of(role)))
        .map(TestResult::verdict);
  }

  private static Set<Role> rolesAsked(TestResult test) {
    return test.transactions().stream()
        .flatMap(asked -> Operations.roleAsked(asked.method(), asked.request()).stream())
        .collect(toSet());
  }

  private String status(Verdict worst, boolean nothingPassed, boolean whole) {
    if (worst == Verdict.FAIL) {
      return Scope.NOT_MET;
    }
    if (worst == Verdict.ERROR || worst == Verdict.INCONCLUSIVE) {
      return "no verdict";
    }
    if (nothingPassed) {
      return run.partial() && worst == Verdict.NOT_APPLICABLE ? Scope.NOT_TESTED : Scope.NOT_MET;
    }
    return whole ? Scope.EVERY_MUST : "met where tested";
  }

  /**
   * The claims that a must's other tests need. A test of a role that is not claimed is that role's
   * concern.
   */
  private Set<String> lacks(RequirementResult must) {
    return leftOut.getOrDefault(must.id(), List.of()).stream()
        .map(Coverage::lacks)
        .filter(
            claims ->
                claims.stream().noneMatch(claim -> claim.startsWith("role:"))
                    || must.roles().size() == 1)
        .flatMap(List::stream)
        .map(claim -> Need.parse(claim).inWords())
        .collect(toCollection(LinkedHashSet::new));
  }

  /** A record of release 1.0.0 has the first such claim, in the reason. */
  private static List<String> lacks(TestResult test) {
    String reason = orEmpty(test.reason());
    return test.lacks().isEmpty() && reason.startsWith(UNCLAIMED)
        ? List.of(reason.substring(UNCLAIMED.length()))
        : test.lacks();
  }

  /** Which profiles are met, in a sentence; or that none is, and what the nearest one lacks. */
  public String profiles() {
    if (run.profiles().isEmpty()) {
      return "This run was not held to any profile.";
    }
    if (!run.profilesMet().isEmpty()) {
      return "Profiles met: " + String.join(", ", run.profilesMet()) + ".";
    }
    Optional<ProfileResult> nearest =
        run.profiles().stream()
            .filter(
                profile -> profile.lacks().stream().noneMatch(claim -> claim.startsWith("role:")))
            .min(Comparator.comparingInt(profile -> profile.lacks().size()));
    return "No profile is met."
        + nearest
            .filter(profile -> !profile.lacks().isEmpty())
            .map(
                profile ->
                    " The nearest, "
                        + profile.name()
                        + ", also needs "
                        + String.join(", ", profile.lacks())
                        + ".")
            .orElse("");
  }
}
