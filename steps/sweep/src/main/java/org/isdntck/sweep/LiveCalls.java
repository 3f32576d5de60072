package org.isdntck.sweep;

import static org.isdntck.core.copy.ExchangeCopy.copy;
import static org.isdntck.core.copy.IamCopy.copy;
import static org.isdntck.core.copy.RouteCopy.copy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.isdntck.api.Role;
import org.isdntck.api.e172.Category;
import org.isdntck.api.e172.Exchange;
import org.isdntck.api.e172.ExchangeKind;
import org.isdntck.api.e172.Iam;
import org.isdntck.api.e172.Preference;
import org.isdntck.api.e172.Route;
import org.isdntck.api.e172.RoutingRole.IncomingCall;
import org.isdntck.api.e172.Signalling;
import org.isdntck.api.e172.Tmr;
import org.isdntck.core.protocol.AlwaysOn;
import org.isdntck.core.protocol.Need;
import org.isdntck.core.protocol.Needs;
import org.isdntck.core.protocol.Operations;
import org.isdntck.core.protocol.Question;
import org.isdntck.core.protocol.Routes;
import org.isdntck.core.shape.Defaults;
import org.isdntck.core.suite.Variations;

/** Calls to the route lists that a live switch has, with their trunks in every state. */
record LiveCalls(Set<String> claims, List<Exchange> provisioned) implements Family {
  /** Which of a list's trunks are not free. */
  private enum Blocked {
    NONE,
    THE_FIRST,
    THE_ISUP_ONES,
    ALL_BUT_THE_LAST,
    ALL
  }

  private static final int TRIES = 20;

  @Override
  public String name() {
    return "live-call";
  }

  @Override
  public List<Role> roles() {
    return List.of(Role.ROUTING);
  }

  @Override
  public List<Sequence> sweep() {
    Random dice = Dice.seeded(name());
    List<Question> calls = new ArrayList<>();
    for (Exchange list : provisioned) {
      List<Blocked> states = Dice.some(dice, List.of(Blocked.values()), Blocked.values().length);
      for (Tmr tmr : Tmr.values()) {
        for (Preference preference : Preference.values()) {
          call(list, tmr, preference, states.get(calls.size() % states.size()), dice)
              .ifPresent(calls::add);
        }
      }
    }
    return Family.inTests(
        "every bearer and preference on every route list", Dice.some(dice, calls, calls.size()));
  }

  @Override
  public List<Question> random(Random dice) {
    return call(
            Dice.pick(dice, provisioned),
            Dice.pick(dice, List.of(Tmr.values())),
            Dice.pick(dice, List.of(Preference.values())),
            Dice.pick(dice, List.of(Blocked.values())),
            dice)
        .stream()
        .toList();
  }

  private Optional<Question> call(
      Exchange list, Tmr tmr, Preference preference, Blocked blocked, Random dice) {
    return Stream.generate(() -> draw(list, tmr, preference, blocked, dice))
        .limit(TRIES)
        .filter(this::canAsk)
        .findFirst();
  }

  private Question draw(
      Exchange list, Tmr tmr, Preference preference, Blocked blocked, Random dice) {
    Route.State state = Dice.pick(dice, List.of(Route.State.BUSY, Route.State.OUT_OF_ORDER));
    List<Route> routes = list.routes();
    Exchange blocking =
        Routes.each(
            list,
            route -> isBlocked(blocked, routes, route) ? copy(route).state(state).build() : route);
    ExchangeKind kind =
        routes.get(0).signalling() == Signalling.SUBSCRIBER_LINE
            ? ExchangeKind.DESTINATION
            : Dice.pick(dice, Variations.ANY_KIND);
    boolean history = kind != ExchangeKind.ORIGIN;
    // Only a call from the PSTN lacks a USI.
    Iam plain = Defaults.iam(routes.get(0).prefixes().get(0), tmr, preference);
    Iam iam =
        copy(plain)
            .usi(preference == Preference.NOT_REQUIRED && dice.nextBoolean() ? null : plain.usi())
            .category(Dice.pick(dice, List.of(Category.values())))
            .satellites(history ? dice.nextInt(2) : 0)
            .echoControl(history && tmr != Tmr.UNRESTRICTED_64K && dice.nextBoolean())
            .build();
    boolean fromAbroad =
        kind == ExchangeKind.ISC
            && !list.settings().contains(Exchange.Setting.USI_ANALYSIS)
            && dice.nextBoolean();
    return Operations.ROUTE.with(
        new IncomingCall(
            AlwaysOn.routing(copy(blocking).kind(kind).build(), claims),
            iam,
            null,
            fromAbroad,
            null,
            Set.of()));
  }

  private static boolean isBlocked(Blocked blocked, List<Route> routes, Route route) {
    return switch (blocked) {
      case NONE -> false;
      case THE_FIRST -> routes.indexOf(route) == 0;
      case THE_ISUP_ONES -> route.signalling() == Signalling.ISUP;
      case ALL_BUT_THE_LAST -> routes.indexOf(route) < routes.size() - 1;
      case ALL -> true;
    };
  }

  @Override
  public boolean canAsk(Question question) {
    return question instanceof Question.Single<?, ?> single
        && single.request() instanceof IncomingCall call
        && call.iam().called() != null
        && call.iam().tmr() != null
        && call.iam().preference() != null
        && call.iam().category() != null
        && call.iam().satellites() != null
        && call.iam().echoControl() != null
        && !(call.iam().tmr() == Tmr.UNRESTRICTED_64K
            && call.iam().preference() == Preference.NOT_REQUIRED)
        && Need.areMet(Needs.of(single), claims);
  }
}
