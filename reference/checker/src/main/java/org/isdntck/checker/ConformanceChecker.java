package org.isdntck.checker;

import static org.isdntck.checker.Arguments.complete;
import static org.isdntck.checker.Arguments.require;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isdntck.api.e164.NumberingPlan;
import org.isdntck.api.e164.PlanRole;
import org.isdntck.api.e172.Connection;
import org.isdntck.api.e172.Decision;
import org.isdntck.api.e172.Device;
import org.isdntck.api.e172.PlanningRole;
import org.isdntck.api.e172.RoutingRole;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.Provisioning;
import org.isdntck.core.FlowViolation;
import org.isdntck.core.Violation;
import org.isdntck.core.record.Level;
import org.isdntck.core.suite.Requirement;
import org.isdntck.core.suite.Suite;
import org.isdntck.reference.CurrentSuite;
import org.isdntck.reference.e164.Numbers;
import org.isdntck.reference.e172.RoutingChecker;

/**
 * Says whether something is permitted by E.164, E.172 or Q.85, as the suite of this release would.
 * Threads may share it. Each method throws {@link IllegalArgumentException} for a null that the
 * protocol does not allow, and names the field.
 */
public final class ConformanceChecker {
  private final Suite suite = CurrentSuite.load();

  private ConformanceChecker() {}

  /** Loads the catalogue, so it is worth keeping. */
  public static ConformanceChecker create() {
    return new ConformanceChecker();
  }

  /**
   * Whether these digits, country code first and with no plus sign or other notation, are an
   * international number.
   */
  public Ruling number(String digits) {
    return ruling(
        Stream.ofNullable(
            Numbers.fault(suite.countryCodes(), complete(digits, String.class, "digits"))));
  }

  /** Whether a national plan keeps to E.164. */
  public Ruling plan(NumberingPlan plan) {
    NumberingPlan whole = complete(plan, NumberingPlan.class, "plan");
    return ruling(suite.checker().reviewPlan(whole, new PlanRole.PlanReview(true, null)).stream());
  }

  /** Whether an exchange may send this call on the route with this id. */
  public Ruling route(RoutingRole.IncomingCall call, String routeId) {
    Decision choice =
        new Decision(
            true,
            complete(routeId, String.class, "routeId"),
            null,
            EnumSet.allOf(Device.class),
            null);
    return ruling(
        RoutingChecker.checkChoice(addressed(call), choice).stream()
            .map(ConformanceChecker::unmet));
  }

  /**
   * Whether an exchange may answer this call with the whole decision: a rejection, or a route with
   * its devices and its IAM.
   */
  public Ruling decision(RoutingRole.IncomingCall call, Decision decision) {
    return ruling(
        suite
            .checker()
            .route(addressed(call), complete(decision, Decision.class, "decision"))
            .stream()
            .map(ConformanceChecker::unmet));
  }

  private static RoutingRole.IncomingCall addressed(RoutingRole.IncomingCall call) {
    RoutingRole.IncomingCall whole = complete(call, RoutingRole.IncomingCall.class, "call");
    require(whole.iam().called() != null, "call.iam.called is missing");
    return whole;
  }

  /** Whether a connection may carry its traffic, with every removable device taken out. */
  public Ruling connection(Connection connection) {
    Connection whole = complete(connection, Connection.class, "connection");
    require(!whole.elements().isEmpty(), "connection.elements is empty");
    PlanningRole.ConnectionReview permitted =
        new PlanningRole.ConnectionReview(true, EnumSet.allOf(Device.class), null);
    return ruling(suite.checker().reviewConnection(whole, permitted).stream());
  }

  /**
   * Whether the flows of whole GVNS calls, in the order sent, are permitted under this
   * provisioning. What they only suggest is left out.
   */
  public Ruling trace(Provisioning provisioning, List<Flow> flows) {
    Provisioning data = complete(provisioning, Provisioning.class, "provisioning");
    require(Objects.nonNull(flows), "flows is missing");
    List<Flow> sent =
        IntStream.range(0, flows.size())
            .mapToObj(i -> complete(flows.get(i), Flow.class, "flows[" + i + "]"))
            .toList();
    return ruling(
        suite.checker().trace(data, sent).stream()
            .filter(fault -> !fault.unproven())
            .map(ConformanceChecker::placed));
  }

  private static Violation placed(FlowViolation fault) {
    Violation violation = unmet(fault.violation());
    return new Violation(
        violation.requirement(), "flows[" + fault.index() + "]: " + violation.message());
  }

  /** The checker says what it expected, which alone would read as the fault. */
  private static Violation unmet(Violation violation) {
    String message = violation.message();
    return new Violation(
        violation.requirement(),
        message.startsWith("not route ") ? message : "expected " + message);
  }

  private Ruling ruling(Stream<Violation> violations) {
    return new Ruling(
        violations
            .map(
                violation -> {
                  Requirement requirement = suite.catalogue().get(violation.requirement());
                  return new Breach(
                      requirement.id(),
                      requirement.level() != Level.SHOULD,
                      requirement.recommendation() + " " + requirement.clause(),
                      violation.message());
                })
            .toList());
  }
}
