package org.isdntck.steps;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.isdntck.core.Texts.orEmpty;
import static org.isdntck.core.shape.Change.change;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.isdntck.api.e172.Decision;
import org.isdntck.api.e172.Device;
import org.isdntck.api.e172.Exchange;
import org.isdntck.api.e172.ExchangeKind;
import org.isdntck.api.e172.Iam;
import org.isdntck.api.e172.OriginatingRole;
import org.isdntck.api.e172.Preference;
import org.isdntck.api.e172.Route;
import org.isdntck.api.e172.RoutingRole;
import org.isdntck.api.e172.Signalling;
import org.isdntck.core.Drawing;
import org.isdntck.core.Edge;
import org.isdntck.core.protocol.ClaimNames;
import org.isdntck.core.protocol.Operations;
import org.isdntck.core.shape.Cells;
import org.isdntck.core.shape.Terms;
import org.jspecify.annotations.Nullable;

/** Steps for the originating and routing roles of E.172. */
public final class RoutingSteps {
  /** More exchanges than Table 1 allows in any connection. */
  private static final int MAX_HOPS = 14;

  private static final List<ExchangeKind> ANY_KIND =
      List.of(
          ExchangeKind.TRANSIT_OUT, ExchangeKind.ISC, ExchangeKind.TRANSIT_IN, ExchangeKind.ORIGIN);
  private static final Map<String, Exchange.Setting> SETTINGS =
      Map.of(
          "E172-T6-note1",
          Exchange.Setting.NATIONAL_ISDN_FALLBACK,
          "E172-A.1-interworking",
          Exchange.Setting.DEDICATED_INTERWORKING);

  private record Hop(Exchange exchange, Decision decision) {
    Optional<Route> route() {
      return exchange.routes().stream()
          .filter(route -> decision.routed() && route.id().equals(decision.route()))
          .findFirst();
    }
  }

  private final Conversation conversation;
  private final List<Exchange> exchanges = new ArrayList<>();
  private final List<Hop> hops = new ArrayList<>();
  private String offered = "";

  public RoutingSteps(Conversation conversation) {
    this.conversation = conversation;
  }

  @Given("^exchange (\\w+), of (?:any kind|kind ([a-z-]+)), with these routes:$")
  public void exchange(String name, @Nullable String kind, DataTable routes) {
    ExchangeKind chosen =
        kind != null
            ? Terms.parse(ExchangeKind.class, kind)
            : ANY_KIND.stream()
                .filter(candidate -> conversation.claims(ClaimNames.of(candidate)))
                .findFirst()
                .orElse(ANY_KIND.get(0));
    exchanges.add(
        Cells.bind(
            Map.of(),
            Exchange.class,
            Map.of("name", name, "kind", chosen, "routes", Tables.list(routes, Route.class))));
  }

  @Given("^it is provisioned with:$")
  public void provision(DataTable table) {
    Exchange last = exchanges.remove(exchanges.size() - 1);
    Map<String, String> row = Cells.row(last);
    row.putAll(Tables.row(table));
    exchanges.add(
        Cells.bind(
            row,
            Exchange.class,
            Map.of("routes", last.routes(), "translations", last.translations())));
  }

  @Given("^it translates these numbers:$")
  public void translations(DataTable table) {
    exchanges.add(
        change(exchanges.remove(exchanges.size() - 1), Exchange::translations)
            .to(Tables.list(table, Exchange.Translation.class)));
  }

  @When("^a caller sets up this call:$")
  public void setUp(DataTable table) {
    Map<String, String> row = Tables.row(table);
    Exchange exchange = asClaimed(exchanges.get(0), "E172-A.1-interworking");
    start(Cells.describe(row));
    note(
        exchange,
        conversation.ask(
            Operations.ORIGINATE,
            Cells.bind(row, OriginatingRole.Setup.class, Map.of("exchange", exchange)),
            ""));
  }

  @When("^a call arrives with TMR (\\S+) and ISUP (\\S+)$")
  public void arrives(String tmr, String preference) {
    arrive(
        new LinkedHashMap<>(Map.of("tmr", tmr, "preference", preference)),
        tmr + ", ISUP " + preference);
  }

  @When("^this call arrives:$")
  public void arrivesRow(DataTable table) {
    arrive(Tables.row(table), Cells.describe(Tables.row(table)));
  }

  private void arrive(Map<String, String> row, String summary) {
    Map<String, String> outside = new HashMap<>(row);
    outside.keySet().removeAll(Cells.columns(Iam.class).keySet());
    row.keySet().removeAll(outside.keySet());
    // A caller's bearer capability is the TMR, unless the scenario says otherwise.
    row.putIfAbsent("usi", row.getOrDefault("tmr", "speech"));
    start(summary);
    offer(
        Cells.bind(
            outside,
            RoutingRole.IncomingCall.class,
            Map.of(
                "exchange",
                asClaimed(exchanges.get(0), "E172-T6-note1"),
                "iam",
                Cells.bind(row, Iam.class, Map.of()))));
  }

  @When("^it is followed from exchange to exchange$")
  public void follow() {
    while (hops.size() < MAX_HOPS) {
      Hop last = hops.get(hops.size() - 1);
      Route route = last.route().orElse(null);
      Exchange next =
          exchanges.stream()
              .filter(exchange -> route != null && exchange.name().equals(route.to()))
              .findFirst()
              .orElse(null);
      if (route == null || next == null) {
        return;
      }
      offer(
          new RoutingRole.IncomingCall(
              asClaimed(next, "E172-T6-note1"),
              received(route, last.decision().iam()),
              route.id(),
              route.international(),
              null,
              Set.of()));
    }
  }

  /** What the next exchange learns over a route. */
  private Iam received(Route route, @Nullable Iam sent) {
    if (sent == null || sent.called() == null) {
      conversation.check(
          false, "the call's parameters sent on route " + route.id(), "no called number");
    }
    Iam iam = requireNonNull(sent);
    if (route.signalling() != Signalling.R2 && route.signalling() != Signalling.TUP) {
      return iam;
    }
    return new Iam(
        iam.called(),
        iam.plan(),
        iam.national(),
        null,
        iam.category(),
        route.conveysBearer() ? iam.tmr() : null,
        null,
        Preference.NOT_REQUIRED,
        iam.satellites(),
        iam.echoControl(),
        null);
  }

  private void offer(RoutingRole.IncomingCall call) {
    note(call.exchange(), conversation.ask(Operations.ROUTE, call, ""));
  }

  /** A setting that the supplier states is always on is on in every request. */
  private Exchange asClaimed(Exchange exchange, String option) {
    if (!conversation.claims(ClaimNames.ALWAYS_ON + option)) {
      return exchange;
    }
    Set<Exchange.Setting> settings = new HashSet<>(exchange.settings());
    settings.add(requireNonNull(SETTINGS.get(option)));
    return change(exchange, Exchange::settings).to(settings);
  }

  private void start(String summary) {
    hops.clear();
    offered = summary;
  }

  private void note(Exchange exchange, Decision decision) {
    hops.add(new Hop(exchange, decision));
    Map<String, String> facts = conversation.facts();
    facts.remove("routed");
    facts.put(
        "route",
        decision.routed()
            ? hops.stream().map(hop -> orEmpty(hop.decision().route())).collect(joining(" then "))
            : "rejected");
    Iam iam = decision.iam();
    if (decision.routed() && iam != null) {
      facts.putAll(Cells.row(iam));
      // Either form of the called number is the same number.
      if (iam.national() && iam.called() != null) {
        facts.put("called", orEmpty(exchange.countryCode()) + iam.called());
      }
    }
    List<Edge> edges =
        RouteEdges.of(
            exchanges,
            (node, route) ->
                hops.stream()
                    .anyMatch(
                        hop ->
                            hop.exchange().name().equals(node.name())
                                && hop.route().filter(route::equals).isPresent()));
    conversation.context().draw(new Drawing(false, edges));
    conversation.sent(
        offered
            + "; "
            + edges.stream()
                .map(edge -> edge.label() + " " + edge.detail())
                .collect(joining(", ")));
  }

  @Then("^the call ((?:takes route|is rejected).*)$")
  public void outcome(String alternatives) {
    String route = conversation.fact("route");
    String got = route.equals("rejected") ? route : "route " + route;
    String expected = alternatives.replace("takes ", "").replace("is ", "");
    conversation.check(Conversation.alternatives(expected).contains(got), expected, got);
  }

  @Then("^no (.+) stays in on any route used$")
  public void devicesOut(String devices) {
    Set<Device> left = new TreeSet<>();
    for (Hop hop : hops) {
      hop.route()
          .ifPresent(
              route -> {
                left.addAll(route.fixed());
                route.removable().stream()
                    .filter(device -> !hop.decision().takenOut().contains(device))
                    .forEach(left::add);
              });
    }
    left.retainAll(
        Conversation.alternatives(devices).stream()
            .map(device -> Terms.parse(Device.class, device))
            .toList());
    conversation.check(
        left.isEmpty(),
        "no " + devices + " left in",
        left.isEmpty() ? "none left in" : Cells.text(left) + " left in");
  }

  @Then("^the echo control indicator follows the device$")
  public void echoFollowsDevice() {
    boolean takenOut =
        hops.get(hops.size() - 1).decision().takenOut().contains(Device.ECHO_CONTROL);
    conversation.expect("echo control indicator", "echo control", takenOut ? "no" : "yes");
  }
}
