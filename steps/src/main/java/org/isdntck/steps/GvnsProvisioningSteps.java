package org.isdntck.steps;

import static java.util.stream.Collectors.toSet;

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

/** Steps that provision a GVNS. */
public final class GvnsProvisioningSteps {
  private final Conversation conversation;
  private final Map<String, String> service = new HashMap<>();
  private final List<Provisioning.Provider> providers = new ArrayList<>();
  private final List<Provisioning.UserGroup> groups = new ArrayList<>();
  private final List<Provisioning.Subgroup> subgroups = new ArrayList<>();
  private final List<Provisioning.Location> locations = new ArrayList<>();

  public GvnsProvisioningSteps(Conversation conversation, Relay relay) {
    this.conversation = conversation;
    relay.provisionFrom(this::provisioning);
  }

  @Given("^a GVNS with:$")
  public void service(DataTable table) {
    service.putAll(Tables.row(table));
  }

  @Given("^mechanism Type ([ABC])((?: or [ABC])*)$")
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
      throw new Outcome(
          Outcome.Kind.NOT_APPLICABLE, "FE" + entity + " is one box with its exchange", List.of());
    }
    service.put(entity.equals("2") ? "fe2 with fe1" : "fe4 with fe3", Cells.text(beside));
  }

  @Given("^these providers:$")
  public void providers(DataTable table) {
    replace(providers, Tables.list(table, Provisioning.Provider.class), Provisioning.Provider::id);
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
    replace(
        locations,
        Tables.list(table, Provisioning.Location.class),
        location -> location.group() + " " + location.privateNumber());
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
        Map.of(
            "providers",
            providers,
            "groups",
            all,
            "subgroups",
            subgroups,
            "locations",
            locations,
            "fe2WithFe1",
            combined("2"),
            "fe4WithFe3",
            combined("4")));
  }
}
