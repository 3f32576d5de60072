package org.isdntck.core.protocol;

import java.util.List;
import org.isdntck.api.Defaulted;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.Party;
import org.isdntck.api.q85.Provisioning;
import org.jspecify.annotations.Nullable;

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

  /** Whole GVNS calls under one provisioning, one after another or all at once. */
  record Calls(Provisioning data, List<Attempt> attempts, boolean atOnce) implements Question {}

  /**
   * One whole GVNS call.
   *
   * @param call its id
   * @param codes what the caller enters in turn, when asked
   * @param thenGives the wanted number, where the caller dials the remote access number alone
   * @param unverifiedLine a line identity that the caller gives, and nobody verified
   * @param followsOn what a remote caller dials next, once the call is completed
   * @param hangsUp who ends the call, if anybody does
   */
  record Attempt(
      String call,
      String line,
      String dials,
      @Defaulted List<String> codes,
      @Nullable String thenGives,
      @Nullable String unverifiedLine,
      @Nullable String followsOn,
      @Nullable Party hangsUp) {
    /** A call that is only made. */
    public static Attempt of(String call, String line, String dials, List<String> codes) {
      return new Attempt(call, line, dials, codes, null, null, null, null);
    }
  }

  /** Flows that are handed to the product's entities, one after another. */
  record Handed(Provisioning data, List<Flow> flows) implements Question {}
}
