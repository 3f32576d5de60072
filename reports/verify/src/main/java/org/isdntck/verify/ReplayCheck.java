package org.isdntck.verify;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.isdntck.core.record.RequirementResult;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.RunVerdict;
import org.isdntck.core.record.TestResult;
import org.isdntck.core.record.Verdict;
import org.isdntck.core.shape.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Compares a run record with what its own answers lead to. Only evidence counts: requests, answers,
 * verdicts and requirement ids. Wording does not.
 */
public final class ReplayCheck {
  private final RunRecord recorded;
  private final RunRecord replayed;
  private final List<String> found = new ArrayList<>();
  private boolean stoppedEarly;
  private @Nullable String firstUnreached;

  private ReplayCheck(RunRecord recorded, RunRecord replayed) {
    this.recorded = recorded;
    this.replayed = replayed;
    stoppedEarly = recorded.cutShort() || neverStarted();
  }

  /** Everything in the record that the replay does not bear out. */
  public static List<String> differences(RunRecord recorded, RunRecord replayed) {
    ReplayCheck check = new ReplayCheck(recorded, replayed);
    check.tests();
    if (check.found.isEmpty()) {
      check.statement();
      check.conclusions();
    }
    return check.found;
  }

  /** The tests and requirements that are worded otherwise than in the replay. */
  public static List<String> reworded(RunRecord recorded, RunRecord replayed) {
    Map<String, List<?>> right = new HashMap<>();
    replayed.tests().forEach(test -> right.put(test.id(), wording(test)));
    replayed
        .requirements()
        .forEach(requirement -> right.put(requirement.id(), wording(requirement)));
    Stream<String> tests =
        recorded.tests().stream()
            .filter(
                test ->
                    (test.verdict() != Verdict.INCONCLUSIVE || !mayHaveStopped(recorded))
                        && !wording(test).equals(right.get(test.id())))
            .map(TestResult::id);
    Stream<String> requirements =
        recorded.requirements().stream()
            .filter(requirement -> !wording(requirement).equals(right.get(requirement.id())))
            .map(RequirementResult::id);
    return Stream.concat(tests, requirements).toList();
  }

  private static List<?> wording(TestResult test) {
    return Arrays.asList(
        test.title(),
        test.source(),
        test.reason(),
        test.grounds(),
        test.sent(),
        test.expected(),
        test.got(),
        test.calls(),
        test.steps(),
        test.stepsPassed(),
        test.drawing());
  }

  private static List<?> wording(RequirementResult requirement) {
    return List.of(requirement.clause(), requirement.text(), requirement.readings());
  }

  private boolean neverStarted() {
    return recorded.partial()
        && recorded.tests().isEmpty()
        && recorded.verdict() == RunVerdict.NO_VERDICT;
  }

  private void tests() {
    Map<String, TestResult> unmatched = new LinkedHashMap<>();
    for (TestResult test : recorded.tests()) {
      if (unmatched.put(test.id(), test) != null) {
        found.add(test.id() + " is recorded twice");
      }
    }
    boolean lacksOne = false;
    for (TestResult right : replayed.tests()) {
      TestResult test = unmatched.remove(right.id());
      if (test != null) {
        compare(test, right);
      } else if (!stoppedEarly || !unmatched.isEmpty()) {
        // A run that stopped lacks its last tests, but none in between.
        found.add(right.id() + " is missing");
      } else if (lacksOne && right.verdict() == Verdict.FAIL) {
        // Only the test in progress can have left its calls in the capture and not reached the
        // record.
        found.add(right.id() + " is missing, though the capture shows that it ran and failed");
      } else {
        lacksOne |= right.verdict() != Verdict.NOT_APPLICABLE;
      }
    }
    unmatched.keySet().forEach(id -> found.add(id + " is no test of this run"));
  }

  private void compare(TestResult test, TestResult right) {
    if (firstUnreached != null && !test.transactions().isEmpty()) {
      found.add(
          test.id() + " has answers, though the run is said to have stopped at " + firstUnreached);
    } else if (neverReached(test, right)) {
      stoppedEarly = true;
      firstUnreached = requireNonNullElse(firstUnreached, test.id());
    } else if (test.verdict() != right.verdict()) {
      found.add(
          test.id()
              + " is recorded as "
              + Terms.of(test.verdict())
              + ", but its answers give "
              + Terms.of(right.verdict()));
    } else if (!evidence(test).equals(evidence(right))) {
      found.add(test.id() + " is recorded with other evidence than its answers give");
    }
  }

  private static List<?> evidence(TestResult test) {
    return List.of(
        test.origin(), test.requirements(), test.transactions(), test.lacks(), test.names());
  }

  /** A run that was cut short has no answers for its last tests. */
  private boolean neverReached(TestResult test, TestResult right) {
    return mayHaveStopped(recorded)
        && test.verdict() == Verdict.INCONCLUSIVE
        && right.verdict() == Verdict.ERROR
        && test.requirements().equals(right.requirements());
  }

  private void statement() {
    expect(
        recorded.claims().equals(replayed.claims())
            && recorded.product().equals(replayed.product()),
        "the product or its claims are not those of the PICS");
    expect(
        neverStarted() || recorded.staticReview().size() == replayed.staticReview().size(),
        "the static review does not follow from the claims");
    expect(
        neverStarted()
            || recorded.profiles().equals(replayed.profiles())
            || (stoppedEarly && recorded.profilesMet().isEmpty()),
        "the profiles do not follow from the claims");
    expect(
        recorded.settings().equals(replayed.settings()),
        "the settings hold something that release " + recorded.suite().version() + " did not have");
    expect(recorded.suite().equals(replayed.suite()), "the editions are not this suite's");
    expect(
        recorded.partial() || !(replayed.partial() || stoppedEarly),
        "the run was filtered or cut short, but is not marked partial");
  }

  private void conclusions() {
    List<RequirementResult> right =
        RequirementResult.judged(replayed.requirements(), recorded.tests());
    expect(
        verdicts(recorded.requirements()).equals(verdicts(right)),
        "the requirements' verdicts do not follow from the tests");
    RunVerdict verdict = stoppedEarly ? recorded.stopped("").verdict() : replayed.verdict();
    expect(
        recorded.verdict() == verdict,
        "the run is recorded as "
            + Terms.of(recorded.verdict())
            + ", but its tests give "
            + Terms.of(verdict));
  }

  private static List<?> verdicts(List<RequirementResult> requirements) {
    return requirements.stream()
        .map(
            one -> List.of(one.id(), one.level(), one.recommendation(), one.roles(), one.verdict()))
        .toList();
  }

  private void expect(boolean holds, String otherwise) {
    if (!holds) {
      found.add(otherwise);
    }
  }

  /** Release 1.0.0 marked a run that stopped only as partial. */
  static boolean mayHaveStopped(RunRecord run) {
    return run.cutShort() || (run.partial() && run.suite().version().equals("1.0.0"));
  }
}
