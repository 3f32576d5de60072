package org.isdntck.steps;

import static org.isdntck.core.Texts.orEmpty;
import static org.isdntck.core.shape.Change.change;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.isdntck.api.e172.Connection;
import org.isdntck.api.e172.PlanningRole;
import org.isdntck.core.BadInput;
import org.isdntck.core.protocol.ElementRow;
import org.isdntck.core.protocol.Operations;
import org.isdntck.core.shape.Cells;
import org.isdntck.core.shape.Terms;
import org.jspecify.annotations.Nullable;

/** Steps for the planning role of E.172. */
public final class PlanningSteps {
  private final Conversation conversation;
  private final List<Connection.Segment> elements = new ArrayList<>();
  private final List<String> summary = new ArrayList<>();

  public PlanningSteps(Conversation conversation) {
    this.conversation = conversation;
  }

  @Given("^a connection of these elements:$")
  public void elements(DataTable table) {
    for (Map<String, String> row : Tables.rows(table)) {
      summary.add(Cells.describe(row));
      elements.add(Cells.bind(row, ElementRow.class, Map.of()).element());
    }
  }

  @Given("^element (\\d+) has these (nodes|links):$")
  public void details(int number, String kind, DataTable table) {
    if (number < 1 || number > elements.size()) {
      throw new BadInput("the connection has no element " + number);
    }
    Connection.Segment element = elements.get(number - 1);
    elements.set(
        number - 1,
        kind.equals("nodes")
            ? change(element, Connection.Segment::nodes)
                .to(Tables.list(table, Connection.Node.class))
            : change(element, Connection.Segment::links)
                .to(Tables.list(table, Connection.Link.class)));
  }

  @When("^it is reviewed for (\\S+)( with an ISDN-only service)?$")
  public void review(String traffic, @Nullable String isdnOnly) {
    conversation.ask(
        Operations.REVIEW_CONNECTION,
        new Connection(Terms.parse(Connection.Traffic.class, traffic), isdnOnly != null, elements),
        traffic + orEmpty(isdnOnly) + " over " + String.join("; ", summary));
  }

  @Then("^the review has (\\S+) taken out$")
  public void takenOut(String device) {
    String got = conversation.fact("taken out");
    conversation.check(
        Cells.items(got).contains(device), device + " taken out", "taken out: " + got);
  }

  @When("^this path is classified:$")
  public void classify(DataTable table) {
    PlanningRole.NetworkPath path =
        Cells.bind(Tables.row(table), PlanningRole.NetworkPath.class, Map.of());
    conversation.ask(Operations.CLASSIFY, path, Cells.describe(path));
  }
}
