package org.isdntck.core.protocol;

import java.util.List;
import java.util.Set;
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
import org.isdntck.core.FlowViolation;
import org.isdntck.core.Violation;

/**
 * Says what is wrong with an answer, and names the requirement. No finding means that it is
 * permitted.
 */
public interface Checker {
  List<Violation> validate(NumberRole.Candidate candidate, NumberRole.Validity answer);

  List<Violation> reviewPlan(NumberingPlan plan, PlanRole.PlanReview answer);

  List<Violation> analyse(PlanRole.PlanNumber number, PlanRole.Analysis answer);

  List<Violation> dial(DiallingRole.Dialling dialling, DiallingRole.Reached answer);

  List<Violation> identify(IdentityRole.Line line, IdentityRole.LineIdentity answer);

  List<Violation> deliver(AddressingRole.Address address, AddressingRole.Delivery answer);

  List<Violation> originate(OriginatingRole.Setup setup, Decision answer);

  List<Violation> route(RoutingRole.IncomingCall call, Decision answer);

  List<Violation> reviewConnection(Connection connection, PlanningRole.ConnectionReview answer);

  List<Violation> classify(PlanningRole.NetworkPath path, PlanningRole.Interworking answer);

  /** What is wrong with the flows of GVNS calls under this provisioning. */
  List<FlowViolation> trace(Provisioning provisioning, List<Flow> trace);

  /**
   * What is wrong with the turns that a product took in that trace: flows out of place, or left
   * unsent.
   */
  List<FlowViolation> turns(Provisioning provisioning, List<Flow> trace, List<Turn> turns);

  /** One of the answers that it permits. */
  <Q extends Record, A extends Record> A example(Enquiry<Q, A> operation, Q request);

  /** Fresh GVNS entities, to play those that a product does not claim. */
  GvnsRole standIn();

  /** The same checker, which also holds a product to what it claims to do. */
  Checker knowing(Set<String> claims);
}
