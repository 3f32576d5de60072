package org.isdntck.live.config;

import static org.isdntck.core.copy.SuiteCopy.copy;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.isdntck.api.Role;
import org.isdntck.api.e172.Decision;
import org.isdntck.api.e172.Exchange;
import org.isdntck.api.e172.Route;
import org.isdntck.api.e172.RoutingRole;
import org.isdntck.core.BadInput;
import org.isdntck.core.protocol.StatedClaims;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.shape.Trees;
import org.isdntck.core.suite.FeatureText;
import org.isdntck.core.suite.StaticReview;
import org.isdntck.core.suite.Suite;
import org.isdntck.runner.Campaign;
import org.isdntck.runner.adapter.Handshake;
import org.isdntck.runner.adapter.Subject;

/** Works out the trunks and numbers that the scenarios need for one set of claims. */
public final class ConfigPlanner {
  private static final int FIRST_TRUNK_PORT = 25100;
  private static final int FIRST_OWN_NUMBER = 1;
  private static final int FIRST_LIST_NUMBER = 200;

  /** The most routes of an exchange in any scenario. */
  private static final int ROUTES = 3;

  /** The second of two like routes in one list is another trunk. */
  private record Wanted(Trunk kind, long among) {}

  private record Listed(List<Wanted> trunks, Set<Exchange.Setting> settings) {}

  private final Set<Listed> lists = new LinkedHashSet<>();
  private final Map<String, Listed> literal = new TreeMap<>();

  private ConfigPlanner() {}

  /** The router gives right answers, which let a scenario go on to its further calls. */
  public static SwitchConfig plan(Suite suite, Campaign.Pics pics, RoutingRole router) {
    ConfigPlanner planner = new ConfigPlanner();
    Campaign.Pics narrowed =
        pics.withClaims(new StaticReview(suite.catalogue()).narrowed(pics.claims(), Role.ROUTING));
    planner.visit(suite, narrowed, "built-in and routing", router);
    // Another permitted choice of route may lead to an exchange that the router's own does not.
    List<FeatureText> followed =
        suite.features().stream()
            .filter(feature -> feature.gherkin().contains("from exchange to exchange"))
            .toList();
    for (int place = 0; place < ROUTES; place++) {
      planner.visit(
          copy(suite).features(followed).build(), narrowed, "built-in and routing", taking(place));
    }
    return planner.config(narrowed);
  }

  private static RoutingRole taking(int place) {
    return call ->
        new WireView(call)
            .candidates().stream()
                .skip(place)
                .findFirst()
                .map(route -> Decision.routed(route.id(), call.iam(), Set.of()))
                .orElse(Decision.rejected("no such route"));
  }

  private void visit(Suite suite, Campaign.Pics pics, String tags, RoutingRole router) {
    new Campaign(suite, RunRecord.Settings.of("planning", tags, false))
        .withPics(pics)
        .run(
            new Subject() {
              @Override
              public Handshake.Statement introduce() {
                return new Handshake.Statement(
                    pics.product(), new StatedClaims(pics.claims(), List.of()));
              }

              @Override
              public void nextTest(String id) {}

              @Override
              public Optional<String> obstacle(Record request) {
                return request instanceof RoutingRole.IncomingCall call
                    ? new WireView(call).obstacle()
                    : Optional.of("not routing");
              }

              @Override
              public Object ask(String method, Object params) {
                RoutingRole.IncomingCall call =
                    Trees.read(params, RoutingRole.IncomingCall.class, "params");
                note(new WireView(call));
                return Trees.write(router.route(call));
              }
            });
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

  private SwitchConfig config(Campaign.Pics pics) {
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
          "live calls test the role routing, with a kind of exchange and a circuit-mode service;"
              + " these claims leave no test");
    }
    Function<Wanted, String> id = one -> Integer.toString(wanted.indexOf(one) + 1);
    List<Trunk> trunks =
        wanted.stream()
            .map(
                one ->
                    one.kind().withPlace(id.apply(one), FIRST_TRUNK_PORT + wanted.indexOf(one) + 1))
            .toList();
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
    List<SwitchConfig.RouteList> numbers =
        byNumber.entrySet().stream()
            .map(
                entry ->
                    new SwitchConfig.RouteList(
                        entry.getKey(),
                        entry.getValue().trunks().stream().map(id).toList(),
                        entry.getValue().settings()))
            .toList();
    return new SwitchConfig(
        SwitchConfig.FORMAT,
        pics.product(),
        pics.claims(),
        pics.profiles(),
        SwitchLink.USUAL,
        trunks,
        numbers);
  }

  private static String number(int lastDigits) {
    return SwitchConfig.FICTION + String.format(Locale.ROOT, "%03d", lastDigits);
  }
}
