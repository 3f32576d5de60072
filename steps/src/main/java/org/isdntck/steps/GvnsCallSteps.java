package org.isdntck.steps;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static org.isdntck.core.Texts.orEmpty;
import static org.isdntck.steps.GvnsFlowSteps.FIRST_CALL;
import static org.isdntck.steps.GvnsFlowSteps.PARTY;
import static org.isdntck.steps.GvnsFlowSteps.party;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isdntck.api.q85.Element;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.FlowType;
import org.isdntck.api.q85.Party;
import org.isdntck.core.protocol.Flows;
import org.isdntck.core.shape.Cells;
import org.isdntck.core.shape.Terms;
import org.jspecify.annotations.Nullable;

/** Steps that relay whole GVNS calls among the product's entities and the stand-in. */
public final class GvnsCallSteps {
  private final Relay relay;

  public GvnsCallSteps(Relay relay) {
    this.relay = relay;
  }

  @When("^line (\\d+) dials \"(\\d*)\"(?: and, when asked, enters ([\\d, ]+))?$")
  public void dials(String line, String digits, @Nullable String codes) {
    relay.willEnter(Cells.items(orEmpty(codes)));
    relay.run(List.of(setup(FIRST_CALL, line, digits)));
  }

  @When("^these calls are made at once:$")
  public void dialTogether(DataTable table) {
    relay.run(
        Tables.rows(table).stream()
            .map(
                row ->
                    setup(
                        orEmpty(row.get("call")),
                        orEmpty(row.get("line")),
                        orEmpty(row.get("dials"))))
            .toList());
  }

  private static Flow setup(String call, String line, String digits) {
    return Flow.of(
        call,
        FlowType.SETUP,
        Party.CALLER,
        Party.FE1,
        Map.of(Element.CLI, line, Element.DIALLED, digits));
  }

  @When("^the caller follows on with \"(\\d+)\"$")
  public void followsOn(String digits) {
    relay.run(
        List.of(
            Flow.of(
                FIRST_CALL,
                FlowType.FOLLOW_ON,
                Party.CALLER,
                Party.FE1,
                Map.of(Element.DIALLED, digits))));
  }

  @When("^(the caller|the called user) hangs up$")
  public void hangsUp(String user) {
    relay.run(
        List.of(
            Flow.of(
                FIRST_CALL,
                FlowType.RELEASE,
                party(user),
                party(user) == Party.CALLER ? Party.FE1 : Party.FE3,
                Map.of())));
  }

  @Then("^(?:the call|call (\\w+)) ((?:is completed on|is turned down).*)$")
  public void outcome(@Nullable String id, String alternatives) {
    String call = requireNonNullElse(id, FIRST_CALL);
    List<Flow> flows =
        relay.trace().subList(relay.firstRecent(), relay.trace().size()).stream()
            .filter(flow -> flow.call().equals(call))
            .toList();
    String reached =
        flows.stream()
            .filter(flow -> flow.type() == FlowType.SETUP && flow.to() == Party.CALLED)
            .map(flow -> orEmpty(flow.get(Element.TNRN)))
            .collect(joining(" and "));
    boolean answered =
        flows.stream()
            .anyMatch(
                flow ->
                    flow.type() == FlowType.INFORM1_RESP
                        && flow.to() == Party.FE1
                        && !flow.rejected());
    // A caller who has no further code to give hangs up, which ends the attempt just as well.
    boolean released =
        flows.stream()
            .anyMatch(
                flow ->
                    flow.type() == FlowType.RELEASE
                        && (flow.to() == Party.CALLER || flow.from() == Party.CALLER));
    String got =
        reached.isEmpty()
            ? (released && !answered ? "is turned down" : "is neither completed nor turned down")
            : (answered && !released ? "is completed on " : "fails after ringing ") + reached;
    relay.check(
        Conversation.alternatives(alternatives).contains(got),
        relay.trace().size() - 1,
        "the call " + alternatives,
        "the call " + got);
  }

  @Then("^no flow of call (\\w+) has another ([a-z-]+) than (\\S+)$")
  public void unmixed(String call, String name, String value) {
    Element element = Terms.parse(Element.class, name);
    int stray =
        IntStream.range(0, relay.trace().size())
            .filter(
                i ->
                    relay.trace().get(i).call().equals(call)
                        && !value.equals(
                            requireNonNullElse(relay.trace().get(i).get(element), value)))
            .findFirst()
            .orElse(-1);
    relay.check(
        stray < 0,
        stray,
        name + " " + value + " throughout call " + call,
        stray < 0 ? "no other" : Flows.describe(relay.trace().get(stray)));
  }

  @Then("^the information flows (are|start with):$")
  public void sequence(String extent, DataTable table) {
    List<String> expected = new ArrayList<>();
    for (Map<String, String> row : Tables.rows(table)) {
      Flow flow =
          Flow.of(
              FIRST_CALL,
              GvnsFlowSteps.type(orEmpty(row.get("flow"))),
              party(orEmpty(row.get("from"))),
              party(orEmpty(row.get("to"))),
              Map.of());
      if (isShown(flow)) {
        expected.add(Flows.describe(flow));
      }
    }
    int[] shown =
        IntStream.range(relay.firstRecent(), relay.trace().size())
            .filter(i -> isShown(relay.trace().get(i)))
            .toArray();
    List<String> got =
        IntStream.of(shown)
            .mapToObj(relay.trace()::get)
            .map(
                flow ->
                    Flows.describe(
                        Flow.of(flow.call(), flow.type(), flow.from(), flow.to(), Map.of())))
            .toList();
    int same = 0;
    while (same < expected.size()
        && same < got.size()
        && expected.get(same).equals(got.get(same))) {
      same++;
    }
    if (same == expected.size() && (same == got.size() || !extent.equals("are"))) {
      relay.check(true, -1, String.join(", ", expected), "those flows, in that order");
    } else {
      relay.check(
          false,
          same < shown.length ? shown[same] : relay.trace().size() - 1,
          "flow " + (same + 1) + ": " + (same < expected.size() ? expected.get(same) : "none"),
          same < got.size() ? got.get(same) : "none");
    }
  }

  private boolean isShown(Flow flow) {
    return !Flows.isBasicCall(flow.type())
        && !Flows.isInternal(relay.provisioning(), flow.from(), flow.to());
  }

  @Then("^between " + PARTY + " and " + PARTY + " pass(?:es)? only (.+)$")
  public void onlyBetween(String one, String other, String names) {
    relay.requireVisible(party(one), party(other));
    Set<Party> ends = EnumSet.of(party(one), party(other));
    int stray =
        IntStream.range(0, relay.trace().size())
            .filter(
                i -> {
                  Flow flow = relay.trace().get(i);
                  return ends.equals(EnumSet.of(flow.from(), flow.to()))
                      && !Flows.isBasicCall(flow.type())
                      && Stream.of(names.split(" and "))
                          .noneMatch(Flows.name(flow.type())::startsWith);
                })
            .findFirst()
            .orElse(-1);
    relay.check(
        stray < 0,
        stray,
        "only " + names + " between " + one + " and " + other,
        stray < 0 ? "no other flow" : Flows.describe(relay.trace().get(stray)));
  }
}
