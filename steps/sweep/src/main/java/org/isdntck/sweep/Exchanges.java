package org.isdntck.sweep;

import static org.isdntck.core.copy.ExchangeCopy.copy;
import static org.isdntck.core.copy.RouteCopy.copy;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.isdntck.api.e172.AddressPlan;
import org.isdntck.api.e172.Exchange;
import org.isdntck.api.e172.ExchangeBuilder;
import org.isdntck.api.e172.ExchangeKind;
import org.isdntck.api.e172.Period;
import org.isdntck.api.e172.Route;
import org.isdntck.api.e172.RouteBuilder;
import org.isdntck.api.e172.Signalling;
import org.isdntck.api.e172.Transmission;
import org.isdntck.api.e172.UnitFunction;
import org.isdntck.core.protocol.ClaimNames;
import org.isdntck.core.protocol.Routes;
import org.isdntck.core.protocol.UniqueKeys;
import org.isdntck.core.shape.Defaults;

/** The values of an exchange and its routes, and which of them can go together. */
final class Exchanges {
  static final String FREEPHONE = "448081570123";

  /** Neighbours, the longest, the shortest, and one with zeros in front and at the end. */
  static final List<String> CALLED =
      List.of(
          Defaults.CALLED,
          "442079460124",
          "441614960123",
          "493023125000919",
          "6834002",
          "390239391000");

  static final List<String> CALLING = List.of(Defaults.CALLING, "12025550134", "493023125000001");
  static final Set<String> DECISIVE =
      Set.of("routes", "signalling", "state", "preference", "supplementary", "settings");

  private static final List<String> EVERYWHERE = List.of("44", "49", "683", "39");
  private static final List<String> IDS = List.of("1", "2", "3", "4", "10", "11");

  private Exchanges() {}

  static Exchange plain(ExchangeKind kind, boolean packets) {
    Route route =
        new RouteBuilder("1", "B")
            .signalling(
                kind == ExchangeKind.DESTINATION ? Signalling.SUBSCRIBER_LINE : Signalling.ISUP)
            .international(kind == ExchangeKind.ISC)
            .build();
    Route reaching =
        copy(route)
            .prefixes(EVERYWHERE)
            .functions(packets ? Set.of(UnitFunction.PACKET_HANDLER) : Set.of())
            .build();
    return copy(new ExchangeBuilder("A", kind).build()).routes(List.of(reaching)).build();
  }

  static <Q extends Record> void fill(Pools<Q> pools, Set<String> claims) {
    List<String> misses = Digits.nearMisses(Defaults.CALLED);

    pools
        .of(Exchange.class, "name", "A", "X")
        .of(Exchange.class, "countryCode", "44", "33", "39")
        .from(Exchange.class, "routes", (request, exchange) -> furtherRoutes(exchange))
        .of(Exchange.class, "maxLinks", 1, 2, 12)
        .of(Exchange.class, "maxSatellites", 0, 1, 2)
        .of(
            Exchange.class,
            "blockedPrefixes",
            List.of(),
            List.of("4"),
            List.of("44161"),
            List.of(Defaults.CALLED),
            misses,
            Digits.joined(misses, List.of("4420794")))
        .of(
            Exchange.class,
            "translations",
            new Exchange.Translation(FREEPHONE, Period.WORKING_HOURS, CALLED.get(1)),
            new Exchange.Translation(FREEPHONE, Period.OTHER_HOURS, CALLED.get(2)),
            new Exchange.Translation(Defaults.CALLED, Period.WORKING_HOURS, CALLED.get(3)),
            new Exchange.Translation(CALLED.get(3), Period.WORKING_HOURS, CALLED.get(2)))
        .of(
            Exchange.Translation.class,
            "called",
            FREEPHONE,
            Digits.nextTo(FREEPHONE),
            "44808157012",
            "338081570123",
            Defaults.CALLED,
            CALLED.get(1))
        .from(Exchange.Translation.class, "number", (request, row) -> CALLED.subList(1, 4))
        .from(
            Exchange.class,
            "packetLinkAddress",
            (request, exchange) ->
                claims.contains(ClaimNames.OPTION + "E172-7.4-d-channel")
                    ? List.of(16, 32)
                    : List.of());
    fillRoutes(pools, misses);
    addFillers(pools);
  }

  private static <Q extends Record> void fillRoutes(Pools<Q> pools, List<String> misses) {
    List<String> otherCallers = Digits.nearMisses(Defaults.CALLING);
    List<String> otherRoutes = List.of("north", "wes", "west2", "est");
    pools
        .from(Route.class, "id", (request, route) -> IDS.subList(3, IDS.size()))
        .of(Route.class, "to", "B", "C")
        .of(
            Route.class,
            "prefixes",
            EVERYWHERE,
            List.of("44"),
            List.of("4420"),
            List.of(Defaults.CALLED),
            List.of("49", "44161"),
            misses,
            Digits.joined(misses, List.of("4420794601")))
        .of(
            Route.class,
            "barredCallers",
            List.of(),
            List.of("1"),
            List.of(Defaults.CALLING),
            otherCallers,
            Digits.joined(otherCallers, List.of("1202555012")))
        .of(
            Route.class,
            "barredIncoming",
            List.of(),
            List.of("west"),
            otherRoutes,
            Digits.joined(otherRoutes, List.of("west")));
  }

  private static <Q extends Record> void addFillers(Pools<Q> pools) {
    pools
        .filler(
            Exchange.class,
            "routes",
            i -> new RouteBuilder("busy " + i, "C").prefixes("81").state(Route.State.BUSY).build())
        .filler(Exchange.class, "blockedPrefixes", i -> "81" + (100 + i))
        .filler(
            Exchange.class,
            "translations",
            i ->
                new Exchange.Translation(
                    "448081570" + (200 + i), Period.OTHER_HOURS, CALLED.get(1)))
        .filler(Route.class, "prefixes", i -> "81" + (100 + i))
        .filler(Route.class, "barredCallers", i -> "81" + (100 + i));
  }

  private static List<Route> furtherRoutes(Exchange exchange) {
    List<String> used = exchange.routes().stream().map(Route::id).toList();
    String id = IDS.stream().filter(free -> !used.contains(free)).findFirst().orElse("12");
    Route first = exchange.routes().get(0);
    Route free =
        copy(plain(exchange.kind(), false).routes().get(0))
            .id(id)
            .prefixes(first.prefixes())
            .plan(first.plan())
            .functions(first.functions())
            .build();
    return List.of(
        free,
        copy(free).state(Route.State.BUSY).build(),
        copy(free).signalling(Signalling.TUP).conveysBearer(true).build(),
        copy(free).signalling(Signalling.R2).build(),
        copy(free)
            .signalling(Signalling.NATIONAL_ISUP)
            .international(false)
            .supportsService(true)
            .build(),
        copy(free)
            .signalling(Signalling.NATIONAL_ISDN)
            .international(false)
            .supportsService(true)
            .conveysBearer(true)
            .build());
  }

  /** With its routes busy and another behind them, or with three busy ones in front. */
  static List<Exchange> overflowing(Exchange exchange) {
    List<Route> busy =
        Routes.each(exchange, route -> copy(route).state(Route.State.BUSY).build()).routes();
    List<Route> inFront =
        Stream.of("7", "8", "9").map(id -> copy(busy.get(0)).id(id).build()).toList();
    return Stream.concat(
            furtherRoutes(exchange).stream().map(next -> Digits.joined(busy, List.of(next))),
            Stream.of(Digits.joined(inFront, exchange.routes())))
        .filter(routes -> routes.size() <= IDS.size())
        .map(routes -> copy(exchange).routes(routes).build())
        .toList();
  }

  /** Annex B example 4: it clears audio, and the first of its routes does not convey the bearer. */
  static Exchange asInExample4(Exchange exchange) {
    Route first =
        copy(exchange.routes().get(0)).signalling(Signalling.R2).conveysBearer(false).build();
    Set<Exchange.Setting> settings = EnumSet.of(Exchange.Setting.CLEAR_AUDIO);
    settings.addAll(exchange.settings());
    return copy(exchange)
        .settings(settings)
        .routes(List.of(first, furtherRoutes(exchange).get(2)))
        .build();
  }

  /** An exchange is given only what Table 4 marks for its kind. */
  static boolean isPossible(Exchange exchange) {
    boolean plain =
        exchange.blockedPrefixes().isEmpty()
            && exchange.translations().isEmpty()
            && exchange.settings().stream().noneMatch(Exchange.Setting.CLEAR_AUDIO::equals);
    boolean limited = exchange.maxLinks() != null || exchange.maxSatellites() != null;
    boolean kindFits =
        switch (exchange.kind()) {
          case ORIGIN -> !limited;
          case DESTINATION -> plain && !limited;
          default -> true;
        };
    return kindFits
        && !exchange.routes().isEmpty()
        && exchange.routes().stream().allMatch(route -> isPossible(route, exchange.kind()))
        && UniqueKeys.holdIn(exchange.routes())
        && UniqueKeys.holdIn(exchange.translations());
  }

  private static boolean isPossible(Route route, ExchangeKind kind) {
    boolean line = route.signalling() == Signalling.SUBSCRIBER_LINE;
    boolean kindFits =
        switch (kind) {
          case ORIGIN -> route.barredIncoming().isEmpty();
          case DESTINATION ->
              line && route.barredCallers().isEmpty() && !route.skipped() && route.period() == null;
          default -> !line;
        };
    return kindFits
        && Collections.disjoint(route.fixed(), route.removable())
        && (!line || isPlainLine(route));
  }

  private static boolean isPlainLine(Route route) {
    return !route.international()
        && !route.satellite()
        && !route.devicesOnward()
        && route.transmission() == Transmission.PCM32
        && route.fixed().isEmpty()
        && route.removable().isEmpty()
        && (route.plan() == null || route.plan() == AddressPlan.E164);
  }

  /** Table 6 note 1: it may fall back on national ISDN signalling, and has no other. */
  static Exchange asInNote1(Exchange exchange) {
    Set<Exchange.Setting> settings = EnumSet.of(Exchange.Setting.NATIONAL_ISDN_FALLBACK);
    settings.addAll(exchange.settings());
    return copy(exchange)
        .settings(settings)
        .routes(List.of(furtherRoutes(exchange).get(5)))
        .build();
  }

  /** The number that one row gives is the one that the next row is for. */
  static Exchange withChainedTranslations(Exchange exchange) {
    return copy(exchange)
        .translations(
            Stream.of(Period.values())
                .flatMap(
                    period ->
                        Stream.of(
                            new Exchange.Translation(CALLED.get(0), period, CALLED.get(1)),
                            new Exchange.Translation(CALLED.get(1), period, CALLED.get(2))))
                .toList())
        .build();
  }

  /** National ISUP in the place of ISUP, with lesser signalling behind it. */
  static Exchange withNationalIsupFirst(Exchange exchange) {
    List<Route> further = furtherRoutes(exchange);
    return copy(exchange)
        .routes(
            List.of(
                copy(further.get(4)).id(IDS.get(0)).build(),
                copy(further.get(2)).id(IDS.get(1)).build()))
        .build();
  }
}
