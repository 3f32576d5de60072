package org.isdntck.checker;

import java.util.EnumSet;
import java.util.List;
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
 * Threads may share it.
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
    return ruling(Stream.ofNullable(Numbers.fault(suite.countryCodes(), digits)));
  }

  /** Whether a national plan keeps to E.164. */
  public Ruling plan(NumberingPlan plan) {
    return ruling(suite.checker().reviewPlan(plan, new PlanRole.PlanReview(true, null)).stream());
  }

  /** Whether an exchange may send this call on the route with this id. */
  public Ruling route(RoutingRole.IncomingCall call, String routeId) {
    return ruling(
        RoutingChecker.checkChoice(
            call, new Decision(true, routeId, null, EnumSet.allOf(Device.class), null))
            .stream());
  }

  /**
   * Whether an exchange may answer this call with the whole decision: a rejection, or a route with
   * its devices and its IAM.
   */
  public Ruling decision(RoutingRole.IncomingCall call, Decision decision) {
    return ruling(suite.checker().route(call, decision).stream());
  }

  /** Whether a connection may carry its traffic, with every removable device taken out. */
  public Ruling connection(Connection connection) {
    return ruling(
        suite
            .checker()
            .reviewConnection(
                connection,
                new PlanningRole.ConnectionReview(true, EnumSet.allOf(Device.class), null))
            .stream());
  }

  /**
   * Whether the flows of whole GVNS calls, in the order sent, are permitted under this
   * provisioning. What they only suggest is left out.
   */
  public Ruling trace(Provisioning provisioning, List<Flow> flows) {
    return ruling(
        suite.checker().trace(provisioning, flows).stream()
            .filter(fault -> !fault.unproven())
            .map(FlowViolation::violation));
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
