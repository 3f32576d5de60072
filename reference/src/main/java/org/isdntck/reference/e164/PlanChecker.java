package org.isdntck.reference.e164;

import static org.isdntck.core.Texts.orEmpty;

import java.util.List;
import java.util.Objects;
import org.isdntck.api.e164.NumberingPlan;
import org.isdntck.api.e164.NumberingPlan.Destination;
import org.isdntck.api.e164.PlanRole;
import org.isdntck.core.Violation;
import org.isdntck.core.suite.CountryCodes;

/** Says whether the review of a numbering plan is permitted. */
public final class PlanChecker {
  private PlanChecker() {}

  public static List<Violation> review(
      CountryCodes codes, NumberingPlan plan, PlanRole.PlanReview answer) {
    List<Violation> faults = Plans.faults(codes, plan);
    if (answer.acceptable()) {
      return faults.stream().map(fault -> fault.after("not acceptable: ")).toList();
    }
    return !faults.isEmpty() || isArguable(plan)
        ? List.of()
        : List.of(
            new Violation(
                DigitAnalysis.requirement(plan.countryCode(), plan.bilateralDigits() != null),
                "acceptable: " + Plans.analysisInWords(plan),
                "digits-of-analysis"));
  }

  /** The text does not settle whether networks with one route and charge count against 3.4. */
  private static boolean isArguable(NumberingPlan plan) {
    List<Destination> all = plan.destinations();
    return all.stream().anyMatch(area -> cannotBeDialled(plan, area))
        || Plans.digitsToTell(plan, Destination::network) > Plans.limit(plan)
        || Plans.digitsToTell(plan, destination -> orEmpty(destination.treatment()))
            > Plans.limit(plan)
        || all.stream().map(Destination::ndc).distinct().count() < all.size()
        || all.stream()
            .anyMatch(
                outer ->
                    all.stream().anyMatch(inner -> areHardToPart(outer, inner, Plans.limit(plan))));
  }

  /**
   * One code starts the other, and only the length of the number or a digit past the limit tells
   * them apart.
   */
  private static boolean areHardToPart(Destination outer, Destination inner, int limit) {
    boolean alike =
        Objects.equals(outer.treatment(), inner.treatment())
            && Objects.equals(outer.network(), inner.network());
    boolean oneLength =
        inner.ndc().length() + inner.subscriberDigits()
            == outer.ndc().length() + outer.subscriberDigits();
    return inner.ndc().startsWith(outer.ndc())
        && (!oneLength || (!alike && inner.ndc().length() > limit));
  }

  /** Behind the national prefix, its code reads as the international prefix. */
  private static boolean cannotBeDialled(NumberingPlan plan, Destination area) {
    return plan.internationalPrefix() != null
        && (orEmpty(plan.nationalPrefix()) + area.ndc()).startsWith(plan.internationalPrefix());
  }
}
