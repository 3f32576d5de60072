package org.isdntck.sweep;

import static org.isdntck.core.Texts.orEmpty;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.isdntck.api.e164.DiallingRole;
import org.isdntck.api.e164.DiallingRole.Dialling;
import org.isdntck.api.e164.DiallingRole.Selectable;
import org.isdntck.api.e164.DiallingRole.Selection;
import org.isdntck.api.e164.NumberingPlan;
import org.isdntck.core.protocol.Checker;
import org.isdntck.core.protocol.Operations;
import org.isdntck.core.protocol.UniqueKeys;

/** Every way to dial a number, under plans with different prefixes. */
final class Diallings extends Domain<Dialling, DiallingRole.Reached> {
  private static final List<String> SELECTIONS = List.of("1801", "1802", "17", "1917", "19034");

  /**
   * Each as country code and the rest: short, the longest, one digit more, and with a leading zero.
   */
  private static final List<List<String>> ABROAD =
      List.of(
          List.of("1", "2025550100"),
          List.of("44", "2079460001"),
          List.of("49", "3023125000011"),
          List.of("49", "30231250000111"),
          List.of("225", "0123456789"));

  Diallings(Set<String> claims, Checker checker) {
    super(Operations.DIAL, new Budget(50, 200, 8), claims, checker);
    NumberingPlans.fill(pools, Dialling::plan, true);
    pools
        .from(Dialling.class, "callerNdc", (request, same) -> NumberingPlans.codes(request.plan()))
        .from(Dialling.class, "dialled", (request, same) -> dialled(request))
        .of(
            Dialling.class,
            "selections",
            new Selection("1801", Selectable.TRANSIT, "Alfa"),
            new Selection("17", Selectable.NETWORK, "Beta"),
            new Selection("1917", Selectable.SERVICE, "Gamma"),
            new Selection("1802", Selectable.TRANSIT, "Omega"))
        .from(Selection.class, "prefix", (request, row) -> SELECTIONS)
        .of(Selection.class, "name", "Alfa", "Delta")
        .of(Dialling.class, "registerDigits", 16, 17)
        .of(Dialling.class, "delimiter", "#");
  }

  private static List<String> dialled(Dialling request) {
    NumberingPlan plan = request.plan();
    List<String> all = new ArrayList<>();
    NumberingPlans.area(plan, request.callerNdc())
        .ifPresent(own -> all.addAll(NumberingPlans.subscribers(plan, own)));
    for (List<String> number : ABROAD) {
      all.add(
          plan.internationalPrefix()
              + number.get(0)
              + (request.languageDigit() ? "2" : "")
              + number.get(1));
    }
    String national = "";
    for (NumberingPlan.Destination area : plan.destinations()) {
      List<String> subscribers = NumberingPlans.subscribers(plan, area);
      national = area.ndc() + subscribers.get(all.size() % subscribers.size());
      all.add(orEmpty(plan.nationalPrefix()) + national);
    }
    String last = all.get(all.size() - 1);
    all.addAll(
        List.of(
            plan.internationalPrefix() + plan.countryCode() + national,
            last + "7",
            last.substring(0, last.length() - 1),
            last.substring(0, last.length() - 2) + "*7"));
    List<String> usual = List.of(all.get(0), all.get(5), all.get(7), last);
    request
        .selections()
        .forEach(
            selection ->
                usual
                    .subList(1, usual.size())
                    .forEach(digits -> all.add(selection.prefix() + digits)));
    // A prefix means something only at the start.
    request
        .selections()
        .forEach(
            selection ->
                all.add(
                    selection.prefix()
                        + plan.internationalPrefix()
                        + "493023125"
                        + selection.prefix()
                        + "0"));
    if (request.delimiter() != null) {
      List.copyOf(all).forEach(digits -> all.add(digits + request.delimiter()));
    }
    return all;
  }

  @Override
  public String name() {
    return "dial";
  }

  @Override
  Set<String> decisive() {
    return Set.of("selections", "delimiter", "callerNdc", "destinations", "dialled");
  }

  @Override
  List<Dialling> seeds() {
    return NumberingPlans.ofSeveralCountries().stream()
        .flatMap(
            plan ->
                Stream.of(false, false, true)
                    .map(
                        language ->
                            new Dialling(
                                plan,
                                "20",
                                language
                                    ? plan.internationalPrefix() + "4923023125000011"
                                    : "49601234",
                                null,
                                List.of(),
                                null,
                                language,
                                null)))
        .toList();
  }

  @Override
  List<Dialling> calls(Dialling world, Random dice) {
    return withEach(List.of(world), "Dialling.dialled");
  }

  @Override
  boolean isPossible(Dialling request) {
    String digits = request.dialled();
    String selection =
        request.selections().stream()
            .map(Selection::prefix)
            .filter(digits::startsWith)
            .findFirst()
            .orElse("");
    return NumberingPlans.canBeDialledIn(request.plan(), request.callerNdc(), checker)
        && UniqueKeys.holdIn(request.selections())
        && (request.delimiter() != null || !digits.endsWith("#"))
        && (!request.languageDigit()
            || digits.startsWith(selection + request.plan().internationalPrefix()));
  }
}
