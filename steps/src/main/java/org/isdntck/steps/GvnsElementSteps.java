package org.isdntck.steps;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Then;
import java.util.List;
import java.util.stream.Stream;
import org.isdntck.api.q85.Element;
import org.isdntck.api.q85.Flow;
import org.isdntck.core.BadInput;
import org.isdntck.core.protocol.ElementNames;
import org.isdntck.core.protocol.Flows;
import org.isdntck.core.shape.Cells;

/** Steps on the elements of the flow that the step before found. */
public final class GvnsElementSteps {
  private final Relay relay;

  private final PrintedTableSteps printed;

  public GvnsElementSteps(Relay relay, PrintedTableSteps printed) {
    this.relay = relay;
    this.printed = printed;
  }

  @Then("^it carries ([a-z-]+) (.+)$")
  public void carries(String element, String alternatives) {
    Flow flow = relay.trace().get(relay.selected());
    String got = requireNonNullElse(flow.get(ElementNames.parse(element)), Conversation.ABSENT);
    relay.check(
        Conversation.alternatives(alternatives).contains(got)
            || (alternatives.equals("present") && !got.equals(Conversation.ABSENT)),
        relay.selected(),
        element + " " + alternatives + " in " + Flows.name(flow.type()),
        element + " " + got);
  }

  @Then("^its ([a-z -]+?) is (.+)$")
  public void elementIs(String element, String alternatives) {
    carries(element, alternatives);
  }

  @Then("^it carries:$")
  public void carriesRow(DataTable table) {
    Tables.row(table).forEach(this::carries);
  }

  @Then("^that element is (.+), or absent if the cell says optional$")
  public void asTheCell(String alternatives) {
    carries(
        printed.row(),
        alternatives + (printed.says("optional", "mandatory") ? " or " + Conversation.ABSENT : ""));
  }

  /** The cell says whether "absent" may be among the alternatives, and the scenario must agree. */
  @Then("^that element is ([^,]+)$")
  public void thatElement(String alternatives) {
    if (printed.says("optional", "mandatory")
        != alternatives.endsWith(" or " + Conversation.ABSENT)) {
      throw new BadInput("the cell says " + printed.says() + ", and the step does not agree");
    }
    carries(printed.row(), alternatives);
  }

  @Then("^it has no element that the table does not list for it$")
  public void onlyListed() {
    String column =
        Flows.isResponse(relay.trace().get(relay.selected()).type()) ? "resp.conf" : "req.ind";
    onlyElements(
        printed.table().rowNames().stream()
            .filter(row -> printed.table().cell(row, column).matches("(mandatory|optional).*"))
            .collect(joining(", ")));
  }

  @Then("^it has no element but (.+)$")
  public void onlyElements(String listed) {
    Flow flow = relay.trace().get(relay.selected());
    List<Element> allowed = Cells.items(listed).stream().map(ElementNames::parse).toList();
    List<Element> present =
        Stream.of(Element.values()).filter(element -> flow.get(element) != null).toList();
    relay.check(
        allowed.containsAll(present),
        relay.selected(),
        "no element but " + names(allowed) + " in " + Flows.name(flow.type()),
        names(present));
  }

  private static String names(List<Element> elements) {
    return elements.stream().map(ElementNames::brief).collect(joining(", "));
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
