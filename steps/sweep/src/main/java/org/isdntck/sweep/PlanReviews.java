package org.isdntck.sweep;

import static org.isdntck.core.copy.DestinationCopy.copy;
import static org.isdntck.core.copy.NumberingPlanCopy.copy;

import java.util.List;
import java.util.Random;
import java.util.Set;
import org.isdntck.api.e164.NumberingPlan;
import org.isdntck.api.e164.PlanRole;
import org.isdntck.core.protocol.Checker;
import org.isdntck.core.protocol.Operations;

/** Numbering plans to review. */
final class PlanReviews extends Domain<NumberingPlan, PlanRole.PlanReview> {
  PlanReviews(Set<String> claims, Checker checker) {
    super(Operations.REVIEW_PLAN, new Budget(80, 180, 14), claims, checker);
    NumberingPlans.fill(pools, plan -> plan, false);
  }

  @Override
  public String name() {
    return "plan";
  }

  @Override
  Set<String> decisive() {
    return NumberingPlans.DECISIVE;
  }

  @Override
  List<NumberingPlan> seeds() {
    return NumberingPlans.ofSeveralCountries().stream()
        .map(
            plan ->
                copy(plan)
                    .destinations(
                        List.of(
                            copy(NumberingPlans.destination("9", 8))
                                .treatment("near")
                                .network("Alfa")
                                .build()))
                    .build())
        .toList();
  }

  @Override
  List<NumberingPlan> calls(NumberingPlan world, Random dice) {
    return withEach(List.of(world), "NumberingPlan.countryCode");
  }

  @Override
  List<NumberingPlan> callsToStartFrom(NumberingPlan world, Random dice) {
    return List.of(world);
  }

  @Override
  boolean isPossible(NumberingPlan plan) {
    return NumberingPlans.isPossible(plan);
  }
}
