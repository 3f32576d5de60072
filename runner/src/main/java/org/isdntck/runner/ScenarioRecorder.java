package org.isdntck.runner;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.isdntck.core.BadInput;
import org.isdntck.core.Drawing;
import org.isdntck.core.Spelling;
import org.isdntck.core.Violation;
import org.isdntck.core.protocol.Checker;
import org.isdntck.core.protocol.Need;
import org.isdntck.core.protocol.Operation;
import org.isdntck.core.protocol.Question;
import org.isdntck.core.record.Level;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.TestResult;
import org.isdntck.core.record.Verdict;
import org.isdntck.core.shape.RecordTree;
import org.isdntck.core.shape.Trees;
import org.isdntck.core.shape.UnknownFields;
import org.isdntck.core.suite.Catalogue;
import org.isdntck.core.suite.RecordedReading;
import org.isdntck.core.suite.ScenarioText;
import org.isdntck.core.suite.Suite;
import org.isdntck.runner.adapter.AdapterFault;
import org.isdntck.runner.adapter.NoDecision;
import org.isdntck.runner.adapter.Subject;
import org.isdntck.steps.Examiner;
import org.isdntck.steps.RefusedAnswer;
import org.isdntck.steps.ScenarioContext;
import org.isdntck.steps.ScenarioStop;
import org.jspecify.annotations.Nullable;

/** Serves the test in progress: puts its requests, keeps its evidence and gives its verdict. */
class ScenarioRecorder implements ScenarioContext {
  private static final int MAX_NOTES = 20;

  private final Suite suite;
  private final Subject subject;
  private final Set<String> claims;
  private final Checker checker;
  private final boolean strict;
  private final String adapter;
  private final Consumer<TestResult> results;
  private final Map<String, String> notes = new LinkedHashMap<>();
  private @Nullable Trial current;
  private Evidence evidence = new Evidence();
  private Supplier<List<RefusedAnswer>> refusals = List::of;
  private Predicate<ScenarioText> gate = test -> true;
  private boolean gaveUp;

  ScenarioRecorder(Suite suite, Subject subject, RunRecord run, Consumer<TestResult> results) {
    this.suite = suite;
    this.subject = subject;
    this.claims = suite.catalogue().claimNames(run.claims());
    this.checker = suite.checker().knowing(claims);
    this.strict = run.settings().strict();
    this.adapter = run.settings().adapter();
    this.results = results;
  }

  void gateBy(Predicate<ScenarioText> runs) {
    gate = runs;
  }

  /** With no trial, the scenario that Cucumber starts is one to leave out. */
  void started(@Nullable Trial trial) {
    current = trial != null && gate.test(trial.text()) ? trial : null;
    evidence = new Evidence();
    refusals = List::of;
  }

  /** Whether a test has found the run stopped. */
  boolean gaveUp() {
    return gaveUp;
  }

  /** One for each unknown field that the answers held. */
  List<String> notes() {
    return List.copyOf(notes.values());
  }

  /** All that a test's requirement asks a product to claim. */
  List<Need> needs(Trial trial) {
    return trial.requirements().stream()
        .flatMap(id -> suite.catalogue().get(id).allNeeds().stream())
        .toList();
  }

  /** Runs a test that needs no Gherkin. */
  void run(Trial trial, List<Question> questions) {
    started(trial);
    try {
      begin();
      Examiner.put(questions, this);
    } catch (RuntimeException thrown) {
      finished(thrown);
      return;
    }
    finished(null);
  }

  @Override
  public void begin(String name, String place) {
    begin();
  }

  private void begin() {
    if (current == null) {
      throw new CancellationException("filtered out");
    }
    ScenarioStop.requireAll(needs(current), claims);
    if (gaveUp) {
      throw new CancellationException(subject.stopped());
    }
    subject.nextTest(current.id());
  }

  @Override
  public Set<String> claims() {
    return claims;
  }

  @Override
  public <Q extends Record, A extends Record> A ask(Operation<Q, A> operation, Q request) {
    subject
        .obstacle(request)
        .ifPresent(
            why -> {
              throw ScenarioStop.needsAnAdapter(why);
            });
    if (subject.stopped() != null) {
      gaveUp = true;
      throw new CancellationException(subject.stopped());
    }
    Object result = transact(operation.name(), new RecordTree(request));
    UnknownFields.find(
        result, operation.answer(), (name, known) -> note(operation.name(), name, known));
    try {
      return Trees.read(result, operation.answer(), "result");
    } catch (BadInput e) {
      throw new AdapterFault(
          "the answer to "
              + operation.name()
              + " ("
              + adapter
              + ") breaks the protocol: "
              + e.getMessage(),
          false);
    }
  }

  private void note(String method, String field, Collection<String> known) {
    if (notes.size() < MAX_NOTES) {
      notes.computeIfAbsent(
          field,
          name ->
              "An answer to "
                  + method
                  + " has a field '"
                  + name
                  + "', which is unknown and was ignored; the nearest is '"
                  + Spelling.nearest(name, known).orElseThrow()
                  + "'.");
    }
  }

  private @Nullable Object transact(String method, Object params) {
    try {
      Object result = subject.ask(method, params);
      evidence.add(new TestResult.Transaction(method, params, result, null));
      return result;
    } catch (CancellationException interrupted) {
      gaveUp = true;
      throw interrupted;
    } catch (AdapterFault | NoDecision fault) {
      evidence.add(new TestResult.Transaction(method, params, null, fault.getMessage()));
      throw fault;
    }
  }

  @Override
  public Suite suite() {
    return suite;
  }

  @Override
  public Checker checker() {
    return checker;
  }

  @Override
  public boolean binds(String requirement) {
    return strict || suite.catalogue().get(requirement).level() != Level.SHOULD;
  }

  @Override
  public void reviewBy(Supplier<List<RefusedAnswer>> found) {
    refusals = found;
  }

  @Override
  public void compared(String sent, String expected, String got) {
    evidence.compared(sent, expected, got);
  }

  @Override
  public void draw(Supplier<Drawing> drawing) {
    evidence.draw(drawing);
  }

  /** Ends the scenario, with what its steps threw if anything. */
  void finished(@Nullable Throwable thrown) {
    Trial done = current;
    if (done != null) {
      TestVerdict ending =
          reviewed(TestVerdict.of(thrown, done.requirements(), evidence, this::binds));
      TestResult result =
          evidence.result(
              done,
              ending,
              source(done, ending),
              grounds(ending),
              ending.verdict() == Verdict.ERROR ? subject.logTail() : "");
      results.accept(evidence.askedProduct() ? subject.retold(result) : result);
    }
  }

  /**
   * A wrong answer that the steps did not look at counts too, even if they could not go on from it.
   */
  private TestVerdict reviewed(TestVerdict ending) {
    if (!ending.leavesRoomForTheChecker()) {
      return ending;
    }
    return RefusedAnswer.gravest(refusals.get(), this)
        .filter(refusal -> !ending.isMismatch() || refusal.binds(this))
        .map(
            refusal ->
                TestVerdict.of(refusal.stop(this), List.of(), evidence, this::binds)
                    .withLacks(ending.lacks()))
        .orElse(ending);
  }

  private @Nullable String source(Trial trial, TestVerdict ending) {
    if (!ending.verdict().isProblem()) {
      return null;
    }
    return trial.text().place() != null
        ? trial.text().place()
        : ending.requirements().stream().findFirst().map(suite.catalogue()::place).orElse(null);
  }

  /** What the checker cites; where only a scenario objects, all that its requirement rests on. */
  private List<String> grounds(TestVerdict ending) {
    if (!ending.isMismatch()) {
      return List.of();
    }
    Catalogue catalogue = suite.catalogue();
    List<Violation> cited =
        RefusedAnswer.gravest(refusals.get(), this)
            .map(RefusedAnswer::violations)
            .orElse(List.of());
    Stream<RecordedReading> readings =
        cited.isEmpty()
            ? ending.requirements().stream().flatMap(id -> catalogue.readings(id).stream())
            : cited.stream()
                .flatMap(violation -> Stream.ofNullable(violation.reading()))
                .map(catalogue::reading);
    return readings.map(RecordedReading::cited).distinct().toList();
  }

  void stepPassed() {
    evidence.stepPassed();
  }
}
