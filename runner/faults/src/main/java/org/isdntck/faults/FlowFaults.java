package org.isdntck.faults;

import static java.util.stream.Collectors.toCollection;
import static org.isdntck.core.copy.FlowCopy.copy;
import static org.isdntck.core.protocol.Operations.RECEIVE;
import static org.isdntck.faults.Changes.answers;
import static org.isdntck.faults.Changes.hears;
import static org.isdntck.faults.Changes.replaces;
import static org.isdntck.faults.MutantAdapter.with;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.isdntck.api.q85.Element;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.FlowType;
import org.isdntck.api.q85.GvnsRole;
import org.isdntck.api.q85.Party;
import org.isdntck.core.protocol.Flows;
import org.isdntck.core.shape.Shape;
import org.isdntck.core.shape.Slot;
import org.isdntck.core.shape.Terms;
import org.isdntck.reference.q85.FlowTable;

/**
 * Faults that follow from the tables of flows: for each, another receiver, silence, and each
 * element wrong, missing or unread.
 */
final class FlowFaults {
  private record Way(FlowType type, Party from, Party to, Set<Element> elements) {
    boolean carries(Flow flow) {
      return flow.type() == type && flow.from() == from && flow.to() == to;
    }
  }

  private static final String NAME = "derived/q85.receive/";

  private FlowFaults() {}

  static void register(Mutants.Registry faults) {
    for (Way way : ways()) {
      String name =
          NAME + Terms.of(way.type()) + "-" + Terms.of(way.from()) + "-" + Terms.of(way.to()) + "/";
      if (!Flows.isUser(way.from())) {
        atTheSender(faults, name, way);
      }
      if (!Flows.isUser(way.to())) {
        way.elements()
            .forEach(
                element ->
                    faults.add(
                        name + Terms.of(element) + "-unread",
                        hears(
                            way.to(),
                            way.type(),
                            flow -> way.carries(flow) ? with(flow, element, null) : flow)));
      }
    }
    for (Shape.Field field : Shape.of(Flow.class).fields()) {
      if (field.raw() != Map.class) {
        faults.add(
            NAME + field.path() + "/wrong",
            answers(
                RECEIVE,
                (flow, reaction) ->
                    Slot.everywhere(reaction, field, value -> RequestFaults.wrong(field, value))));
      }
    }
    for (Shape.Field field : Shape.allFields(GvnsRole.Reaction.class)) {
      if (!field.raw().isPrimitive()) {
        faults.add(
            NAME + field.path() + "/missing",
            answers(
                RECEIVE,
                (flow, reaction) -> Slot.everywhere(reaction, field, value -> field.blank())));
      }
    }
  }

  private static void atTheSender(Mutants.Registry faults, String name, Way way) {
    BiConsumer<String, Function<Flow, List<Flow>>> add =
        (mistake, change) ->
            faults.add(
                name + mistake,
                replaces(
                    way.from(),
                    way.type(),
                    flow -> way.carries(flow) ? change.apply(flow) : List.of(flow)));
    add.accept("silence", flow -> List.of());
    Stream.of(Party.values())
        .filter(other -> other != way.from() && other != way.to())
        .forEach(
            other ->
                add.accept("to-" + Terms.of(other), flow -> List.of(copy(flow).to(other).build())));
    for (Element element : way.elements()) {
      add.accept(Terms.of(element) + "-missing", flow -> List.of(with(flow, element, null)));
      add.accept(
          Terms.of(element) + "-wrong",
          flow ->
              List.of(
                  flow.get(element) == null ? flow : with(flow, element, flow.get(element) + "9")));
    }
  }

  private static List<Way> ways() {
    List<Way> ways = new ArrayList<>();
    for (Party from : Party.values()) {
      for (Party to : Party.values()) {
        for (FlowTable table : FlowTable.all()) {
          if (table.joins(from, to)) {
            ways.add(
                new Way(
                    table.type(),
                    from,
                    to,
                    Stream.of(Element.values())
                        .filter(table::lists)
                        .collect(toCollection(TreeSet::new))));
          }
        }
        FlowTable inform = FlowTable.of(FlowType.INFORM1_REQ).orElseThrow();
        if (inform.joins(from, to) || inform.joins(to, from)) {
          ways.add(new Way(FlowType.RELEASE, from, to, Set.of()));
        }
      }
    }
    ways.addAll(
        List.of(
            new Way(
                FlowType.SETUP, Party.CALLER, Party.FE1, EnumSet.of(Element.CLI, Element.DIALLED)),
            new Way(
                FlowType.DIGITS,
                Party.CALLER,
                Party.FE1,
                EnumSet.of(Element.CODE, Element.DIALLED)),
            new Way(FlowType.FOLLOW_ON, Party.CALLER, Party.FE1, Set.of(Element.DIALLED)),
            new Way(FlowType.PROMPT, Party.FE1, Party.CALLER, Set.of()),
            new Way(FlowType.ANSWER, Party.FE1, Party.CALLER, Set.of()),
            new Way(FlowType.RELEASE, Party.FE1, Party.CALLER, Set.of()),
            new Way(FlowType.SETUP, Party.FE3, Party.CALLED, Set.of(Element.TNRN)),
            new Way(FlowType.RELEASE, Party.FE3, Party.CALLED, Set.of())));
    return ways;
  }
}
