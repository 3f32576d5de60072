package org.isdntck.faults;

import static java.util.stream.Collectors.toSet;
import static org.isdntck.core.copy.ClaimsCopy.copy;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.isdntck.api.Claims;
import org.isdntck.api.Role;
import org.isdntck.core.protocol.ClaimNames;
import org.isdntck.core.suite.Catalogue;
import org.isdntck.core.suite.StaticReview;

/** Smaller sets of claims that still pass the static review. */
final class Claiming {
  static final Consumer<MutantAdapter> GVNS =
      roles(Role.FE1, Role.FE2, Role.FE3, Role.FE4, Role.FE5);

  private Claiming() {}

  /** Claims only these roles, with all that can go with them. */
  static Consumer<MutantAdapter> roles(Role... roles) {
    return product ->
        product.claiming(
            claims -> consistent(product.catalogue(), copy(claims).roles(Set.of(roles)).build()));
  }

  /** The claims, less those that lack a prerequisite. */
  static Claims consistent(Catalogue catalogue, Claims claims) {
    Set<String> names = new HashSet<>(ClaimNames.of(claims));
    boolean dropped =
        names.removeIf(
            name ->
                !new StaticReview(catalogue)
                    .prerequisites(name).stream().allMatch(need -> need.isMetBy(names)));
    return dropped ? consistent(catalogue, ClaimNames.parse(names)) : claims;
  }

  static Consumer<MutantAdapter> without(String... options) {
    return product ->
        product.claiming(
            claims ->
                consistent(
                    product.catalogue(),
                    copy(claims)
                        .options(
                            claims.options().stream()
                                .filter(id -> !List.of(options).contains(id))
                                .collect(toSet()))
                        .build()));
  }
}
