package org.isdntck.core.protocol;

import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.isdntck.api.Role;
import org.isdntck.core.Violation;
import org.isdntck.core.shape.Shape;

/** An operation whose answer can be judged from its request alone: all but those of GVNS. */
public final class Enquiry<Q extends Record, A extends Record> extends Operation<Q, A> {
  /** The method of the checker for one operation. */
  interface Judgement<Q, A> {
    List<Violation> of(Checker checker, Q request, A answer);
  }

  private final Role role;
  private final BiConsumer<RequestVisitor, Q> visit;
  private final Judgement<Q, A> judgement;

  <R> Enquiry(
      String name,
      Role role,
      Class<R> javaRole,
      Class<Q> request,
      Class<A> answer,
      BiFunction<R, Q, A> method,
      BiConsumer<RequestVisitor, Q> visit,
      Judgement<Q, A> judgement) {
    super(name, javaRole, request, answer, method);
    this.role = role;
    this.visit = visit;
    this.judgement = judgement;
  }

  public Role role() {
    return role;
  }

  /** The question that puts this request. */
  public Question.Single<Q, A> with(Q request) {
    return new Question.Single<>(this, request);
  }

  /** Hands the request to the visitor's method for it. */
  public void visit(Q request, RequestVisitor visitor) {
    visit.accept(visitor, request);
  }

  /** What the checker holds against the answer. */
  public List<Violation> judge(Checker checker, Q request, A answer) {
    return judgement.of(checker, request, answer);
  }

  /**
   * Whether an answer accepts: its first field says valid, routed or the like, or is no flag at
   * all.
   */
  public static boolean accepts(Record answer) {
    return !Objects.equals(Shape.of(answer.getClass()).fields().get(0).get(answer), false);
  }
}
