package org.isdntck.live;

import java.util.Set;
import org.isdntck.live.config.SwitchLink;
import org.isdntck.signalling.sip.SipMessage;
import org.jspecify.annotations.Nullable;

/**
 * The final response to a call that arrived nowhere.
 *
 * @param cause its cause of Q.850, if it has one
 * @param retryAfter the seconds that it asks us to wait, if it does
 */
record Rejection(int status, @Nullable Integer cause, @Nullable Long retryAfter) {
  /** No such number or route, no circuit, or no route for this bearer or service. */
  private static final Set<Integer> ROUTING_CAUSES =
      Set.of(1, 2, 3, 5, 17, 22, 25, 27, 28, 29, 34, 38, 44, 57, 58, 63, 65, 69, 70, 79, 88);

  private static final Set<Integer> ROUTING_STATUSES =
      Set.of(404, 410, 480, 484, 485, 486, 600, 604);

  /** What RFC 3398 and Q.1912.5 make of a trunk's refusal or silence. */
  private static final Set<Integer> RELAYED_CAUSES = Set.of(18, 19, 20, 31, 41, 102, 127);

  /** What a proxy makes of them (RFC 3261, 16.7). */
  private static final Set<Integer> RELAYED_STATUSES = Set.of(408, 500, 503, 504);

  private static final int BAD_REQUEST = 400;

  static Rejection of(SipMessage response) {
    return new Rejection(
        response.status(),
        response.cause().orElse(null),
        response.number("retry-after").stream().boxed().findFirst().orElse(null));
  }

  /**
   * Whether it says that the call has no route. A vaguer one says so only after a trunk has turned
   * the call away.
   */
  boolean isAboutRouting(CallPlan plan, SwitchLink link, boolean turnedAway) {
    if (cause != null) {
      return ROUTING_CAUSES.contains(cause) || (turnedAway && RELAYED_CAUSES.contains(cause));
    }
    boolean relayed =
        RELAYED_STATUSES.contains(status)
            || plan.unavailable().values().stream().anyMatch(state -> link.status(state) == status);
    return ROUTING_STATUSES.contains(status)
        || (turnedAway && relayed && retryAfter == null)
        || (status == BAD_REQUEST && !plan.number().matches("[0-9]+"));
  }

  String inWords() {
    return status
        + (cause == null ? " and no cause" : " and cause " + cause)
        + (retryAfter == null ? "" : ", with Retry-After");
  }
}
