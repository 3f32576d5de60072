package org.isdntck.junit;

import static org.isdntck.core.shape.Change.change;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.isdntck.api.Adapter;
import org.isdntck.core.record.FailureText;
import org.isdntck.core.record.RequirementResult;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.RunVerdict;
import org.isdntck.core.record.TestResult;
import org.isdntck.core.record.Verdict;
import org.isdntck.core.shape.Terms;
import org.isdntck.reference.CurrentSuite;
import org.isdntck.runner.Campaign;
import org.isdntck.runner.KnownFailures;
import org.isdntck.runner.adapter.AdapterSession;
import org.isdntck.runner.adapter.JarHost;
import org.isdntck.runner.adapter.JavaTransport;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;

/**
 * Gives each scenario of the suite as a JUnit test of its own.
 *
 * <pre>{@code
 * @TestFactory
 * Stream<DynamicNode> isdn() {
 *   return Conformance.of(MyAdapter::new).tests();
 * }
 * }</pre>
 */
public final class Conformance {
  private final Supplier<? extends Adapter> adapter;
  private @Nullable String tags;
  private boolean strict;
  private List<String> profiles = List.of();
  private Duration timeout = Duration.ofSeconds(10);
  private List<String> knownFailures = List.of();

  private Conformance(Supplier<? extends Adapter> adapter) {
    this.adapter = adapter;
  }

  /** Tests the adapter that the supplier makes. It is made again after a hang. */
  public static Conformance of(Supplier<? extends Adapter> adapter) {
    return new Conformance(adapter);
  }

  /** Tests the one adapter that {@link java.util.ServiceLoader} finds on the class path. */
  public static Conformance ofServiceProvider() {
    return of(() -> JarHost.provider(Thread.currentThread().getContextClassLoader()));
  }

  /** Selects tests as {@code --tags} does. */
  public Conformance tags(String expression) {
    tags = expression;
    return this;
  }

  /** Fails unless the product claims all that these profiles need, as {@code --profile} does. */
  public Conformance profiles(String... names) {
    profiles = List.of(names);
    return this;
  }

  /** Fails on a should too. */
  public Conformance strict() {
    strict = true;
    return this;
  }

  /** Sets the time that one answer may take; 10 seconds unless set. */
  public Conformance timeout(Duration limit) {
    timeout = limit;
    return this;
  }

  /** Skips the failures of these tests or requirements. */
  public Conformance knownFailures(String... ids) {
    knownFailures = List.of(ids);
    return this;
  }

  /**
   * Runs the suite, and returns its tests grouped by clause, then one for the verdict. Tests that
   * do not apply are skipped.
   */
  public Stream<DynamicNode> tests() {
    RunRecord.Settings settings =
        change(RunRecord.Settings.of("JUnit", tags, strict), RunRecord.Settings::profiles)
            .to(profiles);
    RunRecord run;
    try (AdapterSession session =
        new AdapterSession(() -> new JavaTransport(adapter.get()), timeout)) {
      run =
          new KnownFailures("knownFailures", String.join("\n", knownFailures))
              .apply(new Campaign(CurrentSuite.load(), settings).run(session));
    }
    Map<String, RequirementResult> requirements = run.requirementsById();
    Map<String, List<DynamicNode>> clauses = new LinkedHashMap<>();
    for (TestResult test : run.tests()) {
      RequirementResult requirement = requirements.get(test.ownRequirement());
      clauses
          .computeIfAbsent(
              requirement == null
                  ? "sweep"
                  : requirement.recommendation() + " " + requirement.clause(),
              clause -> new ArrayList<>())
          .add(
              DynamicTest.dynamicTest(
                  test.id() + " " + test.title(), () -> report(test, requirements)));
    }
    return Stream.concat(
        clauses.entrySet().stream()
            .map(clause -> DynamicContainer.dynamicContainer(clause.getKey(), clause.getValue())),
        Stream.of(
            DynamicTest.dynamicTest("verdict: " + Terms.of(run.verdict()), () -> conclude(run))));
  }

  private static void report(TestResult test, Map<String, RequirementResult> requirements) {
    if (test.verdict() == Verdict.NOT_APPLICABLE) {
      throw new TestAbortedException(test.reason());
    }
    if (test.verdict() == Verdict.WARNING || test.known()) {
      throw new TestAbortedException(FailureText.of(test, requirements));
    }
    if (test.verdict() != Verdict.PASS) {
      throw new AssertionFailedError(FailureText.of(test, requirements));
    }
  }

  /**
   * Fails the build where no single test does: nothing ran, the claims contradict themselves, or a
   * known failure is stale.
   */
  private static void conclude(RunRecord run) {
    List<String> problems =
        Stream.concat(run.staticReview().stream(), run.observations().stream()).toList();
    if (!problems.isEmpty()) {
      throw new AssertionFailedError(String.join("\n", problems));
    }
    if (run.verdict() != RunVerdict.CONFORMS) {
      throw new TestAbortedException("see the tests that failed");
    }
  }
}
