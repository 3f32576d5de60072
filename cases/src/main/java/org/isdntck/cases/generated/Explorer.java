package org.isdntck.cases.generated;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isdntck.api.Claims;
import org.isdntck.api.Role;
import org.isdntck.api.internal.ClaimNames;
import org.isdntck.cases.CaseFeatures;
import org.isdntck.cases.CaseSteps;
import org.isdntck.record.TestResult;
import org.isdntck.runner.catalogue.FeatureText;

/**
 * Generates cases over all claimed roles. Each depends only on the seed, its number and the claims.
 */
public final class Explorer {
  private Explorer() {}

  /** So many cases, as features. */
  public static List<FeatureText> features(Claims claims, int count, long seed) {
    Set<String> names = ClaimNames.of(claims);
    return claims.roles().isEmpty()
        ? List.of()
        : CaseFeatures.of(
            "generated cases",
            TestResult.Origin.GENERATED,
            IntStream.rangeClosed(1, count)
                .mapToObj(
                    number -> {
                      Record question = question(names, seed, number);
                      return CaseSteps.of(question)
                          .scenario("explore/" + seed + "/" + number, "a random case");
                    })
                .toList());
  }

  /** The question of one case. The roles take turns. */
  public static Record question(Set<String> claims, long seed, int number) {
    Dice dice = new Dice(seed, number, claims);
    // Routing has far more ways to go wrong than any other role, so it gets a second turn.
    List<Role> roles =
        dice.claimed(Role.values()).stream()
            .flatMap(role -> role == Role.ROUTING ? Stream.of(role, role) : Stream.of(role))
            .toList();
    return switch (roles.get(number % roles.size())) {
      case NUMBER -> new NumberingCases(dice).candidate();
      case PLAN -> new NumberingCases(dice).planQuestion();
      case DIALLING -> new NumberingCases(dice).dialling();
      case IDENTITY -> new NumberingCases(dice).line();
      case ADDRESSING -> new NumberingCases(dice).address();
      case ORIGINATING -> new RoutingCases(dice).setup();
      case ROUTING -> new RoutingCases(dice).call();
      case PLANNING -> new RoutingCases(dice).connection();
      case FE1, FE2, FE3, FE4, FE5 -> new GvnsCases(dice).call();
    };
  }
}
