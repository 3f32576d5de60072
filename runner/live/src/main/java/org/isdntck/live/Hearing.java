package org.isdntck.live;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.isdntck.runner.adapter.AdapterFault;
import org.isdntck.runner.adapter.NoDecision;

/**
 * Gets an answer to one request that chance had no part in: it repeats a doubtful call, with a
 * control call beside it.
 */
final class Hearing {
  /** How often a wrong answer gets the chance to show itself again. */
  private static final int REPEATS = 3;

  /** What one call showed. Of several legs, a wrong one counts. */
  private record Sample(Observation seen, Record answer, boolean wrong) {}

  private final TestCalls calls;
  private final Errand errand;
  private final Predicate<Record> permitted;
  private final Optional<CallPlan> control;
  private final Consumer<Observation> log;

  Hearing(
      TestCalls calls,
      Errand errand,
      Predicate<Record> permitted,
      List<CallPlan> controls,
      Consumer<Observation> log) {
    this.calls = calls;
    this.errand = errand;
    this.permitted = permitted;
    this.log = log;
    boolean clearMode = errand.plan().invitation().clearMode();
    control =
        controls.stream()
            .min(Comparator.comparing(plan -> plan.invitation().clearMode() != clearMode));
  }

  /**
   * Throws {@link NoDecision}, or an {@link AdapterFault} if the switch no longer takes any call.
   */
  Record answer() {
    Sample sample = sample();
    if (!sample.wrong() && errand.mayBeChance(sample.seen())) {
      Sample again = sample();
      sample = again.wrong() || sample.seen().rejection() != null ? again : sample;
    }
    return (sample.wrong() ? confirmed(sample) : sample).answer();
  }

  /**
   * A lack of resources explains a rejection, so that counts only if it comes every time. It does
   * not explain a call that went where it must not.
   */
  private Sample confirmed(Sample wrong) {
    Rejection rejection = wrong.seen().rejection();
    Sample again = wrong;
    for (int repeat = 0; repeat < REPEATS; repeat++) {
      requireControl();
      again = sample();
      boolean arrived = again.seen().rejection() == null;
      if (arrived && again.wrong()) {
        return rejection == null ? again : confirmed(again);
      }
      if (rejection != null && !again.wrong()) {
        calls.setback(
            errand.plan().name()
                + " was rejected with "
                + rejection.inWords()
                + ", but not when it was repeated");
        return again;
      }
    }
    if (rejection == null) {
      throw new NoDecision(
          "a wrong answer came once, and not in " + REPEATS + " repeats: " + wrong.seen().story());
    }
    return again;
  }

  private Sample sample() {
    Observation seen = calls.decided(errand.plan());
    log.accept(seen);
    if (seen.trouble() != null) {
      requireControl();
      throw new NoDecision(
          seen.trouble() + ", and " + (TestCalls.TRIES - 1) + " more tries got no decision either");
    }
    List<Record> answers =
        seen.rejection() == null
            ? seen.arrivals().stream().map(errand::arrived).toList()
            : List.of(errand.rejected(seen.rejection()));
    return answers.stream()
        .filter(permitted.negate())
        .findFirst()
        .map(answer -> new Sample(seen, answer, true))
        .orElse(new Sample(seen, answers.get(0), false));
  }

  /** Places a call that got through in the set-up check, until it does so again. */
  private void requireControl() {
    control.ifPresent(
        plan -> {
          Observation seen = calls.decided(plan);
          for (int tried = 1;
              seen.trouble() == null && seen.rejection() != null && tried < TestCalls.TRIES;
              tried++) {
            calls.waitAfter(seen, tried);
            seen = calls.decided(plan);
          }
          if (seen.arrivals().isEmpty()) {
            throw new AdapterFault(
                "the switch no longer takes a call that it took in the set-up check: "
                    + seen.story(),
                true);
          }
        });
  }
}
