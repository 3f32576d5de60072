package org.isdntck.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.isdntck.core.Violation;
import org.isdntck.core.protocol.ClaimNames;
import org.isdntck.core.protocol.Enquiry;
import org.isdntck.core.protocol.Need;
import org.isdntck.core.protocol.Needs;
import org.isdntck.core.protocol.Question;
import org.isdntck.core.shape.Cells;
import org.isdntck.core.shape.Shape;
import org.isdntck.core.shape.Slot;

/** Finds the claimed option that a wrong answer comes from, by asking again without it. */
final class OptionBlame {
  /** Without one of these it would be another call, or none. */
  private static final Set<String> BEARER = Set.of("linkAddress", "tmr", "usi");

  private OptionBlame() {}

  /** The refusal, under each option too without which the product gives a right answer. */
  static <Q extends Record, A extends Record> RefusedAnswer widened(
      RefusedAnswer refusal, Question.Single<Q, A> question, ScenarioContext context) {
    Enquiry<Q, A> operation = question.operation();
    Set<Need> needs = Needs.of(question);
    List<Violation> violations = new ArrayList<>(refusal.violations());
    if (violations.stream()
        .anyMatch(
            violation -> context.claims().contains(ClaimNames.OPTION + violation.requirement()))) {
      return refusal;
    }
    for (Shape.Field field : Shape.allFields(operation.request())) {
      if (field.required() || BEARER.contains(field.name())) {
        continue;
      }
      Q without = Slot.everywhere(question.request(), field, value -> field.blank());
      Set<Need> left = Needs.of(operation.with(without));
      List<String> options =
          needs.stream()
              .filter(need -> !left.contains(need))
              .flatMap(need -> need.anyOf().stream())
              .filter(name -> name.startsWith(ClaimNames.OPTION) && context.claims().contains(name))
              .toList();
      if (!options.isEmpty() && needs.containsAll(left) && isRight(operation, without, context)) {
        String option = options.get(options.size() - 1).substring(ClaimNames.OPTION.length());
        violations.add(
            0,
            new Violation(
                option,
                "a right answer with " + Cells.column(field.name()) + ", as it gives without"));
      }
    }
    return new RefusedAnswer(violations, refusal.sent(), refusal.got(), refusal.drawing());
  }

  /** A refusal proves nothing: the request may have lost its sense with the field. */
  private static <Q extends Record, A extends Record> boolean isRight(
      Enquiry<Q, A> operation, Q request, ScenarioContext context) {
    try {
      A answer = context.ask(operation, request);
      return Enquiry.accepts(answer)
          && operation.judge(context.checker(), request, answer).isEmpty();
    } catch (ScenarioStop cannotBeAsked) {
      return false;
    }
  }
}
