package org.isdntck.steps;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.isdntck.api.Role;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.FlowType;
import org.isdntck.api.q85.GvnsRole;
import org.isdntck.api.q85.Party;
import org.isdntck.api.q85.Provisioning;
import org.isdntck.core.BadInput;
import org.isdntck.core.Drawing;
import org.isdntck.core.Edge;
import org.isdntck.core.protocol.ClaimNames;
import org.isdntck.core.protocol.Flows;
import org.isdntck.core.protocol.Needs;
import org.isdntck.core.protocol.Operations;
import org.isdntck.core.shape.Cells;
import org.jspecify.annotations.Nullable;

/** Carries GVNS flows to the product's entities or to the stand-in, and keeps the trace. */
public final class Relay {
  /** Several times the flows of the longest call that a scenario makes. */
  private static final int MAX_FLOWS = 200;

  private final Conversation conversation;
  private final List<Flow> trace = new ArrayList<>();
  private final BitSet byProduct = new BitSet();
  private Iterator<String> codes = Collections.emptyIterator();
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

  public Relay(Conversation conversation) {
    this.conversation = conversation;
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

  void willEnter(List<String> entered) {
    codes = entered.iterator();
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

  boolean isByProduct(int index) {
    return byProduct.get(index);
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

  /** A flow inside one box cannot be handed over or seen. */
  void requireVisible(Party from, Party to) {
    if (Flows.isInternal(provisioning(), from, to)) {
      throw new Outcome(
          Outcome.Kind.NOT_APPLICABLE,
          Flows.name(from) + " and " + Flows.name(to) + " are one box",
          List.of());
    }
  }

  /** Plays the neighbour of one of the product's entities. */
  void hand(Flow flow) {
    if (Flows.isUser(flow.to())) {
      throw new BadInput("a flow can be handed only to FE1 to FE5");
    }
    Needs.of(flow.to(), provisioning()).forEach(conversation::require);
    requireVisible(flow.from(), flow.to());
    trace.add(flow);
    // FE3 may answer INFORM 1 before or after the called user does.
    if (flow.type() != FlowType.ANSWER) {
      firstRecent = trace.size();
      conversation.sent(Flows.describe(flow));
    }
    relay(new ArrayDeque<>(deliver(flow, true)), false);
  }

  /** Carries the users' events, and all that follows from them, until nothing more is sent. */
  void run(List<Flow> events) {
    conversation.sent(
        events.stream().map(Flows::describe).collect(joining("; "))
            + " (Type "
            + provisioning().mechanism()
            + ")");
    firstRecent = trace.size();
    trace.addAll(events);
    relay(new ArrayDeque<>(events), true);
  }

  private void relay(Deque<Flow> queue, boolean whole) {
    while (!queue.isEmpty()) {
      Flow flow = queue.remove();
      if (trace.size() > MAX_FLOWS) {
        fail(trace.size() - 1, "a call that ends", "over " + MAX_FLOWS + " flows");
      }
      if (Flows.isUser(flow.to())) {
        Optional<Flow> reply = whole ? Flows.userReply(flow, codes) : Optional.empty();
        reply.ifPresent(trace::add);
        reply.ifPresent(queue::add);
      } else if (whole || Flows.isInternal(provisioning(), flow.from(), flow.to())) {
        queue.addAll(deliver(flow, isProduct(flow.to())));
      } else if (answersForFe4 && (flow.to() == Party.FE4 || flow.from() == Party.FE4)) {
        queue.addAll(deliver(flow, flow.to() != Party.FE4));
      }
    }
    draw(-1);
  }

  private List<Flow> deliver(Flow flow, boolean product) {
    GvnsRole.Reaction reaction = product ? askProduct(flow) : standIn().receive(flow);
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
        fail(
            trace.size() - 1,
            "flows of call " + flow.call() + " from " + Flows.name(flow.to()) + " to another party",
            Flows.describe(sent) + " in call " + sent.call());
      }
    }
    return reaction.flows();
  }

  private GvnsRole.Reaction askProduct(Flow flow) {
    Needs.of(flow.to(), provisioning()).forEach(conversation::require);
    if (!productProvisioned) {
      if (!conversation.context().ask(Operations.PROVISION, provisioning()).done()) {
        conversation.check(
            mayRefuse, "the provisioning loaded" + (mayRefuse ? " or refused" : ""), "refused");
        throw new Outcome(Outcome.Kind.SETTLED, "refused", List.of());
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

  private void fail(int index, String expected, String got) {
    check(false, index, expected, got);
  }

  /** Compares, and on a mismatch marks the flow at the index. */
  void check(boolean holds, int index, String expected, String got) {
    if (!holds) {
      draw(index);
    }
    conversation.check(holds, expected, got);
  }

  void draw(int offending) {
    List<Edge> edges = new ArrayList<>();
    boolean severalCalls = trace.stream().map(Flow::call).distinct().count() > 1;
    for (Flow flow : trace) {
      Edge.Mark mark =
          edges.size() == offending
              ? Edge.Mark.OFFENDING
              : byProduct.get(edges.size()) ? Edge.Mark.PLAIN : Edge.Mark.STAND_IN;
      String label =
          (severalCalls ? "call " + flow.call() + ": " : "")
              + Flows.name(flow.type())
              + (flow.rejected() ? " (rejection)" : "");
      edges.add(
          new Edge(
              Flows.name(flow.from()),
              Flows.name(flow.to()),
              label,
              Cells.describe(Flows.cells(flow)),
              mark));
    }
    conversation.context().draw(new Drawing(true, edges));
  }
}
