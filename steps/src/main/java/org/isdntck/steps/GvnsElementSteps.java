package org.isdntck.steps;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toCollection;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Then;
import java.util.Set;
import java.util.TreeSet;
import org.isdntck.api.q85.Element;
import org.isdntck.api.q85.Flow;
import org.isdntck.core.protocol.Flows;
import org.isdntck.core.shape.Cells;
import org.isdntck.core.shape.Terms;

/** Steps on the elements of the flow that the step before found. */
public final class GvnsElementSteps {
  private final Relay relay;

  public GvnsElementSteps(Relay relay) {
    this.relay = relay;
  }

  @Then("^it carries ([a-z-]+) (.+)$")
  public void carries(String element, String alternatives) {
    Flow flow = relay.trace().get(relay.selected());
    String got =
        requireNonNullElse(flow.get(Terms.parse(Element.class, element)), Conversation.ABSENT);
    relay.check(
        Conversation.alternatives(alternatives).contains(got),
        relay.selected(),
        element + " " + alternatives + " in " + Flows.name(flow.type()),
        element + " " + got);
  }

  @Then("^it carries:$")
  public void carriesRow(DataTable table) {
    Tables.row(table).forEach(this::carries);
  }

  @Then("^it has no element but (.+)$")
  public void onlyElements(String listed) {
    Flow flow = relay.trace().get(relay.selected());
    Set<String> present =
        flow.elements().keySet().stream()
            .filter(element -> flow.get(element) != null)
            .map(Terms::of)
            .collect(toCollection(TreeSet::new));
    relay.check(
        Cells.items(listed).containsAll(present),
        relay.selected(),
        "no element but " + listed + " in " + Flows.name(flow.type()),
        String.join(", ", present));
  }

  @Then("^it goes to provider (\\S+)$")
  public void goesTo(String provider) {
    String network =
        requireNonNullElse(relay.trace().get(relay.selected()).network(), Conversation.ABSENT);
    relay.check(
        network.equals(provider),
        relay.selected(),
        "sent to provider " + provider,
        "provider " + network);
  }
}
