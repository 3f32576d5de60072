package org.isdntck.runner;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.isdntck.api.internal.BadInput;
import org.isdntck.api.internal.ClaimNames;
import org.isdntck.api.internal.Drawing;
import org.isdntck.api.internal.Operation;
import org.isdntck.api.internal.Referee;
import org.isdntck.api.internal.Trees;
import org.isdntck.record.Level;
import org.isdntck.record.TestResult;
import org.isdntck.record.Verdict;
import org.isdntck.runner.adapter.AdapterFault;
import org.isdntck.runner.adapter.Subject;
import org.isdntck.runner.catalogue.Catalogue;
import org.isdntck.runner.catalogue.ScenarioText;
import org.isdntck.steps.Outcome;
import org.isdntck.steps.Stage;
import org.jspecify.annotations.Nullable;

/**
 * The stage that scenarios run on: it decides whether each applies, keeps its evidence and gives
 * its verdict.
 */
final class Bench implements Stage {
  private final Subject subject;
  private final Set<String> claims;
  private final boolean strict;
  private final BiPredicate<String, TestResult.Origin> selected;
  private final Consumer<TestResult> results;
  private @Nullable Referee referee;
  private @Nullable Trial trial;
  private boolean gaveUp;

  /** The scenario in progress. */
  private static final class Trial {
    final ScenarioText scenario;
    final TestResult.Origin origin;
    final long start = System.nanoTime();
    final List<TestResult.Transaction> exchanges = new ArrayList<>();
    final List<String> expected = new ArrayList<>();
    final List<String> got = new ArrayList<>();
    @Nullable String sent;
    @Nullable Drawing drawing;

    Trial(ScenarioText scenario, TestResult.Origin origin) {
      this.scenario = scenario;
      this.origin = origin;
    }
  }

  Bench(
      Subject subject,
      Set<String> claims,
      boolean strict,
      BiPredicate<String, TestResult.Origin> selected,
      Consumer<TestResult> results) {
    this.subject = subject;
    this.claims = claims;
    this.strict = strict;
    this.selected = selected;
    this.results = results;
  }

  void started(ScenarioText scenario, TestResult.Origin origin) {
    // A stopped run names each built-in test that it missed, but not thousands of other cases.
    trial =
        selected.test(scenario.id(), origin) && (!gaveUp || origin == TestResult.Origin.BUILT_IN)
            ? new Trial(scenario, origin)
            : null;
  }

  /** Whether a test has found the run stopped. */
  boolean gaveUp() {
    return gaveUp;
  }

  @Override
  public void begin() {
    if (trial == null) {
      throw Outcome.unclaimed("filtered out");
    }
    if (trial.origin == TestResult.Origin.BUILT_IN) {
      for (String need : Catalogue.get(trial.scenario.requirement()).allNeeds()) {
        if (!ClaimNames.meets(claims, need)) {
          throw Outcome.unclaimed(need);
        }
      }
    }
    subject.nextTest(trial.scenario.id());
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
    List<TestResult.Transaction> exchanges = requireNonNull(trial).exchanges;
    Object params = Trees.write(request);
    Object result;
    try {
      result = subject.ask(operation.name(), params);
    } catch (AdapterFault fault) {
      exchanges.add(new TestResult.Transaction(operation.name(), params, null, fault.getMessage()));
      throw fault;
    }
    exchanges.add(new TestResult.Transaction(operation.name(), params, result, null));
    try {
      return Trees.read(result, operation.answer(), "result");
    } catch (BadInput e) {
      throw new AdapterFault(
          "the answer to " + operation.name() + " breaks the protocol: " + e.getMessage(), false);
    }
  }

  @Override
  public Referee referee() {
    if (referee == null) {
      referee =
          ServiceLoader.load(Referee.class, Referee.class.getClassLoader())
              .findFirst()
              .orElseThrow(
                  () -> new IllegalStateException("isdn-tck-reference is not on the class path"));
    }
    return referee;
  }

  @Override
  public void compared(String sent, String expected, String got) {
    Trial current = requireNonNull(trial);
    if (!sent.equals(current.sent)) {
      current.expected.clear();
      current.got.clear();
    }
    current.sent = sent;
    current.expected.add(expected);
    current.got.add(got);
  }

  @Override
  public void draw(Drawing drawing) {
    requireNonNull(trial).drawing = drawing;
  }

  void finished(@Nullable Throwable thrown) {
    Trial done = trial;
    if (done == null) {
      return;
    }
    List<String> requirements =
        done.origin == TestResult.Origin.BUILT_IN
            ? List.of(done.scenario.requirement())
            : List.of();
    Verdict verdict = Verdict.PASS;
    String reason = thrown == null ? null : thrown.getMessage();
    int firstShown = 0;
    if (done.exchanges.isEmpty()
        && (thrown == null
            || (thrown instanceof Outcome outcome && outcome.kind() == Outcome.Kind.REMARK))) {
      verdict = Verdict.NOT_APPLICABLE;
      reason = "no claimed entity takes part";
    } else if (thrown instanceof Outcome outcome) {
      if (!outcome.requirements().isEmpty()) {
        requirements = outcome.requirements();
      }
      verdict = verdict(outcome.kind(), requirements);
      reason = verdict == Verdict.PASS ? null : reason;
      firstShown = outcome.kind() == Outcome.Kind.MISMATCH ? done.expected.size() - 1 : 0;
    } else if (thrown instanceof AdapterFault) {
      verdict = Verdict.ERROR;
    } else if (thrown != null || done.expected.isEmpty()) {
      verdict = Verdict.INCONCLUSIVE;
      reason =
          thrown == null
              ? "the scenario checks nothing"
              : thrown instanceof CancellationException || thrown instanceof BadInput
                  ? reason
                  : "the scenario could not run: " + thrown;
    }
    boolean compared =
        !done.expected.isEmpty() && verdict != Verdict.NOT_APPLICABLE && verdict != Verdict.ERROR;
    String log = verdict == Verdict.ERROR ? subject.logTail() : "";
    results.accept(
        new TestResult(
            done.scenario.id(),
            done.scenario.title(),
            done.origin,
            requirements,
            verdict,
            reason,
            false,
            compared ? done.sent : null,
            compared ? tail(done.expected, firstShown) : null,
            compared ? tail(done.got, firstShown) : null,
            log.isEmpty() ? null : log,
            verdict == Verdict.NOT_APPLICABLE ? List.of() : done.scenario.steps(),
            done.exchanges,
            verdict == Verdict.NOT_APPLICABLE ? null : done.drawing,
            TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - done.start)));
  }

  private Verdict verdict(Outcome.Kind kind, List<String> requirements) {
    return switch (kind) {
      case NOT_APPLICABLE -> Verdict.NOT_APPLICABLE;
      case SETTLED -> Verdict.PASS;
      case REMARK -> Verdict.WARNING;
      // A user's own scenario that names no requirement cannot deny conformance.
      case MISMATCH ->
          requirements.stream().anyMatch(id -> strict || Catalogue.get(id).level() != Level.SHOULD)
              ? Verdict.FAIL
              : Verdict.WARNING;
    };
  }

  private static String tail(List<String> parts, int first) {
    return String.join("; ", parts.subList(first, parts.size()));
  }
}
