package org.isdntck.faults;

import static org.isdntck.core.copy.DecisionCopy.copy;
import static org.isdntck.core.copy.ExchangeCopy.copy;
import static org.isdntck.core.copy.IamCopy.copy;
import static org.isdntck.core.copy.IncomingCallCopy.copy;
import static org.isdntck.core.copy.RouteCopy.copy;
import static org.isdntck.core.copy.SetupCopy.copy;
import static org.isdntck.core.protocol.Operations.ROUTE;
import static org.isdntck.faults.Changes.answers;
import static org.isdntck.faults.Changes.reads;

import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.isdntck.api.e172.Decision;
import org.isdntck.api.e172.Exchange;
import org.isdntck.api.e172.Route;
import org.isdntck.api.e172.RoutingRole.IncomingCall;
import org.isdntck.api.e172.Signalling;
import org.isdntck.core.copy.ExchangeCopy;
import org.isdntck.core.copy.IamCopy;
import org.isdntck.core.copy.RouteCopy;
import org.isdntck.core.protocol.Operations;
import org.isdntck.core.protocol.Routes;

/** Ways to get a routing decision wrong. */
final class Calls {
  static final Decision REJECTED = Decision.rejected("congestion");

  private Calls() {}

  static IncomingCall routes(IncomingCall call, UnaryOperator<Route> change) {
    return copy(call).exchange(Routes.each(call.exchange(), change)).build();
  }

  /** The call with one field of every route misread. */
  static IncomingCall everyRoute(IncomingCall call, UnaryOperator<RouteCopy> misreading) {
    return routes(call, route -> misreading.apply(copy(route)).build());
  }

  static IncomingCall iam(IncomingCall call, UnaryOperator<IamCopy> misreading) {
    return copy(call).iam(misreading.apply(copy(call.iam())).build()).build();
  }

  static IncomingCall exchange(IncomingCall call, UnaryOperator<ExchangeCopy> misreading) {
    return copy(call).exchange(misreading.apply(copy(call.exchange())).build()).build();
  }

  /** The call with the routes that fit made busy. */
  static IncomingCall without(IncomingCall call, Predicate<Route> unused) {
    return routes(
        call, route -> unused.test(route) ? copy(route).state(Route.State.BUSY).build() : route);
  }

  /** The decision with one field of its IAM changed. */
  static Decision sent(Decision decision, UnaryOperator<IamCopy> change) {
    return decision.iam() == null
        ? decision
        : copy(decision).iam(change.apply(copy(decision.iam())).build()).build();
  }

  static boolean isLesser(Route route) {
    return route.signalling() == Signalling.R2 || route.signalling() == Signalling.TUP;
  }

  static Consumer<MutantAdapter> misreads(UnaryOperator<IncomingCall> change) {
    return reads(ROUTE, change);
  }

  static Consumer<MutantAdapter> misreads(
      Predicate<IncomingCall> when, UnaryOperator<IncomingCall> change) {
    return misreads(call -> when.test(call) ? change.apply(call) : call);
  }

  static Consumer<MutantAdapter> sends(BiFunction<IncomingCall, IamCopy, IamCopy> change) {
    return answers(ROUTE, (call, decision) -> sent(decision, iam -> change.apply(call, iam)));
  }

  /** A rule that is kept on the first route, and forgotten on the overflow. */
  static Consumer<MutantAdapter> onOverflow(UnaryOperator<IncomingCall> change) {
    return misreads(call -> call.exchange().routes().get(0).state() != Route.State.FREE, change);
  }

  /** Misreads the exchange, for calls that arrive and calls that start there. */
  static Consumer<MutantAdapter> atEveryExchange(UnaryOperator<Exchange> misreading) {
    return product ->
        product
            .reads(ROUTE, call -> copy(call).exchange(misreading.apply(call.exchange())).build())
            .reads(
                Operations.ORIGINATE,
                setup -> copy(setup).exchange(misreading.apply(setup.exchange())).build());
  }
}
