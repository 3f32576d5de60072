package org.isdntck.steps;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import org.isdntck.core.Drawing;
import org.isdntck.core.Violation;
import org.jspecify.annotations.Nullable;

/**
 * What the checker has against one answer.
 *
 * @param sent what was put to the product
 * @param got what came back
 * @param drawing its picture, if it has one
 */
public record RefusedAnswer(
    List<Violation> violations, String sent, String got, @Nullable Drawing drawing) {
  /** The first that fails the product, or else the first of all. */
  public static Optional<RefusedAnswer> gravest(
      List<RefusedAnswer> refusals, ScenarioContext context) {
    return refusals.stream()
        .filter(refusal -> refusal.binds(context))
        .findFirst()
        .or(() -> refusals.stream().findFirst());
  }

  /** Whether it fails the product. */
  public boolean binds(ScenarioContext context) {
    return violations.stream().map(Violation::requirement).anyMatch(context::binds);
  }

  /** Keeps this as the scenario's evidence, and returns the stop that it leads to. */
  public RuntimeException raise(ScenarioContext context) {
    return context.stopping(stop(context));
  }

  /** As {@link #raise}, for a scenario whose steps are over. */
  public ScenarioStop stop(ScenarioContext context) {
    String expected = violations.stream().map(Violation::message).collect(joining("; "));
    context.compared(sent, expected, got);
    if (drawing != null) {
      context.draw(() -> drawing);
    }
    // Under a must, the shoulds that the same answer breaks would count as failed too.
    boolean binding = binds(context);
    List<String> requirements =
        violations.stream()
            .map(Violation::requirement)
            .filter(id -> context.binds(id) == binding)
            .distinct()
            .toList();
    return new ScenarioStop(
        ScenarioStop.Kind.MISMATCH, "expected " + expected + ", got " + got, requirements);
  }
}
