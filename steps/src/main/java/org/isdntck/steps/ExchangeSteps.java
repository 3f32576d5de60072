package org.isdntck.steps;

import static org.isdntck.core.Texts.orEmpty;
import static org.isdntck.core.copy.ExchangeCopy.copy;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Given;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.isdntck.api.e172.Exchange;
import org.isdntck.api.e172.ExchangeKind;
import org.isdntck.api.e172.Route;
import org.isdntck.api.e172.Signalling;
import org.isdntck.core.BadInput;
import org.isdntck.core.protocol.ClaimNames;
import org.isdntck.core.protocol.Routes;
import org.isdntck.core.protocol.WorkingHours;
import org.isdntck.core.shape.Cells;
import org.isdntck.core.shape.Terms;
import org.isdntck.core.suite.Variations;
import org.jspecify.annotations.Nullable;

/** Steps that provision exchanges and their routes. */
public final class ExchangeSteps {
  private final Conversation conversation;
  private final List<Exchange> exchanges = new ArrayList<>();

  /** What the scenario calls each exchange, whatever name it then provisions. */
  private final List<String> labels = new ArrayList<>();

  private int latest = -1;

  public ExchangeSteps(Conversation conversation) {
    this.conversation = conversation;
  }

  /** In the order that they were given. Calls start at the first. */
  List<Exchange> all() {
    if (exchanges.isEmpty()) {
      throw new BadInput("no step before this one gives an exchange");
    }
    return List.copyOf(exchanges);
  }

  @Given(
      "^exchange (\\w+), (?:"
          + Variations.OF_ANY_KIND
          + "|("
          + Variations.OF_ANY_TRANSIT_KIND
          + ")|of kind ([a-z-]+)), "
          + Variations.ROUTES
          + "$")
  public void exchange(
      String name, @Nullable String transit, @Nullable String kind, DataTable routes) {
    List<ExchangeKind> open = transit == null ? Variations.ANY_KIND : Variations.TRANSIT_KINDS;
    ExchangeKind chosen =
        kind != null
            ? Terms.parse(ExchangeKind.class, kind)
            : open.stream()
                .filter(candidate -> conversation.claims(ClaimNames.of(candidate)))
                .findFirst()
                .orElse(open.get(0));
    List<List<String>> cells =
        kind == null && chosen == ExchangeKind.ISC
            ? Variations.abroad(Tables.cells(routes))
            : Tables.cells(routes);
    Exchange exchange =
        Cells.bind(
            Map.of(),
            Exchange.class,
            Map.of("name", name, "kind", chosen, "routes", Tables.list(cells, Route.class)));
    latest = labels.indexOf(name);
    if (latest < 0) {
      labels.add(name);
      latest = exchanges.size();
      exchanges.add(exchange);
    } else {
      exchanges.set(latest, exchange);
    }
  }

  @Given("^(it|every exchange) is provisioned with:$")
  public void provision(String which, DataTable table) {
    if (which.equals("it")) {
      exchanges.set(latest, provisioned(all().get(latest), Tables.row(table)));
    } else {
      exchanges.replaceAll(exchange -> provisioned(exchange, Tables.row(table)));
    }
  }

  private static Exchange provisioned(Exchange exchange, Map<String, String> cells) {
    Map<String, String> row = Cells.row(exchange);
    row.putAll(cells);
    return Cells.bind(
        row,
        Exchange.class,
        Map.of("routes", exchange.routes(), "translations", exchange.translations()));
  }

  @Given("^it translates these numbers:$")
  public void translations(DataTable table) {
    exchanges.set(
        latest,
        copy(all().get(latest))
            .translations(Tables.list(table, Exchange.Translation.class))
            .build());
  }

  @Given("^these routes differ:$")
  public void differences(DataTable table) {
    Tables.rows(table).forEach(row -> alter(orEmpty(row.get("id")), row));
  }

  /**
   * The runner takes each alternative of a built-in scenario in turn; elsewhere the first stands.
   */
  @Given("^route (\\w+) is (?:" + Variations.EITHER + ")?([a-z0-9-]+)(?: or [a-z0-9-]+)*$")
  public void property(String id, String term) {
    alter(
        id,
        Map.of(Terms.find(Signalling.class, term) != null ? "signalling" : "transmission", term));
  }

  private void alter(String id, Map<String, String> cells) {
    if (all().stream()
        .flatMap(exchange -> exchange.routes().stream())
        .noneMatch(route -> route.id().equals(id))) {
      throw new BadInput("no exchange has a route '" + id + "'");
    }
    exchanges.replaceAll(
        exchange ->
            Routes.each(exchange, route -> route.id().equals(id) ? altered(route, cells) : route));
  }

  private static Route altered(Route route, Map<String, String> cells) {
    Map<String, String> row = Cells.row(route);
    row.putAll(cells);
    return Cells.bind(row, Route.class, Map.of());
  }

  /** No request carries the hours, so a scenario can only state those of the protocol. */
  @Given("^working hours run from (\\d+):00 up to (\\d+):00, Monday to (\\w+)$")
  public void workingHours(String from, String until, String lastDay) {
    if (Integer.parseInt(from) != WorkingHours.FROM_HOUR
        || Integer.parseInt(until) != WorkingHours.UNTIL_HOUR
        || !lastDay.equalsIgnoreCase(WorkingHours.LAST_DAY.name())) {
      throw new BadInput("the adapter protocol fixes other working hours");
    }
  }
}
