package org.isdntck.steps;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.isdntck.api.q85.Element;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.FlowType;
import org.isdntck.api.q85.Party;
import org.isdntck.core.protocol.ElementNames;
import org.isdntck.core.protocol.Flows;
import org.isdntck.core.shape.Terms;
import org.jspecify.annotations.Nullable;

/** Steps that hand one entity a flow and judge the flows that come out. */
public final class GvnsFlowSteps {
  static final String PARTY = "(FE[1-5]|the caller|the called user)";

  /** Action 625 lets FE1 send any call to FE5. */
  private static final String NEXT = "the next exchange";

  private static final String PARTY_OR_NEXT = "(FE[1-5]|the caller|the called user|" + NEXT + ")";

  static final String FLOW =
      "((?:ENQUIRY [1-3]|REQ\\.INFO|INFORM 1)"
          + " (?:req\\.ind|resp\\.conf)|setup|prompt|digits|follow-on|answer|release)";
  static final String FIRST_CALL = "1";

  private final Conversation conversation;
  private final Relay relay;
  private final CallRecordSteps records;

  private String call = FIRST_CALL;

  public GvnsFlowSteps(Conversation conversation, Relay relay, CallRecordSteps records) {
    this.records = records;
    this.conversation = conversation;
    this.relay = relay;
  }

  static Party party(String words) {
    return Terms.parse(Party.class, words.replace("the ", "").replace(" user", ""));
  }

  private Party party(String words, String id) {
    return words.equals(NEXT) ? relay.nextExchange(id).orElse(Party.FE3) : party(words);
  }

  static FlowType type(String name) {
    return requireNonNull(Flows.type(name), name);
  }

  @When("^" + PARTY + " receives (a rejection in )?" + FLOW + " from " + PARTY_OR_NEXT + ":$")
  public void receives(
      String to, @Nullable String rejection, String flow, String from, DataTable table) {
    Map<String, String> row = Tables.row(table);
    String id = requireNonNullElse(row.remove("call"), FIRST_CALL);
    String network = row.remove("network");
    Map<Element, String> elements = new EnumMap<>(Element.class);
    row.forEach((element, value) -> elements.put(ElementNames.parse(element), value));
    hand(
        new Flow(id, type(flow), party(from, id), party(to), rejection != null, network, elements));
  }

  @When("^" + PARTY + " receives (a rejection in )?" + FLOW + " from " + PARTY_OR_NEXT + "$")
  public void receivesBare(String to, @Nullable String rejection, String flow, String from) {
    hand(
        new Flow(
            call, type(flow), party(from, call), party(to), rejection != null, null, Map.of()));
  }

  @Given("^the product may refuse this data$")
  public void mayRefuse() {
    relay.mayRefuse();
  }

  @Given("^the suite answers for FE4$")
  public void answerForFe4() {
    relay.answerForFe4();
  }

  @When("^the called user answers, if FE3 calls$")
  public void answers() {
    if (find(flow -> flow.type() == FlowType.SETUP && flow.to() == Party.CALLED) >= 0) {
      relay.hand(Flow.of(call, FlowType.ANSWER, Party.CALLED, Party.FE3, Map.of()));
    }
  }

  @When("^the called user of call (\\w+) answers$")
  public void answersCall(String id) {
    relay.hand(Flow.of(id, FlowType.ANSWER, Party.CALLED, Party.FE3, Map.of()));
  }

  @Then("^FE3 has answered call (\\w+) to (FE[15]) with access (\\w+)$")
  public void hasAnswered(String id, String to, String access) {
    int index =
        IntStream.range(0, relay.trace().size())
            .filter(
                i ->
                    relay.trace().get(i).type() == FlowType.INFORM1_RESP
                        && relay.trace().get(i).call().equals(id))
            .findFirst()
            .orElse(-1);
    Flow answer = index < 0 ? null : relay.trace().get(index);
    relay.check(
        answer != null && answer.to() == party(to) && access.equals(answer.get(Element.ACCESS)),
        index,
        "call " + id + " answered to " + to + " with access " + access,
        answer == null ? "no answer" : Flows.describe(answer));
  }

  private void hand(Flow flow) {
    call = flow.call();
    records.before(call);
    relay.hand(flow);
  }

  @Then("^" + PARTY + " sends " + FLOW + " to " + PARTY_OR_NEXT + "$")
  public void sends(String from, String flow, String to) {
    relay.requireVisible(party(from), party(to, call));
    Predicate<Flow> wanted =
        sent ->
            sent.type() == type(flow)
                && sent.from() == party(from)
                && sent.to() == party(to, call)
                && !sent.rejected();
    relay.select(find(wanted));
    relay.check(
        relay.selected() >= 0
            && recent().stream().filter(wanted).map(Flow::call).distinct().count()
                == recent().stream().filter(wanted).count(),
        relay.trace().size() - 1,
        "one " + flow + " from " + from + " to " + to,
        describeRecent());
  }

  @Then("^" + PARTY + " sends no " + FLOW + "$")
  public void sendsNo(String from, String flow) {
    none(
        sent -> sent.type() == type(flow) && sent.from() == party(from),
        "no " + flow + " from " + from);
  }

  @Then("^" + PARTY + " gives no routing answer$")
  public void noRoutingAnswer(String from) {
    none(
        sent -> Flows.isResponse(sent.type()) && sent.from() == party(from) && !sent.rejected(),
        "no routing answer from " + from);
  }

  @Then("^" + PARTY + " turns the call down toward " + PARTY + "$")
  public void turnsDown(String from, String to) {
    none(
        sent ->
            sent.from() == party(from)
                && !isRefusal(sent)
                && sent.type() != FlowType.PROMPT
                && sent.to() != Party.FE4,
        "nothing but a rejection or release from " + from);
    relay.check(
        find(sent -> sent.from() == party(from) && sent.to() == party(to) && isRefusal(sent)) >= 0,
        relay.trace().size() - 1,
        "a rejection or release from " + from + " to " + to,
        describeRecent());
  }

  private static boolean isRefusal(Flow flow) {
    return flow.rejected() || flow.type() == FlowType.RELEASE;
  }

  @Then("^the flows are ones that the Recommendation permits$")
  public void permitted() {
    conversation.facts().put("outcome", outcome());
    conversation.facts().put("reply", reply());
    conversation.judge(describeRecent());
  }

  private String reply() {
    if (recent().isEmpty()) {
      return "nothing";
    }
    return isRefusal(recent().get(0)) ? "rejection" : Terms.of(recent().get(0).type());
  }

  private String outcome() {
    return find(flow -> flow.type() == FlowType.SETUP && flow.to() == Party.CALLED) >= 0
        ? "completed"
        : "rejected";
  }

  private void none(Predicate<Flow> unwanted, String expected) {
    int index = find(unwanted);
    relay.check(
        index < 0,
        index,
        expected,
        index < 0 ? describeRecent() : Flows.describe(relay.trace().get(index)));
  }

  private int find(Predicate<Flow> wanted) {
    return IntStream.range(relay.firstRecent(), relay.trace().size())
        .filter(i -> wanted.test(relay.trace().get(i)))
        .findFirst()
        .orElse(-1);
  }

  private List<Flow> recent() {
    return relay.trace().subList(relay.firstRecent(), relay.trace().size());
  }

  private String describeRecent() {
    return TraceText.brief(recent());
  }

  @Then("^" + PARTY + " sends no flow that carries ([a-z -]+) (\\S+)$")
  public void sendsNoneWith(String from, String element, String value) {
    none(
        sent -> sent.from() == party(from) && value.equals(sent.get(ElementNames.parse(element))),
        "no " + element + " " + value + " from " + from);
  }
}
