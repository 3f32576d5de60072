package org.isdntck.sweep;

import static java.util.Objects.requireNonNullElse;
import static org.isdntck.core.Texts.orEmpty;
import static org.isdntck.core.copy.DestinationCopy.copy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.isdntck.api.e164.DestinationBuilder;
import org.isdntck.api.e164.NumberingPlan;
import org.isdntck.api.e164.NumberingPlan.Destination;
import org.isdntck.api.e164.PlanRole;
import org.isdntck.core.protocol.Checker;
import org.jspecify.annotations.Nullable;

/** The values of a numbering plan, whose codes start, end and contain each other. */
final class NumberingPlans {
  static final Set<String> DECISIVE = Set.of("destinations", "ndc", "treatment", "countryCode");

  /** E.164 3.4, with the country code. */
  private static final int ANALYSED = 6;

  private static final List<String> CLOSE_CODES =
      List.of(
          "2", "20", "207", "208", "2079", "2078", "20790", "20794", "20795", "20799", "207945",
          "207946", "2079456", "079", "161", "9", "2A");

  /** None starts like a prefix. */
  private static final List<String> DIALLED_CODES =
      List.of("20", "207", "316", "44", "52", "4632", "2345");

  private NumberingPlans() {}

  static NumberingPlan plain(String code, String international, @Nullable String national) {
    return new NumberingPlan(
        code,
        international,
        national,
        null,
        List.of(destination("20", 8), destination("316", 7), destination("52", 8)));
  }

  static List<NumberingPlan> ofSeveralCountries() {
    return List.of(
        plain("44", "00", "0"),
        plain("1", "011", "1"),
        plain("7", "810", "8"),
        plain("39", "00", null),
        plain("353", "00", "0"),
        plain("61", "0011", "0"),
        plain("36", "00", "06"));
  }

  static Destination destination(String ndc, int digits) {
    return new DestinationBuilder(ndc, digits).build();
  }

  static <Q extends Record> void fill(
      Pools<Q> pools, Function<Q, NumberingPlan> plan, boolean dialled) {
    pools
        .of(NumberingPlan.class, "countryCode", "44", "1", "7", "39", "353", "998", "0", "0444")
        .of(NumberingPlan.class, "internationalPrefix", "00", "011", "810", "0011")
        .of(NumberingPlan.class, "nationalPrefix", "0", "1", "8", "06")
        .from(
            NumberingPlan.class,
            "bilateralDigits",
            (request, own) -> List.of(limit(own) + 1, limit(own) + 2))
        .from(
            NumberingPlan.class,
            "destinations",
            (request, own) ->
                dialled
                    ? List.of(destination("2345", 8), destination("4632", 6))
                    : closeToTheLimit(own))
        .from(Destination.class, "ndc", (request, row) -> dialled ? DIALLED_CODES : CLOSE_CODES)
        .from(
            Destination.class,
            "subscriberDigits",
            (request, row) ->
                Stream.of(11, 12, 15, 16)
                    .map(
                        length ->
                            length
                                - plan.apply(request).countryCode().length()
                                - row.ndc().length())
                    .toList())
        .of(Destination.class, "network", "Alfa", "Beta")
        .of(Destination.class, "area", "West", "South")
        .of(Destination.class, "treatment", "near", "far")
        .from(
            Destination.class,
            "countryCode",
            (request, row) -> List.of(plan.apply(request).countryCode(), "45"))
        .filler(
            NumberingPlan.class, "destinations", i -> destination(Integer.toString(600 + i), 5));
  }

  private static int limit(NumberingPlan plan) {
    return ANALYSED - plan.countryCode().length();
  }

  /**
   * Codes of just the length that may be analysed, and of one digit more; and the first code again.
   */
  private static List<Destination> closeToTheLimit(NumberingPlan plan) {
    int limit = requireNonNullElse(plan.bilateralDigits(), limit(plan));
    String code = Digits.fill("2079456", limit);
    return Digits.joined(
        Stream.of(code, Digits.nextTo(code), code + "0", code + "9")
            .flatMap(
                ndc ->
                    Stream.of("near", "far")
                        .map(
                            treatment ->
                                copy(destination(
                                        ndc, 12 - plan.countryCode().length() - ndc.length()))
                                    .treatment(treatment)
                                    .build()))
            .toList(),
        List.of(copy(plan.destinations().get(0)).network("Beta").build()));
  }

  /** One NDC has one treatment, and an agreement only ever deepens the analysis. */
  static boolean isPossible(NumberingPlan plan) {
    List<Destination> all = plan.destinations();
    Map<String, String> treatments = new HashMap<>();
    return !all.isEmpty()
        && (plan.bilateralDigits() == null || plan.bilateralDigits() > limit(plan))
        && all.stream()
            .allMatch(
                row ->
                    row.subscriberDigits() > 0
                        && orEmpty(row.treatment())
                            .equals(
                                treatments.computeIfAbsent(
                                    row.ndc(), ndc -> orEmpty(row.treatment()))));
  }

  /**
   * Nobody need work by a plan that they may refuse. Codes that only a length tells apart are for
   * analysis alone.
   */
  static boolean isInUse(NumberingPlan plan, Checker checker) {
    List<Destination> all = plan.destinations();
    boolean unlabelled =
        all.stream().allMatch(row -> row.treatment() == null && row.network() == null);
    return isPossible(plan)
        && all.stream().map(row -> List.of(row.ndc(), row.subscriberDigits())).distinct().count()
            == all.size()
        && checker.reviewPlan(plan, new PlanRole.PlanReview(true, null)).isEmpty()
        && (unlabelled
            || !checker.reviewPlan(plan, new PlanRole.PlanReview(false, null)).isEmpty());
  }

  /** Subscriber numbers that are plain, or look like something else. None starts like a prefix. */
  static List<String> subscribers(NumberingPlan plan, Destination area) {
    return Stream.of(
            "4960123",
            "5000000000",
            area.ndc() + "78",
            "4" + orEmpty(plan.internationalPrefix()) + orEmpty(plan.nationalPrefix()),
            (plan.countryCode().matches("[2-6].*") ? "" : "5") + plan.countryCode())
        .map(pattern -> Digits.fill(pattern, Math.max(1, area.subscriberDigits())))
        .toList();
  }

  static Optional<Destination> area(NumberingPlan plan, String ndc) {
    return plan.destinations().stream().filter(row -> row.ndc().equals(ndc)).findFirst();
  }

  static List<String> codes(NumberingPlan plan) {
    return plan.destinations().stream().map(Destination::ndc).toList();
  }

  static boolean canBeDialledIn(NumberingPlan plan, String ndc, Checker checker) {
    return plan.internationalPrefix() != null
        && area(plan, ndc).isPresent()
        && isInUse(plan, checker);
  }
}
