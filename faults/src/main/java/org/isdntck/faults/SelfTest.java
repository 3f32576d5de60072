package org.isdntck.faults;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.isdntck.record.RunRecord;
import org.isdntck.record.Verdict;
import org.isdntck.reference.Reference;
import org.isdntck.runner.Campaign;
import org.isdntck.runner.adapter.AdapterSession;
import org.isdntck.runner.adapter.Handshake;
import org.isdntck.runner.adapter.Subject;
import org.isdntck.runner.catalogue.Catalogue;
import org.isdntck.runner.catalogue.FeatureText;
import org.isdntck.runner.catalogue.Features;
import org.jspecify.annotations.Nullable;

/**
 * Measures the suite: does it catch each fault under the right requirement, and does it let each
 * variant pass?
 */
public final class SelfTest {
  /**
   * Strict, so that a broken should counts as caught, and a variant may not even earn a warning.
   */
  private static final RunRecord.Settings STRICT =
      new RunRecord.Settings("selftest", null, true, 0, 0, List.of(), null);

  private SelfTest() {}

  /** The faults that no test of their own requirement fails. */
  public static List<Seeded> missed(List<Seeded> faults) {
    Map<String, List<Seeded>> byRequirement =
        faults.stream().collect(groupingBy(Seeded::requirement));
    Set<String> caught = new HashSet<>();
    // Only its own requirement's tests count for a fault, so one run serves a fault of every
    // requirement.
    for (int round = 0;
        round < byRequirement.values().stream().mapToInt(List::size).max().orElse(0);
        round++) {
      int turn = round;
      Map<String, Seeded> onStage =
          byRequirement.values().stream()
              .filter(own -> own.size() > turn)
              .collect(toMap(own -> own.get(turn).requirement(), own -> own.get(turn)));
      List<FeatureText> features =
          Features.builtIn().stream()
              .filter(feature -> onStage.keySet().stream().anyMatch(feature.gherkin()::contains))
              .toList();
      new Campaign(features, STRICT)
          .only(id -> onStage.containsKey(requirement(id))).run(new Turns(onStage)).tests().stream()
              .filter(test -> test.verdict() == Verdict.FAIL)
              .forEach(
                  test -> caught.add(requireNonNull(onStage.get(requirement(test.id()))).name()));
    }
    return faults.stream().filter(fault -> !caught.contains(fault.name())).toList();
  }

  private static String requirement(String testId) {
    return testId.substring(0, testId.indexOf('/'));
  }

  /** What the whole suite holds against a variant; nothing, if all is well. */
  public static List<String> objections(Seeded variant) {
    RunRecord run =
        new Campaign(Features.builtIn(), STRICT).run(AdapterSession.of(variant.adapter()));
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
    private final Map<String, Seeded> faults;
    private Subject current = AdapterSession.of(new Reference(Catalogue.options()));

    Turns(Map<String, Seeded> faults) {
      this.faults = faults;
    }

    @Override
    public Handshake.Introduction introduce() {
      return current.introduce();
    }

    @Override
    public void nextTest(String id) {
      current = AdapterSession.of(requireNonNull(faults.get(requirement(id))).adapter());
    }

    @Override
    public @Nullable Object ask(String method, Object params) {
      return current.ask(method, params);
    }
  }
}
