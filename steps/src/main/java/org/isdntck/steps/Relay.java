package org.isdntck.steps;

import static org.isdntck.core.Texts.orEmpty;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isdntck.api.Role;
import org.isdntck.api.q85.Element;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.FlowType;
import org.isdntck.api.q85.GvnsRole;
import org.isdntck.api.q85.Party;
import org.isdntck.api.q85.Provisioning;
import org.isdntck.core.BadInput;
import org.isdntck.core.Drawing;
import org.isdntck.core.FlowViolation;
import org.isdntck.core.Violation;
import org.isdntck.core.protocol.Checker;
import org.isdntck.core.protocol.ClaimNames;
import org.isdntck.core.protocol.Flows;
import org.isdntck.core.protocol.GvnsNeeds;
import org.isdntck.core.protocol.Operations;
import org.isdntck.core.protocol.Turn;
import org.jspecify.annotations.Nullable;

/** Carries GVNS flows to the product's entities or to the stand-in, and keeps the trace. */
public final class Relay {
  /** Several times the flows that any one step causes. */
  private static final int MAX_FLOWS = 200;

  private static final int MAX_REFUSALS = 50;

  private final Conversation conversation;
  private final List<Flow> trace = new ArrayList<>();
  private final List<Flow> handed = new ArrayList<>();
  private final BitSet byProduct = new BitSet();
  private final BitSet toProduct = new BitSet();
  private Function<Flow, Optional<Flow>> users = flow -> Optional.empty();
  private final List<Turn> turns = new ArrayList<>();
  private boolean placed;

  private final Map<String, Map<String, String>> callRecords = new HashMap<>();
  private Supplier<Provisioning> source =
      () -> {
        throw new BadInput("no GVNS is provisioned");
      };
  private @Nullable Provisioning provisioning;
  private @Nullable GvnsRole standIn;
  private boolean productProvisioned;
  private boolean answersForFe4;
  private boolean mayRefuse;
  private int firstRecent;
  private int selected = -1;
  private int judgedExtent;
  private List<RefusedAnswer> judged = List.of();
  private final Set<Party> claimsChecked = EnumSet.noneOf(Party.class);

  public Relay(Conversation conversation) {
    this.conversation = conversation;
    conversation.judgeFlowsBy(this::refusals);
  }

  void provisionFrom(Supplier<Provisioning> data) {
    source = data;
  }

  void answerForFe4() {
    answersForFe4 = true;
  }

  void mayRefuse() {
    mayRefuse = true;
  }

  /** How the callers and the called users reply in whole calls. */
  void usersReply(Function<Flow, Optional<Flow>> reply) {
    users = reply;
  }

  void select(int index) {
    selected = index;
  }

  /** The index of the flow that "it" stands for. */
  int selected() {
    return selected;
  }

  List<Flow> trace() {
    return trace;
  }

  Map<String, String> callRecord(String call) {
    return callRecords.getOrDefault(call, Map.of());
  }

  /** Where the flows start that answer the latest thing that the scenario did. */
  int firstRecent() {
    return firstRecent;
  }

  Provisioning provisioning() {
    if (provisioning == null) {
      provisioning = source.get();
    }
    return provisioning;
  }

  boolean isProduct(Party party) {
    return !Flows.isUser(party) && conversation.claims(ClaimNames.of(Role.valueOf(party.name())));
  }

  private void requireClaims(Flow flow) {
    boolean codeFirst =
        Stream.concat(trace.stream(), Stream.of(flow))
            .anyMatch(
                other ->
                    other.call().equals(flow.call())
                        && other.type() == FlowType.SETUP
                        && other.from() == Party.CALLER
                        && orEmpty(other.get(Element.DIALLED))
                            .equals(provisioning().remoteAccessNumber()));
    if (!claimsChecked.contains(flow.to())) {
      conversation.require(GvnsNeeds.of(flow.to(), provisioning()));
      claimsChecked.add(flow.to());
    }
    conversation.require(
        GvnsNeeds.of(flow, provisioning(), codeFirst, conversation.context().claims()));
  }

  /** The scenario is about a placement of Table 6-6, so FE1 is not free to go through FE5. */
  void keepToThePlacement() {
    placed = true;
  }

  boolean isPlaced() {
    return placed;
  }

  /** Where FE1 last sent INFORM 1 in this call. */
  Optional<Party> nextExchange(String call) {
    return trace.stream()
        .filter(
            flow ->
                flow.call().equals(call)
                    && flow.type() == FlowType.INFORM1_REQ
                    && flow.from() == Party.FE1)
        .map(Flow::to)
        .reduce((earlier, later) -> later);
  }

  /** A flow inside one box cannot be handed over or seen. */
  void requireVisible(Party from, Party to) {
    if (Flows.isInternal(provisioning(), from, to)) {
      throw new ScenarioStop(
          ScenarioStop.Kind.NOT_APPLICABLE,
          Flows.name(from) + " and " + Flows.name(to) + " are one box",
          List.of());
    }
  }

  /** Plays the neighbour of one of the product's entities. */
  void hand(Flow flow) {
    if (Flows.isUser(flow.to())) {
      throw new BadInput("a flow can be handed only to FE1 to FE5");
    }
    requireClaims(flow);
    requireVisible(flow.from(), flow.to());
    trace.add(flow);
    bySuite(List.of(flow));
    // FE3 may answer INFORM 1 before or after the called user does.
    if (flow.type() != FlowType.ANSWER) {
      firstRecent = trace.size();
    }
    relay(new ArrayDeque<>(deliver(trace.size() - 1, true)), false);
  }

  /** Carries the users' events, and all that follows from them, until nothing more is sent. */
  void run(List<Flow> events) {
    bySuite(events);
    firstRecent = trace.size();
    trace.addAll(events);
    relay(new ArrayDeque<>(IntStream.range(firstRecent, trace.size()).boxed().toList()), true);
  }

  private void bySuite(List<Flow> flows) {
    handed.addAll(flows);
    List<Flow> soFar = List.copyOf(handed);
    conversation.sent(() -> TraceText.sent(soFar, provisioning()));
  }

  /** The queue holds the places in the trace of the flows that are on their way. */
  private void relay(Deque<Integer> queue, boolean whole) {
    int start = trace.size();
    while (!queue.isEmpty()) {
      int index = queue.remove();
      Flow flow = trace.get(index);
      if (trace.size() - start > MAX_FLOWS) {
        throw mismatch(trace.size() - 1, "a call that ends", "over " + MAX_FLOWS + " flows");
      }
      if (Flows.isUser(flow.to())) {
        Optional<Flow> reply = whole ? users.apply(flow) : Optional.empty();
        if (reply.isPresent()) {
          queue.add(trace.size());
          trace.add(reply.get());
        }
      } else if (whole || Flows.isInternal(provisioning(), flow.from(), flow.to())) {
        // A release overtakes: the leg that it ends has the same call id as the one that follows
        // on.
        for (int sent : deliver(index, isProduct(flow.to()))) {
          if (trace.get(sent).type() == FlowType.RELEASE
              && queue.stream().noneMatch(other -> isBefore(other, sent))) {
            queue.addFirst(sent);
          } else {
            queue.add(sent);
          }
        }
      } else if (answersForFe4 && (flow.to() == Party.FE4 || flow.from() == Party.FE4)) {
        queue.addAll(deliver(index, flow.to() != Party.FE4));
      }
    }
    draw(-1);
  }

  /** Whether the one flow is ahead of the other on the same way. */
  private boolean isBefore(int one, int other) {
    Flow first = trace.get(one);
    return first.call().equals(trace.get(other).call()) && first.to() == trace.get(other).to();
  }

  /** Returns the places of the flows that the receiver sends. */
  private List<Integer> deliver(int index, boolean product) {
    Flow flow = trace.get(index);
    int first = trace.size();
    GvnsRole.Reaction reaction = product ? askProduct(flow) : standIn().receive(flow);
    toProduct.set(index, product);
    if (flow.to() == Party.FE1) {

      callRecords.put(flow.call(), reaction.callRecord());
    }
    for (Flow sent : reaction.flows()) {
      byProduct.set(trace.size(), product);
      trace.add(sent);
      if (!sent.call().equals(flow.call())
          || sent.from() == sent.to()
          || (sent.from() != flow.to()
              && !Flows.isInternal(provisioning(), flow.to(), sent.from()))) {
        throw mismatch(
            trace.size() - 1,
            "flows of call " + flow.call() + " from " + Flows.name(flow.to()) + " to another party",
            Flows.describe(sent) + " in call " + sent.call());
      }
    }
    List<Integer> sent = IntStream.range(first, trace.size()).boxed().toList();
    if (product) {
      turns.add(new Turn(index, sent, reaction.callRecord()));
    }
    return sent;
  }

  private GvnsRole.Reaction askProduct(Flow flow) {
    requireClaims(flow);
    if (!productProvisioned) {
      if (!conversation.context().ask(Operations.PROVISION, provisioning()).done()) {
        if (!mayRefuse) {
          throw mismatch(-1, "the provisioning loaded", "refused");
        }
        throw new ScenarioStop(ScenarioStop.Kind.SETTLED, "refused", List.of());
      }
      productProvisioned = true;
    }
    return conversation.context().ask(Operations.RECEIVE, flow);
  }

  private GvnsRole standIn() {
    if (standIn == null) {
      standIn = conversation.context().checker().standIn();
      standIn.provision(provisioning());
    }
    return standIn;
  }

  /** What no scenario needs to say: entities take sound data, and keep to their own calls. */
  private RuntimeException mismatch(int index, String expected, String got) {
    Violation violation = new Violation("Q85-6.6-entities", expected);
    return new RefusedAnswer(
            List.of(violation), TraceText.sent(inputs(index), provisioning()), got, drawing(index))
        .raise(conversation.context());
  }

  /** What the suite did in the call of this flow, up to it. */
  private List<Flow> inputs(int index) {
    return IntStream.rangeClosed(0, index)
        .filter(
            i ->
                !byProduct.get(i)
                    && (toProduct.get(i) || Flows.isUser(trace.get(i).from()))
                    && trace.get(i).call().equals(trace.get(index).call()))
        .mapToObj(trace::get)
        .toList();
  }

  /** The trace only grows, so it is judged again only when it has. */
  private List<RefusedAnswer> refusals() {
    int extent = trace.size() + turns.size();
    if (provisioning != null && extent != judgedExtent) {
      judged = judge(provisioning);
      judgedExtent = extent;
    }
    return judged;
  }

  /** Only the product's own flows, or its turn after one that it received, count against it. */
  private List<RefusedAnswer> judge(Provisioning data) {
    Checker checker = conversation.context().checker();
    return Stream.concat(
            checker.trace(data, trace).stream(), checker.turns(data, trace, turns).stream())
        .filter(fault -> !fault.unproven() && isProduct(fault.culprit()))
        .filter(fault -> (isAboutTheTurn(fault) ? toProduct : byProduct).get(fault.index()))
        .sorted(Comparator.comparingInt(FlowViolation::index))
        .limit(MAX_REFUSALS)
        .map(
            fault ->
                new RefusedAnswer(
                    List.of(fault.violation()),
                    TraceText.sent(inputs(fault.index()), data),
                    got(fault),
                    drawing(fault.index())))
        .toList();
  }

  private boolean isAboutTheTurn(FlowViolation fault) {
    return trace.get(fault.index()).to() == fault.culprit();
  }

  private String got(FlowViolation fault) {
    String flow = Flows.describe(trace.get(fault.index()));
    if (!isAboutTheTurn(fault)) {
      return flow;
    }
    List<Flow> sent =
        turns.stream()
            .filter(turn -> turn.received() == fault.index())
            .flatMap(turn -> turn.sent().stream())
            .map(trace::get)
            .toList();
    return TraceText.brief(sent) + " after " + flow;
  }

  /** Compares, and on a mismatch marks the flow at the index. */
  void check(boolean holds, int index, String expected, String got) {
    if (!holds) {
      draw(index);
    }
    conversation.check(holds, expected, got);
  }

  private void draw(int offending) {
    conversation.context().draw(() -> drawing(offending));
  }

  private Drawing drawing(int offending) {
    return TraceText.drawing(trace, byProduct, offending);
  }
}
