package org.isdntck.live;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.isdntck.core.copy.IamCopy.copy;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.isdntck.api.e172.Decision;
import org.isdntck.api.e172.Iam;
import org.isdntck.api.e172.IamBuilder;
import org.isdntck.api.e172.OriginatingRole;
import org.isdntck.api.e172.Route;
import org.isdntck.api.e172.Service;
import org.isdntck.api.e172.Signalling;
import org.isdntck.core.protocol.Routes;
import org.isdntck.core.shape.Cells;
import org.isdntck.core.shape.Terms;
import org.isdntck.live.config.Demand;
import org.isdntck.live.config.Fiction;
import org.isdntck.live.config.SubscriberLine;
import org.isdntck.live.config.SwitchConfig;
import org.isdntck.live.config.Trunk;
import org.isdntck.live.config.WireView;
import org.isdntck.live.legs.Invitation;
import org.isdntck.signalling.isup.InitialAddress;
import org.isdntck.signalling.isup.IsupMessage;
import org.jspecify.annotations.Nullable;

/**
 * A request of E.172 as a call to the number that has its route list.
 *
 * @param routeOfTrunk the route that each trunk stands for, in the order of the list
 * @param calling the request's calling number, where a line's own number stands for it
 */
record Placement(
    SwitchConfig config,
    WireView view,
    CallPlan plan,
    Map<String, Route> routeOfTrunk,
    @Nullable String calling)
    implements Errand {
  /** Empty if no number has the request's route list. */
  static Optional<Errand> of(Record request, Demand demand, SwitchConfig config) {
    WireView view = requireNonNull(demand.routes());
    return listFor(view, config)
        .map(
            list -> {
              Map<String, Route> routes = new LinkedHashMap<>();
              list.trunks()
                  .forEach(trunk -> routes.put(trunk, view.candidates().get(routes.size())));
              Map<String, Route.State> unavailable =
                  routes.entrySet().stream()
                      .filter(trunk -> trunk.getValue().state() != Route.State.FREE)
                      .collect(toMap(Map.Entry::getKey, trunk -> trunk.getValue().state()));
              String calling =
                  request instanceof OriginatingRole.Setup setup ? setup.calling() : null;
              return new Placement(
                  config,
                  view,
                  call(list.number(), view, demand, config).with(unavailable),
                  routes,
                  calling);
            });
  }

  private static CallPlan call(String number, WireView view, Demand demand, SwitchConfig config) {
    if (demand.entrance() != null) {
      return CallPlan.incoming(
          config, demand.entrance(), copy(view.call().iam()).called(number).build());
    }
    SubscriberLine line = config.line(requireNonNull(demand.line())).orElseThrow();
    return CallPlan.of(
        new Invitation(
            line.port(),
            "+" + number,
            "+" + line.number(),
            line.service() == Service.UNRESTRICTED_64K,
            null),
        number);
  }

  private static Optional<SwitchConfig.RouteList> listFor(WireView view, SwitchConfig config) {
    if (view.candidates().isEmpty()) {
      boolean asItIs = view.isLiteral() && config.listFor(view.called()).isEmpty();
      return Optional.of(
          new SwitchConfig.RouteList(
              asItIs ? view.called() : Fiction.UNASSIGNED, List.of(), Set.of(), false));
    }
    return config.wholeNumbers().stream()
        .filter(list -> fits(list, view, config))
        .min(
            Comparator.comparing(
                list -> !(view.isLiteral() && list.number().equals(view.called()))));
  }

  private static boolean fits(SwitchConfig.RouteList list, WireView view, SwitchConfig config) {
    List<Route> candidates = view.candidates();
    return list.settings().equals(view.call().exchange().settings())
        && list.trunks().size() == candidates.size()
        && IntStream.range(0, candidates.size())
            .allMatch(i -> config.trunk(list.trunks().get(i)).serves(candidates.get(i)));
  }

  @Override
  public Decision rejected(Rejection rejection) {
    return Decision.rejected("SIP status " + rejection.inWords());
  }

  /** Plain SIP shows the called number, and none of the routing parameters. */
  @Override
  public Decision arrived(Arrival arrival) {
    Optional<Trunk> trunk = config.trunkAt(arrival.port());
    Optional<Iam> sent = trunk.filter(Trunk::carriesIsup).flatMap(isup -> arrival.iam());
    if (sent.isEmpty() && trunk.filter(one -> one.signalling() == Signalling.ISUP).isEmpty()) {
      sent = Optional.of(new IamBuilder().called(arrival.requested()).build());
    }
    String route =
        trunk
            .map(one -> routeOfTrunk.get(one.id()))
            .map(Route::id)
            .orElse(config.nameOf(arrival.port()));
    return new Decision(true, route, sent.map(this::asAsked).orElse(null), Set.of(), null);
  }

  /** The numbers that were used stand for the request's. Any other is shown as it was sent. */
  private Iam asAsked(Iam sent) {
    String international = (sent.national() ? Fiction.HOME : "") + sent.called();
    boolean ofTheLine =
        calling != null
            && sent.calling() != null
            && List.of("+" + sent.calling(), "+" + Fiction.HOME + sent.calling())
                .contains(plan.invitation().calling());
    return copy(sent)
        .national(false)
        .called(international.equals(plan.number()) ? view.called() : international)
        .calling(ofTheLine ? calling : sent.calling())
        .build();
  }

  @Override
  public boolean mayBeChance(Observation seen) {
    return routeOfTrunk.keySet().stream()
        .filter(trunk -> !plan.unavailable().containsKey(trunk))
        .findFirst()
        .filter(first -> !seen.arrivedAt(config.trunk(first).port()))
        .isPresent();
  }

  @Override
  public String sent(SwitchConfig names) {
    IsupMessage isup = plan.invitation().iam();
    String call =
        isup == null
            ? Errand.super.sent(names)
            : Cells.describe(new InitialAddress(isup).routing());
    return call
        + "\nits route list: "
        + (routeOfTrunk.isEmpty()
            ? "none"
            : routeOfTrunk.entrySet().stream()
                .map(
                    trunk ->
                        "trunk "
                            + trunk.getKey()
                            + " ("
                            + Routes.caption(trunk.getValue())
                            + ") "
                            + Terms.of(trunk.getValue().state()))
                .collect(joining("; ")));
  }

  @Override
  public Map<String, String> standIns() {
    Map<String, String> names = new HashMap<>(Map.of(view.called(), plan.number()));
    routeOfTrunk.forEach((trunk, route) -> names.put("route " + route.id(), "trunk " + trunk));
    return names;
  }
}
