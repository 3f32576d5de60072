package org.isdntck.faults;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.FlowType;
import org.isdntck.api.q85.Party;
import org.isdntck.core.protocol.Operation;

/** A product with one change. {@link MutantAdapter} says what each does. */
final class Changes {
  private Changes() {}

  static <Q extends Record, A extends Record> Consumer<MutantAdapter> around(
      Operation<Q, A> operation, BiFunction<Q, Function<Q, A>, A> change) {
    return product -> product.around(operation, change);
  }

  static <Q extends Record, A extends Record> Consumer<MutantAdapter> reads(
      Operation<Q, A> operation, UnaryOperator<Q> change) {
    return product -> product.reads(operation, change);
  }

  static <Q extends Record, A extends Record> Consumer<MutantAdapter> answers(
      Operation<Q, A> operation, BiFunction<Q, A, A> change) {
    return product -> product.answers(operation, change);
  }

  static Consumer<MutantAdapter> replaces(
      Party entity, FlowType type, Function<Flow, List<Flow>> change) {
    return product -> product.replaces(entity, type, change);
  }

  static Consumer<MutantAdapter> sends(Party entity, FlowType type, UnaryOperator<Flow> change) {
    return product -> product.sends(entity, type, change);
  }

  static Consumer<MutantAdapter> hears(Party entity, FlowType type, UnaryOperator<Flow> change) {
    return product -> product.hears(entity, type, change);
  }
}
