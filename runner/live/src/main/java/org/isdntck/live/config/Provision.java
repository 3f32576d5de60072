package org.isdntck.live.config;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.isdntck.api.e172.Exchange;
import org.isdntck.api.e172.Route;
import org.isdntck.api.e172.RouteBuilder;
import org.isdntck.api.e172.Signalling;
import org.isdntck.core.BadInput;
import org.isdntck.runner.Campaign;

/** The trunks, numbers and lines that a run's requests have asked for so far. */
final class Provision {
  private static final int FIRST_TRUNK_PORT = 25101;
  private static final int FIRST_LINE_PORT = 25071;
  private static final int FIRST_OWN_NUMBER = 1;
  private static final int FIRST_LIST_NUMBER = 200;

  /** The second of two like routes in one list is another trunk. */
  private record Wanted(Trunk kind, long among) {}

  private record Listed(List<Wanted> trunks, Set<Exchange.Setting> settings) {}

  private final boolean plain;
  private final Set<Listed> lists = new LinkedHashSet<>();
  private final Map<String, Listed> literal = new TreeMap<>();
  private final Set<String> reached = new TreeSet<>();
  private final Set<SubscriberLine.Kind> lines = new LinkedHashSet<>();
  private final Set<SwitchLink.Entrance> entrances = EnumSet.noneOf(SwitchLink.Entrance.class);

  Provision(boolean plain) {
    this.plain = plain;
  }

  void note(Demand demand) {
    Optional.ofNullable(demand.routes()).ifPresent(this::note);
    Optional.ofNullable(demand.entrance()).ifPresent(entrances::add);
    Optional.ofNullable(demand.line()).ifPresent(lines::add);
    Optional.ofNullable(demand.number())
        .map(number -> Fiction.isInLondon(number) ? number : Fiction.block(number).orElseThrow())
        .ifPresent(reached::add);
  }

  private void note(WireView view) {
    List<Route> among = view.isLiteral() ? view.call().exchange().routes() : view.candidates();
    List<Wanted> trunks = view.candidates().stream().map(route -> wanted(route, among)).toList();
    Listed list = new Listed(trunks, view.call().exchange().settings());
    // Lines and trunks cannot share a number, so the first scenario to use one keeps it.
    if (!trunks.isEmpty()
        && !(view.isLiteral()
            && literal.computeIfAbsent(view.called(), number -> list).equals(list))) {
      lists.add(list);
    }
  }

  private static Wanted wanted(Route route, List<Route> among) {
    Trunk kind = Trunk.like(route);
    return new Wanted(
        kind, among.stream().takeWhile(other -> !other.equals(route)).filter(kind::serves).count());
  }

  private Listed anyTrunkTo(String number) {
    Route route =
        new RouteBuilder("", "")
            .signalling(plain ? Signalling.R2 : Signalling.ISUP)
            .international(!number.startsWith(Fiction.HOME))
            .build();
    return new Listed(List.of(new Wanted(Trunk.like(route), 0)), Set.of());
  }

  SwitchConfig config(Campaign.Pics pics) {
    reached.forEach(number -> literal.putIfAbsent(number, anyTrunkTo(number)));
    List<Wanted> wanted =
        Stream.concat(literal.values().stream(), lists.stream())
            .flatMap(list -> list.trunks().stream())
            .distinct()
            .sorted(
                Comparator.comparing((Wanted one) -> one.kind().international())
                    .thenComparing(one -> one.kind().signalling()))
            .toList();
    if (wanted.isEmpty()) {
      throw new BadInput(
          "these claims leave no test that a call can carry out; start from the profile"
              + " transit-exchange or sip-exchange");
    }
    // The set-up check needs a way in, whatever the tests use.
    entrances.add(plain ? SwitchLink.Entrance.PSTN : SwitchLink.Entrance.NATIONAL);
    Function<Wanted, String> id = one -> Integer.toString(wanted.indexOf(one) + 1);
    List<Trunk> trunks =
        wanted.stream()
            .map(one -> one.kind().withPlace(id.apply(one), FIRST_TRUNK_PORT + wanted.indexOf(one)))
            .toList();
    List<SwitchConfig.RouteList> numbers =
        byNumber(wanted).entrySet().stream()
            .map(
                entry ->
                    new SwitchConfig.RouteList(
                        entry.getKey(),
                        entry.getValue().trunks().stream().map(id).toList(),
                        entry.getValue().settings(),
                        !Fiction.isInLondon(entry.getKey())))
            .toList();
    return new SwitchConfig(
        SwitchConfig.FORMAT,
        pics.product(),
        pics.claims(),
        pics.profiles(),
        SwitchLink.usual(entrances),
        trunks,
        numbers,
        placedLines());
  }

  private Map<String, Listed> byNumber(List<Wanted> wanted) {
    Map<String, Listed> byNumber = new TreeMap<>(literal);
    wanted.forEach(
        one ->
            byNumber.put(
                number(FIRST_OWN_NUMBER + wanted.indexOf(one)),
                new Listed(List.of(one), Set.of())));
    int next = FIRST_LIST_NUMBER;
    for (Listed list : lists) {
      if (!byNumber.containsValue(list)) {
        byNumber.put(number(next++), list);
      }
    }
    return byNumber;
  }

  private List<SubscriberLine> placedLines() {
    List<SubscriberLine> placed = new ArrayList<>();
    for (SubscriberLine.Kind kind : lines) {
      int nth = placed.size();
      placed.add(
          new SubscriberLine(
              "L" + (nth + 1),
              FIRST_LINE_PORT + nth,
              kind.number(nth).orElseThrow(),
              kind.area(),
              kind.service(),
              kind.ddiDigits()));
    }
    return placed;
  }

  private static String number(int lastDigits) {
    return Fiction.LONDON + String.format(Locale.ROOT, "%03d", lastDigits);
  }
}
