package org.isdntck.core.protocol;

import org.isdntck.api.e164.AddressingRole;
import org.isdntck.api.e164.DiallingRole;
import org.isdntck.api.e164.IdentityRole;
import org.isdntck.api.e164.NumberRole;
import org.isdntck.api.e164.NumberingPlan;
import org.isdntck.api.e164.PlanRole;
import org.isdntck.api.e172.Connection;
import org.isdntck.api.e172.OriginatingRole;
import org.isdntck.api.e172.PlanningRole;
import org.isdntck.api.e172.RoutingRole;

/**
 * Something to do with each kind of request of E.164 and E.172. The set is closed: an {@link
 * Enquiry} cannot be defined without a method here, so the compiler names every place that has yet
 * to handle it.
 */
public interface RequestVisitor {
  void validate(NumberRole.Candidate candidate);

  void reviewPlan(NumberingPlan plan);

  void analyse(PlanRole.PlanNumber number);

  void dial(DiallingRole.Dialling dialling);

  void identify(IdentityRole.Line line);

  void deliver(AddressingRole.Address address);

  void originate(OriginatingRole.Setup setup);

  void route(RoutingRole.IncomingCall call);

  void reviewConnection(Connection connection);

  void classify(PlanningRole.NetworkPath path);
}
