package org.isdntck.steps;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isdntck.core.BadInput;
import org.isdntck.core.Violation;
import org.isdntck.core.protocol.Checker;
import org.isdntck.core.protocol.Enquiry;
import org.isdntck.core.protocol.Need;
import org.isdntck.core.protocol.Needs;
import org.isdntck.core.shape.Cells;

/** One scenario's questions to the product, and the facts of its latest answer. */
public final class Conversation {
  /** In a scenario: the answer leaves this fact out. */
  static final String ABSENT = "absent";

  private record Asked<Q extends Record, A extends Record>(
      Enquiry<Q, A> operation, Q request, A answer) {
    List<Violation> faults(Checker checker) {
      return operation.judge(checker, request, answer);
    }
  }

  private final ScenarioContext context =
      requireNonNull(
          ScenarioContext.CURRENT.get(), "these steps run only under the isdn-tck runner");
  private final List<Asked<?, ?>> asked = new ArrayList<>();
  private Map<String, String> facts = new LinkedHashMap<>();
  private String sent = "";

  ScenarioContext context() {
    return context;
  }

  boolean claims(String claim) {
    return context.claims().contains(claim);
  }

  void require(Need need) {
    if (!need.isMetBy(context.claims())) {
      throw Outcome.unclaimed(need);
    }
  }

  /** Asks, if the product claims all that the request presupposes. */
  <Q extends Record, A extends Record> A ask(Enquiry<Q, A> operation, Q request, String summary) {
    Needs.of(operation.with(request)).forEach(this::require);
    A answer = context.ask(operation, request);
    asked.add(new Asked<>(operation, request, answer));
    sent = summary;
    facts = Cells.row(answer);
    return answer;
  }

  void sent(String summary) {
    sent = summary;
  }

  Map<String, String> facts() {
    return facts;
  }

  String fact(String name) {
    return facts.getOrDefault(name, ABSENT);
  }

  /** Holds a fact to one of the alternatives, which " or " separates. */
  void expect(String label, String fact, String alternatives) {
    String got = fact(fact);
    String why = facts.containsKey("reason") ? " (" + facts.get("reason") + ")" : "";
    check(
        alternatives(alternatives).contains(got),
        (label + " " + alternatives).strip(),
        (label + " " + got).strip() + why);
  }

  void expectFlag(String fact, boolean wanted) {
    boolean got = fact(fact).equals("yes");
    check(
        got == wanted,
        (wanted ? "" : "not ") + fact,
        (got ? "" : "not ")
            + fact
            + (facts.containsKey("reason") ? " (" + facts.get("reason") + ")" : ""));
  }

  static List<String> alternatives(String text) {
    return List.of(text.split(" or "));
  }

  void check(boolean holds, String expected, String got) {
    context.compared(sent, expected, got);
    if (!holds) {
      throw new Outcome(Outcome.Kind.MISMATCH, "expected " + expected + ", got " + got, List.of());
    }
  }

  /** Has the checker judge every answer so far. */
  void judge() {
    if (asked.isEmpty()) {
      throw new BadInput("nothing was asked before this step");
    }
    judged(
        asked.stream().flatMap(one -> one.faults(context.checker()).stream()).toList(),
        Cells.describe(facts));
  }

  void judged(List<Violation> violations, String got) {
    String expected =
        violations.isEmpty()
            ? "an answer that the Recommendation permits"
            : violations.stream().map(Violation::message).collect(joining("; "));
    context.compared(sent, expected, got);
    if (!violations.isEmpty()) {
      throw new Outcome(
          Outcome.Kind.MISMATCH,
          "expected " + expected + ", got " + got,
          violations.stream().map(Violation::requirement).distinct().toList());
    }
  }
}
