package org.isdntck.runner;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;
import static org.isdntck.core.Texts.orEmpty;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.isdntck.api.Role;
import org.isdntck.core.protocol.Operations;
import org.isdntck.core.protocol.Question;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.TestResult;
import org.isdntck.core.record.Verdict;
import org.isdntck.core.suite.CaseSteps;
import org.isdntck.core.suite.Suite;
import org.isdntck.runner.adapter.Subject;
import org.isdntck.sweep.GeneratedCase;
import org.isdntck.sweep.Sweep;

/**
 * Cuts generated cases that failed down to small ones that fail in the same way. What it asks is no
 * part of the record.
 */
public final class Shrinking {
  private static final int MOST_PER_ORIGIN = 10;

  private final RunRecord run;
  private final Subject subject;
  private final Sweeps sweeps;
  private final List<TestResult> results = new ArrayList<>();
  private final ScenarioRecorder recorder;

  private Shrinking(Suite suite, RunRecord run, Subject subject, Sweeps sweeps) {
    this.sweeps = sweeps;
    this.run = run;
    this.subject = subject;
    recorder = new ScenarioRecorder(suite, subject, run, results::add);
  }

  /**
   * The first failure of one requirement, cut down.
   *
   * @param path its file in the report
   * @param result how the product fails it, under the id of the case that it came from
   */
  public record Shrunk(String path, String gherkin, TestResult result) {}

  public static List<Shrunk> of(Suite suite, RunRecord run, Subject subject, Sweeps sweeps) {
    Shrinking shrinking = new Shrinking(suite, run, subject, sweeps);
    List<Shrunk> files = new ArrayList<>();
    Set<String> failed =
        run.tests().stream()
            .filter(test -> test.verdict() == Verdict.FAIL)
            .map(TestResult::id)
            .collect(toSet());
    shrinking.add(
        files, TestResult.Origin.SWEEP, sweep -> sweep.cases(shrinking::failedIn).stream());
    shrinking.add(
        files,
        TestResult.Origin.GENERATED,
        sweep ->
            sweep.random(
                run.settings().seed(),
                run.settings().explore(),
                (id, roles) -> failed.contains(id)));
    return files;
  }

  private boolean failedIn(List<Role> roles) {
    return run.tests().stream()
        .filter(test -> test.origin() == TestResult.Origin.SWEEP && test.verdict() == Verdict.FAIL)
        .flatMap(test -> test.transactions().stream())
        .flatMap(asked -> Operations.roleAsked(asked.method(), asked.request()).stream())
        .anyMatch(roles::contains);
  }

  private void add(
      List<Shrunk> files, TestResult.Origin origin, Function<Sweep, Stream<GeneratedCase>> cases) {
    Map<String, TestResult> firsts = new LinkedHashMap<>();
    Set<String> requirements = new HashSet<>();
    for (TestResult test : run.tests()) {
      if (test.origin() == origin
          && test.verdict() == Verdict.FAIL
          && firsts.size() < MOST_PER_ORIGIN
          && requirements.add(test.requirements().get(0))) {
        firsts.put(test.id(), test);
      }
    }
    if (!firsts.isEmpty()) {
      cases
          .apply(sweeps.of(subject, recorder.claims(), recorder.suite()))
          .filter(one -> firsts.containsKey(one.id()))
          .limit(firsts.size())
          .forEach(failed -> files.add(shrunk(failed, requireNonNull(firsts.get(failed.id())))));
    }
  }

  private Shrunk shrunk(GeneratedCase failed, TestResult original) {
    AtomicReference<TestResult> smallest = new AtomicReference<>(original);
    List<Question> questions =
        failed.shrunk(
            trial ->
                failsAlike(Trial.of(failed, original.origin()), trial, original, smallest::set));
    String requirement = original.requirements().get(0);
    return new Shrunk(
        failed.id().substring(0, failed.id().indexOf('/')) + "/" + requirement + ".feature",
        "# To run it again: isdn-tck run --tags imported --data THIS-FILE, with your adapter.\n"
            + "Feature: "
            + requirement
            + " is broken\n"
            + CaseSteps.of(questions).scenario("shrunk", "from " + failed.id()),
        requireNonNull(smallest.get()));
  }

  /** A smaller case keeps the point only if the checker says the same of it, numbers apart. */
  private boolean failsAlike(
      Trial trial, List<Question> questions, TestResult original, Consumer<TestResult> keep) {
    if (subject.stopped() != null) {
      return false;
    }
    recorder.run(trial, questions);
    TestResult result = results.remove(0);
    boolean alike =
        result.verdict() == Verdict.FAIL
            && result.requirements().get(0).equals(original.requirements().get(0))
            && point(result).equals(point(original));
    if (alike) {
      keep.accept(result);
    }
    return alike;
  }

  private static String point(TestResult failure) {
    List<String> expectations = List.of(orEmpty(failure.expected()).split("; ", -1));
    return expectations.get(expectations.size() - 1).replaceAll("\\d+", "");
  }
}
