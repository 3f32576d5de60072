package org.isdntck.steps;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static org.isdntck.core.Texts.orEmpty;
import static org.isdntck.core.copy.AttemptCopy.copy;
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
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isdntck.api.q85.Element;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.FlowType;
import org.isdntck.api.q85.Mechanism;
import org.isdntck.api.q85.Party;
import org.isdntck.api.q85.Provisioning;
import org.isdntck.core.BadInput;
import org.isdntck.core.protocol.ElementNames;
import org.isdntck.core.protocol.Flows;
import org.isdntck.core.protocol.GvnsNeeds;
import org.isdntck.core.protocol.Question;
import org.isdntck.core.shape.Cells;
import org.jspecify.annotations.Nullable;

/** Steps that relay whole GVNS calls among the product's entities and the stand-in. */
public final class GvnsCallSteps {
  private final Conversation conversation;
  private final Relay relay;
  private final Callers callers;

  public GvnsCallSteps(Conversation conversation, Relay relay) {
    this.conversation = conversation;
    this.relay = relay;
    callers = new Callers(relay);
  }

  @When(
      "^line (\\d+) dials the remote access number alone, enters ([\\d, ]+), and then gives"
          + " (\\d+)$")
  public void dialsCodeFirst(String line, String codes, String destination) {
    Question.Attempt attempt =
        Question.Attempt.of(
            FIRST_CALL,
            line,
            orEmpty(relay.provisioning().remoteAccessNumber()),
            Cells.items(codes));
    callers.make(List.of(copy(attempt).thenGives(destination).build()), false);
  }

  @When("^line (\\d+) calls (\\d+) by remote access, with the code ([\\d, ]+)$")
  public void callsByRemoteAccess(String line, String number, String codes) {
    if (GvnsNeeds.takesTheNumberFirst(conversation.context().claims())) {
      dials(line, relay.provisioning().remoteAccessNumber() + number, codes);
    } else {
      dialsCodeFirst(line, codes, number);
    }
  }

  @When("^line (\\d+) dials \"(\\d*)\"(?: and, when asked, enters ([\\d, ]+))?$")
  public void dials(String line, String digits, @Nullable String codes) {
    callers.make(
        List.of(Question.Attempt.of(FIRST_CALL, line, digits, Cells.items(orEmpty(codes)))), false);
  }

  @When("^these calls are made (at once|one after another):$")
  public void dialSeveral(String how, DataTable table) {
    callers.make(Tables.list(table, Question.Attempt.class), how.equals("at once"));
  }

  @When("^the caller follows on with \"(\\d+)\"$")
  public void followsOn(String digits) {
    callers.followOn(FIRST_CALL, digits);
  }

  @When("^(the caller|the called user) hangs up$")
  public void hangsUp(String user) {
    callers.hangUp(FIRST_CALL, party(user));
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
            .filter(
                flow ->
                    flow.type() == FlowType.SETUP
                        && flow.to() == Party.CALLED
                        && !callers.isBusy(flow))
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
    boolean tried = flows.stream().anyMatch(flow -> flow.from() == Party.CALLED);
    String got =
        reached.isEmpty()
            ? (released && (!answered || tried)
                ? "is turned down"
                : "is neither completed nor turned down")
            : (answered && !released ? "is completed on " : "fails after ringing ") + reached;
    relay.check(
        Conversation.alternatives(alternatives).contains(got),
        relay.trace().size() - 1,
        "the call " + alternatives,
        "the call " + got);
  }

  @Then("^no flow of call (\\w+) has another ([a-z -]+) than (\\S+)$")
  public void unmixed(String call, String name, String value) {
    Element element = ElementNames.parse(name);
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
      if (isShown(flow) && holds(row.get("only"))) {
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

  /** Whether this call is one in which a flow with that condition is sent. */
  private boolean holds(@Nullable String condition) {
    boolean transit =
        relay.provisioning().providers().stream().allMatch(Provisioning.Provider::transit)
            || (!relay.isPlaced() && relay.nextExchange(FIRST_CALL).equals(Optional.of(Party.FE5)));
    return switch (orEmpty(condition)) {
      case "" -> true;
      case "with FE5" -> transit;
      case "without FE5" -> !transit;

      case "under Type B" -> relay.provisioning().mechanism() == Mechanism.B;
      case "under Type C" -> relay.provisioning().mechanism() == Mechanism.C;
      default -> throw new BadInput("'" + condition + "' is no condition on a flow");
    };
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
