package org.isdntck.runner;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isdntck.api.internal.Shape;
import org.isdntck.api.internal.Terms;
import org.isdntck.record.RunRecord;
import org.isdntck.record.RunVerdict;
import org.isdntck.record.TestResult;
import org.isdntck.record.Verdict;

/** Compares a run record with what its own answers lead to. */
public final class ReplayCheck {
  private ReplayCheck() {}

  /** Everything in the record that the replay does not bear out. */
  public static List<String> differences(RunRecord recorded, RunRecord replayed) {
    List<String> found = new ArrayList<>();
    boolean neverStarted =
        recorded.partial()
            && recorded.tests().isEmpty()
            && recorded.verdict() == RunVerdict.NO_VERDICT;
    Map<String, TestResult> unmatched = new LinkedHashMap<>();
    for (TestResult test : recorded.tests()) {
      if (unmatched.put(test.id(), test) != null) {
        found.add(test.id() + " is recorded twice");
      }
    }
    boolean gaveUp = false;
    for (TestResult right : neverStarted ? List.<TestResult>of() : replayed.tests()) {
      TestResult test = unmatched.remove(right.id());
      boolean unreached = test != null && neverReached(recorded, test, right);
      gaveUp |= unreached;
      if (test == null) {
        if (!gaveUp || right.origin() == TestResult.Origin.BUILT_IN) {
          found.add(right.id() + " is missing");
        }
      } else if (!unreached && test.verdict() != right.verdict()) {
        found.add(
            test.id()
                + " is recorded as "
                + Terms.of(test.verdict())
                + ", but its answers give "
                + Terms.of(right.verdict()));
      } else if (!unreached && !essence(test).equals(essence(right))) {
        found.add(test.id() + " is recorded with other evidence than its answers give");
      }
    }
    unmatched.keySet().forEach(id -> found.add(id + " is no test of this run"));
    if (!found.isEmpty()) {
      return found;
    }
    if (!recorded.claims().equals(replayed.claims())
        || !recorded.product().equals(replayed.product())) {
      found.add("the product or its claims are not those of the PICS");
    }
    if (!neverStarted && !recorded.staticReview().equals(replayed.staticReview())) {
      found.add("the static review does not follow from the claims");
    }
    if (!recorded.suite().equals(replayed.suite())) {
      found.add("the editions are not this suite's");
    }
    if (replayed.partial() && !recorded.partial()) {
      found.add("the run was filtered, but is not marked partial");
    }
    if (!recorded.requirements().equals(Campaign.requirements(recorded.tests()))) {
      found.add("the requirements' verdicts do not follow from the tests");
    }
    RunVerdict verdict =
        RunVerdict.of(recorded.tests(), recorded.staticReview(), recorded.partial());
    if (recorded.verdict() != verdict) {
      found.add(
          "the run is recorded as "
              + Terms.of(recorded.verdict())
              + ", but its tests give "
              + Terms.of(verdict));
    }
    return found;
  }

  /** A test without what a replay cannot reproduce. */
  private static TestResult essence(TestResult test) {
    return Shape.with(Shape.with(Shape.with(test, "millis", 0L), "log", null), "known", false);
  }

  /** A run that was cut short has no answers for its last tests. */
  private static boolean neverReached(RunRecord recorded, TestResult test, TestResult replayed) {
    return recorded.partial()
        && test.verdict() == Verdict.INCONCLUSIVE
        && replayed.verdict() == Verdict.ERROR
        && test.requirements().equals(replayed.requirements());
  }
}
