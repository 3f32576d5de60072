package org.isdntck.steps;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.isdntck.core.Texts.orEmpty;
import static org.isdntck.core.copy.IamCopy.copy;
import static org.isdntck.core.copy.RouteCopy.copy;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.isdntck.api.e172.Decision;
import org.isdntck.api.e172.Device;
import org.isdntck.api.e172.Exchange;
import org.isdntck.api.e172.Iam;
import org.isdntck.api.e172.OriginatingRole;
import org.isdntck.api.e172.Route;
import org.isdntck.api.e172.RoutingRole;
import org.isdntck.api.e172.Service;
import org.isdntck.api.e172.Tmr;
import org.isdntck.api.e172.UnitFunction;
import org.isdntck.core.protocol.AlwaysOn;
import org.isdntck.core.protocol.Enquiry;
import org.isdntck.core.protocol.Need;
import org.isdntck.core.protocol.Needs;
import org.isdntck.core.protocol.Operations;
import org.isdntck.core.protocol.Question;
import org.isdntck.core.protocol.Routes;
import org.isdntck.core.shape.Cells;
import org.isdntck.core.shape.Defaults;
import org.isdntck.core.shape.Terms;
import org.jspecify.annotations.Nullable;

/** Steps that offer calls to exchanges, and judge where they go. */
public final class RoutingSteps {
  /** More exchanges than Table 1 allows in any connection. */
  private static final int MAX_HOPS = 14;

  /**
   * The services of an ISDN caller that leave the ISUP preference to the supplementary services.
   */
  private static final List<Service> PLAIN_SERVICES =
      List.of(
          Service.SPEECH,
          Service.TELEPHONY,
          Service.AUDIO,
          Service.UNRESTRICTED_64K,
          Service.TELEPHONY_7KHZ,
          Service.VIDEO_CALL_1,
          Service.VIDEO_CALL_2);

  /** The cells that give an arriving call its bearer, and the claims that it needs. */
  private record BearerCells(String tmr, String usi, Need need) {
    static BearerCells of(Tmr tmr) {
      return new BearerCells(Terms.of(tmr), Terms.of(tmr), Needs.of(tmr));
    }
  }

  private static final List<BearerCells> BEARERS =
      List.of(
          BearerCells.of(Tmr.SPEECH),
          BearerCells.of(Tmr.AUDIO),
          BearerCells.of(Tmr.UNRESTRICTED_64K),
          new BearerCells("unrestricted-64k", "packet", Need.of(Service.PACKET_B)),
          new BearerCells(Defaults.NONE, "packet", Need.of(Service.PACKET_D)));

  private record Hop(Exchange exchange, Decision decision, Question.Single<?, ?> question) {

    Optional<Route> route() {
      return Routes.taken(exchange, decision);
    }
  }

  private final Conversation conversation;
  private final ExchangeSteps exchanges;
  private final PrintedTableSteps printed;
  private final LesserSignalling lesser = new LesserSignalling();
  private final List<Hop> hops = new ArrayList<>();
  private boolean needsPacketHandlers;

  public RoutingSteps(
      Conversation conversation, ExchangeSteps exchanges, PrintedTableSteps printed) {
    this.conversation = conversation;
    this.exchanges = exchanges;
    this.printed = printed;
  }

  @Given("^over R2 or TUP the next exchange gets:$")
  public void overLesserSignalling(DataTable table) {
    lesser.set(Tables.row(table));
  }

  @When("^a caller sets up this call:$")
  public void setUp(DataTable table) {
    Map<String, String> row = Tables.row(table);
    if (!row.containsKey("link address")) {
      row.putIfAbsent("service", Terms.of(conversation.service(PLAIN_SERVICES, Need::of)));
    }
    Exchange exchange =
        AlwaysOn.originating(exchanges.all().get(0), conversation.context().claims());
    hops.clear();
    offer(
        exchange,
        Operations.ORIGINATE,
        Cells.bind(row, OriginatingRole.Setup.class, Map.of("exchange", exchange)));
  }

  @When("^a call arrives with (?:TMR (.+) and )?ISUP (.+)$")
  public void arrives(@Nullable String tmr, String preference) {
    Map<String, String> row = new HashMap<>(Map.of("preference", preference));
    if (tmr != null) {
      row.put("tmr", tmr);
    }
    arrive(row);
  }

  @When("^this call arrives:$")
  public void arrivesRow(DataTable table) {
    arrive(Tables.row(table));
  }

  private void arrive(Map<String, String> row) {
    Map<String, String> outside = new HashMap<>(row);
    outside.keySet().removeAll(Cells.columns(Iam.class).keySet());
    row.keySet().removeAll(outside.keySet());
    needsPacketHandlers = false;
    if (!row.containsKey("tmr") && !row.containsKey("usi")) {
      BearerCells bearer = conversation.service(BEARERS, BearerCells::need);
      row.putAll(Map.of("tmr", bearer.tmr(), "usi", bearer.usi()));
      needsPacketHandlers = bearer.usi().equals("packet");
    }
    // A caller's bearer capability is the TMR, unless the scenario says otherwise.
    row.putIfAbsent("usi", row.getOrDefault("tmr", "speech"));
    Exchange exchange = forRouting(exchanges.all().get(0));
    hops.clear();
    offer(
        exchange,
        Operations.ROUTE,
        Cells.bind(
            outside,
            RoutingRole.IncomingCall.class,
            Map.of("exchange", exchange, "iam", Cells.bind(row, Iam.class, Map.of()))));
  }

  /** A scenario that holds for any service needs packet handlers if packet mode is all there is. */
  private Exchange forRouting(Exchange exchange) {
    Exchange claimed = AlwaysOn.routing(exchange, conversation.context().claims());
    return needsPacketHandlers
        ? Routes.each(
            claimed, route -> copy(route).functions(Set.of(UnitFunction.PACKET_HANDLER)).build())
        : claimed;
  }

  @When("^it is followed from exchange to exchange$")
  public void follow() {
    while (hops.size() < MAX_HOPS) {
      Hop last = hops.get(hops.size() - 1);
      Route route = last.route().orElse(null);
      Exchange next =
          exchanges.all().stream()
              .filter(exchange -> route != null && exchange.name().equals(route.to()))
              .findFirst()
              .map(this::forRouting)
              .orElse(null);
      if (route == null || next == null) {
        return;
      }
      Iam sent = last.decision().iam();
      if (sent == null || sent.called() == null) {
        conversation.check(
            false, "the call's parameters sent on route " + route.id(), "no called number");
      }
      Iam received = lesser.received(route, withTmr(requireNonNull(sent), last));
      offer(
          next,
          Operations.ROUTE,
          new RoutingRole.IncomingCall(
              next, received, route.id(), route.international(), null, Set.of()));
    }
  }

  /**
   * A route that conveys the bearer does so by itself, whether or not the exchange shows a TMR
   * there.
   */
  private static Iam withTmr(Iam sent, Hop hop) {
    boolean conveyed = sent.tmr() == null && hop.route().filter(Route::conveysBearer).isPresent();
    return conveyed && hop.question().request() instanceof RoutingRole.IncomingCall call
        ? copy(sent).tmr(call.iam().tmr()).build()
        : sent;
  }

  private <Q extends Record> void offer(
      Exchange exchange, Enquiry<Q, Decision> operation, Q request) {
    Decision decision = conversation.ask(operation, request);
    hops.add(new Hop(exchange, decision, operation.with(request)));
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
    List<Hop> path = List.copyOf(hops);
    List<Exchange> network = exchanges.all();
    conversation
        .context()
        .draw(() -> RouteEdges.of(network, (node, route) -> isTaken(path, node, route)));
    conversation.sent(
        () -> path.stream().map(hop -> RequestText.of(hop.question())).collect(joining("\nthen ")));
  }

  private static boolean isTaken(List<Hop> path, Exchange node, Route route) {
    return path.stream()
        .anyMatch(
            hop ->
                hop.exchange().name().equals(node.name())
                    && hop.route().equals(Optional.of(route)));
  }

  @Then("^the call goes on by route (\\w+) for a tick, and is rejected for an R$")
  public void outcomeAsTheCell(String route) {
    outcome(printed.says(PrintedTableSteps.TICK, "R") ? "takes route " + route : "is rejected");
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
