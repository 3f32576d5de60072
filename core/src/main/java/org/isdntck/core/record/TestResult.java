package org.isdntck.core.record;

import java.util.List;
import org.isdntck.api.Defaulted;
import org.isdntck.core.Drawing;
import org.isdntck.core.shape.JsonName;
import org.jspecify.annotations.Nullable;

/**
 * One test and its evidence.
 *
 * @param id its id, which stays when files and lines move
 * @param title what it tries
 * @param origin where it comes from
 * @param requirements what it tests; for an imported or generated test, what the checker found
 *     broken
 * @param verdict how it ended
 * @param reason why, unless it passed
 * @param known whether the known-failure list names it
 * @param sent what was put to the product, in short
 * @param expected what was allowed
 * @param got what came back
 * @param log the tail of the adapter's log, after an error
 * @param steps its Gherkin
 * @param transactions every request and answer
 * @param drawing its routes or its flows
 * @param millis how long it took
 */
public record TestResult(
    String id,
    String title,
    Origin origin,
    List<String> requirements,
    Verdict verdict,
    @Nullable String reason,
    @Defaulted boolean known,
    @Nullable String sent,
    @Nullable String expected,
    @Nullable String got,
    @Nullable String log,
    @Defaulted List<String> steps,
    @Defaulted @JsonName("exchanges") List<Transaction> transactions,
    @Nullable Drawing drawing,
    long millis) {
  /** Whether the product gave any answer in it. */
  public boolean wasAnswered() {
    return transactions.stream().anyMatch(transaction -> transaction.fault() == null);
  }

  /** The built-in suite, a user's file, or {@code --explore}. */
  public enum Origin {
    BUILT_IN,
    IMPORTED,
    GENERATED
  }

  /**
   * One request to the adapter.
   *
   * @param method its name
   * @param request its parameters
   * @param answer the result as it came, unless there was a fault
   * @param fault what went wrong in its place
   */
  public record Transaction(
      String method, Object request, @Nullable Object answer, @Nullable String fault) {}
}
