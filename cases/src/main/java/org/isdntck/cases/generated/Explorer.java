package org.isdntck.cases.generated;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isdntck.api.Claims;
import org.isdntck.api.Role;
import org.isdntck.cases.CaseFeatures;
import org.isdntck.cases.CaseSteps;
import org.isdntck.core.protocol.ClaimNames;
import org.isdntck.core.protocol.Operations;
import org.isdntck.core.protocol.Question;
import org.isdntck.core.record.TestResult;
import org.isdntck.core.suite.FeatureText;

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
                      Question question = question(names, seed, number);
                      return CaseSteps.of(question)
                          .scenario("explore/" + seed + "/" + number, "a random case");
                    })
                .toList());
  }

  /** The question of one case. The roles take turns. */
  public static Question question(Set<String> claims, long seed, int number) {
    Dice dice = new Dice(seed, number, claims);
    // Routing has far more ways to go wrong than any other role, so it gets a second turn.
    List<Role> roles =
        dice.claimed(Role.values()).stream()
            .flatMap(role -> role == Role.ROUTING ? Stream.of(role, role) : Stream.of(role))
            .toList();
    return switch (roles.get(number % roles.size())) {
      case NUMBER -> Operations.VALIDATE.with(new NumberingCases(dice).candidate());
      case PLAN -> new NumberingCases(dice).planQuestion();
      case DIALLING -> Operations.DIAL.with(new NumberingCases(dice).dialling());
      case IDENTITY -> Operations.IDENTIFY.with(new NumberingCases(dice).line());
      case ADDRESSING -> Operations.DELIVER.with(new NumberingCases(dice).address());
      case ORIGINATING -> Operations.ORIGINATE.with(new RoutingCases(dice).setup());
      case ROUTING -> Operations.ROUTE.with(new RoutingCases(dice).call());
      case PLANNING -> Operations.REVIEW_CONNECTION.with(new RoutingCases(dice).connection());
      case FE1, FE2, FE3, FE4, FE5 -> new GvnsCases(dice).call();
    };
  }
}
