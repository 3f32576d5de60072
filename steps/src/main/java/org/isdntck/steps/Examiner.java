package org.isdntck.steps;

import static org.isdntck.core.Texts.counted;
import static org.isdntck.core.copy.FlowCopy.copy;

import java.util.List;
import java.util.Optional;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.Party;
import org.isdntck.core.protocol.Happenings;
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
    context.reviewBy(conversation::refusals);
    for (Question question : questions) {
      if (question instanceof Question.Single<?, ?> single) {
        ask(conversation, single);
      } else if (question instanceof Question.Calls calls) {
        relay.provisionFrom(calls::data);
        new Callers(relay).make(calls.attempts(), calls.atOnce());
      } else if (question instanceof Question.Handed handed) {
        relay.provisionFrom(handed::data);
        handed.flows().forEach(flow -> handIfItCanHappen(relay, flow));
      }
      Optional<RefusedAnswer> failure =
          conversation.refusals().stream().filter(refusal -> refusal.binds(context)).findFirst();
      if (failure.isPresent()) {
        RefusedAnswer refusal = failure.get();
        throw (question instanceof Question.Single<?, ?> single
                ? OptionBlame.widened(refusal, single, context)
                : refusal)
            .raise(context);
      }
    }
    conversation.sent(() -> counted(questions.size(), "question"));
    conversation.judge("such answers");
  }

  private static <Q extends Record> void ask(
      Conversation conversation, Question.Single<Q, ?> single) {
    conversation.ask(single.operation(), single.request());
  }

  /** The flows were worked out for the reference, and the product may have gone another way. */
  private static void handIfItCanHappen(Relay relay, Flow planned) {
    boolean fromAfar =
        planned.to() == Party.FE1 && (planned.from() == Party.FE3 || planned.from() == Party.FE5);
    Flow flow =
        fromAfar
            ? copy(planned).from(relay.nextExchange(planned.call()).orElse(planned.from())).build()
            : planned;
    if (Happenings.canHappen(relay.trace(), flow)) {
      relay.hand(flow);
    }
  }
}
