package org.isdntck.core.record;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.isdntck.api.Defaulted;
import org.isdntck.core.Drawing;
import org.isdntck.core.shape.JsonName;
import org.jspecify.annotations.Nullable;

/**
 * One test and its evidence.
 *
 * @param id its id, which stays when files and lines move
 * @param scenario the id of the built-in scenario that it is a variation of, where that is another
 * @param aliases other ids that it has had
 * @param title what it tries
 * @param origin where it comes from
 * @param source for a test that did not pass: the file and line of its scenario in features/, or
 *     else of the requirement that it broke
 * @param requirements what its verdict counts for: the requirement in its id, or those that the
 *     checker found broken
 * @param verdict how it ended
 * @param reason why, unless it passed
 * @param grounds for a wrong answer: the readings and the terms of the protocol that the refusal
 *     rests on, beside the clause of its requirement
 * @param lacks the claims that would have let it run
 * @param known whether the known-failure list names it
 * @param sent what was put to the product, in short
 * @param expected what was allowed
 * @param got what came back
 * @param log the tail of the adapter's log, after an error
 * @param calls on live calls, for a test that did not pass: what became of its last calls, each
 *     with its Call-ID and frames
 * @param steps its Gherkin
 * @param stepsPassed for a scenario that did not pass: how many of its steps did
 * @param transactions every request and answer
 * @param drawing its routes or its flows
 * @param millis how long it took
 */
public record TestResult(
    String id,
    @Nullable String scenario,
    @Defaulted List<String> aliases,
    String title,
    Origin origin,
    @Nullable String source,
    List<String> requirements,
    Verdict verdict,
    @Nullable String reason,
    @Defaulted List<String> grounds,
    @Defaulted List<String> lacks,
    @Defaulted boolean known,
    @Nullable String sent,
    @Nullable String expected,
    @Nullable String got,
    @Nullable String log,
    @Defaulted List<String> calls,
    @Defaulted List<String> steps,
    @Nullable Integer stepsPassed,
    @Defaulted @JsonName("exchanges") List<Transaction> transactions,
    @Nullable Drawing drawing,
    long millis) {
  /** The requirement that the id of a built-in test starts with. */
  public static String requirementIn(String id) {
    return id.split("/", -1)[0];
  }

  /** The requirement that a built-in test was written for. */
  public String ownRequirement() {
    return requirementIn(id);
  }

  /** The scenario that it runs; its own id if it is no variation. */
  public String scenarioId() {
    return requireNonNullElse(scenario, id);
  }

  /**
   * Every id that stands for it: its own, its scenario's, and those that it only adds choices to.
   */
  public Set<String> names() {
    return names(id, origin, scenarioId(), aliases);
  }

  /** As {@link #names()}, for a test that has yet to run. */
  public static Set<String> names(String id, Origin origin, String scenario, List<String> aliases) {
    Set<String> names = new LinkedHashSet<>(List.of(id, scenario));
    names.addAll(aliases);
    for (int end = id.lastIndexOf('/');
        origin == Origin.BUILT_IN && end > id.indexOf('/');
        end = id.lastIndexOf('/', end - 1)) {
      names.add(id.substring(0, end));
    }
    return names;
  }

  /** Whether a built-in test saw its own requirement met, whatever else the checker found. */
  public boolean upholds() {
    boolean otherFault =
        (verdict == Verdict.FAIL || verdict == Verdict.WARNING)
            && !requirements.contains(ownRequirement())
            && lacks.isEmpty();
    return origin == Origin.BUILT_IN && (verdict == Verdict.PASS || otherFault);
  }

  /** Whether the product gave any answer in it. */
  public boolean wasAnswered() {
    return transactions.stream().anyMatch(transaction -> transaction.fault() == null);
  }

  /** The built-in features, a user's file, the sweep, or {@code --explore}. */
  public enum Origin {
    BUILT_IN,
    IMPORTED,
    SWEEP,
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

  /** A sheet's name as the id of an imported case has it. */
  public static String sheetInId(String name) {
    return name.replaceAll("[\\s\\p{Z}\\p{Cc}()#]", "-");
  }
}
