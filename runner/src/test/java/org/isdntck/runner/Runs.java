package org.isdntck.runner;

import java.util.List;
import java.util.function.BiFunction;
import org.isdntck.api.Adapter;
import org.isdntck.api.Claims;
import org.isdntck.core.record.FailureText;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.TestResult;
import org.isdntck.core.record.Verdict;
import org.isdntck.core.suite.Suite;
import org.isdntck.reference.CurrentSuite;
import org.isdntck.reference.Reference;
import org.isdntck.runner.adapter.AdapterSession;
import org.isdntck.runner.adapter.JavaTransport;
import org.isdntck.runner.adapter.Subject;

/** Short ways to run the suite in process. */
final class Runs {
  static final Suite SUITE = CurrentSuite.load();

  private Runs() {}

  static Reference reference() {
    return new Reference(SUITE);
  }

  static RunRecord of(Adapter adapter) {
    return of(AdapterSession.of(adapter), null, null);
  }

  static RunRecord of(Subject subject, String tags, Claims claims) {
    try (subject) {
      return new Campaign(SUITE, RunRecord.Settings.of("test", tags, false))
          .withPics(
              claims == null ? null : new Campaign.Pics(reference().product(), claims, List.of()))
          .run(subject);
    }
  }

  /** The reference, with each result of a role method passed through a function. */
  static AdapterSession altered(BiFunction<String, Object, Object> change) {
    JavaTransport reference = new JavaTransport(reference());
    return new AdapterSession(
        () ->
            (method, params) ->
                method.contains(".")
                    ? change.apply(method, reference.call(method, params))
                    : reference.call(method, params),
        null);
  }

  static List<String> ids(RunRecord run, Verdict verdict) {
    return run.tests().stream()
        .filter(test -> test.verdict() == verdict)
        .map(TestResult::id)
        .toList();
  }

  static List<String> problems(RunRecord run) {
    return run.tests().stream()
        .filter(test -> test.verdict() != Verdict.PASS)
        .map(test -> FailureText.of(test, run.requirementsById()))
        .toList();
  }
}
