package org.isdntck.faults;

import static java.util.Map.entry;
import static org.isdntck.core.Texts.orEmpty;
import static org.isdntck.core.copy.ClaimsCopy.copy;
import static org.isdntck.core.copy.FlowCopy.copy;
import static org.isdntck.core.copy.LocationCopy.copy;
import static org.isdntck.core.copy.ProvisioningCopy.copy;
import static org.isdntck.core.protocol.Operations.PROVISION;
import static org.isdntck.core.protocol.Operations.RECEIVE;
import static org.isdntck.faults.Claiming.GVNS;
import static org.isdntck.faults.CustomerFaults.locations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.isdntck.api.Role;
import org.isdntck.api.e172.PlanningRole;
import org.isdntck.api.q85.Element;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.FlowType;
import org.isdntck.api.q85.GvnsRole;
import org.isdntck.api.q85.Mechanism;
import org.isdntck.api.q85.Party;
import org.isdntck.api.q85.Provisioning;
import org.isdntck.core.protocol.Operation;
import org.isdntck.core.protocol.Operations;

/**
 * Right products that do not share a convention of the reference, where the text leaves it open.
 */
final class ConventionVariants {

  private ConventionVariants() {}

  static void register(Mutants.Registry variants) {
    variants.add(
        "variant/default-group-and-virtual-as-off-net",
        GVNS.andThen(ConventionVariants::usesADefaultGroup)
            .andThen(locations(ConventionVariants::barsVirtualWithOffNet)));
    variants.add(
        "variant/off-net-over-the-pstn",
        GVNS.andThen(ConventionVariants::completesEveryOffNetCall));
    variants.add(
        "variant/fe4-checks-the-code", GVNS.andThen(ConventionVariants::leavesTheCodeToFe4));
    variants.add(
        "variant/code-first-and-no-rejection-in-inform",
        GVNS.andThen(
                Claiming.without(
                    "Q85-6.5-remote", "Q85-6.5-codeless", "Q85-FEA-622a", "Q85-FEA-661-code"))
            .andThen(ConventionVariants::knowsNoRejectionInInform));
    variants.add(
        "variant/planner-checks-continuity",
        Claiming.roles(Role.PLANNING).andThen(ConventionVariants::refusesBrokenChains));
  }

  /** A line in several groups always calls in the first. */
  private static void usesADefaultGroup(MutantAdapter product) {
    product.reads(
        PROVISION,
        data -> {
          Set<String> lines = new HashSet<>();
          return copy(data)
              .locations(
                  data.locations().stream()
                      .map(
                          location ->
                              lines.add(location.publicNumber())
                                  ? location
                                  : copy(location)
                                      .barred(Set.of(Provisioning.CallKind.values()))
                                      .build())
                      .toList())
              .build();
        });
  }

  private static Provisioning.Location barsVirtualWithOffNet(Provisioning.Location location) {
    Set<Provisioning.CallKind> barred = new HashSet<>(location.barred());
    if (barred.contains(Provisioning.CallKind.OFF_NET)) {
      barred.add(Provisioning.CallKind.VIRTUAL);
    }
    return copy(location).barred(barred).build();
  }

  private static void completesEveryOffNetCall(MutantAdapter product) {
    Provisioning.Provider pstn =
        new Provisioning.Provider("PSTN", "3319", "33199001999", null, false);
    product.reads(
        PROVISION,
        data ->
            copy(data)
                .providers(Stream.concat(data.providers().stream(), Stream.of(pstn)).toList())
                .build());
  }

  /** Under Type C, FE2 sends a code that it does not know on to FE4, which turns it down. */
  private static void leavesTheCodeToFe4(MutantAdapter product) {
    List<Provisioning> loaded = new ArrayList<>();
    Map<String, String> dialled = new HashMap<>();
    product.answers(PROVISION, (data, done) -> new Operation.Done(loaded.add(data)));
    product.around(
        RECEIVE,
        (flow, inner) -> {
          Provisioning data = loaded.get(0);
          if (flow.type() == FlowType.ENQUIRY1_REQ) {
            dialled.put(flow.call(), orEmpty(flow.get(Element.DIALLED)));
          }
          String code = orEmpty(flow.get(Element.CODE));
          if (flow.type() != FlowType.REQINFO_RESP
              || data.mechanism() != Mechanism.C
              || data.groups().stream().anyMatch(group -> code.equals(group.code()))) {
            return inner.apply(flow);
          }
          Map<Element, String> enquiry =
              Map.ofEntries(
                  entry(Element.GROUP, data.groups().get(0).id()),
                  entry(Element.DIALLED, dialled.getOrDefault(flow.call(), "")),
                  entry(Element.CODE, code));
          return new GvnsRole.Reaction(
              List.of(Flow.of(flow.call(), FlowType.ENQUIRY2_REQ, Party.FE2, Party.FE4, enquiry)),
              Map.of());
        });
  }

  private static void knowsNoRejectionInInform(MutantAdapter product) {
    for (Party entity : List.of(Party.FE1, Party.FE5)) {
      product.hears(entity, FlowType.INFORM1_RESP, flow -> copy(flow).rejected(false).build());
    }
  }

  private static void refusesBrokenChains(MutantAdapter product) {
    product.answers(
        Operations.REVIEW_CONNECTION,
        (connection, review) ->
            connection.elements().stream()
                    .allMatch(
                        element -> Math.abs(element.nodes().size() - element.links().size()) <= 1)
                ? review
                : new PlanningRole.ConnectionReview(false, Set.of(), "the chain is broken"));
  }
}
