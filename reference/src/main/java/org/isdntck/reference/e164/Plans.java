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
import org.isdntck.core.suite.CountryCodes;
import org.jspecify.annotations.Nullable;

/** National numbering plans (3.1, 3.2, 3.4 and 5). */
public final class Plans {
  private Plans() {}

  /** Accepts a plan that breaks no rule. */
  public static PlanRole.PlanReview review(CountryCodes codes, NumberingPlan plan) {
    List<Violation> faults = faults(codes, plan);
    return new PlanRole.PlanReview(
        faults.isEmpty(), faults.isEmpty() ? null : faults.get(0).message());
  }

  static List<Violation> faults(CountryCodes codes, NumberingPlan plan) {
    List<Violation> faults = new ArrayList<>(PlanSpelling.faults(plan, codes).toList());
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
    if (digitsToTell(plan, Destination::treatment) > limit(plan)) {
      faults.add(
          new Violation(
              DigitAnalysis.requirement(plan.countryCode(), plan.bilateralDigits() != null),
              analysisInWords(plan),
              "digits-of-analysis"));
    }
    return faults;
  }

  static int limit(NumberingPlan plan) {
    return requireNonNullElse(plan.bilateralDigits(), DigitAnalysis.limit(plan.countryCode()));
  }

  /** Where route or charge take the most digits to tell. */
  static String analysisInWords(NumberingPlan plan) {
    return deepest(plan, Destination::treatment)
        .map(
            place ->
                "NDCs "
                    + plan.destinations().get(place.before().row()).ndc()
                    + " and "
                    + plan.destinations().get(place.after().row()).ndc()
                    + " differ in route or charge, which takes "
                    + place.digits()
                    + " digits after the country code; the limit is "
                    + limit(plan))
        .orElse("its NDCs do not differ in route or charge");
  }

  static int digitsToTell(NumberingPlan plan, Function<Destination, @Nullable String> labels) {
    return deepest(plan, labels).map(DigitAnalysis.Boundary::digits).orElse(0);
  }

  private static Optional<DigitAnalysis.Boundary> deepest(
      NumberingPlan plan, Function<Destination, @Nullable String> labels) {
    List<DigitAnalysis.Block> blocks = new ArrayList<>();
    for (int row = 0; row < plan.destinations().size(); row++) {
      Destination destination = plan.destinations().get(row);
      String label = labels.apply(destination);
      if (label != null && Numbers.isDigits(destination.ndc())) {
        blocks.add(DigitAnalysis.Block.of(destination.ndc(), destination.ndc(), label, row));
      }
    }
    return DigitAnalysis.boundaries(blocks).stream()
        .max(Comparator.comparingInt(DigitAnalysis.Boundary::digits));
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
