package org.isdntck.core.protocol;

import java.util.function.BiFunction;

/** A role's method on the wire, with its Java counterpart. */
public sealed class Operation<Q extends Record, A extends Record> permits Enquiry {
  /**
   * The result of provisioning.
   *
   * @param done true if the data is loaded, false if it is refused
   */
  public record Done(boolean done) {}

  private final String name;
  private final Class<Q> request;
  private final Class<A> answer;
  private final BiFunction<Object, Q, A> call;

  <R> Operation(
      String name, Class<R> role, Class<Q> request, Class<A> answer, BiFunction<R, Q, A> method) {
    this.name = name;
    this.request = request;
    this.answer = answer;
    this.call =
        (adapter, question) -> {
          if (!role.isInstance(adapter)) {
            throw new UnsupportedOperationException(
                adapter.getClass().getName() + " does not implement " + role.getSimpleName());
          }
          return method.apply(role.cast(adapter), question);
        };
  }

  public String name() {
    return name;
  }

  public Class<Q> request() {
    return request;
  }

  public Class<A> answer() {
    return answer;
  }

  /** Puts the request to a Java adapter. */
  public A invoke(Object adapter, Object question) {
    return call.apply(adapter, request.cast(question));
  }
}
