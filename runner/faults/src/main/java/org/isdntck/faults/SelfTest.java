package org.isdntck.faults;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.isdntck.api.Role;
import org.isdntck.core.Lazy;
import org.isdntck.core.protocol.ClaimNames;
import org.isdntck.core.protocol.Question;
import org.isdntck.core.record.RequirementResult;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.TestResult;
import org.isdntck.core.record.Verdict;
import org.isdntck.core.suite.FeatureText;
import org.isdntck.core.suite.Suite;
import org.isdntck.reference.Reference;
import org.isdntck.runner.Campaign;
import org.isdntck.runner.Sweeps;
import org.isdntck.runner.adapter.AdapterSession;
import org.isdntck.runner.adapter.Handshake;
import org.isdntck.runner.adapter.Subject;
import org.isdntck.sweep.GeneratedCase;
import org.jspecify.annotations.Nullable;

/**
 * Measures the suite: does it catch each fault under the right requirement, and does it let each
 * variant pass?
 */
public final class SelfTest {

  private final Suite suite;

  /** All faults claim what the reference does. */
  private final Set<String> claims;

  private final Sweeps sweeps = Sweeps.remembered(null);
  private final Lazy<List<GeneratedCase>> sweep;

  public SelfTest(Suite suite) {
    this.suite = suite;
    claims = ClaimNames.of(new Reference(suite).claims());
    sweep = new Lazy<>(() -> sweeps.forClaims(claims, suite).cases(roles -> true));
  }

  /** The faults that are not caught under their own requirement, by its tests or by the sweep. */
  public List<Mutant> missed(List<Mutant> faults) {
    Map<String, List<Mutant>> byRequirement =
        faults.stream().collect(groupingBy(Mutant::requirement));
    Set<String> caught = new HashSet<>();
    // Only its own requirement's tests count for a fault, so one run serves a fault of every
    // requirement.
    for (int round = 0;
        round < byRequirement.values().stream().mapToInt(List::size).max().orElse(0);
        round++) {
      int turn = round;
      Map<String, Mutant> onTrial =
          byRequirement.values().stream()
              .filter(own -> own.size() > turn)
              .collect(toMap(own -> own.get(turn).requirement(), own -> own.get(turn)));
      List<FeatureText> features =
          suite.features().stream()
              .filter(feature -> onTrial.keySet().stream().anyMatch(feature.gherkin()::contains))
              .toList();
      new Campaign(suite, strict("built-in"))
              .withFeatures(features)
              .only(id -> onTrial.containsKey(TestResult.requirementIn(id)))
              .run(new Turns(new Reference(suite), onTrial))
              .tests()
              .stream()
              .filter(
                  test ->
                      test.verdict() == Verdict.FAIL
                          && test.requirements().contains(test.ownRequirement()))
              .forEach(
                  test ->
                      caught.add(
                          requireNonNull(onTrial.get(TestResult.requirementIn(test.id()))).name()));
    }
    return faults.parallelStream()
        .filter(fault -> !caught.contains(fault.name()) && !isCaughtInTheSweep(fault))
        .toList();
  }

  /** Whether the sweep finds the fault under its own requirement. */
  boolean isCaughtInTheSweep(Mutant fault) {
    RequirementResult own = suite.catalogue().untested(suite.catalogue().get(fault.requirement()));
    // An originating exchange chooses a route too.
    return broken(
            fault,
            one ->
                one.roles().stream()
                    .anyMatch(
                        role ->
                            own.binds(role)
                                || (role == Role.ORIGINATING && own.binds(Role.ROUTING))))
        .anyMatch(own.id()::equals);
  }

  /**
   * The derived faults that the suite lets pass; one that is listed gets the sweep alone. Each
   * changes one method, which its name gives.
   */
  public List<Mutant> passed(List<Mutant> derived, PermittedFaults permitted) {
    return derived.parallelStream()
        .filter(
            fault -> {
              String method = fault.name().split("/", -1)[1];
              return broken(
                          fault,
                          one ->
                              one.questions().get(0) instanceof Question.Single<?, ?> single
                                  ? single.operation().name().equals(method)
                                  : method.startsWith("q85."))
                      .findFirst()
                      .isEmpty()
                  && (permitted.lists(fault) || passesTheScenarios(fault, method));
            })
        .toList();
  }

  private boolean passesTheScenarios(Mutant fault, String method) {
    String tags = "built-in and " + method.substring(0, method.indexOf('.'));
    return new Campaign(suite, strict(tags))
        .run(AdapterSession.of(fault.adapter())).tests().stream()
            .noneMatch(test -> test.verdict().isProblem());
  }

  private Stream<String> broken(Mutant fault, Predicate<GeneratedCase> relevant) {
    QuickTrial trial = new QuickTrial(suite, fault.adapter(), claims);
    return sweep.get().stream().filter(relevant).flatMap(one -> trial.broken(one).stream());
  }

  /**
   * Strict, so that a broken should counts as caught, and a variant may not even earn a warning.
   */
  private static RunRecord.Settings strict(@Nullable String tags) {
    return RunRecord.Settings.of("selftest", tags, true);
  }

  /** What the whole suite holds against a variant; nothing, if all is well. */
  public List<String> objections(Mutant variant) {
    RunRecord run =
        new Campaign(suite, strict(null)).sweptBy(sweeps).run(AdapterSession.of(variant.adapter()));
    return Stream.of(
            run.staticReview().stream(),
            run.observations().stream(),
            run.tests().stream()
                .filter(test -> test.verdict().isProblem())
                .map(test -> test.id() + ": " + test.reason()))
        .flatMap(lines -> lines)
        .toList();
  }

  /** Hands each test to the fault of its requirement. */
  private static final class Turns implements Subject {
    private final Map<String, Mutant> faults;
    private Subject current;

    Turns(Reference reference, Map<String, Mutant> faults) {
      current = AdapterSession.of(reference);
      this.faults = faults;
    }

    @Override
    public Handshake.Statement introduce() {
      return current.introduce();
    }

    @Override
    public void nextTest(String id) {
      current =
          AdapterSession.of(requireNonNull(faults.get(TestResult.requirementIn(id))).adapter());
    }

    @Override
    public @Nullable Object ask(String method, Object params) {
      return current.ask(method, params);
    }
  }
}
