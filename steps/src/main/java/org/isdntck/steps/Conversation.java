package org.isdntck.steps;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.isdntck.core.BadInput;
import org.isdntck.core.Lazy;
import org.isdntck.core.Violation;
import org.isdntck.core.protocol.Enquiry;
import org.isdntck.core.protocol.Need;
import org.isdntck.core.protocol.Needs;
import org.isdntck.core.protocol.Question;
import org.isdntck.core.shape.Cells;
import org.jspecify.annotations.Nullable;

/** One scenario's questions to the product, and the facts of its latest answer. */
public final class Conversation {
  /** In a scenario: the answer leaves this fact out. */
  static final String ABSENT = "absent";

  private final ScenarioContext context;
  private final List<RefusedAnswer> refusals = new ArrayList<>();
  private Supplier<List<RefusedAnswer>> flowRefusals = List::of;
  private int asked;
  private @Nullable Record answer;
  private @Nullable Map<String, String> facts;
  private Supplier<String> sent = () -> "";
  private boolean anyService;

  /** For Cucumber. */
  public Conversation() {
    this(ScenarioContext.current());
  }

  Conversation(ScenarioContext context) {
    this.context = context;
  }

  ScenarioContext context() {
    return context;
  }

  boolean claims(String claim) {
    return context.claims().contains(claim);
  }

  void require(Collection<Need> needs) {
    ScenarioStop.requireAll(needs, context.claims());
  }

  void allowAnyService() {
    anyService = true;
  }

  /**
   * What a blank service stands for: the first candidate, or the first claimed where any will do.
   */
  <T> T service(List<T> candidates, Function<T, Need> need) {
    return candidates.stream()
        .filter(one -> anyService && need.apply(one).isMetBy(context.claims()))
        .findFirst()
        .orElse(candidates.get(0));
  }

  /**
   * Asks, if the product claims all that the request presupposes, and has the checker look at the
   * answer.
   */
  <Q extends Record, A extends Record> A ask(Enquiry<Q, A> operation, Q request) {
    Question.Single<Q, A> question = operation.with(request);
    require(Needs.of(question));
    A given = context.ask(operation, request);
    asked++;
    sent(() -> RequestText.of(question));
    answer = given;
    facts = null;
    List<Violation> violations = operation.judge(context.checker(), request, given);
    if (!violations.isEmpty()) {
      String which = asked == 1 ? "" : "request " + asked + " since the reset: ";
      refusals.add(
          new RefusedAnswer(violations, which + sent.get(), RequestText.answer(given), null));
    }
    return given;
  }

  void sent(Supplier<String> summary) {
    sent = new Lazy<>(summary);
  }

  Map<String, String> facts() {
    if (facts == null) {
      facts = answer == null ? new LinkedHashMap<>() : Cells.row(answer);
    }
    return facts;
  }

  String fact(String name) {
    return facts().getOrDefault(name, ABSENT);
  }

  /** Holds a fact to one of the alternatives, which " or " separates. */
  void expect(String label, String fact, String alternatives) {
    String got = fact(fact);
    check(
        alternatives(alternatives).contains(got),
        (label + " " + alternatives).strip(),
        (label + " " + got).strip() + why());
  }

  void expectFlag(String fact, boolean wanted) {
    boolean got = fact(fact).equals("yes");
    check(got == wanted, (wanted ? "" : "not ") + fact, (got ? "" : "not ") + fact + why());
  }

  private String why() {
    return facts().containsKey("reason") ? " (" + fact("reason") + ")" : "";
  }

  static List<String> alternatives(String text) {
    return List.of(text.split(" or "));
  }

  void check(boolean holds, String expected, String got) {
    context.compared(sent.get(), expected, got);
    if (!holds) {
      throw context.stopping(
          new ScenarioStop(
              ScenarioStop.Kind.MISMATCH, "expected " + expected + ", got " + got, List.of()));
    }
  }

  /** GVNS flows are judged as a whole trace, which the relay holds. */
  void judgeFlowsBy(Supplier<List<RefusedAnswer>> trace) {
    flowRefusals = trace;
  }

  /** What the checker has against all the answers so far. */
  List<RefusedAnswer> refusals() {
    return Stream.concat(refusals.stream(), flowRefusals.get().stream()).toList();
  }

  /** Ends the scenario if the checker objects to any answer so far. */
  void judge(String got) {
    Optional<RefusedAnswer> refusal = RefusedAnswer.gravest(refusals(), context);
    if (refusal.isPresent()) {
      throw refusal.get().raise(context);
    }
    context.compared(sent.get(), "an answer that the Recommendation permits", got);
  }

  /** As {@link #judge}, for requests of E.164 and E.172. */
  void judgeAnswers() {
    if (answer == null) {
      throw new BadInput("nothing was asked before this step");
    }
    judge(Cells.describe(facts()));
  }
}
