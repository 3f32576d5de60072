package org.isdntck.runner;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.isdntck.core.BadInput;
import org.isdntck.core.Drawing;
import org.isdntck.core.protocol.Checker;
import org.isdntck.core.protocol.ClaimNames;
import org.isdntck.core.protocol.Need;
import org.isdntck.core.protocol.Operation;
import org.isdntck.core.record.Level;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.TestResult;
import org.isdntck.core.record.Verdict;
import org.isdntck.core.shape.Trees;
import org.isdntck.core.suite.Suite;
import org.isdntck.runner.adapter.AdapterFault;
import org.isdntck.runner.adapter.Subject;
import org.isdntck.steps.Outcome;
import org.isdntck.steps.ScenarioContext;
import org.jspecify.annotations.Nullable;

/**
 * Serves the scenario in progress: decides whether it applies, keeps its evidence and gives its
 * verdict.
 */
final class ScenarioRecorder implements ScenarioContext {
  private record Current(ScenarioText scenario, TestResult.Origin origin, Evidence evidence) {
    /** An imported or generated test names no requirement until the checker does. */
    List<String> requirements() {
      return origin == TestResult.Origin.BUILT_IN ? List.of(scenario.requirement()) : List.of();
    }
  }

  private final Suite suite;
  private final Subject subject;
  private final Set<String> claims;
  private final boolean strict;
  private final BiPredicate<String, TestResult.Origin> selected;
  private final Consumer<TestResult> results;
  private @Nullable Current current;
  private boolean gaveUp;

  ScenarioRecorder(
      Suite suite,
      Subject subject,
      RunRecord run,
      BiPredicate<String, TestResult.Origin> selected,
      Consumer<TestResult> results) {
    this.suite = suite;
    this.subject = subject;
    this.claims = ClaimNames.of(run.claims());
    this.strict = run.settings().strict();
    this.selected = selected;
    this.results = results;
  }

  void started(ScenarioText scenario, TestResult.Origin origin) {
    // A stopped run names each built-in test that it missed, but not thousands of other cases.
    boolean recorded =
        selected.test(scenario.id(), origin) && (!gaveUp || origin == TestResult.Origin.BUILT_IN);
    current = recorded ? new Current(scenario, origin, new Evidence()) : null;
  }

  /** Whether a test has found the run stopped. */
  boolean gaveUp() {
    return gaveUp;
  }

  @Override
  public void begin() {
    if (current == null) {
      throw new CancellationException("filtered out");
    }
    for (String requirement : current.requirements()) {
      for (Need need : suite.catalogue().get(requirement).allNeeds()) {
        if (!need.isMetBy(claims)) {
          throw Outcome.unclaimed(need);
        }
      }
    }
    subject.nextTest(current.scenario().id());
  }

  @Override
  public Set<String> claims() {
    return claims;
  }

  @Override
  public <Q extends Record, A extends Record> A ask(Operation<Q, A> operation, Q request) {
    if (subject.stopped() != null) {
      gaveUp = true;
      throw new CancellationException(subject.stopped());
    }
    Object result = transact(operation.name(), Trees.write(request));
    try {
      return Trees.read(result, operation.answer(), "result");
    } catch (BadInput e) {
      throw new AdapterFault(
          "the answer to " + operation.name() + " breaks the protocol: " + e.getMessage(), false);
    }
  }

  private @Nullable Object transact(String method, Object params) {
    try {
      Object result = subject.ask(method, params);
      evidence().add(new TestResult.Transaction(method, params, result, null));
      return result;
    } catch (AdapterFault fault) {
      evidence().add(new TestResult.Transaction(method, params, null, fault.getMessage()));
      throw fault;
    }
  }

  private Evidence evidence() {
    return requireNonNull(current).evidence();
  }

  @Override
  public Checker checker() {
    return suite.checker();
  }

  @Override
  public void compared(String sent, String expected, String got) {
    evidence().compared(sent, expected, got);
  }

  @Override
  public void draw(Drawing drawing) {
    evidence().draw(drawing);
  }

  /** Ends the scenario, with what its steps threw if anything. */
  void finished(@Nullable Throwable thrown) {
    Current done = current;
    if (done != null) {
      Ending ending = ending(done, thrown);
      String log = ending.verdict() == Verdict.ERROR ? subject.logTail() : "";
      results.accept(done.evidence().result(done.scenario(), done.origin(), ending, log));
    }
  }

  private Ending ending(Current done, @Nullable Throwable thrown) {
    List<String> own = done.requirements();
    boolean unobjected =
        thrown == null
            || (thrown instanceof Outcome outcome && outcome.kind() == Outcome.Kind.REMARK);
    if (unobjected && !done.evidence().askedProduct()) {
      return Ending.other(Verdict.NOT_APPLICABLE, "no claimed entity takes part", own);
    }
    if (thrown == null) {
      return done.evidence().comparedAnything()
          ? Ending.passed(own)
          : Ending.other(Verdict.INCONCLUSIVE, "the scenario checks nothing", own);
    }
    if (thrown instanceof Outcome outcome) {
      return ending(outcome, outcome.requirements().isEmpty() ? own : outcome.requirements());
    }
    if (thrown instanceof AdapterFault) {
      return Ending.other(Verdict.ERROR, thrown.getMessage(), own);
    }
    boolean explained = thrown instanceof CancellationException || thrown instanceof BadInput;
    return Ending.other(
        Verdict.INCONCLUSIVE,
        explained ? thrown.getMessage() : "the scenario could not run: " + thrown,
        own);
  }

  private Ending ending(Outcome outcome, List<String> requirements) {
    return switch (outcome.kind()) {
      case NOT_APPLICABLE ->
          Ending.other(Verdict.NOT_APPLICABLE, outcome.getMessage(), requirements);
      case SETTLED -> Ending.passed(requirements);
      case REMARK -> Ending.other(Verdict.WARNING, outcome.getMessage(), requirements);
      // A user's own scenario that names no requirement cannot deny conformance.
      case MISMATCH ->
          Ending.mismatch(
              requirements.stream().anyMatch(this::binds), outcome.getMessage(), requirements);
    };
  }

  private boolean binds(String requirement) {
    return strict || suite.catalogue().get(requirement).level() != Level.SHOULD;
  }
}
