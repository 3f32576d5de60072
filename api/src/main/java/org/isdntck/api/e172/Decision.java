package org.isdntck.api.e172;

import java.util.Set;
import org.isdntck.api.Defaulted;
import org.jspecify.annotations.Nullable;

/**
 * What an exchange does with a call.
 *
 * @param routed true if it seizes a route, false if it rejects the call
 * @param route the id of that route
 * @param iam what it sends on that route
 * @param takenOut the route's devices that it takes out
 * @param reason why it rejects the call, in any words
 */
public record Decision(
    boolean routed,
    @Nullable String route,
    @Nullable Iam iam,
    @Defaulted Set<Device> takenOut,
    @Nullable String reason) {
  /** A call that goes on. */
  public static Decision routed(String route, Iam iam, Set<Device> takenOut) {
    return new Decision(true, route, iam, takenOut, null);
  }

  /** A call that ends here. */
  public static Decision rejected(String reason) {
    return new Decision(false, null, null, Set.of(), reason);
  }
}
