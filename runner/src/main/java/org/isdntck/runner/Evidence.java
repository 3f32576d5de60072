package org.isdntck.runner;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.isdntck.core.Drawing;
import org.isdntck.core.copy.TestResultCopy;
import org.isdntck.core.record.TestResult;
import org.isdntck.core.record.Verdict;
import org.jspecify.annotations.Nullable;

/** What a test has gathered so far. */
final class Evidence {
  private final long start = System.nanoTime();
  private final List<TestResult.Transaction> transactions = new ArrayList<>();
  private final List<String> expected = new ArrayList<>();
  private final List<String> got = new ArrayList<>();
  private int stepsPassed;
  private @Nullable String sent;
  private @Nullable Supplier<Drawing> drawing;

  void add(TestResult.Transaction transaction) {
    transactions.add(transaction);
  }

  /** Only the comparisons of the latest question are kept. */
  void compared(String question, String allowed, String answer) {
    if (!question.equals(sent)) {
      expected.clear();
      got.clear();
    }
    sent = question;
    expected.add(allowed);
    got.add(answer);
  }

  void draw(Supplier<Drawing> picture) {
    drawing = picture;
  }

  void stepPassed() {
    stepsPassed++;
  }

  boolean askedProduct() {
    return !transactions.isEmpty();
  }

  boolean comparedAnything() {
    return !expected.isEmpty();
  }

  /** The test as the record keeps it. */
  TestResult result(
      Trial trial, TestVerdict ending, @Nullable String source, List<String> grounds, String log) {
    boolean inFull =
        ending.verdict().isProblem() || (ending.verdict() == Verdict.PASS && trial.isFirst());
    boolean shown =
        ending.verdict() != Verdict.NOT_APPLICABLE
            && ending.verdict() != Verdict.ERROR
            && comparedAnything();
    return TestResultCopy.builder()
        .id(trial.id())
        .scenario(trial.scenario().equals(trial.id()) ? null : trial.scenario())
        .aliases(trial.aliases())
        .title(trial.text().title())
        .origin(trial.origin())
        .source(source)
        .requirements(ending.requirements())
        .verdict(ending.verdict())
        .reason(ending.reason())
        .grounds(grounds)
        .lacks(ending.lacks())
        .sent(shown ? sent : null)
        .expected(shown ? ofInterest(expected, ending) : null)
        .got(shown ? ofInterest(got, ending) : null)
        .log(log.isEmpty() ? null : log)
        .steps(inFull ? trial.text().lines() : List.of())
        .stepsPassed(ending.verdict().isProblem() && stepsPassed > 0 ? stepsPassed : null)
        .transactions(transactions)
        .drawing(inFull && drawing != null ? drawing.get() : null)
        .calls(List.of())
        .millis(TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start))
        .build();
  }

  /** After a mismatch, only the comparison that did not hold is of interest. */
  private static String ofInterest(List<String> sides, TestVerdict ending) {
    return ending.isMismatch() ? sides.get(sides.size() - 1) : String.join("; ", sides);
  }
}
