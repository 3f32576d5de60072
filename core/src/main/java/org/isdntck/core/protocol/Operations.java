package org.isdntck.core.protocol;

import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isdntck.api.Role;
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
import org.isdntck.core.shape.Terms;
import org.jspecify.annotations.Nullable;

/** Every operation of the adapter protocol. */
public final class Operations {
  public static final Enquiry<NumberRole.Candidate, NumberRole.Validity> VALIDATE =
      new Enquiry<>(
          "e164.validate",
          Role.NUMBER,
          NumberRole.class,
          NumberRole.Candidate.class,
          NumberRole.Validity.class,
          NumberRole::validate,
          RequestVisitor::validate,
          Checker::validate);
  public static final Enquiry<NumberingPlan, PlanRole.PlanReview> REVIEW_PLAN =
      new Enquiry<>(
          "e164.reviewPlan",
          Role.PLAN,
          PlanRole.class,
          NumberingPlan.class,
          PlanRole.PlanReview.class,
          PlanRole::reviewPlan,
          RequestVisitor::reviewPlan,
          Checker::reviewPlan);
  public static final Enquiry<PlanRole.PlanNumber, PlanRole.Analysis> ANALYSE =
      new Enquiry<>(
          "e164.analyse",
          Role.PLAN,
          PlanRole.class,
          PlanRole.PlanNumber.class,
          PlanRole.Analysis.class,
          PlanRole::analyse,
          RequestVisitor::analyse,
          Checker::analyse);
  public static final Enquiry<DiallingRole.Dialling, DiallingRole.Reached> DIAL =
      new Enquiry<>(
          "e164.dial",
          Role.DIALLING,
          DiallingRole.class,
          DiallingRole.Dialling.class,
          DiallingRole.Reached.class,
          DiallingRole::dial,
          RequestVisitor::dial,
          Checker::dial);
  public static final Enquiry<IdentityRole.Line, IdentityRole.LineIdentity> IDENTIFY =
      new Enquiry<>(
          "e164.identify",
          Role.IDENTITY,
          IdentityRole.class,
          IdentityRole.Line.class,
          IdentityRole.LineIdentity.class,
          IdentityRole::identify,
          RequestVisitor::identify,
          Checker::identify);
  public static final Enquiry<AddressingRole.Address, AddressingRole.Delivery> DELIVER =
      new Enquiry<>(
          "e164.deliver",
          Role.ADDRESSING,
          AddressingRole.class,
          AddressingRole.Address.class,
          AddressingRole.Delivery.class,
          AddressingRole::deliver,
          RequestVisitor::deliver,
          Checker::deliver);
  public static final Enquiry<OriginatingRole.Setup, Decision> ORIGINATE =
      new Enquiry<>(
          "e172.originate",
          Role.ORIGINATING,
          OriginatingRole.class,
          OriginatingRole.Setup.class,
          Decision.class,
          OriginatingRole::originate,
          RequestVisitor::originate,
          Checker::originate);
  public static final Enquiry<RoutingRole.IncomingCall, Decision> ROUTE =
      new Enquiry<>(
          "e172.route",
          Role.ROUTING,
          RoutingRole.class,
          RoutingRole.IncomingCall.class,
          Decision.class,
          RoutingRole::route,
          RequestVisitor::route,
          Checker::route);
  public static final Enquiry<Connection, PlanningRole.ConnectionReview> REVIEW_CONNECTION =
      new Enquiry<>(
          "e172.reviewConnection",
          Role.PLANNING,
          PlanningRole.class,
          Connection.class,
          PlanningRole.ConnectionReview.class,
          PlanningRole::reviewConnection,
          RequestVisitor::reviewConnection,
          Checker::reviewConnection);
  public static final Enquiry<PlanningRole.NetworkPath, PlanningRole.Interworking> CLASSIFY =
      new Enquiry<>(
          "e172.classify",
          Role.PLANNING,
          PlanningRole.class,
          PlanningRole.NetworkPath.class,
          PlanningRole.Interworking.class,
          PlanningRole::classify,
          RequestVisitor::classify,
          Checker::classify);

  public static final Operation<Provisioning, Operation.Done> PROVISION =
      new Operation<>(
          "q85.provision",
          GvnsRole.class,
          Provisioning.class,
          Operation.Done.class,
          (role, data) -> new Operation.Done(role.provision(data)));
  public static final Operation<Flow, GvnsRole.Reaction> RECEIVE =
      new Operation<>(
          "q85.receive", GvnsRole.class, Flow.class, GvnsRole.Reaction.class, GvnsRole::receive);

  public static final List<Operation<?, ?>> ALL =
      List.of(
          VALIDATE,
          REVIEW_PLAN,
          ANALYSE,
          DIAL,
          IDENTIFY,
          DELIVER,
          ORIGINATE,
          ROUTE,
          REVIEW_CONNECTION,
          CLASSIFY,
          PROVISION,
          RECEIVE);

  private static final Map<String, Operation<?, ?>> BY_NAME =
      ALL.stream().collect(toMap(Operation::name, operation -> operation));

  private Operations() {}

  public static @Nullable Operation<?, ?> named(String name) {
    return BY_NAME.get(name);
  }

  /** The role that a recorded request was put to. Provisioning goes to no one entity. */
  public static Optional<Role> roleAsked(String method, Object params) {
    Operation<?, ?> operation = named(method);
    if (operation instanceof Enquiry<?, ?> enquiry) {
      return Optional.of(enquiry.role());
    }
    return RECEIVE.equals(operation) && params instanceof Map<?, ?> flow
        ? Optional.ofNullable(Terms.find(Role.class, String.valueOf(flow.get("to"))))
        : Optional.empty();
  }
}
