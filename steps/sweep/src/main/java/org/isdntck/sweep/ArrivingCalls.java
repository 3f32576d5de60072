package org.isdntck.sweep;

import static java.util.Objects.requireNonNullElse;
import static org.isdntck.core.Texts.orEmpty;
import static org.isdntck.core.copy.ExchangeCopy.copy;
import static org.isdntck.core.copy.IamCopy.copy;
import static org.isdntck.core.copy.IncomingCallCopy.copy;
import static org.isdntck.core.copy.RouteCopy.copy;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.isdntck.api.Facility;
import org.isdntck.api.e172.AddressPlan;
import org.isdntck.api.e172.Bearer;
import org.isdntck.api.e172.Category;
import org.isdntck.api.e172.Decision;
import org.isdntck.api.e172.Exchange;
import org.isdntck.api.e172.ExchangeKind;
import org.isdntck.api.e172.Iam;
import org.isdntck.api.e172.Period;
import org.isdntck.api.e172.Preference;
import org.isdntck.api.e172.RoutingRole.IncomingCall;
import org.isdntck.api.e172.Tmr;
import org.isdntck.api.e172.UnitFunction;
import org.isdntck.core.protocol.AlwaysOn;
import org.isdntck.core.protocol.Checker;
import org.isdntck.core.protocol.ClaimNames;
import org.isdntck.core.protocol.Operations;
import org.isdntck.core.protocol.Routes;
import org.isdntck.core.shape.Defaults;
import org.jspecify.annotations.Nullable;

/** Calls that arrive at an exchange. */
final class ArrivingCalls extends Domain<IncomingCall, Decision> {
  private record Bearers(
      @Nullable Tmr tmr, @Nullable Bearer usi, @Nullable Preference preference) {}

  private static final List<Bearers> BEARERS =
      List.of(
          new Bearers(Tmr.SPEECH, Bearer.SPEECH, Preference.PREFERRED),
          new Bearers(Tmr.UNRESTRICTED_64K, Bearer.UNRESTRICTED_64K, Preference.PREFERRED),
          new Bearers(Tmr.AUDIO, Bearer.AUDIO, Preference.PREFERRED),
          new Bearers(Tmr.UNRESTRICTED_64K, Bearer.UNRESTRICTED_64K, Preference.REQUIRED),
          new Bearers(Tmr.SPEECH, Bearer.SPEECH, Preference.REQUIRED),
          new Bearers(Tmr.AUDIO, null, Preference.NOT_REQUIRED),
          new Bearers(null, null, null),
          new Bearers(Tmr.UNRESTRICTED_64K, Bearer.PACKET, Preference.PREFERRED),
          new Bearers(null, Bearer.PACKET, Preference.PREFERRED));

  /** Each edge of the working day and of the week. */
  private static final List<String> TIMES =
      List.of(
          "2028-03-06T08:00",
          "2028-02-29T07:59",
          "2027-12-31T17:59",
          "2026-03-03T18:00",
          "2028-03-04T10:00",
          "2028-03-05T12:30");

  ArrivingCalls(Set<String> claims, Checker checker) {
    super(Operations.ROUTE, new Budget(200, 1100, 170), claims, checker);
    Exchanges.fill(pools, claims);
    pools
        .from(
            Iam.class,
            "called",
            (call, iam) ->
                Digits.joined(Exchanges.CALLED, List.of(Exchanges.FREEPHONE, "2079460123")))
        .from(Iam.class, "calling", (call, iam) -> Exchanges.CALLING)
        .of(Iam.class, "satellites", 0, 1, 2)
        .of(Iam.class, "links", 1, 2, 11)
        .of(IncomingCall.class, "incomingRoute", "west", "east")
        .from(IncomingCall.class, "time", (call, same) -> TIMES);
  }

  @Override
  public String name() {
    return "route";
  }

  @Override
  Set<String> decisive() {
    return Exchanges.DECISIVE;
  }

  @Override
  List<IncomingCall> seeds() {
    return BEARERS.stream()
        .flatMap(bearers -> Stream.of(ExchangeKind.values()).map(kind -> seed(kind, bearers)))
        .toList();
  }

  private IncomingCall seed(ExchangeKind kind, Bearers bearers) {
    boolean origin = kind == ExchangeKind.ORIGIN;
    Iam iam =
        copy(Defaults.iam(Defaults.CALLED, Tmr.SPEECH, Preference.PREFERRED))
            .links(origin ? null : 1)
            .build();
    Exchange exchange =
        AlwaysOn.routing(Exchanges.plain(kind, bearers.usi() == Bearer.PACKET), claims);
    return with(
        new IncomingCall(exchange, iam, origin ? null : "west", false, TIMES.get(0), Set.of()),
        bearers);
  }

  private static IncomingCall with(IncomingCall call, Bearers bearers) {
    return copy(call)
        .iam(
            copy(call.iam())
                .tmr(bearers.tmr())
                .usi(bearers.usi())
                .preference(bearers.preference())
                .build())
        .build();
  }

  @Override
  List<IncomingCall> calls(IncomingCall world, Random dice) {
    return Dice.some(dice, BEARERS, BEARERS.size()).stream()
        .map(
            bearers -> {
              IncomingCall call = with(world, bearers);
              IncomingCall varied =
                  copy(call)
                      .iam(
                          copy(call.iam())
                              .category(Dice.pick(dice, List.of(Category.values())))
                              .satellites(dice.nextInt(5) / 3)
                              .echoControl(Dice.oneIn(dice, 5))
                              .build())
                      .build();
              return isPossible(varied) ? varied : call;
            })
        .toList();
  }

  @Override
  List<IncomingCall> callsToStartFrom(IncomingCall world, Random dice) {
    return List.of(world);
  }

  @Override
  List<IncomingCall> moves(IncomingCall call) {
    Exchange exchange = call.exchange();
    List<IncomingCall> moves =
        new ArrayList<>(
            Exchanges.overflowing(exchange).stream()
                .map(other -> copy(call).exchange(other).build())
                .toList());
    for (String code : List.of("44", "39")) {
      String number = code.equals("44") ? Defaults.CALLED : "390239391000";
      moves.add(
          copy(call)
              .exchange(copy(exchange).countryCode(code).build())
              .iam(copy(call.iam()).national(true).called(number.substring(2)).build())
              .build());
    }
    for (UnitFunction function :
        List.of(
            UnitFunction.MODEM, UnitFunction.PROTOCOL_CONVERSION, UnitFunction.RATE_ADAPTATION)) {
      Set<UnitFunction> needs = EnumSet.of(function);
      needs.addAll(call.needs());
      moves.add(
          copy(call)
              .needs(needs)
              .exchange(Routes.each(exchange, route -> copy(route).functions(needs).build()))
              .build());
    }
    for (AddressPlan plan : List.of(AddressPlan.X121, AddressPlan.PRIVATE)) {
      moves.add(
          copy(call)
              .iam(copy(call.iam()).plan(plan).build())
              .exchange(Routes.each(exchange, route -> copy(route).plan(plan).build()))
              .build());
    }
    moves.addAll(toRareExchanges(call));
    return moves;
  }

  /** A freephone number at home, which stands for the called number at all hours. */
  @Override
  Optional<IncomingCall> disguised(IncomingCall call) {
    Exchange exchange = call.exchange();
    String number = (call.iam().national() ? exchange.countryCode() : "") + call.iam().called();
    String home = requireNonNullElse(exchange.countryCode(), number.startsWith("44") ? "33" : "44");
    String freephone = home + "8081570777";
    return Optional.of(
        copy(call)
            .exchange(
                copy(exchange)
                    .countryCode(home)
                    .translations(
                        Stream.of(Period.values())
                            .map(period -> new Exchange.Translation(freephone, period, number))
                            .toList())
                    .build())
            .iam(copy(call.iam()).national(false).called(freephone).build())
            .time(requireNonNullElse(call.time(), TIMES.get(0)))
            .build());
  }

  /** Tables that the search would seldom put together, one change at a time. */
  private List<IncomingCall> toRareExchanges(IncomingCall call) {
    Exchange exchange = call.exchange();
    List<IncomingCall> moves = new ArrayList<>();
    List<Exchange.Translation> both =
        List.of(
            new Exchange.Translation("338081570123", Period.WORKING_HOURS, "493023125000919"),
            new Exchange.Translation(Exchanges.FREEPHONE, Period.OTHER_HOURS, "441614960123"),
            new Exchange.Translation(Exchanges.FREEPHONE, Period.WORKING_HOURS, "442079460124"));
    moves.add(
        copy(call)
            .exchange(copy(exchange).translations(both).build())
            .iam(copy(call.iam()).called(Exchanges.FREEPHONE).build())
            .build());
    moves.add(
        copy(call)
            .exchange(Routes.each(exchange, route -> copy(route).satellite(true).build()))
            .build());
    moves.add(copy(with(call, BEARERS.get(2))).exchange(Exchanges.asInExample4(exchange)).build());
    moves.add(
        copy(call)
            .exchange(Exchanges.withChainedTranslations(exchange))
            .time(requireNonNullElse(call.time(), "2026-03-02T09:30"))
            .build());
    moves.add(
        copy(with(call, BEARERS.get(1)))
            .exchange(Exchanges.withNationalIsupFirst(exchange))
            .build());
    moves.add(
        copy(call)
            .exchange(Exchanges.asInNote1(exchange))
            .iam(copy(call.iam()).preference(Preference.REQUIRED).build())
            .build());
    moves.add(
        copy(call)
            .iam(copy(call.iam()).tmr(Tmr.UNRESTRICTED_64K).usi(Bearer.SPEECH).build())
            .build());
    return moves;
  }

  @Override
  boolean isPossible(IncomingCall call) {
    Iam iam = call.iam();
    boolean whole =
        iam.called() != null
            && iam.category() != null
            && iam.satellites() != null
            && iam.echoControl() != null;
    return whole
        && hasABearer(call)
        && fitsItsPlace(call)
        && hasWhatTheDataAsksAbout(call)
        && Exchanges.isPossible(call.exchange())
        && AlwaysOn.routing(call.exchange(), claims).equals(call.exchange());
  }

  /**
   * Only a network with a policy of its own changes the TMR, and never that of a 64 kbit/s call.
   */
  private boolean hasABearer(IncomingCall call) {
    Iam iam = call.iam();
    Tmr tmr = iam.tmr();
    Bearer usi = iam.usi();
    if (tmr == null) {
      return usi == null
          ? iam.preference() == null || iam.preference() == Preference.NOT_REQUIRED
          : usi == Bearer.PACKET && iam.preference() != null;
    }
    if (usi == Bearer.PACKET || usi == Bearer.UNRESTRICTED_64K) {
      return iam.preference() != null && tmr == Tmr.UNRESTRICTED_64K;
    }
    boolean changed = usi != null && !usi.name().equals(tmr.name());
    boolean examined = call.exchange().settings().contains(Exchange.Setting.USI_ANALYSIS);
    return iam.preference() != null
        && (!changed
            || (call.fromAbroad()
                ? !examined
                : claims.contains(ClaimNames.of(Facility.TMR_POLICY))));
  }

  /** An originating exchange gets no history and no incoming route. */
  private static boolean fitsItsPlace(IncomingCall call) {
    Iam iam = call.iam();
    boolean fresh =
        call.incomingRoute() == null
            && iam.links() == null
            && Objects.equals(iam.satellites(), 0)
            && Objects.equals(iam.echoControl(), false);
    return switch (call.exchange().kind()) {
      case ORIGIN -> fresh && !call.fromAbroad();
      case ISC -> !call.fromAbroad() || !iam.national();
      case DESTINATION -> !call.fromAbroad() && call.needs().isEmpty() && isE164(iam);
      default -> !call.fromAbroad();
    };
  }

  private static boolean hasWhatTheDataAsksAbout(IncomingCall call) {
    Iam iam = call.iam();
    Exchange exchange = call.exchange();
    boolean byNumber =
        iam.national()
            || !exchange.translations().isEmpty()
            || !exchange.blockedPrefixes().isEmpty();
    return (!byNumber || isE164(iam))
        && (!iam.national()
            || (exchange.countryCode() != null
                && orEmpty(iam.called()).length() <= Digits.LONGEST - 2))
        && (call.time() != null || exchange.translations().isEmpty())
        && (iam.links() != null || exchange.maxLinks() == null)
        && exchange.routes().stream()
            .allMatch(
                route ->
                    (call.time() != null || route.period() == null)
                        && (call.incomingRoute() != null || route.barredIncoming().isEmpty())
                        && (iam.calling() != null || route.barredCallers().isEmpty()));
  }

  private static boolean isE164(Iam iam) {
    return iam.plan() == null || iam.plan() == AddressPlan.E164;
  }
}
