package org.isdntck.faults;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.TestResult;
import org.isdntck.core.record.Verdict;
import org.isdntck.core.suite.FeatureText;
import org.isdntck.core.suite.Suite;
import org.isdntck.reference.Reference;
import org.isdntck.runner.Campaign;
import org.isdntck.runner.adapter.AdapterSession;
import org.isdntck.runner.adapter.Handshake;
import org.isdntck.runner.adapter.Subject;
import org.jspecify.annotations.Nullable;

/**
 * Measures the suite: does it catch each fault under the right requirement, and does it let each
 * variant pass?
 */
public final class SelfTest {

  private final Suite suite;

  public SelfTest(Suite suite) {
    this.suite = suite;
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

  private boolean isCaughtInTheSweep(Mutant fault) {
    List<String> roles = suite.catalogue().get(fault.requirement()).roles();
    // An originating exchange chooses a route too.
    return isCaughtInTheSweep(fault, String.join(" or ", roles))
        || (roles.contains("routing") && isCaughtInTheSweep(fault, "originating"));
  }

  private boolean isCaughtInTheSweep(Mutant fault, String roles) {
    return new Campaign(suite, strict("sweep and (" + roles + ")"))
        .withFeatures(List.of()).run(AdapterSession.of(fault.adapter())).tests().stream()
            .anyMatch(
                test ->
                    test.verdict() == Verdict.FAIL
                        && test.requirements().contains(fault.requirement()));
  }

  /**
   * Strict, so that a broken should counts as caught, and a variant may not even earn a warning.
   */
  private static RunRecord.Settings strict(@Nullable String tags) {
    return RunRecord.Settings.of("selftest", tags, true);
  }

  /** What the whole suite holds against a variant; nothing, if all is well. */
  public List<String> objections(Mutant variant) {
    RunRecord run = new Campaign(suite, strict(null)).run(AdapterSession.of(variant.adapter()));
    return Stream.of(
            run.staticReview().stream(),
            run.observations().stream(),
            run.tests().stream()
                .filter(test -> test.verdict().isProblem())
                .map(test -> test.id() + ": " + test.reason()))
        .flatMap(lines -> lines)
        .toList();
  }

  /** Hands each test to the fault of its requirement. All faults claim what the reference does. */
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
