package org.isdntck.steps;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.isdntck.core.protocol.Need;
import org.opentest4j.TestAbortedException;

/**
 * Ends a scenario with something other than a pass. It has no stack trace: it is a result, not a
 * fault of ours. Cucumber, left to itself, counts the scenario as skipped.
 */
public final class ScenarioStop extends TestAbortedException {
  /** Why the scenario ends. */
  public enum Kind {
    /** The product does not claim what the scenario needs. */
    NOT_APPLICABLE,
    /** A permitted answer leaves nothing more to test. */
    SETTLED,
    /** The answer is not permitted. */
    MISMATCH,
    /** The answer is permitted, but there is something to say. */
    REMARK
  }

  private final Kind kind;
  private final List<String> requirements;
  private List<String> lacks = List.of();

  /** {@code requirements} are those that the checker named; a built-in scenario names its own. */
  public ScenarioStop(Kind kind, String reason, List<String> requirements) {
    super(reason);
    this.kind = kind;
    this.requirements = requirements;
  }

  /** Ends the scenario unless the product claims all that it needs. */
  public static void requireAll(Collection<Need> needs, Set<String> claims) {
    List<String> lacking =
        needs.stream().filter(need -> !need.isMetBy(claims)).map(Need::toString).toList();
    if (!lacking.isEmpty()) {
      ScenarioStop stop =
          new ScenarioStop(Kind.NOT_APPLICABLE, "not claimed: " + lacking.get(0), List.of());
      stop.lacks = lacking;
      throw stop;
    }
  }

  /** Ends a scenario that live calls cannot carry out. */
  public static ScenarioStop needsAnAdapter(String why) {
    ScenarioStop stop =
        new ScenarioStop(Kind.NOT_APPLICABLE, "not on live calls: " + why, List.of());
    stop.lacks = List.of("a test through an adapter");
    return stop;
  }

  /** The claims that would have let the scenario go on. */
  public List<String> lacks() {
    return lacks;
  }

  public Kind kind() {
    return kind;
  }

  public List<String> requirements() {
    return requirements;
  }

  @Override
  public synchronized Throwable fillInStackTrace() {
    return this;
  }
}
