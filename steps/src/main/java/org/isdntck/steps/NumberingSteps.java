package org.isdntck.steps;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.isdntck.api.e164.AddressingRole;
import org.isdntck.api.e164.DiallingRole;
import org.isdntck.api.e164.IdentityRole;
import org.isdntck.api.e164.NumberRole;
import org.isdntck.api.e164.NumberingPlan;
import org.isdntck.api.e164.PlanRole;
import org.isdntck.core.protocol.Operations;
import org.isdntck.core.shape.Cells;

/** Steps for the roles of E.164. */
public final class NumberingSteps {
  private final Conversation conversation;
  private Map<String, String> planRow = Map.of();
  private List<NumberingPlan.Destination> destinations = List.of();
  private List<DiallingRole.Selection> selections = List.of();
  private List<AddressingRole.Installation> installations = List.of();

  public NumberingSteps(Conversation conversation) {
    this.conversation = conversation;
  }

  @Given("^a numbering plan:$")
  public void plan(DataTable table) {
    planRow = Tables.row(table);
  }

  @Given("^these destination codes:$")
  public void destinations(DataTable table) {
    destinations = Tables.list(table, NumberingPlan.Destination.class);
  }

  @Given("^these selection prefixes:$")
  public void selections(DataTable table) {
    selections = Tables.list(table, DiallingRole.Selection.class);
  }

  @Given("^these installations:$")
  public void installations(DataTable table) {
    installations = Tables.list(table, AddressingRole.Installation.class);
  }

  @When("^the number \"(.*)\" is validated$")
  public void validate(String number) {
    conversation.ask(Operations.VALIDATE, new NumberRole.Candidate(number));
  }

  @When("^this number is validated:$")
  public void validateCell(DataTable table) {
    validate(Tables.row(table).getOrDefault("number", ""));
  }

  @When("^the plan is reviewed$")
  public void review() {
    conversation.ask(Operations.REVIEW_PLAN, numberingPlan());
  }

  @When("^the number \"(.*)\" is analysed$")
  public void analyse(String number) {
    conversation.ask(Operations.ANALYSE, new PlanRole.PlanNumber(numberingPlan(), number));
  }

  @When("^a caller in area (\\d+) dials \"(.*)\"$")
  public void dial(String ndc, String dialled) {
    dial(Map.of("caller ndc", ndc, "dialled", dialled));
  }

  @When("^a caller dials:$")
  public void dialRow(DataTable table) {
    dial(Tables.row(table));
  }

  private void dial(Map<String, String> row) {
    DiallingRole.Dialling dialling =
        Cells.bind(
            row,
            DiallingRole.Dialling.class,
            Map.of("plan", numberingPlan(), "selections", selections));
    conversation.ask(Operations.DIAL, dialling);
  }

  @When("^this line is identified abroad:$")
  public void identify(DataTable table) {
    IdentityRole.Line line =
        Cells.bind(Tables.row(table), IdentityRole.Line.class, Map.of("plan", numberingPlan()));
    conversation.ask(Operations.IDENTIFY, line);
  }

  @Then("^the identity holds all of (\\d+)$")
  public void identityHolds(String number) {
    String identity = conversation.fact("identity");
    conversation.check(
        identity.replaceAll("\\D", "").endsWith(number),
        "an identity that holds " + number,
        "identity " + identity);
  }

  @Then("^the identity holds nothing but digits of (\\d+)$")
  public void identityIsBare(String number) {
    String identity = conversation.fact("identity");
    conversation.check(
        !identity.isEmpty() && number.endsWith(identity),
        "no prefix or symbol beside " + number,
        "identity " + identity);
  }

  @When("^this address is called:$")
  public void deliver(DataTable table) {
    AddressingRole.Address address =
        Cells.bind(
            Tables.row(table),
            AddressingRole.Address.class,
            Map.of("installations", installations));
    AddressingRole.Delivery delivery = conversation.ask(Operations.DELIVER, address);
    if (!delivery.delivered()) {
      conversation.facts().keySet().retainAll(Set.of("delivered"));
    }
    if (address.octets()) {
      conversation
          .facts()
          .computeIfPresent("subaddress", (name, octets) -> octets.toUpperCase(Locale.ROOT));
    }
  }

  private NumberingPlan numberingPlan() {
    return Cells.bind(planRow, NumberingPlan.class, Map.of("destinations", destinations));
  }
}
