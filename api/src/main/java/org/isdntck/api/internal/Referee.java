package org.isdntck.api.internal;

import java.util.List;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.GvnsRole;
import org.isdntck.api.q85.Provisioning;

/**
 * What a run needs from the reference, found by {@link java.util.ServiceLoader} so that steps and
 * runner never see it. Built-in scenarios use only the stand-in; imported and generated ones ask
 * for judgements.
 */
public interface Referee {
  /** Fresh GVNS entities, to play those that a product does not claim. */
  GvnsRole standIn();

  /** What is wrong with the answer to an E.164 or E.172 request. */
  List<Violation> judge(Record request, Record answer);

  /** What is wrong with the flows of calls under this provisioning. */
  List<FlowViolation> judge(Provisioning provisioning, List<Flow> trace);
}
