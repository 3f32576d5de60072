package org.isdntck.core.protocol;

import java.util.List;
import org.isdntck.api.Defaulted;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.Provisioning;

/** What an imported or generated case asks of a product. */
public sealed interface Question {
  /** One request of E.164 or E.172. */
  record Single<Q extends Record, A extends Record>(Enquiry<Q, A> operation, Q request)
      implements Question {
    /** Hands the request to the visitor's method for it. */
    public void accept(RequestVisitor visitor) {
      operation.visit(request, visitor);
    }
  }

  /** A whole GVNS call, and the codes that the caller enters when asked. */
  record Called(Provisioning data, String line, String dials, @Defaulted List<String> codes)
      implements Question {}

  /** Flows that are handed to the product's entities, one after another. */
  record Handed(Provisioning data, List<Flow> flows) implements Question {}
}
