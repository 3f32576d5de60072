package org.isdntck.steps;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.isdntck.api.e172.Connection;
import org.isdntck.api.e172.PlanningRole;
import org.isdntck.api.internal.Cells;
import org.isdntck.api.internal.ElementRow;
import org.isdntck.api.internal.Operation;
import org.isdntck.api.internal.Terms;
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

  @When("^it is reviewed for (\\S+)( with an ISDN-only service)?$")
  public void review(String traffic, @Nullable String isdnOnly) {
    conversation.ask(
        Operation.REVIEW_CONNECTION,
        new Connection(Terms.parse(Connection.Traffic.class, traffic), isdnOnly != null, elements),
        traffic + Cells.text(isdnOnly) + " over " + String.join("; ", summary));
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
    conversation.ask(Operation.CLASSIFY, path, Cells.describe(path));
  }
}
