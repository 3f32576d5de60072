package org.isdntck.reference.e164;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.isdntck.api.e164.NumberingPlan;
import org.isdntck.api.e164.NumberingPlan.Destination;
import org.isdntck.api.e164.PlanRole;
import org.isdntck.core.Violation;
import org.isdntck.core.copy.AnalysisCopy;
import org.jspecify.annotations.Nullable;

/** National numbering plans (3.1, 3.2, 3.4 and 5). */
public final class Plans {
  private Plans() {}

  /** Accepts a plan that breaks no rule. */
  public static PlanRole.PlanReview review(NumberingPlan plan) {
    List<Violation> faults = faults(plan);
    return new PlanRole.PlanReview(
        faults.isEmpty(), faults.isEmpty() ? null : faults.get(0).message());
  }

  static List<Violation> faults(NumberingPlan plan) {
    List<Violation> faults = new ArrayList<>();
    Map<String, String> networks = new HashMap<>();
    for (Destination destination : plan.destinations()) {
      String ndc = destination.ndc();
      if (destination.countryCode() != null
          && !destination.countryCode().equals(plan.countryCode())) {
        faults.add(
            new Violation(
                "E164-5-one-code", "NDC " + ndc + " uses another country code than the rest"));
      }
      long digits =
          (long) plan.countryCode().length() + ndc.length() + destination.subscriberDigits();
      if (digits > Numbers.MAX_DIGITS) {
        faults.add(Numbers.tooLong("E164-5-length", digits));
      }
      String network = destination.network();
      if (network != null
          && !network.equals(
              networks.computeIfAbsent(
                  ndc + " " + destination.subscriberDigits(), key -> network))) {
        faults.add(new Violation("E164-3.1-networks", "NDC " + ndc + " stands for two networks"));
      }
    }
    int needed = digitsToTell(plan, Destination::treatment);
    if (needed > limit(plan)) {
      faults.add(
          new Violation(
              DigitAnalysis.requirement(plan.countryCode(), plan.bilateralDigits() != null),
              "route and charge take "
                  + needed
                  + " digits after the country code; the limit is "
                  + limit(plan)));
    }
    return faults;
  }

  static int limit(NumberingPlan plan) {
    return requireNonNullElse(plan.bilateralDigits(), DigitAnalysis.limit(plan.countryCode()));
  }

  static int digitsToTell(NumberingPlan plan, Function<Destination, @Nullable String> labels) {
    List<DigitAnalysis.Block> blocks = new ArrayList<>();
    for (Destination destination : plan.destinations()) {
      String label = labels.apply(destination);
      if (label != null) {
        blocks.add(DigitAnalysis.Block.of(destination.ndc(), destination.ndc(), label, 0));
      }
    }
    return DigitAnalysis.boundaries(blocks).stream()
        .mapToInt(DigitAnalysis.Boundary::digits)
        .max()
        .orElse(0);
  }

  /** Splits a number by the longest NDC that fits. */
  public static PlanRole.Analysis analyse(PlanRole.PlanNumber question) {
    return destinationOf(question.plan(), question.number())
        .map(
            found ->
                new PlanRole.Analysis(
                    true,
                    found.ndc(),
                    question
                        .number()
                        .substring(question.number().length() - found.subscriberDigits()),
                    found.network(),
                    found.area()))
        .orElse(AnalysisCopy.builder().allocated(false).build());
  }

  static Optional<Destination> destinationOf(NumberingPlan plan, String number) {
    return plan.destinations().stream()
        .filter(
            destination -> {
              String start = plan.countryCode() + destination.ndc();
              return number.startsWith(start)
                  && number.length() == start.length() + destination.subscriberDigits();
            })
        .max(Comparator.comparingInt(destination -> destination.ndc().length()));
  }
}
