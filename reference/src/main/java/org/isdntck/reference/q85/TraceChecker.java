package org.isdntck.reference.q85;

import static java.util.Map.entry;
import static org.isdntck.api.q85.Element.ACCESS;
import static org.isdntck.api.q85.Element.ON_NET;
import static org.isdntck.api.q85.Element.ROUTING;
import static org.isdntck.api.q85.Element.TPSP;
import static org.isdntck.api.q85.Element.TRANSIT;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.isdntck.api.q85.Element;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.FlowType;
import org.isdntck.api.q85.Party;
import org.isdntck.api.q85.Provisioning;
import org.isdntck.core.FlowViolation;
import org.isdntck.core.protocol.ElementNames;
import org.isdntck.core.protocol.Flows;
import org.isdntck.core.suite.CountryCodes;
import org.isdntck.reference.e164.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Checks a trace of GVNS flows: relationships, elements, order and carried values. A trace may show
 * only some relationships, so a flow is held only to those that were seen. With the provisioning it
 * also checks screening and translation.
 */
public final class TraceChecker {
  private static final Map<Element, Set<String>> VALUES =
      Map.ofEntries(
          entry(ON_NET, Set.of("on-net", "off-net", "no-information")),
          entry(TRANSIT, Set.of("yes", "no")),
          entry(ACCESS, Set.of("dedicated", "switched")));

  private final CountryCodes codes;
  private final @Nullable ServiceChecker service;

  /** Whether the state machines judge what an entity left undone. */
  private final boolean live;

  private final Consumer<FlowViolation> sink;
  private final Map<String, CallHistory> calls = new LinkedHashMap<>();

  /** Reports each fault to the sink as it is found. */
  public TraceChecker(
      CountryCodes codes, @Nullable Provisioning provisioning, Consumer<FlowViolation> sink) {
    this(
        codes,
        provisioning == null ? null : new ServiceChecker(new Directory(provisioning), Set.of()),
        false,
        sink);
  }

  private TraceChecker(
      CountryCodes codes,
      @Nullable ServiceChecker service,
      boolean live,
      Consumer<FlowViolation> sink) {
    this.codes = codes;
    this.service = service;
    this.live = live;
    this.sink = sink;
  }

  /**
   * For a trace that the suite relayed, which lacks nothing that a product with these claims sent.
   */
  public static TraceChecker live(
      CountryCodes codes,
      Provisioning provisioning,
      Set<String> claims,
      Consumer<FlowViolation> sink) {
    return new TraceChecker(
        codes, new ServiceChecker(new Directory(provisioning), claims), true, sink);
  }

  /** Checks the next flow; the index is how faults name it. */
  public void accept(int index, Flow flow) {
    CallHistory call = calls.computeIfAbsent(flow.call(), id -> new CallHistory(sink));
    CallHistory.Seen seen = new CallHistory.Seen(index, flow);
    if (service != null && service.isPrivateTalk(call, flow)) {
      return;
    }
    if (startsLeg(call, flow)) {
      finishLeg(call);
      call.startLeg();
    }
    Optional<FlowTable> table = FlowTable.of(flow.type());
    if (table.isPresent() && !table.get().joins(flow.from(), flow.to())) {
      call.fault(
          seen,
          relationship(flow),
          "no "
              + Flows.name(flow.type())
              + " from "
              + Flows.name(flow.from())
              + " to "
              + Flows.name(flow.to()));
      return;
    }
    table.ifPresent(column -> elements(call, seen, column));
    // With the code first, the enquiry that this answers may have been private talk.
    if (service == null
        || flow.type() != FlowType.ENQUIRY1_RESP
        || !Entitlement.isCodeFirst(service.directory(), call)) {
      FlowOrder.check(call, seen);
    }
    if (!flow.rejected()) {
      CarriedValues.check(call, seen);
    }
    if (service != null) {
      service.check(call, seen);
    } else {
      CarriedValues.checkGroup(call, seen);
    }
    call.add(seen);
  }

  /** Reports the requests that were never answered. */
  public void finish() {
    calls.values().forEach(this::finishLeg);
  }

  private void finishLeg(CallHistory call) {
    if (live) {
      return;
    }
    FlowOrder.finish(call, service != null);
    if (service != null) {
      service.finish(call);
    }
  }

  private static boolean startsLeg(CallHistory call, Flow flow) {
    return switch (flow.type()) {
      case SETUP, FOLLOW_ON -> flow.from() == Party.CALLER;
      case ENQUIRY1_REQ -> call.last(FlowType.ENQUIRY1_RESP) != null;
      case INFORM1_REQ ->
          flow.from() == Party.FE1 && call.received(Party.FE1, FlowType.INFORM1_RESP) != null;
      default -> false;
    };
  }

  /** The relationship that the flow strayed into, or the model itself if these two have none. */
  private static String relationship(Flow flow) {
    return FlowTable.all().stream()
        .filter(table -> table.type() != flow.type() && table.joins(flow.from(), flow.to()))
        .findFirst()
        .map(table -> "Q85-6.7.3-" + table.relationship())
        .orElse("Q85-6.6-entities");
  }

  private void elements(CallHistory call, CallHistory.Seen seen, FlowTable table) {
    Flow flow = seen.flow();
    String name = Flows.name(flow.type());
    for (Element element : Element.values()) {
      String value = flow.get(element);
      Set<String> values = VALUES.get(element);
      if (value == null) {
        if (table.mandatory().contains(element) && !flow.rejected()) {
          // Table 6-5 notes 3 and 4: on the wire the routing number may imply these two.
          boolean implied =
              service == null
                  && flow.type() == FlowType.INFORM1_REQ
                  && (element == TPSP || element == TRANSIT);
          call.report(
              seen,
              flow.from(),
              CallHistory.requirement(flow, element),
              ElementNames.brief(element) + " in " + name + "; it is missing",
              implied);
        }
      } else if (!table.lists(element)) {
        call.fault(
            seen,
            "Q85-T6." + table.table() + "-extra",
            "no " + ElementNames.brief(element) + " in " + name);
      } else if (values != null && !values.contains(value)) {
        call.fault(
            seen,
            element == ON_NET && flow.from() == Party.FE2
                ? "Q85-6.3.7-values"
                : CallHistory.requirement(flow, element),
            ElementNames.brief(element)
                + " "
                + String.join(" or ", new TreeSet<>(values))
                + "; it is "
                + value);
      } else if (element == Element.PROMPT && value.equals("no")) {
        call.fault(
            seen, table.requirement(element), "a request for the code in " + name + "; it says no");
      } else if (element == ROUTING
          && service == null
          && Flows.isResponse(flow.type())
          && Numbers.fault(codes, value.replaceFirst("^\\+", "")) != null) {
        call.report(
            seen,
            flow.from(),
            "Q85-6.3.10-isdn",
            "an E.164 routing number, unless the providers agreed otherwise; it is " + value,
            true);
      }
    }
  }
}
