package org.isdntck.sweep;

import static org.isdntck.core.copy.NumberingPlanCopy.copy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.isdntck.api.e164.DestinationBuilder;
import org.isdntck.api.e164.NumberingPlan;
import org.isdntck.api.e164.PlanRole;
import org.isdntck.api.e164.PlanRole.PlanNumber;
import org.isdntck.core.protocol.Checker;
import org.isdntck.core.protocol.Operations;

/** Numbers to split by a plan. */
final class Analyses extends Domain<PlanNumber, PlanRole.Analysis> {
  private static final List<NumberingPlan.Destination> NESTED =
      List.of(
          area("207", 7, "West"),
          area("20", 7, "South"),
          area("7", 7, "North"),
          area("207", 6, "East"));

  private static NumberingPlan.Destination area(String ndc, int digits, String name) {
    return new DestinationBuilder(ndc, digits).area(name).build();
  }

  Analyses(Set<String> claims, Checker checker) {
    super(Operations.ANALYSE, new Budget(21, 80, 6), claims, checker);
    NumberingPlans.fill(pools, PlanNumber::plan, false);
    pools.from(PlanNumber.class, "number", (request, same) -> numbers(request.plan()));
  }

  private static List<String> numbers(NumberingPlan plan) {
    List<String> numbers = new ArrayList<>();
    for (NumberingPlan.Destination row : plan.destinations()) {
      String start = plan.countryCode() + row.ndc();
      String whole = start + Digits.fill("794560", row.subscriberDigits());
      numbers.addAll(
          List.of(
              whole,
              start + Digits.fill("0071", row.subscriberDigits()),
              whole + "9",
              whole.substring(0, whole.length() - 1)));
    }
    numbers.add(
        Digits.nextTo(plan.countryCode()) + numbers.get(0).substring(plan.countryCode().length()));
    return numbers;
  }

  @Override
  public String name() {
    return "analyse";
  }

  @Override
  Set<String> decisive() {
    return Set.of("destinations", "ndc", "subscriberDigits", "area", "number");
  }

  @Override
  List<PlanNumber> seeds() {
    return NumberingPlans.ofSeveralCountries().stream()
        .map(plan -> copy(plan).destinations(NESTED).build())
        .map(plan -> new PlanNumber(plan, numbers(plan).get(0)))
        .toList();
  }

  @Override
  List<PlanNumber> calls(PlanNumber world, Random dice) {
    return withEach(List.of(world), "PlanNumber.number");
  }

  @Override
  boolean isPossible(PlanNumber request) {
    return NumberingPlans.isInUse(request.plan(), checker);
  }
}
