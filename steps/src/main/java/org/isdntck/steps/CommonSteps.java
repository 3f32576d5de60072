package org.isdntck.steps;

import static java.util.Map.entry;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.After;
import io.cucumber.java.Before;
import io.cucumber.java.Scenario;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.isdntck.core.protocol.ClaimNames;
import org.isdntck.core.protocol.Need;
import org.jspecify.annotations.Nullable;

/** Steps for any role: preconditions, facts of an answer, and judgement by the checker. */
public final class CommonSteps {
  /** The words that scenarios use for the fields of answers. */
  private static final String FACTS =
      "country code|national number|NDC|subscriber number|network|area|number"
          + " reached|selection|identity|installation|DDI|sub-address|user-to-user"
          + " information|TMR|USI|ISUP preference|category|called number|numbering plan|satellite"
          + " indicator|echo control indicator|initiator";

  private static final Map<String, String> FIELDS =
      Map.ofEntries(
          entry("number reached", "number"),
          entry("selection", "selected"),
          entry("sub-address", "subaddress"),
          entry("user-to-user information", "user to user"),
          entry("ISUP preference", "preference"),
          entry("called number", "called"),
          entry("numbering plan", "plan"),
          entry("satellite indicator", "satellites"),
          entry("echo control indicator", "echo control"));

  private final Conversation conversation;

  public CommonSteps(Conversation conversation) {
    this.conversation = conversation;
  }

  @Before
  public void begin(Scenario scenario) {
    conversation.context().begin(scenario.getName(), scenario.getUri() + ":" + scenario.getLine());
    conversation.context().reviewBy(conversation::refusals);
  }

  @After
  public void end(Scenario scenario) {
    if (!scenario.isFailed()) {
      conversation.context().end();
    }
  }

  @Given("^the product claims (.+)$")
  public void claims(String need) {
    conversation.require(List.of(Need.parse(need)));
  }

  @Given("^any service that the product claims$")
  public void anyService() {
    conversation.allowAnyService();
  }

  @Given("^option (\\S+) can be turned off$")
  public void canBeTurnedOff(String option) {
    if (conversation.claims(ClaimNames.ALWAYS_ON + option)) {
      throw new ScenarioStop(
          ScenarioStop.Kind.NOT_APPLICABLE, "option " + option + " is always on", List.of());
    }
  }

  @Then("^the (" + FACTS + ") is (.+)$")
  public void factIs(String fact, String alternatives) {
    conversation.expect(
        fact, FIELDS.getOrDefault(fact, fact.toLowerCase(Locale.ROOT)), alternatives);
  }

  @Then(
      "^the (?:number|plan|connection|address) is (not"
          + " )?(valid|acceptable|allocated|permitted|delivered)$")
  public void flagIs(@Nullable String not, String flag) {
    conversation.expectFlag(flag, not == null);
  }

  @Then("^the answer is one that the Recommendation permits$")
  public void permitted() {
    conversation.judgeAnswers();
  }

  @Then("^the sheet expects:$")
  public void sheetExpects(DataTable table) {
    Tables.row(table)
        .forEach(
            (fact, expected) -> {
              if (!Conversation.alternatives(expected).contains(conversation.fact(fact))) {
                throw new ScenarioStop(
                    ScenarioStop.Kind.REMARK,
                    "the sheet expects "
                        + inWords(fact, expected)
                        + " and the product answers "
                        + inWords(fact, conversation.fact(fact))
                        + ", which the Recommendation also permits",
                    List.of());
              }
            });
  }

  private static String inWords(String fact, String value) {
    return switch (value) {
      case "yes" -> fact;
      case "no" -> "not " + fact;
      default -> fact + " " + value;
    };
  }

  @Then("^the sheet is wrong:$")
  public void sheetIsWrong(DataTable table) {
    Map<String, String> row = Tables.row(table);
    throw new ScenarioStop(
        ScenarioStop.Kind.REMARK,
        "the sheet is wrong, not the product: it expects "
            + row.get("expects")
            + ", but "
            + row.get("requirement")
            + " calls for "
            + row.get("calls for"),
        List.of());
  }
}
