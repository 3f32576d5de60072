package org.isdntck.sweep;

import static org.isdntck.core.Texts.orEmpty;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.isdntck.api.e164.IdentityRole;
import org.isdntck.api.e164.IdentityRole.Line;
import org.isdntck.api.e164.NumberingPlan;
import org.isdntck.core.protocol.Checker;
import org.isdntck.core.protocol.Operations;

/** Lines in every form that an exchange may hold them in. */
final class Lines extends Domain<Line, IdentityRole.LineIdentity> {
  Lines(Set<String> claims, Checker checker) {
    super(Operations.IDENTIFY, new Budget(21, 60, 4), claims, checker);
    NumberingPlans.fill(pools, Line::plan, true);
    pools
        .from(Line.class, "ndc", (line, same) -> NumberingPlans.codes(line.plan()))
        .from(Line.class, "number", (line, same) -> forms(line))
        .of(Line.class, "subaddress", "0", "0042", Digits.fill("1234567890", 40));
  }

  private static List<String> forms(Line line) {
    NumberingPlan plan = line.plan();
    return NumberingPlans.area(plan, line.ndc()).stream()
        .flatMap(area -> NumberingPlans.subscribers(plan, area).stream())
        .flatMap(
            local ->
                Stream.of(
                    local,
                    orEmpty(plan.nationalPrefix()) + line.ndc() + local,
                    plan.internationalPrefix() + plan.countryCode() + line.ndc() + local))
        .toList();
  }

  @Override
  public String name() {
    return "identify";
  }

  @Override
  Set<String> decisive() {
    return Set.of("side", "subaddress", "ndc", "number");
  }

  @Override
  List<Line> seeds() {
    return NumberingPlans.ofSeveralCountries().stream()
        .map(plan -> new Line(plan, IdentityRole.Side.CALLING, "20", "49601234", null))
        .toList();
  }

  @Override
  List<Line> calls(Line world, Random dice) {
    return withEach(List.of(world), "Line.number");
  }

  /** With no national prefix, only the length tells a local number from a national one. */
  @Override
  boolean isPossible(Line line) {
    NumberingPlan plan = line.plan();
    return NumberingPlans.canBeDialledIn(plan, line.ndc(), checker)
        && forms(line).contains(line.number())
        && (plan.nationalPrefix() != null
            || plan.destinations().stream()
                .noneMatch(
                    one ->
                        plan.destinations().stream()
                            .anyMatch(
                                other ->
                                    one.subscriberDigits()
                                        == other.ndc().length() + other.subscriberDigits())));
  }
}
