package org.isdntck.sweep;

import static org.isdntck.core.copy.RouteCopy.copy;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.isdntck.api.e172.AddressPlan;
import org.isdntck.api.e172.Device;
import org.isdntck.api.e172.Exchange;
import org.isdntck.api.e172.Route;
import org.isdntck.api.e172.RouteBuilder;
import org.isdntck.api.e172.Signalling;
import org.isdntck.api.e172.Transmission;
import org.isdntck.api.e172.UnitFunction;
import org.jspecify.annotations.Nullable;

/** The factors of an exchange: one route that varies in every field, and a few others around it. */
final class ExchangeFactors {
  /** How a list of prefixes or names stands to the call. Its longer forms have five items. */
  enum Listed {
    EMPTY,
    NEAR_MISSES,
    LAST_ONE_FITS
  }

  private enum Reach {
    BY_TWO_DIGITS,
    BY_THE_WHOLE_NUMBER,
    BY_THE_LAST_OF_FIVE,
    NEAR_MISSES,
    IN_ANOTHER_PLAN,
    BY_THE_LAST_OF_MANY
  }

  /** The other routes, before and after the one that varies. */
  private enum Others {
    NONE,
    BUSY_BEFORE,
    FREE_AFTER,
    FIVE_UNUSABLE_BEFORE,
    BUSY_AFTER,
    LESSER_BEFORE,
    BUSY_AND_LESSER_AFTER,
    MANY_BUSY_BEFORE
  }

  final Factor<Signalling> signalling;
  final Factor<Boolean> international;
  final Factor<Set<Exchange.Setting>> settings;
  final Factor<Listed> barredCallers;
  final Factor<Integer> maxSatellites;

  private final Factor<Set<Device>> fixed;
  private final Factor<Transmission> transmission;
  private final Factor<Reach> reach;
  private final Factor<Others> others;
  private final Factor<Listed> blocked;

  ExchangeFactors(Factors factors, Set<String> claims) {
    signalling = factors.derived(Route.class, "signalling");
    international = factors.derived(Route.class, "international");
    settings = factors.derived(Exchange.class, "settings");
    maxSatellites =
        factors.optional(
            Exchange.class,
            "maxSatellites",
            Space.ifOption(claims, "E172-7.11-limits", List.of(1, 0, 2)));
    barredCallers = factors.of(Listed.class);
    reach = factors.of(Reach.class);
    others = factors.of(Others.class);
    blocked =
        factors.of(
            Space.joined(
                List.of(Listed.EMPTY),
                Space.ifOption(
                    claims,
                    "E172-7.9-management",
                    List.of(Listed.NEAR_MISSES, Listed.LAST_ONE_FITS))));
    Factor<Set<Device>> removable = factors.derived(Route.class, "removable");
    fixed = factors.derived(Route.class, "fixed");
    transmission = factors.derived(Route.class, "transmission");

    factors.blocking(
        factors.derived(Route.class, "state").unusual(),
        factors.derived(Route.class, "skipped").is(true),
        reach.is(Reach.NEAR_MISSES),
        reach.is(Reach.IN_ANOTHER_PLAN),
        barredCallers.is(Listed.LAST_ONE_FITS),
        blocked.is(Listed.LAST_ONE_FITS));
    factors.rare(others.is(Others.MANY_BUSY_BEFORE));
    factors.rare(reach.is(Reach.BY_THE_LAST_OF_MANY));
    // Only a route between exchanges has these.
    factors.never(
        signalling.is(Signalling.SUBSCRIBER_LINE),
        international.unusual(),
        settings.unusual(),
        maxSatellites.unusual(),
        removable.unusual(),
        fixed.unusual(),
        lesserOthers(),
        transmission.unusual(),
        factors.derived(Route.class, "satellite").unusual(),
        factors.derived(Route.class, "devicesOnward").unusual());
    factors
        .composed(Route.class, "plan")
        .composed(Route.class, "period")
        .composed(Route.class, "functions")
        .composed(Exchange.class, "kind");
  }

  /** The values that keep some bearers off the route. */
  BitSet[] spoilers() {
    return new BitSet[] {
      fixed.unusual(),
      transmission.is(Transmission.ANALOGUE),
      transmission.is(Transmission.PCM24_RESTRICTED),
      maxSatellites.is(0)
    };
  }

  BitSet lesserOthers() {
    return others.where(kind -> kind.name().contains("LESSER"));
  }

  /** Starts the route that varies. */
  Row.Draft<Route> route(Row row, String called, @Nullable AddressPlan plan, String calling) {
    List<String> prefixes =
        switch (row.get(reach)) {
          case BY_TWO_DIGITS, IN_ANOTHER_PLAN -> List.of(called.substring(0, 2));
          case BY_THE_LAST_OF_MANY ->
              Space.joined(
                  IntStream.range(0, Digits.MANY).mapToObj(i -> "81" + (100 + i)).toList(),
                  List.of(called));
          case BY_THE_WHOLE_NUMBER -> List.of(called);
          case BY_THE_LAST_OF_FIVE -> prefixes(Listed.LAST_ONE_FITS, called);
          case NEAR_MISSES -> prefixes(Listed.NEAR_MISSES, called);
        };
    AddressPlan otherPlan = plan == null || plan == AddressPlan.E164 ? AddressPlan.X121 : null;
    return row.draft(Route.class)
        .set("id", "1")
        .set("to", "B")
        .set("prefixes", prefixes)
        .set("plan", row.get(reach) == Reach.IN_ANOTHER_PLAN ? otherPlan : plan)
        .set("barredCallers", prefixes(row.get(barredCallers), calling));
  }

  /**
   * Starts the exchange. Its other routes reach the number under this plan, and have these
   * functions.
   */
  Row.Draft<Exchange> exchange(
      Row row,
      Route varied,
      String called,
      @Nullable AddressPlan plan,
      Set<UnitFunction> functions) {
    Signalling own =
        varied.signalling() == Signalling.SUBSCRIBER_LINE
            ? Signalling.SUBSCRIBER_LINE
            : Signalling.ISUP;
    Route free =
        copy(plain("2", own, called.substring(0, 4), varied.international()))
            .plan(plan)
            .functions(functions)
            .build();
    Route busy = copy(free).state(Route.State.BUSY).build();
    Route lesser = copy(named(free, "3")).signalling(Signalling.R2).conveysBearer(true).build();
    List<Route> routes =
        switch (row.get(others)) {
          case NONE -> List.of(varied);
          case BUSY_BEFORE -> List.of(busy, varied);
          case FREE_AFTER -> List.of(varied, free);
          case FIVE_UNUSABLE_BEFORE ->
              List.of(
                  named(busy, "9"),
                  copy(named(busy, "10")).state(Route.State.OUT_OF_ORDER).build(),
                  named(busy, "4"),
                  copy(free).prefixes(List.of(Digits.nextTo(called))).build(),
                  named(busy, "7"),
                  varied);
          case MANY_BUSY_BEFORE ->
              Space.joined(
                  IntStream.range(2, Digits.MANY)
                      .mapToObj(id -> named(busy, Integer.toString(id)))
                      .toList(),
                  List.of(varied));
          case BUSY_AFTER -> List.of(varied, busy);
          case LESSER_BEFORE -> List.of(lesser, varied);
          case BUSY_AND_LESSER_AFTER -> List.of(varied, busy, lesser);
        };
    return row.draft(Exchange.class)
        .set("name", "A")
        .set("routes", routes)
        .set("blockedPrefixes", prefixes(row.get(blocked), called));
  }

  /** A free digital route with nothing else to say of it. */
  static Route plain(String id, Signalling signalling, String prefix, boolean international) {
    return new RouteBuilder(id, "C")
        .prefixes(prefix)
        .signalling(signalling)
        .international(international)
        .build();
  }

  private static Route named(Route route, String id) {
    return copy(route).id(id).build();
  }

  private static List<String> prefixes(Listed listed, String number) {
    List<String> misses =
        List.of(
            Digits.nextTo(number),
            number + "0",
            Digits.nextTo(number.substring(0, 2)),
            number.substring(1, 5));
    return listed(listed, misses, number.substring(0, number.length() - 2));
  }

  static List<String> listed(Listed listed, List<String> misses, String fit) {
    return switch (listed) {
      case EMPTY -> List.of();
      case NEAR_MISSES -> misses;
      case LAST_ONE_FITS -> Space.joined(misses, List.of(fit));
    };
  }
}
