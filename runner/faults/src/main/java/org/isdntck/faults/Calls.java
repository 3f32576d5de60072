package org.isdntck.faults;

import static org.isdntck.core.protocol.Operations.ROUTE;
import static org.isdntck.core.shape.Change.change;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.isdntck.api.e172.Decision;
import org.isdntck.api.e172.Exchange;
import org.isdntck.api.e172.Iam;
import org.isdntck.api.e172.Route;
import org.isdntck.api.e172.RoutingRole.IncomingCall;
import org.isdntck.api.e172.Signalling;
import org.isdntck.core.shape.Change;
import org.jspecify.annotations.Nullable;

/** Ways to get a routing decision wrong. */
final class Calls {
  static final Decision REJECTED = Decision.rejected("congestion");

  private Calls() {}

  static Exchange routes(Exchange exchange, UnaryOperator<Route> change) {
    return MutantAdapter.each(exchange, Exchange::routes, change);
  }

  static IncomingCall routes(IncomingCall call, UnaryOperator<Route> change) {
    return change(call, IncomingCall::exchange).to(routes(call.exchange(), change));
  }

  /** The call with one field of every route misread. */
  static <V> IncomingCall routes(
      IncomingCall call, Change.Component<Route, V> field, @Nullable V value) {
    return routes(call, route -> change(route, field).to(value));
  }

  static <V> IncomingCall iam(
      IncomingCall call, Change.Component<Iam, V> field, @Nullable V value) {
    return change(call, IncomingCall::iam).to(change(call.iam(), field).to(value));
  }

  static <V> IncomingCall exchange(
      IncomingCall call, Change.Component<Exchange, V> field, @Nullable V value) {
    return change(call, IncomingCall::exchange).to(change(call.exchange(), field).to(value));
  }

  /** The call with the routes that fit made busy. */
  static IncomingCall without(IncomingCall call, Predicate<Route> unused) {
    return routes(
        call,
        route -> unused.test(route) ? change(route, Route::state).to(Route.State.BUSY) : route);
  }

  /** The decision with one field of its IAM changed. */
  static <V> Decision sent(Decision decision, Change.Component<Iam, V> field, @Nullable V value) {
    return decision.iam() == null
        ? decision
        : change(decision, Decision::iam).to(change(decision.iam(), field).to(value));
  }

  static boolean isLesser(Route route) {
    return route.signalling() == Signalling.R2 || route.signalling() == Signalling.TUP;
  }

  static Consumer<MutantAdapter> misreads(UnaryOperator<IncomingCall> change) {
    return product -> product.reads(ROUTE, change);
  }

  static Consumer<MutantAdapter> misreads(
      Predicate<IncomingCall> when, UnaryOperator<IncomingCall> change) {
    return misreads(call -> when.test(call) ? change.apply(call) : call);
  }

  static <V> Consumer<MutantAdapter> sends(
      Change.Component<Iam, V> field, Function<IncomingCall, @Nullable V> value) {
    return product ->
        product.answers(ROUTE, (call, decision) -> sent(decision, field, value.apply(call)));
  }

  /** A rule that is kept on the first route, and forgotten on the overflow. */
  static Consumer<MutantAdapter> onOverflow(UnaryOperator<IncomingCall> change) {
    return misreads(call -> call.exchange().routes().get(0).state() != Route.State.FREE, change);
  }
}
