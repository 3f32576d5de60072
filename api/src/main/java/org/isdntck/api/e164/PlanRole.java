package org.isdntck.api.e164;

import org.jspecify.annotations.Nullable;

/** Works with national numbering plans. */
public interface PlanRole {
  /** Says whether a plan keeps to E.164. */
  PlanReview reviewPlan(NumberingPlan plan);

  /** Splits a number by a plan. */
  Analysis analyse(PlanNumber number);

  /**
   * The product's view of a plan.
   *
   * @param acceptable whether the plan keeps to E.164
   * @param reason why not, in any words
   */
  record PlanReview(boolean acceptable, @Nullable String reason) {}

  /**
   * A number to split.
   *
   * @param plan the plan of its country
   * @param number the international number
   */
  record PlanNumber(NumberingPlan plan, String number) {}

  /**
   * The parts of a number.
   *
   * @param allocated whether the plan has room for the number; if not, the rest is left out
   * @param ndc its national destination code
   * @param subscriberNumber its subscriber number
   * @param network the network that it selects, where the plan names one
   * @param area the area that it lies in, where the plan names one
   */
  record Analysis(
      boolean allocated,
      @Nullable String ndc,
      @Nullable String subscriberNumber,
      @Nullable String network,
      @Nullable String area) {}
}
