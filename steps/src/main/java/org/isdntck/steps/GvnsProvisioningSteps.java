package org.isdntck.steps;

import static java.util.Map.entry;
import static java.util.stream.Collectors.toSet;
import static org.isdntck.core.copy.ProviderCopy.copy;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Given;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.isdntck.api.Facility;
import org.isdntck.api.q85.Mechanism;
import org.isdntck.api.q85.Provisioning;
import org.isdntck.core.protocol.ClaimNames;
import org.isdntck.core.shape.Cells;
import org.isdntck.core.suite.ScenarioText;
import org.isdntck.core.suite.Variations;

/** Steps that provision a GVNS. */
public final class GvnsProvisioningSteps {
  private static final String CUSTOMERS = "q85/customers.feature";

  /** Plainer headings for some columns of a location. */
  private static final Map<String, String> HEADINGS =
      Map.ofEntries(
          entry("terminating number", "tnrn"),
          entry("translated by FE4", "translated"),
          entry("alternate number", "alternate"));

  private final Conversation conversation;
  private final Relay relay;
  private final Map<String, String> service = new HashMap<>();
  private final List<Provisioning.Provider> providers = new ArrayList<>();
  private final List<Provisioning.UserGroup> groups = new ArrayList<>();
  private final List<Provisioning.Subgroup> subgroups = new ArrayList<>();
  private final List<Provisioning.Location> locations = new ArrayList<>();

  public GvnsProvisioningSteps(Conversation conversation, Relay relay) {
    this.conversation = conversation;
    this.relay = relay;
    relay.provisionFrom(this::provisioning);
  }

  @Given("^the customers of customers.feature$")
  public void sharedCustomers() {
    for (ScenarioText.Step step : conversation.context().suite().feature(CUSTOMERS).background()) {
      if (step.text().equals("these providers:")) {
        addProviders(Tables.rows(step.table()));
      } else {
        addLocations(Tables.rows(step.table()));
      }
    }
  }

  @Given("^a GVNS with:$")
  public void service(DataTable table) {
    service.putAll(Tables.row(table));
  }

  @Given("^" + Variations.MECHANISM + "([ABC])((?: or [ABC])*)$")
  public void mechanism(String first, String others) {
    String chosen =
        Conversation.alternatives(first + others).stream()
            .filter(type -> conversation.claims(ClaimNames.of(Mechanism.valueOf(type))))
            .findFirst()
            .orElse(first);
    service.put("mechanism", chosen);
  }

  @Given("^FE([24]) is (in a database|beside FE[13])$")
  public void placement(String entity, String place) {
    boolean beside = place.startsWith("beside");
    if (!beside && combined(entity)) {
      throw new ScenarioStop(
          ScenarioStop.Kind.NOT_APPLICABLE,
          "FE" + entity + " is one box with its exchange",
          List.of());
    }
    service.put(entity.equals("2") ? "fe2 with fe1" : "fe4 with fe3", Cells.text(beside));
  }

  @Given("^these providers:$")
  public void providers(DataTable table) {
    addProviders(Tables.rows(table));
  }

  private void addProviders(List<Map<String, String>> rows) {
    replace(
        providers,
        rows.stream().map(row -> Cells.bind(row, Provisioning.Provider.class, Map.of())).toList(),
        Provisioning.Provider::id);
  }

  @Given("^calls go (through|without) FE5$")
  public void transit(String way) {
    providers.replaceAll(provider -> copy(provider).transit(way.equals("through")).build());
  }

  /**
   * A row of Table 6-6, in which a blank FE2 or FE4 shares an exchange and a blank FE5 is absent.
   */
  @Given("^the entities are placed so:$")
  public void placements(DataTable table) {
    relay.keepToThePlacement();
    Map<String, String> row = Tables.row(table);
    placement("2", row.containsKey("FE2") ? "in a database" : "beside FE1");
    placement("4", row.containsKey("FE4") ? "in a database" : "beside FE3");
    transit(row.containsKey("FE5") ? "through" : "without");
  }

  @Given("^these user groups:$")
  public void groups(DataTable table) {
    replace(groups, Tables.list(table, Provisioning.UserGroup.class), Provisioning.UserGroup::id);
  }

  @Given("^these subgroups:$")
  public void subgroups(DataTable table) {
    subgroups.addAll(Tables.list(table, Provisioning.Subgroup.class));
  }

  @Given("^these locations:$")
  public void locations(DataTable table) {
    addLocations(Tables.rows(table));
  }

  private void addLocations(List<Map<String, String>> rows) {
    List<Provisioning.Location> added = new ArrayList<>();
    for (Map<String, String> row : rows) {
      Map<String, String> cells = new HashMap<>();
      row.forEach((heading, value) -> cells.put(HEADINGS.getOrDefault(heading, heading), value));
      added.add(Cells.bind(cells, Provisioning.Location.class, Map.of()));
    }
    replace(locations, added, location -> location.group() + " " + location.privateNumber());
  }

  /** A scenario's row takes the place of the background's row with the same key. */
  private static <T> void replace(List<T> rows, List<T> added, Function<T, String> key) {
    Set<String> keys = added.stream().map(key).collect(toSet());
    rows.removeIf(row -> keys.contains(key.apply(row)));
    rows.addAll(added);
  }

  private boolean combined(String entity) {
    return conversation.claims(
        ClaimNames.of(entity.equals("2") ? Facility.FE1_FE2_COMBINED : Facility.FE3_FE4_COMBINED));
  }

  private Provisioning provisioning() {
    List<Provisioning.UserGroup> all = new ArrayList<>(groups);
    locations.stream()
        .map(Provisioning.Location::group)
        .distinct()
        .filter(id -> groups.stream().noneMatch(group -> group.id().equals(id)))
        .forEach(id -> all.add(new Provisioning.UserGroup(id, null, null, false)));
    return Cells.bind(
        service,
        Provisioning.class,
        Map.ofEntries(
            entry("providers", providers),
            entry("groups", all),
            entry("subgroups", subgroups),
            entry("locations", locations),
            entry("fe2WithFe1", combined("2")),
            entry("fe4WithFe3", combined("4"))));
  }
}
