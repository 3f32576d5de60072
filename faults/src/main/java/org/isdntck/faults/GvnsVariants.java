package org.isdntck.faults;

import static org.isdntck.api.internal.Operation.RECEIVE;
import static org.isdntck.faults.Altered.with;
import static org.isdntck.faults.Seeded.VARIANT;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.isdntck.api.Facility;
import org.isdntck.api.Role;
import org.isdntck.api.internal.Cells;
import org.isdntck.api.internal.Operation;
import org.isdntck.api.internal.Shape;
import org.isdntck.api.internal.Terms;
import org.isdntck.api.q85.Element;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.FlowType;
import org.isdntck.api.q85.GvnsRole;
import org.isdntck.api.q85.Party;
import org.isdntck.api.q85.Provisioning;
import org.isdntck.reference.q85.FlowTable;

/**
 * Right products that choose otherwise than the reference in Q.85. The reference itself sends every
 * optional element.
 */
final class GvnsVariants {
  private static final Consumer<Altered> GVNS =
      Claiming.roles(Role.FE1, Role.FE2, Role.FE3, Role.FE4, Role.FE5);

  private GvnsVariants() {}

  static void sow(Seeded.Sower variants) {
    variants.add(
        VARIANT,
        "no-optional-elements",
        GVNS.andThen(
            product ->
                product.answers(
                    RECEIVE,
                    (received, reaction) ->
                        Altered.each(
                            reaction, "flows", reaction.flows(), GvnsVariants::mandatoryOnly))));
    variants.add(
        VARIANT,
        "says-the-least",
        GVNS.andThen(
            product ->
                product
                    .sends(
                        Party.FE2,
                        FlowType.ENQUIRY1_RESP,
                        flow ->
                            with(
                                with(flow, Element.ON_NET, "no-information"),
                                Element.TRANSIT,
                                "yes"))
                    .sends(
                        Party.FE4,
                        FlowType.ENQUIRY2_RESP,
                        flow -> with(flow, Element.ON_NET, "no-information"))
                    .sends(
                        Party.FE5, FlowType.INFORM1_REQ, flow -> with(flow, Element.TRANSIT, "no"))
                    .replaces(Party.FE1, FlowType.ANSWER, flow -> List.of())
                    .replaces(
                        Party.FE3,
                        FlowType.INFORM1_RESP,
                        flow ->
                            List.of(
                                flow.rejected()
                                    ? Flow.of(
                                        flow.call(),
                                        FlowType.RELEASE,
                                        flow.from(),
                                        flow.to(),
                                        Map.of())
                                    : flow))));
    variants.add(
        VARIANT,
        "one-try-and-strict-data",
        GVNS.andThen(
            product ->
                product
                    .answers(
                        RECEIVE,
                        (received, reaction) ->
                            Altered.each(
                                reaction,
                                "flows",
                                reaction.flows(),
                                flow ->
                                    received.type() == FlowType.REQINFO_RESP
                                            && flow.type() == FlowType.REQINFO_REQ
                                        ? new Flow(
                                            flow.call(),
                                            FlowType.ENQUIRY1_RESP,
                                            Party.FE2,
                                            Party.FE1,
                                            true,
                                            null,
                                            Map.of())
                                        : flow))
                    .answers(
                        Operation.PROVISION,
                        (data, done) ->
                            new Operation.Done(
                                data.locations().stream()
                                    .map(location -> location.privateNumber().length())
                                    .allMatch(
                                        length ->
                                            length >= data.minDigits()
                                                && length <= data.maxDigits())))));
    variants.add(
        VARIANT,
        "answers-before-the-user",
        GVNS.andThen(
            product ->
                product.around(
                    RECEIVE,
                    (flow, inner) -> {
                      GvnsRole.Reaction reaction =
                          flow.type() == FlowType.ANSWER
                              ? new GvnsRole.Reaction(List.of(), Map.of())
                              : inner.apply(flow);
                      return Shape.with(
                          reaction,
                          "flows",
                          reaction.flows().stream()
                              .flatMap(
                                  sent ->
                                      sent.type() != FlowType.SETUP
                                          ? Stream.of(sent)
                                          : Stream.concat(
                                              inner
                                                  .apply(
                                                      Flow.of(
                                                          sent.call(),
                                                          FlowType.ANSWER,
                                                          Party.CALLED,
                                                          Party.FE3,
                                                          Map.of()))
                                                  .flows()
                                                  .stream(),
                                              Stream.of(sent)))
                              .toList());
                    })));
    variants.add(
        VARIANT,
        "virtual-by-its-public-number-too",
        GVNS.andThen(
            product -> {
              Map<String, String> privateNumbers = new HashMap<>();
              product
                  .answers(
                      Operation.PROVISION,
                      (data, done) -> {
                        data.locations().stream()
                            .filter(Provisioning.Location::virtual)
                            .forEach(
                                location ->
                                    privateNumbers.put(
                                        location.publicNumber(), location.privateNumber()));
                        return done;
                      })
                  .hears(
                      Party.FE1,
                      FlowType.SETUP,
                      flow ->
                          with(
                              flow,
                              Element.DIALLED,
                              privateNumbers.getOrDefault(
                                  Cells.text(flow.get(Element.DIALLED)).replaceFirst("^00", ""),
                                  flow.get(Element.DIALLED))));
            }));
    builds(variants);
  }

  /** Other ways to share the entities among products. */
  private static void builds(Seeded.Sower variants) {
    variants.add(VARIANT, "two-boxes", GVNS.andThen(GvnsVariants::hidesInnerFlows));
    for (Role entity : List.of(Role.FE1, Role.FE2, Role.FE3, Role.FE4, Role.FE5)) {
      variants.add(
          VARIANT,
          Terms.of(entity) + "-alone",
          Claiming.roles(entity)
              .andThen(
                  product ->
                      product.around(
                          RECEIVE,
                          (flow, inner) -> {
                            if (!flow.to().name().equals(entity.name())) {
                              throw new UnsupportedOperationException(
                                  "this product has no " + flow.to());
                            }
                            return inner.apply(flow);
                          })));
    }
  }

  private static Flow mandatoryOnly(Flow flow) {
    Map<Element, String> kept = new HashMap<>(flow.elements());
    FlowTable.of(flow.type())
        .ifPresent(
            table ->
                kept.keySet()
                    .removeIf(
                        element -> table.optional().contains(element) && element != Element.CODE));
    return Shape.with(flow, "elements", kept);
  }

  /** FE1 with FE2, and FE3 with FE4, each as one box that shows nothing of what passes inside. */
  private static void hidesInnerFlows(Altered product) {
    Set<Set<Party>> boxes = Set.of(Set.of(Party.FE1, Party.FE2), Set.of(Party.FE3, Party.FE4));
    product
        .claiming(
            claims -> claims.withFacilities(Facility.FE1_FE2_COMBINED, Facility.FE3_FE4_COMBINED))
        .claiming(Claiming::consistent)
        .around(
            RECEIVE,
            (flow, inner) -> {
              List<Flow> outer = new ArrayList<>();
              Map<String, String> callRecord = Map.of();
              for (Deque<Flow> inside = new ArrayDeque<>(List.of(flow)); !inside.isEmpty(); ) {
                Flow next = inside.remove();
                GvnsRole.Reaction reaction = inner.apply(next);
                callRecord = next.to() == Party.FE1 ? reaction.callRecord() : callRecord;
                reaction
                    .flows()
                    .forEach(
                        sent ->
                            (boxes.contains(Set.of(sent.from(), sent.to())) ? inside : outer)
                                .add(sent));
              }
              return new GvnsRole.Reaction(outer, callRecord);
            });
  }
}
