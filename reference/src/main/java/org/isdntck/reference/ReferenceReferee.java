package org.isdntck.reference;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.isdntck.api.e172.Connection;
import org.isdntck.api.e172.Decision;
import org.isdntck.api.e172.OriginatingRole;
import org.isdntck.api.e172.PlanningRole;
import org.isdntck.api.e172.RoutingRole;
import org.isdntck.api.internal.FlowViolation;
import org.isdntck.api.internal.Referee;
import org.isdntck.api.internal.Violation;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.GvnsRole;
import org.isdntck.api.q85.Provisioning;
import org.isdntck.reference.e164.NumberingChecker;
import org.isdntck.reference.e172.OriginationChecker;
import org.isdntck.reference.e172.PlanningChecker;
import org.isdntck.reference.e172.RoutingChecker;
import org.isdntck.reference.q85.Entities;
import org.isdntck.reference.q85.TraceChecker;

/** The checker: says whether an answer is permitted, and names the requirement if it is not. */
public final class ReferenceReferee implements Referee {
  /** For {@link java.util.ServiceLoader}. */
  public ReferenceReferee() {}

  @Override
  public GvnsRole standIn() {
    return new Entities();
  }

  @Override
  public List<Violation> judge(Record request, Record answer) {
    if (request instanceof RoutingRole.IncomingCall call) {
      return RoutingChecker.check(call, (Decision) answer);
    }
    if (request instanceof OriginatingRole.Setup setup) {
      return OriginationChecker.check(setup, (Decision) answer);
    }
    if (request instanceof Connection connection) {
      return PlanningChecker.check(connection, (PlanningRole.ConnectionReview) answer);
    }
    if (request instanceof PlanningRole.NetworkPath path) {
      return PlanningChecker.check(path, (PlanningRole.Interworking) answer);
    }
    return NumberingChecker.check(request, answer);
  }

  @Override
  public List<FlowViolation> judge(Provisioning provisioning, List<Flow> trace) {
    List<FlowViolation> found = new ArrayList<>();
    TraceChecker checker = new TraceChecker(provisioning, found::add);
    for (int i = 0; i < trace.size(); i++) {
      checker.accept(i, trace.get(i));
    }
    checker.finish();
    found.sort(Comparator.comparingInt(FlowViolation::index));
    return found;
  }
}
