package org.isdntck.sweep;

import static java.util.Map.entry;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.isdntck.api.q85.Element.ACCESS;
import static org.isdntck.api.q85.Element.ALTERNATE;
import static org.isdntck.api.q85.Element.CLI;
import static org.isdntck.api.q85.Element.DIALLED;
import static org.isdntck.api.q85.Element.GROUP;
import static org.isdntck.api.q85.Element.ON_NET;
import static org.isdntck.api.q85.Element.OPSP;
import static org.isdntck.api.q85.Element.ROUTING;
import static org.isdntck.api.q85.Element.SERVICE;
import static org.isdntck.api.q85.Element.TNRN;
import static org.isdntck.api.q85.Element.TPSP;
import static org.isdntck.api.q85.Element.TRANSIT;
import static org.isdntck.core.Texts.orEmpty;
import static org.isdntck.core.copy.FlowCopy.copy;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.isdntck.api.Role;
import org.isdntck.api.q85.Element;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.FlowType;
import org.isdntck.api.q85.Mechanism;
import org.isdntck.api.q85.Party;
import org.isdntck.api.q85.Provisioning;
import org.isdntck.core.protocol.ClaimNames;
import org.isdntck.core.protocol.Question;
import org.isdntck.core.shape.Cells;

/** Flows that are handed to one entity, as a neighbour that is not the reference may send them. */
final class FlowSpace extends Space {
  private enum Receiver {
    FE1,
    FE2,
    FE3,
    FE4,
    FE5
  }

  /** A mandatory element that an enquiry to FE2 or FE4 lacks. */
  private enum Lacks {
    NOTHING,
    ITS_FIRST,
    ITS_SECOND
  }

  private final CustomerFactors customers;
  private final Factor<Receiver> receiver;
  private final Factor<Boolean> withDialled = factors.flag();
  private final Factor<Boolean> withAlternate = factors.flag();
  private final Factor<Boolean> withService = factors.flag();
  private final Factor<String> indicator =
      factors.of(List.of("on-net", "no-information", "off-net"));
  private final Factor<String> access = factors.of(List.of("switched", "dedicated"));
  private final Factor<Boolean> rejected = factors.flag();
  private final Factor<Boolean> fromAnotherProvider = factors.flag();

  /** Whether an earlier call is still waiting for its answer. */
  private final Factor<Boolean> overtakes = factors.flag();

  private final Factor<Lacks> lacks = factors.of(Lacks.class);

  FlowSpace(Set<String> claims) {
    super("flows", Role.FE1, Role.FE2, Role.FE3, Role.FE4, Role.FE5);
    List<Receiver> claimed =
        Stream.of(Receiver.values())
            .filter(entity -> claims.contains(ClaimNames.of(Role.valueOf(entity.name()))))
            .toList();
    receiver = factors.of(claimed.isEmpty() ? List.of(Receiver.FE1) : claimed);
    customers = new CustomerFactors(factors, claims);
    // Flows inside one exchange cannot be handed over.
    factors.never(
        receiver.where(entity -> entity == Receiver.FE1 || entity == Receiver.FE2),
        customers.fe2WithFe1.is(true));
    factors.never(
        receiver.where(entity -> entity == Receiver.FE3 || entity == Receiver.FE4),
        customers.fe4WithFe3.is(true));
    factors.never(receiver.is(Receiver.FE4), customers.mechanism.is(Mechanism.A));
    factors.never(
        lacks.unusual(),
        receiver.where(entity -> entity != Receiver.FE2 && entity != Receiver.FE4));
    factors.never(receiver.is(Receiver.FE5), customers.transit.is(false));
    // Whole calls try these.
    factors.never(
        receiver.where(any -> true),
        customers.screening.unusual(),
        customers.subgroupScreening.unusual(),
        customers.sharedStation.unusual(),
        customers.code.unusual(),
        customers.codeless.unusual());
    factors.never(overtakes.is(true), lacks.unusual());
    factors.blocking(rejected.is(true), lacks.unusual());
  }

  @Override
  boolean allowsSequences() {
    return false;
  }

  @Override
  List<Factor<?>> anchors() {
    return List.of(receiver, customers.mechanism);
  }

  @Override
  Question question(Row row) {
    Provisioning data = customers.data(row, Provisioning.CallKind.ON_NET);
    List<Flow> flows = new Script(row, data, "1", customers.called(row)).flows();
    if (!row.get(overtakes)) {
      return new Question.Handed(data, flows);
    }
    Provisioning.Location elsewhere =
        data.locations().stream()
            .filter(location -> location.provider().equals("FR1"))
            .findFirst()
            .orElseThrow();
    List<Flow> earlier = new Script(row, data, "2", elsewhere).flows();
    return new Question.Handed(
        data, joined(joined(earlier.subList(0, 1), flows), earlier.subList(1, earlier.size())));
  }

  /** The flows of one call. */
  private final class Script {
    private final Row row;
    private final Provisioning data;
    private final String call;
    private final Party beforeFe3;
    private final Map<Element, String> values = new EnumMap<>(Element.class);

    Script(Row row, Provisioning data, String call, Provisioning.Location called) {
      this.call = call;
      this.row = row;
      this.data = data;
      Provisioning.Provider provider =
          data.providers().stream()
              .filter(one -> one.id().equals(called.provider()))
              .findFirst()
              .orElseThrow();
      beforeFe3 = provider.transit() ? Party.FE5 : Party.FE1;
      values.putAll(
          Map.ofEntries(
              entry(CLI, CustomerFactors.CALLER),
              entry(GROUP, CustomerFactors.GROUP),
              entry(DIALLED, called.privateNumber()),
              entry(
                  ROUTING,
                  requireNonNullElse(provider.agreedRoutingNumber(), provider.routingNumber())),
              entry(TNRN, called.tnrn())));
      values.putAll(
          Map.ofEntries(
              entry(OPSP, row.get(fromAnotherProvider) ? "AU1" : data.originatingProvider()),
              entry(TPSP, provider.id()),
              entry(ON_NET, row.get(indicator)),
              entry(TRANSIT, Cells.text(provider.transit())),
              entry(SERVICE, data.serviceId()),
              entry(ACCESS, row.get(access))));
      if (row.get(withAlternate)) {
        values.put(ALTERNATE, customers.publicNumber(row, 777));
      }
    }

    List<Flow> flows() {
      return switch (row.get(receiver)) {
        case FE1 -> forFe1();
        case FE2 -> forFe2();
        case FE3 -> forFe3();
        case FE4 -> forFe4();
        case FE5 -> forFe5();
      };
    }

    private List<Flow> forFe1() {
      Flow setup =
          Flow.of(
              call,
              FlowType.SETUP,
              Party.CALLER,
              Party.FE1,
              Map.ofEntries(
                  entry(CLI, CustomerFactors.CALLER),
                  entry(DIALLED, orEmpty(data.accessCode()) + values.get(DIALLED))));
      Flow routing =
          response(
              FlowType.ENQUIRY1_RESP,
              Party.FE2,
              Party.FE1,
              GROUP,
              ROUTING,
              TNRN,
              TPSP,
              ON_NET,
              TRANSIT,
              ALTERNATE,
              DIALLED);
      return routing.rejected()
          ? List.of(setup, routing)
          : List.of(
              setup,
              routing,
              flow(
                  FlowType.INFORM1_RESP,
                  beforeFe3 == Party.FE5 ? Party.FE5 : Party.FE3,
                  Party.FE1,
                  ACCESS));
    }

    private List<Flow> forFe2() {
      Flow enquiry =
          enquiry(flow(FlowType.ENQUIRY1_REQ, Party.FE1, Party.FE2, CLI, SERVICE), CLI, DIALLED);
      boolean asksFe4 =
          data.mechanism() == Mechanism.C
              && row.get(lacks) == Lacks.NOTHING
              && !row.get(customers.virtual)
              && !row.get(customers.incomingBarred);
      return asksFe4
          ? List.of(
              enquiry,
              response(
                  FlowType.ENQUIRY2_RESP, Party.FE4, Party.FE2, ROUTING, TNRN, ON_NET, ALTERNATE))
          : List.of(enquiry);
    }

    private List<Flow> forFe3() {
      Flow inform = inform(beforeFe3, Party.FE3);
      boolean asksFe4 = data.mechanism() == Mechanism.B && !row.get(customers.virtual);
      return asksFe4
          ? List.of(inform, response(FlowType.ENQUIRY3_RESP, Party.FE4, Party.FE3, TNRN, ALTERNATE))
          : List.of(inform);
    }

    private List<Flow> forFe4() {
      return List.of(
          data.mechanism() == Mechanism.C
              ? enquiry(flow(FlowType.ENQUIRY2_REQ, Party.FE2, Party.FE4), GROUP, DIALLED)
              : enquiry(
                  flow(FlowType.ENQUIRY3_REQ, Party.FE3, Party.FE4, DIALLED, SERVICE),
                  GROUP,
                  TNRN));
    }

    private List<Flow> forFe5() {
      return List.of(
          inform(Party.FE1, Party.FE5),
          row.get(rejected)
              ? flow(FlowType.RELEASE, Party.FE3, Party.FE5)
              : flow(FlowType.INFORM1_RESP, Party.FE3, Party.FE5, ACCESS, ALTERNATE));
    }

    private Flow inform(Party from, Party to) {
      Flow inform =
          flow(
              FlowType.INFORM1_REQ,
              from,
              to,
              ROUTING,
              TNRN,
              GROUP,
              DIALLED,
              ALTERNATE,
              OPSP,
              TPSP,
              TRANSIT);
      return with(inform, SERVICE);
    }

    /** Adds its two mandatory elements, less one that it is to lack. */
    private Flow enquiry(Flow optional, Element first, Element second) {
      Map<Element, String> elements = new EnumMap<>(with(with(optional, first), second).elements());
      if (row.get(lacks) != Lacks.NOTHING) {
        elements.remove(row.get(lacks) == Lacks.ITS_FIRST ? first : second);
      }
      return copy(optional).elements(elements).build();
    }

    private Flow with(Flow flow, Element mandatory) {
      Map<Element, String> elements = new HashMap<>(flow.elements());
      elements.put(mandatory, requireNonNull(values.get(mandatory)));
      return copy(flow).elements(elements).build();
    }

    private Flow response(FlowType type, Party from, Party to, Element... elements) {
      return row.get(rejected)
          ? new Flow(call, type, from, to, true, null, Map.of())
          : flow(type, from, to, elements);
    }

    /** The dialled number and the service ID are there only if the row has them. */
    private Flow flow(FlowType type, Party from, Party to, Element... elements) {
      Map<Element, String> carried = new EnumMap<>(values);
      carried.keySet().retainAll(List.of(elements));
      carried
          .keySet()
          .removeIf(
              element ->
                  (element == DIALLED && !row.get(withDialled))
                      || (element == SERVICE && !row.get(withService)));
      return Flow.of(call, type, from, to, carried);
    }
  }
}
