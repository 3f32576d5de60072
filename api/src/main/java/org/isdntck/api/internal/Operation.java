package org.isdntck.api.internal;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import org.isdntck.api.e164.AddressingRole;
import org.isdntck.api.e164.DiallingRole;
import org.isdntck.api.e164.IdentityRole;
import org.isdntck.api.e164.NumberRole;
import org.isdntck.api.e164.NumberingPlan;
import org.isdntck.api.e164.PlanRole;
import org.isdntck.api.e172.Connection;
import org.isdntck.api.e172.Decision;
import org.isdntck.api.e172.OriginatingRole;
import org.isdntck.api.e172.PlanningRole;
import org.isdntck.api.e172.RoutingRole;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.GvnsRole;
import org.isdntck.api.q85.Provisioning;
import org.jspecify.annotations.Nullable;

/** A role's method on the wire, with its Java counterpart. */
public final class Operation<Q extends Record, A extends Record> {
  /**
   * The result of provisioning.
   *
   * @param done true if the data is loaded, false if it is refused
   */
  public record Done(boolean done) {}

  private static final Map<String, Operation<?, ?>> BY_NAME = new LinkedHashMap<>();

  public static final Operation<NumberRole.Candidate, NumberRole.Validity> VALIDATE =
      define(
          "e164.validate",
          NumberRole.class,
          NumberRole.Candidate.class,
          NumberRole.Validity.class,
          NumberRole::validate);
  public static final Operation<NumberingPlan, PlanRole.PlanReview> REVIEW_PLAN =
      define(
          "e164.reviewPlan",
          PlanRole.class,
          NumberingPlan.class,
          PlanRole.PlanReview.class,
          PlanRole::reviewPlan);
  public static final Operation<PlanRole.PlanNumber, PlanRole.Analysis> ANALYSE =
      define(
          "e164.analyse",
          PlanRole.class,
          PlanRole.PlanNumber.class,
          PlanRole.Analysis.class,
          PlanRole::analyse);
  public static final Operation<DiallingRole.Dialling, DiallingRole.Reached> DIAL =
      define(
          "e164.dial",
          DiallingRole.class,
          DiallingRole.Dialling.class,
          DiallingRole.Reached.class,
          DiallingRole::dial);
  public static final Operation<IdentityRole.Line, IdentityRole.LineIdentity> IDENTIFY =
      define(
          "e164.identify",
          IdentityRole.class,
          IdentityRole.Line.class,
          IdentityRole.LineIdentity.class,
          IdentityRole::identify);
  public static final Operation<AddressingRole.Address, AddressingRole.Delivery> DELIVER =
      define(
          "e164.deliver",
          AddressingRole.class,
          AddressingRole.Address.class,
          AddressingRole.Delivery.class,
          AddressingRole::deliver);
  public static final Operation<OriginatingRole.Setup, Decision> ORIGINATE =
      define(
          "e172.originate",
          OriginatingRole.class,
          OriginatingRole.Setup.class,
          Decision.class,
          OriginatingRole::originate);
  public static final Operation<RoutingRole.IncomingCall, Decision> ROUTE =
      define(
          "e172.route",
          RoutingRole.class,
          RoutingRole.IncomingCall.class,
          Decision.class,
          RoutingRole::route);
  public static final Operation<Connection, PlanningRole.ConnectionReview> REVIEW_CONNECTION =
      define(
          "e172.reviewConnection",
          PlanningRole.class,
          Connection.class,
          PlanningRole.ConnectionReview.class,
          PlanningRole::reviewConnection);
  public static final Operation<PlanningRole.NetworkPath, PlanningRole.Interworking> CLASSIFY =
      define(
          "e172.classify",
          PlanningRole.class,
          PlanningRole.NetworkPath.class,
          PlanningRole.Interworking.class,
          PlanningRole::classify);
  public static final Operation<Provisioning, Done> PROVISION =
      define(
          "q85.provision",
          GvnsRole.class,
          Provisioning.class,
          Done.class,
          (role, data) -> new Done(role.provision(data)));
  public static final Operation<Flow, GvnsRole.Reaction> RECEIVE =
      define("q85.receive", GvnsRole.class, Flow.class, GvnsRole.Reaction.class, GvnsRole::receive);

  private final String name;
  private final Class<Q> request;
  private final Class<A> answer;
  private final BiFunction<Object, Q, A> call;

  private Operation(String name, Class<Q> request, Class<A> answer, BiFunction<Object, Q, A> call) {
    this.name = name;
    this.request = request;
    this.answer = answer;
    this.call = call;
  }

  private static <R, Q extends Record, A extends Record> Operation<Q, A> define(
      String name, Class<R> role, Class<Q> request, Class<A> answer, BiFunction<R, Q, A> method) {
    Operation<Q, A> operation =
        new Operation<>(
            name,
            request,
            answer,
            (adapter, question) -> {
              if (!role.isInstance(adapter)) {
                throw new UnsupportedOperationException(
                    adapter.getClass().getName() + " does not implement " + role.getSimpleName());
              }
              return method.apply(role.cast(adapter), question);
            });
    BY_NAME.put(name, operation);
    return operation;
  }

  public static Collection<Operation<?, ?>> all() {
    return Collections.unmodifiableCollection(BY_NAME.values());
  }

  public static @Nullable Operation<?, ?> named(String name) {
    return BY_NAME.get(name);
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
