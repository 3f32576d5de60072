package org.isdntck.steps;

import static java.util.Map.entry;
import static org.isdntck.core.copy.SegmentCopy.copy;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isdntck.api.e172.Connection;
import org.isdntck.api.e172.PlanningRole;
import org.isdntck.core.BadInput;
import org.isdntck.core.protocol.ElementRow;
import org.isdntck.core.protocol.Needs;
import org.isdntck.core.protocol.Operations;
import org.isdntck.core.shape.Cells;
import org.isdntck.core.shape.Terms;
import org.jspecify.annotations.Nullable;

/** Steps for the planning role of E.172. */
public final class PlanningSteps {
  private static final List<Connection.Traffic> CIRCUIT_TRAFFIC =
      List.of(
          Connection.Traffic.SPEECH,
          Connection.Traffic.AUDIO,
          Connection.Traffic.UNRESTRICTED_64K,
          Connection.Traffic.PSTN_TELEPHONY,
          Connection.Traffic.VOICE_BAND_DATA);

  private final Conversation conversation;
  private final PrintedTableSteps printed;
  private final List<Connection.Segment> elements = new ArrayList<>();
  private final List<Map<String, String>> columns = new ArrayList<>();
  private boolean reviewed;

  public PlanningSteps(Conversation conversation, PrintedTableSteps printed) {
    this.conversation = conversation;
    this.printed = printed;
  }

  @Given("^a connection of these elements:$")
  public void elements(DataTable table) {
    if (reviewed) {
      elements.clear();
      reviewed = false;
    }
    Tables.list(table, ElementRow.class).forEach(row -> elements.add(row.element()));
  }

  @Given("^element (\\d+) has these (nodes|links):$")
  public void details(int number, String kind, DataTable table) {
    Connection.Segment element = element(number);
    elements.set(
        number - 1,
        kind.equals("nodes")
            ? copy(element).nodes(Tables.list(table, Connection.Node.class)).build()
            : copy(element).links(Tables.list(table, Connection.Link.class)).build());
  }

  @Given("^element (\\d+) is changed to:$")
  public void changed(int number, DataTable table) {
    alter(number, Tables.row(table));
  }

  @Given("^the columns stand for:$")
  public void columns(DataTable table) {
    columns.addAll(Tables.rows(table));
  }

  @Given("^element (\\d+) is what the column stands for$")
  public void asTheColumn(int number) {
    Map<String, String> cells =
        new HashMap<>(
            columns.stream()
                .filter(row -> printed.column().equals(row.get("column")))
                .findFirst()
                .orElseThrow(
                    () -> new BadInput("nothing says what '" + printed.column() + "' stands for")));
    cells.remove("column");
    alter(number, cells);
  }

  /**
   * A national element has a link after each node; the international one has a node at both ends.
   */
  @Given(
      "^element (\\d+) is a chain with (as many (?:nodes|links) as|one (?:node|link) more than) the"
          + " cell says$")
  public void asTheCell(int number, String extent) {
    int endNode = element(number).part() == Connection.Part.INTERNATIONAL ? 1 : 0;
    int links = Integer.parseInt(printed.says()) - (extent.contains("node") ? endNode : 0);
    int moreNodes = extent.startsWith("one node") ? 1 : 0;
    int moreLinks = extent.startsWith("one link") ? 1 : 0;
    alter(
        number,
        Map.ofEntries(
            entry("nodes", Integer.toString(links + endNode + moreNodes)),
            entry("links", Integer.toString(links + moreLinks))));
  }

  private Connection.Segment element(int number) {
    if (number < 1 || number > elements.size()) {
      throw new BadInput("the connection has no element " + number);
    }
    return elements.get(number - 1);
  }

  private void alter(int number, Map<String, String> cells) {
    Map<String, String> row = Cells.row(ElementRow.of(element(number)));
    row.putAll(cells);
    elements.set(number - 1, Cells.bind(row, ElementRow.class, Map.of()).element());
  }

  @When("^it is reviewed(?: for (.+?))?( with an ISDN-only service)?$")
  public void review(@Nullable String named, @Nullable String isdnOnly) {
    Connection.Traffic traffic =
        named == null
            ? conversation.service(CIRCUIT_TRAFFIC, Needs::of)
            : Terms.parse(Connection.Traffic.class, named);
    reviewed = true;
    conversation.ask(
        Operations.REVIEW_CONNECTION,
        new Connection(traffic, isdnOnly != null, List.copyOf(elements)));
  }

  @Then("^the connection is permitted for a tick, and not for a no$")
  public void permittedAsTheCell() {
    conversation.expectFlag("permitted", printed.says(PrintedTableSteps.TICK, "no"));
  }

  @Then("^the review has (\\S+) taken out$")
  public void takenOut(String device) {
    String got = conversation.fact("taken out");
    conversation.check(
        Cells.items(got).contains(device), device + " taken out", "taken out: " + got);
  }

  @When("^this path is classified:$")
  public void classify(DataTable table) {
    conversation.ask(
        Operations.CLASSIFY,
        Cells.bind(Tables.row(table), PlanningRole.NetworkPath.class, Map.of()));
  }
}
