package org.isdntck.faults;

import static org.isdntck.api.internal.Operation.ROUTE;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.isdntck.api.e172.Decision;
import org.isdntck.api.e172.Exchange;
import org.isdntck.api.e172.Route;
import org.isdntck.api.e172.RoutingRole.IncomingCall;
import org.isdntck.api.e172.Signalling;
import org.isdntck.api.internal.Shape;
import org.jspecify.annotations.Nullable;

/** Ways to get a routing decision wrong. */
final class Calls {
  static final Decision REJECTED = Decision.rejected("congestion");

  private Calls() {}

  static Exchange routes(Exchange exchange, UnaryOperator<Route> change) {
    return Altered.each(exchange, "routes", exchange.routes(), change);
  }

  static IncomingCall routes(IncomingCall call, UnaryOperator<Route> change) {
    return Shape.with(call, "exchange", routes(call.exchange(), change));
  }

  /** The call with one field of every route misread. */
  static IncomingCall routes(IncomingCall call, String field, @Nullable Object value) {
    return routes(call, route -> Shape.with(route, field, value));
  }

  static IncomingCall iam(IncomingCall call, String field, @Nullable Object value) {
    return Shape.with(call, "iam", Shape.with(call.iam(), field, value));
  }

  static IncomingCall exchange(IncomingCall call, String field, @Nullable Object value) {
    return Shape.with(call, "exchange", Shape.with(call.exchange(), field, value));
  }

  /** The call with the routes that fit made busy. */
  static IncomingCall without(IncomingCall call, Predicate<Route> unused) {
    return routes(
        call, route -> unused.test(route) ? Shape.with(route, "state", Route.State.BUSY) : route);
  }

  /** The decision with one field of its IAM changed. */
  static Decision sent(Decision decision, String field, @Nullable Object value) {
    return decision.iam() == null
        ? decision
        : Shape.with(decision, "iam", Shape.with(decision.iam(), field, value));
  }

  static boolean isLesser(Route route) {
    return route.signalling() == Signalling.R2 || route.signalling() == Signalling.TUP;
  }

  static Consumer<Altered> misreads(UnaryOperator<IncomingCall> change) {
    return product -> product.reads(ROUTE, change);
  }

  static Consumer<Altered> misreads(
      Predicate<IncomingCall> when, UnaryOperator<IncomingCall> change) {
    return misreads(call -> when.test(call) ? change.apply(call) : call);
  }

  static Consumer<Altered> sends(String field, Function<IncomingCall, @Nullable Object> value) {
    return product ->
        product.answers(ROUTE, (call, decision) -> sent(decision, field, value.apply(call)));
  }

  /** A rule that is kept on the first route, and forgotten on the overflow. */
  static Consumer<Altered> onOverflow(UnaryOperator<IncomingCall> change) {
    return misreads(call -> call.exchange().routes().get(0).state() != Route.State.FREE, change);
  }
}
