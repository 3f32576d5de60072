package org.isdntck.faults;

import static org.isdntck.core.Texts.orEmpty;
import static org.isdntck.core.copy.FlowCopy.copy;
import static org.isdntck.core.copy.ReactionCopy.copy;
import static org.isdntck.core.protocol.Operations.RECEIVE;
import static org.isdntck.faults.Claiming.GVNS;
import static org.isdntck.faults.MutantAdapter.with;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.isdntck.api.Facility;
import org.isdntck.api.Role;
import org.isdntck.api.q85.Element;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.FlowType;
import org.isdntck.api.q85.GvnsRole;
import org.isdntck.api.q85.Party;
import org.isdntck.api.q85.Provisioning;
import org.isdntck.core.protocol.Operation;
import org.isdntck.core.protocol.Operations;
import org.isdntck.core.shape.Terms;
import org.isdntck.reference.q85.FlowTable;

/**
 * Right products that choose otherwise than the reference in Q.85. The reference itself sends every
 * optional element.
 */
final class GvnsVariants {

  private GvnsVariants() {}

  static void register(Mutants.Registry variants) {
    variants.add("variant/no-optional-elements", GVNS.andThen(GvnsVariants::sendsMandatoryOnly));
    variants.add("variant/says-the-least", GVNS.andThen(GvnsVariants::saysTheLeast));
    variants.add(
        "variant/one-try-and-strict-data",
        GVNS.andThen(GvnsVariants::allowsOneTry).andThen(GvnsVariants::refusesOddLengths));
    variants.add("variant/answers-before-the-user", GVNS.andThen(GvnsVariants::answersEarly));
    variants.add(
        "variant/virtual-by-its-public-number-too",
        GVNS.andThen(GvnsVariants::knowsVirtualPublicNumbers));
    builds(variants);
  }

  private static void sendsMandatoryOnly(MutantAdapter product) {
    product.answers(
        RECEIVE,
        (received, reaction) ->
            copy(reaction)
                .flows(reaction.flows().stream().map(GvnsVariants::mandatoryOnly).toList())
                .build());
  }

  private static void saysTheLeast(MutantAdapter product) {
    product
        .sends(
            Party.FE2, FlowType.ENQUIRY1_RESP, flow -> with(flow, Element.ON_NET, "no-information"))
        .sends(
            Party.FE4, FlowType.ENQUIRY2_RESP, flow -> with(flow, Element.ON_NET, "no-information"))
        .sends(Party.FE5, FlowType.INFORM1_REQ, flow -> with(flow, Element.TRANSIT, "no"))
        .replaces(Party.FE1, FlowType.ANSWER, flow -> List.of());
  }

  private static void allowsOneTry(MutantAdapter product) {
    product.answers(
        RECEIVE,
        (received, reaction) -> {
          boolean asksAgain =
              received.type() == FlowType.REQINFO_RESP
                  && reaction.flows().stream()
                      .anyMatch(flow -> flow.type() == FlowType.REQINFO_REQ);
          Flow rejection =
              new Flow(
                  received.call(),
                  FlowType.ENQUIRY1_RESP,
                  Party.FE2,
                  Party.FE1,
                  true,
                  null,
                  Map.of());
          return asksAgain ? new GvnsRole.Reaction(List.of(rejection), Map.of()) : reaction;
        });
  }

  private static void refusesOddLengths(MutantAdapter product) {
    product.answers(
        Operations.PROVISION,
        (data, done) ->
            new Operation.Done(
                data.locations().stream()
                    .map(location -> location.privateNumber().length())
                    .allMatch(length -> length >= data.minDigits() && length <= data.maxDigits())));
  }

  /** FE3 answers INFORM 1 as it calls the user, and so has nothing to add when the user answers. */
  private static void answersEarly(MutantAdapter product) {
    product.around(
        RECEIVE,
        (flow, inner) -> {
          if (flow.type() == FlowType.ANSWER) {
            return new GvnsRole.Reaction(List.of(), Map.of());
          }
          GvnsRole.Reaction reaction = inner.apply(flow);
          List<Flow> flows = new ArrayList<>();
          for (Flow sent : reaction.flows()) {
            if (sent.type() == FlowType.SETUP) {
              Flow answer =
                  Flow.of(sent.call(), FlowType.ANSWER, Party.CALLED, Party.FE3, Map.of());
              flows.addAll(inner.apply(answer).flows());
            }
            flows.add(sent);
          }
          return new GvnsRole.Reaction(flows, reaction.callRecord());
        });
  }

  private static void knowsVirtualPublicNumbers(MutantAdapter product) {
    Map<String, String> privateNumbers = new HashMap<>();
    product.reads(
        Operations.PROVISION,
        data -> {
          data.locations().stream()
              .filter(Provisioning.Location::virtual)
              .forEach(
                  location ->
                      privateNumbers.put(
                          data.internationalPrefix() + location.publicNumber(),
                          location.privateNumber()));
          return data;
        });
    product.hears(
        Party.FE1,
        FlowType.SETUP,
        flow -> {
          String dialled = orEmpty(flow.get(Element.DIALLED));
          return with(flow, Element.DIALLED, privateNumbers.getOrDefault(dialled, dialled));
        });
  }

  /** Other ways to share the entities among products. */
  private static void builds(Mutants.Registry variants) {
    variants.add("variant/two-boxes", GVNS.andThen(GvnsVariants::hidesInnerFlows));
    for (Role entity : List.of(Role.FE1, Role.FE2, Role.FE3, Role.FE4, Role.FE5)) {
      variants.add(
          "variant/" + Terms.of(entity) + "-alone",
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
    return copy(flow).elements(kept).build();
  }

  /** FE1 with FE2, and FE3 with FE4, each as one box that shows nothing of what passes inside. */
  private static void hidesInnerFlows(MutantAdapter product) {
    Set<Set<Party>> boxes = Set.of(Set.of(Party.FE1, Party.FE2), Set.of(Party.FE3, Party.FE4));
    product
        .claiming(
            claims -> claims.withFacilities(Facility.FE1_FE2_COMBINED, Facility.FE3_FE4_COMBINED))
        .claiming(claims -> Claiming.consistent(product.catalogue(), claims))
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
