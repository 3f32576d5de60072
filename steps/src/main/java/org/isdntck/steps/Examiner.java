package org.isdntck.steps;

import static org.isdntck.core.Texts.counted;

import java.util.List;
import java.util.Optional;
import org.isdntck.core.protocol.Question;

/**
 * Puts generated questions to a product, without Gherkin: there are thousands, and the checker is
 * their only judge.
 */
public final class Examiner {
  private Examiner() {}

  /**
   * Asks in turn, up to the first answer that fails the product. Any ending but a pass is thrown as
   * an {@link ScenarioStop}.
   */
  public static void put(List<Question> questions, ScenarioContext context) {
    Conversation conversation = new Conversation(context);
    Relay relay = new Relay(conversation);
    for (Question question : questions) {
      if (question instanceof Question.Single<?, ?> single) {
        ask(conversation, single);
      } else if (question instanceof Question.Calls calls) {
        relay.provisionFrom(calls::data);
        new Callers(relay).make(calls.attempts(), calls.atOnce());
      } else if (question instanceof Question.Handed handed) {
        relay.provisionFrom(handed::data);
        handed.flows().forEach(relay::hand);
      }
      Optional<RefusedAnswer> failure =
          conversation.refusals().stream().filter(refusal -> refusal.binds(context)).findFirst();
      if (failure.isPresent()) {
        throw failure.get().raise(context);
      }
    }
    conversation.sent(() -> counted(questions.size(), "question"));
    conversation.judge("such answers");
  }

  private static <Q extends Record> void ask(
      Conversation conversation, Question.Single<Q, ?> single) {
    conversation.ask(single.operation(), single.request());
  }
}
