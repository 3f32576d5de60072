package org.isdntck.faults;

import static org.isdntck.core.Texts.orEmpty;
import static org.isdntck.core.copy.AnalysisCopy.copy;
import static org.isdntck.core.copy.DestinationCopy.copy;
import static org.isdntck.core.copy.NumberingPlanCopy.copy;
import static org.isdntck.core.copy.PlanNumberCopy.copy;
import static org.isdntck.core.copy.ValidityCopy.copy;
import static org.isdntck.core.protocol.Operations.ANALYSE;
import static org.isdntck.core.protocol.Operations.REVIEW_PLAN;
import static org.isdntck.core.protocol.Operations.VALIDATE;
import static org.isdntck.faults.Changes.answers;
import static org.isdntck.faults.Changes.around;
import static org.isdntck.faults.Changes.reads;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.isdntck.api.e164.NumberRole.Candidate;
import org.isdntck.api.e164.NumberRole.Validity;
import org.isdntck.api.e164.NumberingPlan;
import org.isdntck.api.e164.NumberingPlan.Destination;
import org.isdntck.api.e164.PlanRole;
import org.isdntck.api.e164.PlanRole.PlanReview;
import org.isdntck.core.shape.Terms;

/** Mistakes in the roles number and plan. */
final class NumberFaults {
  private NumberFaults() {}

  static void register(Mutants.Registry faults) {
    faults.add("E164-3.1-digits/skips-letters", rewrites("\\D", ""));
    faults.add("E164-3.1-digits/stops-at-first-sign", rewrites("[*#].*", ""));
    faults.add("E164-3.1-country/parsed-as-an-integer", rewrites("^0+", ""));
    faults.add(
        "E164-3.1-country/two-digit-codes",
        answers(
            VALIDATE,
            (asked, answer) ->
                answer.valid()
                    ? Validity.of(asked.number().substring(0, 2), asked.number().substring(2))
                    : answer));
    faults.add("E164-3.2-structure/code-alone", rewrites("^[1-9]\\d{0,2}$", "$0123456"));
    faults.add(
        "E164-3.2-structure/leading-zero-lost",
        answers(
            VALIDATE,
            (asked, answer) ->
                copy(answer)
                    .nationalNumber(orEmpty(answer.nationalNumber()).replaceFirst("^0", ""))
                    .build()));
    faults.add("E164-3.3-variable/one-fewer", refuses("\\d{15}"));
    faults.add("E164-3.3-variable/at-least-eight", refuses("\\d{0,7}"));
    faults.add("E164-3.3-max/one-more", rewrites("^(\\d{15})\\d$", "$1"));
    faults.add("E164-3.3-max/code-not-counted", rewrites("^([2-9]\\d{14})\\d{1,2}$", "$1"));
    faults.add("E164-4-codes/keeps-spare-codes", rewrites("^8[78]8", "882"));
    faults.add("E164-4-codes/lacks-new-codes", refuses("(211|383).*"));
    splitting(faults);
    analysis(faults);
    networks(faults);
  }

  private static void splitting(Mutants.Registry faults) {
    faults.add(
        "E164-3.1-networks/unchecked",
        reviews(destination -> copy(destination).network(null).build()));
    faults.add(
        "E164-3.2-ndc/first-match",
        around(
            ANALYSE,
            (asked, inner) ->
                asked.plan().destinations().stream()
                    .map(destination -> inner.apply(among(asked, List.of(destination))))
                    .filter(PlanRole.Analysis::allocated)
                    .findFirst()
                    .orElseGet(() -> inner.apply(asked))));
    faults.add("E164-3.2-ndc/any-length", reads(ANALYSE, NumberFaults::withEveryLengthFitting));
    for (NumberingPlan.Structure structure : NumberingPlan.Structure.values()) {
      faults.add(
          "E164-3.2-ndc-" + Terms.of(structure) + "/always-the-first",
          answers(
              ANALYSE,
              (asked, answer) -> {
                Destination first = asked.plan().destinations().get(0);
                return first.structure() == structure
                    ? copy(answer).network(first.network()).area(first.area()).build()
                    : answer;
              }));
    }
  }

  private static void analysis(Mutants.Registry faults) {
    for (int length = 1; length <= 3; length++) {
      faults.add("E164-3.4-cc" + length + "/one-more", limits(length, 7 - length));
      faults.add("E164-3.4-cc" + length + "/one-fewer", limits(length, 5 - length));
    }
    faults.add(
        "E164-3.4-cc2/limits-the-ndc",
        reviews(destination -> copy(destination).treatment(destination.ndc()).build()));
    faults.add(
        "E164-3.4-bilateral/ignored",
        reads(REVIEW_PLAN, plan -> copy(plan).bilateralDigits(null).build()));
    faults.add(
        "E164-3.4-bilateral/unlimited",
        reads(
            REVIEW_PLAN,
            plan ->
                plan.bilateralDigits() == null ? plan : copy(plan).bilateralDigits(15).build()));
  }

  private static void networks(Mutants.Registry faults) {
    faults.add(
        "E164-5-one-code/unchecked",
        reviews(destination -> copy(destination).countryCode(null).build()));
    faults.add(
        "E164-5-length/one-more",
        reviews(
            destination ->
                copy(destination).subscriberDigits(destination.subscriberDigits() - 1).build()));
    faults.add(
        "E164-5-analysis/network-digits-free",
        reviews(
            destination ->
                destination.network() == null
                    ? destination
                    : copy(destination).treatment(null).build()));
    faults.add(
        "E164-5-integrated/wants-a-network",
        answers(
            REVIEW_PLAN,
            (plan, answer) ->
                plan.destinations().stream()
                        .anyMatch(
                            destination ->
                                destination.area() != null && destination.network() == null)
                    ? new PlanReview(false, "no network")
                    : answer));
  }

  private static Consumer<MutantAdapter> rewrites(String pattern, String replacement) {
    return reads(VALIDATE, asked -> new Candidate(asked.number().replaceAll(pattern, replacement)));
  }

  private static Consumer<MutantAdapter> refuses(String pattern) {
    return answers(
        VALIDATE,
        (asked, answer) -> asked.number().matches(pattern) ? Validity.invalid("refused") : answer);
  }

  private static Consumer<MutantAdapter> reviews(UnaryOperator<Destination> misreading) {
    return reads(
        REVIEW_PLAN,
        plan ->
            copy(plan).destinations(plan.destinations().stream().map(misreading).toList()).build());
  }

  private static Consumer<MutantAdapter> limits(int codeLength, int digits) {
    return reads(
        REVIEW_PLAN,
        plan ->
            plan.countryCode().length() == codeLength && plan.bilateralDigits() == null
                ? copy(plan).bilateralDigits(digits).build()
                : plan);
  }

  /** The same question, of a plan with only these destinations. */
  static PlanRole.PlanNumber among(PlanRole.PlanNumber asked, List<Destination> destinations) {
    return new PlanRole.PlanNumber(
        copy(asked.plan()).destinations(destinations).build(), asked.number());
  }

  private static PlanRole.PlanNumber withEveryLengthFitting(PlanRole.PlanNumber asked) {
    int national = asked.number().length() - asked.plan().countryCode().length();
    return among(
        asked,
        asked.plan().destinations().stream()
            .map(one -> copy(one).subscriberDigits(national - one.ndc().length()).build())
            .toList());
  }
}
