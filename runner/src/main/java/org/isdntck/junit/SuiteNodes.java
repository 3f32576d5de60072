package org.isdntck.junit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isdntck.core.record.FailureText;
import org.isdntck.core.record.RequirementResult;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.RunVerdict;
import org.isdntck.core.record.TestResult;
import org.isdntck.core.record.Verdict;
import org.isdntck.core.shape.Terms;
import org.isdntck.core.suite.ScenarioText;
import org.isdntck.core.suite.Suite;
import org.isdntck.reference.CurrentSuite;
import org.isdntck.runner.Campaign;
import org.isdntck.runner.KnownFailures;
import org.isdntck.runner.adapter.AdapterSession;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;

/**
 * The tests of one adapter as JUnit nodes. Each puts its questions when it is executed, and not
 * before.
 */
final class SuiteNodes implements AutoCloseable {
  private final Suite suite = CurrentSuite.load();
  private final RunRecord.Settings settings;
  private final AdapterSession session;
  private final KnownFailures known;
  private final List<ScenarioText> tests = new ArrayList<>();
  private final Map<String, RequirementResult> requirements;
  private final List<String> unmatchedTags;
  private @Nullable PacedRun run;
  private int next;
  private boolean restarted;

  SuiteNodes(RunRecord.Settings settings, AdapterSession session, KnownFailures known) {
    this.settings = settings;
    this.session = session;
    this.known = known;
    Campaign listing =
        new Campaign(suite, settings)
            .gatedBy(
                test -> {
                  tests.add(test);
                  return false;
                });
    requirements = listing.run(session).requirementsById();
    unmatchedTags = listing.unmatchedTags();
  }

  /**
   * One container for each stretch of tests of one clause, in the order of the run, and then the
   * verdict.
   */
  Stream<DynamicNode> nodes() {
    List<DynamicNode> nodes = new ArrayList<>();
    for (int first = 0, end; first < tests.size(); first = end) {
      String clause = clause(tests.get(first));
      end = first;
      while (end < tests.size() && clause(tests.get(end)).equals(clause)) {
        end++;
      }
      nodes.add(
          DynamicContainer.dynamicContainer(
              clause,
              IntStream.range(first, end)
                  .mapToObj(
                      i ->
                          DynamicTest.dynamicTest(
                              tests.get(i).id() + " " + tests.get(i).title(), () -> execute(i)))));
    }
    nodes.add(DynamicTest.dynamicTest("verdict", this::conclude));
    return nodes.stream();
  }

  private String clause(ScenarioText test) {
    RequirementResult requirement = requirements.get(test.requirement());
    return requirement == null
        ? "sweep"
        : requirement.recommendation() + " " + requirement.clause();
  }

  /** A run goes one way, so a test that lies behind needs a new one. */
  private PacedRun runBefore(int index) {
    if (run != null && index < next) {
      run.toTheEnd(false);
      run = null;
      restarted = true;
    }
    if (run == null) {
      run = new PacedRun(new Campaign(suite, settings), session);
    }
    next = index + 1;
    return run;
  }

  private synchronized void execute(int index) {
    String id = tests.get(index).id();
    TestResult test = runBefore(index).upTo(id).orElse(null);
    if (test == null && session.stopped() != null) {
      throw new AssertionFailedError(session.stopped());
    }
    if (test == null || test.verdict() == Verdict.NOT_APPLICABLE) {
      throw new TestAbortedException(test == null ? "no claimed entity takes part" : test.reason());
    }
    if (test.verdict() == Verdict.WARNING || marked(test).known()) {
      throw new TestAbortedException(FailureText.of(marked(test), requirements));
    }
    if (test.verdict() != Verdict.PASS) {
      throw new AssertionFailedError(FailureText.of(test, requirements));
    }
  }

  /** Whether a failure is known may depend on the failures before it. */
  private TestResult marked(TestResult test) {
    return test.verdict() != Verdict.FAIL
        ? test
        : known.apply(requireNonNull(run).soFar()).tests().stream()
            .filter(other -> other.id().equals(test.id()))
            .findFirst()
            .orElse(test);
  }

  /**
   * Fails the build where no single test does: nothing ran, the claims contradict themselves, or a
   * known failure is stale.
   */
  private synchronized void conclude() {
    boolean alone = next == 0;
    PacedRun paced = runBefore(tests.size());
    RunRecord whole = known.apply(paced.toTheEnd(alone));
    if (whole.staticReview().isEmpty() && (restarted || paced.passedAnyOver())) {
      throw new TestAbortedException("not every test ran in order, so there is no verdict");
    }
    List<String> problems =
        Stream.concat(whole.staticReview().stream(), whole.observations().stream()).toList();

    if (!problems.isEmpty() || (alone && whole.exitStatus() != 0)) {
      throw new AssertionFailedError(
          problems.isEmpty() ? Terms.of(whole.verdict()) : String.join("\n", problems));
    }
    if (!unmatchedTags.isEmpty()) {
      throw new TestAbortedException("no test has the name " + String.join(" or ", unmatchedTags));
    }
    if (whole.verdict() != RunVerdict.CONFORMS) {
      throw new TestAbortedException("see the tests that failed");
    }
  }

  @Override
  public synchronized void close() {
    if (run != null) {
      run.toTheEnd(false);
    }
    session.close();
  }
}
