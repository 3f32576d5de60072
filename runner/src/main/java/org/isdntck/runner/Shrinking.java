package org.isdntck.runner;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
  private final List<TestResult> results = new ArrayList<>();
  private final ScenarioRecorder recorder;

  private Shrinking(Suite suite, RunRecord run, Subject subject) {
    this.run = run;
    this.subject = subject;
    recorder = new ScenarioRecorder(suite, subject, run, results::add);
  }

  /** The Gherkin of the first failure of each requirement, by its path in the report. */
  public static Map<String, String> features(Suite suite, RunRecord run, Subject subject) {
    Shrinking shrinking = new Shrinking(suite, run, subject);
    Map<String, String> files = new LinkedHashMap<>();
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
      Map<String, String> files,
      TestResult.Origin origin,
      Function<Sweep, Stream<GeneratedCase>> cases) {
    Map<String, String> requirementOfCase = new LinkedHashMap<>();
    for (TestResult test : run.tests()) {
      if (test.origin() == origin
          && test.verdict() == Verdict.FAIL
          && requirementOfCase.size() < MOST_PER_ORIGIN
          && !requirementOfCase.containsValue(test.requirements().get(0))) {
        requirementOfCase.put(test.id(), test.requirements().get(0));
      }
    }
    if (requirementOfCase.isEmpty()) {
      return;
    }
    cases
        .apply(recorder.sweep())
        .filter(one -> requirementOfCase.containsKey(one.id()))
        .limit(requirementOfCase.size())
        .forEach(
            failed -> {
              String requirement = requireNonNull(requirementOfCase.get(failed.id()));
              String folder = failed.id().substring(0, failed.id().indexOf('/'));
              files.put(
                  folder + "/" + requirement + ".feature", gherkin(failed, origin, requirement));
            });
  }

  private String gherkin(GeneratedCase failed, TestResult.Origin origin, String requirement) {
    List<Question> smallest =
        failed.shrunk(questions -> fails(Trial.of(failed, origin), questions, requirement));
    return "# To run it again: isdn-tck run --tags imported --data THIS-FILE, with your adapter.\n"
        + "Feature: "
        + requirement
        + " is broken\n"
        + CaseSteps.of(smallest).scenario("shrunk", "from " + failed.id());
  }

  private boolean fails(Trial trial, List<Question> questions, String requirement) {
    if (subject.stopped() != null) {
      return false;
    }
    recorder.run(trial, questions);
    TestResult result = results.remove(0);
    return result.verdict() == Verdict.FAIL && result.requirements().contains(requirement);
  }
}
