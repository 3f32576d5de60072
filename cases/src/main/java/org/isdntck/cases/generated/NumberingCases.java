package org.isdntck.cases.generated;

import java.util.List;
import org.isdntck.api.e164.AddressingRole;
import org.isdntck.api.e164.DiallingRole;
import org.isdntck.api.e164.IdentityRole;
import org.isdntck.api.e164.NumberRole;
import org.isdntck.api.e164.NumberingPlan;
import org.isdntck.api.e164.NumberingPlan.Destination;
import org.isdntck.api.e164.PlanRole;
import org.isdntck.core.protocol.Operations;
import org.isdntck.core.protocol.Question;
import org.isdntck.reference.e164.Plans;

/** Random questions for the roles of E.164. */
record NumberingCases(Dice dice) {
  private static final List<String> CODES =
      List.of("1", "7", "33", "39", "44", "46", "49", "81", "225", "353", "420", "998");

  /** From the ranges that are kept for fiction, so that a product owes it a "valid". */
  private String wellFormed() {
    return switch (dice.between(0, 2)) {
      case 0 -> "442079460" + dice.digits(3);
      case 1 -> "120255501" + dice.digits(2);
      default -> "493023125" + dice.digits(dice.between(3, 6));
    };
  }

  NumberRole.Candidate candidate() {
    String number = wellFormed();
    int at = dice.between(1, number.length() - 1);
    return new NumberRole.Candidate(
        switch (dice.between(0, 9)) {
          case 0, 1 -> number + dice.digits(dice.between(16, 19) - number.length());
          case 2 -> "0" + number.substring(0, at) + dice.digits(2);
          case 3 ->
              number.substring(0, at)
                  + dice.any(List.of("A", "B", "*", "#", "x"))
                  + number.substring(at + 1);
          case 4 -> dice.any(CODES) + dice.digits(dice.between(0, 14));
          case 5 -> dice.number(dice.between(7, 15));
          default -> number;
        });
  }

  Question planQuestion() {
    String code = dice.any(CODES);
    String stem = dice.number(dice.between(1, 4));
    List<Destination> destinations =
        dice.several(
            1,
            5,
            i -> {
              String ndc =
                  (dice.percent(60) ? stem : dice.number(1)) + dice.digits(dice.between(0, 2)) + i;
              return new Destination(
                  ndc,
                  dice.percent(15)
                      ? dice.between(15, 16) - code.length() - ndc.length()
                      : dice.between(3, 5),
                  null,
                  dice.percent(40) ? dice.any(List.of("Alfa", "Beta")) : null,
                  null,
                  dice.any(List.of("near", "near", "far")),
                  dice.percent(4) ? dice.any(CODES) : null);
            });
    NumberingPlan plan =
        new NumberingPlan(
            code,
            null,
            null,
            dice.uses("E164-3.4-bilateral", 20) ? dice.between(5, 6) : null,
            destinations);
    if (dice.percent(55) || !Plans.review(plan).acceptable()) {
      return Operations.REVIEW_PLAN.with(plan);
    }
    Destination wanted = dice.any(destinations);
    return Operations.ANALYSE.with(
        new PlanRole.PlanNumber(
            plan,
            code
                + wanted.ndc()
                + dice.digits(
                    wanted.subscriberDigits()
                        + (dice.percent(20) ? dice.any(List.of(-1, 1)) : 0))));
  }

  /** A plan in which no NDC starts another, and no number starts like a prefix. */
  private NumberingPlan dialledPlan() {
    return new NumberingPlan(
        dice.any(List.of("33", "46", "81", "353", "420")),
        dice.any(List.of("00", "011", "0011")),
        "0",
        null,
        dice.several(
            1,
            4,
            i ->
                new Destination(
                    (i + 1) + dice.digits(dice.between(0, 3)),
                    dice.between(4, 8),
                    null,
                    null,
                    null,
                    null,
                    null)));
  }

  DiallingRole.Dialling dialling() {
    NumberingPlan plan = dialledPlan();
    Destination own = dice.any(plan.destinations());
    Destination other = dice.any(plan.destinations());
    String abroad = wellFormed();
    String dialled =
        switch (dice.between(0, 5)) {
          case 0 -> dice.number(own.subscriberDigits());
          case 1, 2 -> plan.nationalPrefix() + other.ndc() + dice.number(other.subscriberDigits());
          case 3 ->
              plan.internationalPrefix()
                  + abroad
                  + dice.digits(dice.between(16, 17) - abroad.length());
          default -> plan.internationalPrefix() + abroad;
        };
    return new DiallingRole.Dialling(plan, own.ndc(), dialled, null, List.of(), null, false, null);
  }

  IdentityRole.Line line() {
    NumberingPlan plan = dialledPlan();
    Destination area = dice.any(plan.destinations());
    String held =
        dice.any(
                List.of(
                    "",
                    plan.nationalPrefix() + area.ndc(),
                    plan.internationalPrefix() + plan.countryCode() + area.ndc()))
            + dice.number(area.subscriberDigits());
    return new IdentityRole.Line(
        plan,
        dice.any(List.of(IdentityRole.Side.values())),
        area.ndc(),
        held,
        dice.uses("E164-7-subaddress", 30) ? dice.digits(dice.between(1, 8)) : null);
  }

  AddressingRole.Address address() {
    List<AddressingRole.Installation> installations =
        dice.several(
            1,
            4,
            i -> {
              int ddi = dice.uses("E164-11.1-ddi", 60) ? dice.between(1, 3) : 0;
              return new AddressingRole.Installation(
                  "site" + i, "44163" + i + dice.digits(6 - ddi), ddi);
            });
    AddressingRole.Installation wanted = dice.any(installations);
    boolean subaddress =
        dice.uses("E164-11.2-transparent", 60)
            && (wanted.ddiDigits() == 0 || dice.hasOption("E164-11.3-combined"));
    int length = dice.uses("E164-11.2-length", 40) ? dice.between(39, 42) : dice.between(1, 4);
    return new AddressingRole.Address(
        installations,
        wanted.number()
            + dice.digits(wanted.ddiDigits())
            + (subaddress ? "*" + dice.digits(length) + "#" : ""),
        false,
        null);
  }
}
