package org.isdntck.faults;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.isdntck.api.Claims;
import org.isdntck.api.Role;
import org.isdntck.api.internal.ClaimNames;
import org.isdntck.api.internal.Shape;
import org.isdntck.runner.catalogue.StaticReview;

/** Smaller sets of claims that still pass the static review. */
final class Claiming {
  private Claiming() {}

  /** Claims only these roles, with all that can go with them. */
  static Consumer<Altered> roles(Role... roles) {
    return product ->
        product.claiming(claims -> consistent(Shape.with(claims, "roles", Set.of(roles))));
  }

  /** The claims, less those that lack a prerequisite. */
  static Claims consistent(Claims claims) {
    Set<String> names = new HashSet<>(ClaimNames.of(claims));
    boolean dropped =
        names.removeIf(
            name ->
                !StaticReview.prerequisites(name).stream()
                    .allMatch(need -> ClaimNames.meets(names, need)));
    return dropped ? consistent(ClaimNames.parse(names)) : claims;
  }
}
