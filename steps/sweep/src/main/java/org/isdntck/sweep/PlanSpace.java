package org.isdntck.sweep;

import static org.isdntck.core.copy.DestinationCopy.copy;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isdntck.api.Role;
import org.isdntck.api.e164.NumberingPlan;
import org.isdntck.api.e164.NumberingPlan.Destination;
import org.isdntck.api.e164.PlanRole;
import org.isdntck.core.protocol.Operations;
import org.isdntck.core.protocol.Question;
import org.jspecify.annotations.Nullable;

/** Plans in which two destination codes come close, among others that do not. */
final class PlanSpace extends Space {
  /** E.164 3.4, with the country code. */
  private static final int ANALYSED = 6;

  /** How the second code stands to the first. */
  private enum Kinship {
    SIBLING,
    INSIDE,
    INSIDE_AT_START,
    INSIDE_AT_END
  }

  private enum Order {
    TOGETHER,
    APART,
    APART_AND_REVERSED,
    LAST
  }

  private enum Network {
    NONE,
    ONE,
    OWN_CODES,
    SAME_DIGITS
  }

  private enum Code {
    LEFT_OUT,
    OWN,
    FOREIGN
  }

  private enum Asked {
    SECOND,
    FIRST,
    OTHER_CODE,
    ONE_SHORT,
    ONE_LONG,
    OTHER_COUNTRY,
    NO_SUCH_CODE
  }

  private final Factor<String> country =
      factors.field(NumberingPlan.class, "countryCode", List.of("44", "1", "7", "353", "998"));

  /** The digits by which a bilateral agreement deepens the analysis. */
  private final Factor<Integer> agreed = factors.of(List.of(0, 1, 2));

  /** By how many digits the two codes part after the limit. */
  private final Factor<Integer> excess = factors.of(List.of(0, -1, 1));

  private final Factor<Kinship> kinship = factors.of(Kinship.class);
  private final Factor<Boolean> treatedAlike = factors.flag();
  private final Factor<Integer> otherCodes = factors.of(List.of(0, 1, 3, 6, Digits.MANY));
  private final Factor<Order> order = factors.of(Order.class);
  private final Factor<Integer> secondLength = factors.of(List.of(12, 15, 16));
  private final Factor<Network> network = factors.of(Network.class);
  private final Factor<Code> secondCountry = factors.of(Code.class);
  private final Factor<Boolean> hasAreas = factors.flag();
  private final Factor<Asked> asked;
  private final Factor<String> subscriber;
  private final boolean analyses;

  private PlanSpace(String name, boolean analyses) {
    super(name, Role.PLAN);
    this.analyses = analyses;
    asked = factors.of(analyses ? List.of(Asked.values()) : List.of(Asked.SECOND));
    subscriber = factors.of(analyses ? List.of("3456", "0", "0071", "9") : List.of("3"));
    factors.optional(NumberingPlan.class, "internationalPrefix", List.of("00", "011"));
    factors.optional(NumberingPlan.class, "nationalPrefix", List.of("0", "2"));
    factors.deriveTheRest(NumberingPlan.class, Destination.class);
    BitSet[] faults = {
      secondLength.is(16), network.is(Network.SAME_DIGITS), secondCountry.is(Code.FOREIGN)
    };
    factors.rare(otherCodes.is(Digits.MANY));
    factors.blocking(faults);
    factors.blocking(excess.is(1));
    if (analyses) {
      // Nobody need analyse by a plan that they would not accept.
      factors.never(asked.where(any -> true), faults);
      factors.never(excess.is(1), treatedAlike.is(false));
    }
  }

  static Space forReview() {
    return new PlanSpace("plans", false);
  }

  static Space forAnalysis() {
    return new PlanSpace("analysis", true);
  }

  /** Which destination has a fault, and how the list is ordered, count only together. */
  @Override
  int strength() {
    return analyses ? 2 : 3;
  }

  @Override
  Question question(Row row) {
    int limit = ANALYSED - row.get(country).length() + row.get(agreed);
    String stem = Digits.fill("2079", limit + row.get(excess) - 1);
    String secondCode =
        stem
            + switch (row.get(kinship)) {
              case SIBLING, INSIDE -> "5";
              case INSIDE_AT_START -> "0";
              case INSIDE_AT_END -> "9";
            };
    Destination first =
        destination(row, row.get(kinship) == Kinship.SIBLING ? stem + "4" : stem, 12, "near");
    Destination second =
        copy(destination(
                row, secondCode, row.get(secondLength), row.get(treatedAlike) ? "near" : "far"))
            .countryCode(countryOfSecond(row))
            .build();
    List<Destination> others =
        Stream.concat(
                Stream.of("161", "91", "33", "8", "45", "70"),
                IntStream.range(500, 600).mapToObj(Integer::toString))
            .limit(row.get(otherCodes))
            .map(ndc -> destination(row, ndc, 11, "near"))
            .toList();
    NumberingPlan plan =
        row.draft(NumberingPlan.class)
            .set("bilateralDigits", row.get(agreed) == 0 ? null : limit)
            .set("destinations", arranged(row, first, second, others))
            .done();
    if (!analyses) {
      return Operations.REVIEW_PLAN.with(plan);
    }
    Destination wanted = row.get(asked) == Asked.FIRST ? first : second;
    if (row.get(asked) == Asked.OTHER_CODE && !others.isEmpty()) {
      wanted = others.get(others.size() - 1);
    }
    return Operations.ANALYSE.with(
        row.draft(PlanRole.PlanNumber.class)
            .set("plan", plan)
            .set("number", number(row, wanted))
            .done());
  }

  private @Nullable String countryOfSecond(Row row) {
    return switch (row.get(secondCountry)) {
      case LEFT_OUT -> null;
      case OWN -> row.get(country);
      case FOREIGN -> "45";
    };
  }

  private Destination destination(Row row, String ndc, int length, String treatment) {
    String networkName =
        switch (row.get(network)) {
          case NONE -> null;
          case ONE, SAME_DIGITS -> "Alfa";
          case OWN_CODES -> "Network " + ndc.charAt(0);
        };
    return row.draft(Destination.class)
        .set("ndc", ndc)
        .set("subscriberDigits", length - row.get(country).length() - ndc.length())
        .set("network", networkName)
        .set("area", row.get(hasAreas) ? "Area " + ndc : null)
        .set("treatment", treatment)
        .set("countryCode", null)
        .done();
  }

  private List<Destination> arranged(
      Row row, Destination first, Destination second, List<Destination> others) {
    List<Destination> all =
        switch (row.get(order)) {
          case TOGETHER -> joined(List.of(first, second), others);
          case APART -> joined(joined(List.of(first), others), List.of(second));
          case APART_AND_REVERSED -> joined(joined(List.of(second), others), List.of(first));
          case LAST -> joined(others, List.of(second, first));
        };
    return row.get(network) == Network.SAME_DIGITS
        ? joined(all, List.of(copy(first).network("Beta").build()))
        : all;
  }

  private String number(Row row, Destination wanted) {
    String code =
        row.get(asked) == Asked.OTHER_COUNTRY ? Digits.nextTo(row.get(country)) : row.get(country);
    String ndc =
        row.get(asked) == Asked.NO_SUCH_CODE ? "6" + wanted.ndc().substring(1) : wanted.ndc();
    int longer = row.get(asked) == Asked.ONE_LONG ? 1 : 0;
    int shorter = row.get(asked) == Asked.ONE_SHORT ? 1 : 0;
    return code
        + ndc
        + Digits.fill(row.get(subscriber), wanted.subscriberDigits() + longer - shorter);
  }
}
