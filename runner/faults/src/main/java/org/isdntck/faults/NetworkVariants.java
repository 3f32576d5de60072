package org.isdntck.faults;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.isdntck.api.q85.Element.DIALLED;
import static org.isdntck.core.Texts.orEmpty;
import static org.isdntck.core.copy.FlowCopy.copy;
import static org.isdntck.core.copy.LocationCopy.copy;
import static org.isdntck.core.copy.ProvisioningCopy.copy;
import static org.isdntck.core.copy.ReactionCopy.copy;
import static org.isdntck.core.copy.UserGroupCopy.copy;
import static org.isdntck.core.protocol.Operations.PROVISION;
import static org.isdntck.core.protocol.Operations.RECEIVE;
import static org.isdntck.faults.Changes.hears;
import static org.isdntck.faults.Changes.sends;
import static org.isdntck.faults.Claiming.GVNS;
import static org.isdntck.faults.MutantAdapter.with;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isdntck.api.Claims;
import org.isdntck.api.Role;
import org.isdntck.api.q85.Element;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.FlowType;
import org.isdntck.api.q85.GvnsRole.Reaction;
import org.isdntck.api.q85.Mechanism;
import org.isdntck.api.q85.Party;
import org.isdntck.api.q85.Provisioning;
import org.isdntck.core.protocol.Flows;
import org.jspecify.annotations.Nullable;

/** Right GVNS products that reach the same ends as the reference by other ways. */
final class NetworkVariants {
  private NetworkVariants() {}

  static void register(Mutants.Registry variants) {
    variants.add(
        "variant/always-fe5",
        GVNS.andThen(Claiming.without("Q85-T6.6-5", "Q85-T6.6-6", "Q85-T6.6-7", "Q85-T6.6-8"))
            .andThen(NetworkVariants::alwaysGoesThroughFe5));
    variants.add(
        "variant/code-first-only",
        GVNS.andThen(Claiming.without("Q85-6.5-remote", "Q85-6.5-codeless"))
            .andThen(
                hears(
                    Party.FE1,
                    FlowType.SETUP,
                    flow ->
                        orEmpty(flow.get(DIALLED)).matches("18005550199.+")
                            ? with(flow, DIALLED, null)
                            : flow)));
    variants.add("variant/screen-after-fe4", GVNS.andThen(NetworkVariants::screensAfterFe4));
    variants.add("variant/follow-on-in-fe1", GVNS.andThen(NetworkVariants::keepsTheCodeInFe1));
    variants.add("variant/hold-for-follow-on", GVNS.andThen(NetworkVariants::holdsARemoteCaller));
    variants.add(
        "variant/fe5-isdn-routing",
        GVNS.andThen(
            product ->
                product.sends(
                    Party.FE5,
                    FlowType.INFORM1_REQ,
                    flow ->
                        with(
                            flow,
                            Element.ROUTING,
                            provider(product, flow.network()).routingNumber()))));
    inClaimsAndDetails(variants);
  }

  private static void inClaimsAndDetails(Mutants.Registry variants) {
    variants.add(
        "variant/wide-claims-fe2",
        product ->
            product.claiming(
                all ->
                    Claims.of(Role.FE2)
                        .withMechanisms(Mechanism.A)
                        .withOptions("Q85-6.3.13-forms")));
    variants.add(
        "variant/wide-claims-fe4",
        product ->
            product.claiming(
                all ->
                    Claims.of(Role.FE4)
                        .withMechanisms(Mechanism.C)
                        .withOptions("Q85-6.3.10-agreement")));
    variants.add(
        "variant/prompt-code",
        GVNS.andThen(
            sends(Party.FE2, FlowType.REQINFO_REQ, flow -> with(flow, Element.PROMPT, "code"))));
    variants.add("variant/short-breakout", GVNS.andThen(NetworkVariants::breaksOutAnyNumber));
    variants.add(
        "variant/far-group-id",
        GVNS.andThen(
            product ->
                product.sends(
                    Party.FE2,
                    FlowType.ENQUIRY2_REQ,
                    flow -> with(flow, Element.GROUP, farId(product, flow)))));
    variants.add(
        "variant/try-switched",
        GVNS.andThen(
            CustomerFaults.locations(
                location -> copy(location).busy(location.busy() && location.dedicated()).build())));
    variants.add(
        "variant/fe5-own-routes",
        GVNS.andThen(
            product ->
                product.replaces(
                    Party.FE5,
                    FlowType.INFORM1_REQ,
                    flow ->
                        List.of(
                            provider(product, flow.network()).transit()
                                ? flow
                                : Flow.of(
                                    flow.call(),
                                    FlowType.RELEASE,
                                    Party.FE5,
                                    Party.FE1,
                                    Map.of())))));
    variants.add(
        "variant/domestic-alone", GVNS.andThen(NetworkVariants::asksNoFe4AboutItsOwnSites));
  }

  private static Provisioning.Provider provider(MutantAdapter product, @Nullable String id) {
    return product.data().providers().stream()
        .filter(one -> one.id().equals(id))
        .findFirst()
        .orElseThrow();
  }

  private static @Nullable String farId(MutantAdapter product, Flow flow) {
    return product.data().groups().stream()
        .filter(group -> group.id().equals(flow.get(Element.GROUP)))
        .map(group -> requireNonNullElse(group.terminatingId(), group.id()))
        .findFirst()
        .orElse(null);
  }

  private static void alwaysGoesThroughFe5(MutantAdapter product) {
    Set<String> direct = new HashSet<>();
    product
        .sends(
            Party.FE1,
            FlowType.INFORM1_REQ,
            flow -> {
              direct.remove(flow.call());
              if (flow.to() == Party.FE3) {
                direct.add(flow.call());
              }
              return copy(flow).to(Party.FE5).build();
            })
        .sends(
            Party.FE1,
            FlowType.RELEASE,
            flow -> flow.to() == Party.FE3 ? copy(flow).to(Party.FE5).build() : flow)
        .hears(
            Party.FE1,
            FlowType.RELEASE,
            flow ->
                flow.from() == Party.FE5 && direct.contains(flow.call())
                    ? copy(flow).from(Party.FE3).build()
                    : flow);
  }

  /**
   * FE2 asks FE4 about every call of a member, and holds its own rejection back until FE4 has
   * answered.
   */
  private static void screensAfterFe4(MutantAdapter product) {
    Map<String, Reaction> held = new HashMap<>();
    product.around(
        RECEIVE,
        (flow, inner) -> {
          if (flow.type() == FlowType.ENQUIRY2_RESP && held.containsKey(flow.call())) {
            return held.remove(flow.call());
          }
          Reaction reaction = inner.apply(flow);
          Optional<Provisioning.Location> origin =
              product.data().locations().stream()
                  .filter(
                      location ->
                          !location.virtual()
                              && location.publicNumber().equals(flow.get(Element.CLI)))
                  .findFirst();
          if (flow.type() != FlowType.ENQUIRY1_REQ
              || flow.get(DIALLED) == null
              || product.data().mechanism() != Mechanism.C
              || origin.isEmpty()
              || !reaction.flows().get(0).rejected()) {
            return reaction;
          }
          held.put(flow.call(), reaction);
          return sending(
              Flow.of(
                  flow.call(),
                  FlowType.ENQUIRY2_REQ,
                  Party.FE2,
                  Party.FE4,
                  Map.of(
                      Element.GROUP, origin.get().group(), DIALLED, orEmpty(flow.get(DIALLED)))));
        });
  }

  private static void keepsTheCodeInFe1(MutantAdapter product) {
    Map<String, Flow> digits = new HashMap<>();
    Set<String> followingOn = new HashSet<>();
    CustomerFaults.groups(group -> copy(group).followOn(false).build()).accept(product);
    product.around(
        RECEIVE,
        (flow, inner) -> {
          if (flow.type() == FlowType.DIGITS && flow.get(Element.CODE) != null) {
            digits.put(flow.call(), flow);
          }
          if (flow.type() == FlowType.FOLLOW_ON) {
            followingOn.add(flow.call());
          }
          Reaction reaction = inner.apply(flow);
          Flow kept = digits.get(flow.call());
          boolean spared =
              flow.type() == FlowType.REQINFO_REQ
                  && followingOn.remove(flow.call())
                  && kept != null
                  && product.data().groups().stream()
                      .anyMatch(
                          group ->
                              group.followOn()
                                  && Objects.equals(group.code(), kept.get(Element.CODE)));
          return spared ? inner.apply(requireNonNull(kept)) : reaction;
        });
  }

  private static void holdsARemoteCaller(MutantAdapter product) {
    Set<String> remote = new HashSet<>();
    product.answers(
        RECEIVE,
        (flow, reaction) -> {
          if (flow.type() == FlowType.DIGITS) {
            remote.add(flow.call());
          }
          boolean holds =
              flow.type() == FlowType.RELEASE
                  && remote.contains(flow.call())
                  && reaction.flows().stream().anyMatch(sent -> sent.to() == Party.CALLER);
          return holds
              ? copy(reaction)
                  .flows(
                      List.of(
                          Flow.of(
                              flow.call(),
                              FlowType.PROMPT,
                              Party.FE1,
                              Party.CALLER,
                              Map.of(Element.PROMPT, Flows.DESTINATION))))
                  .build()
              : reaction;
        });
  }

  /** A provider for each first digit takes what no other serves, however short. */
  private static void breaksOutAnyNumber(MutantAdapter product) {
    product.reads(
        PROVISION,
        data ->
            copy(data)
                .providers(
                    Stream.concat(
                            data.providers().stream(),
                            IntStream.rangeClosed(1, 9)
                                .mapToObj(
                                    digit ->
                                        new Provisioning.Provider(
                                            "PSTN" + digit,
                                            Integer.toString(digit),
                                            digit + "0000000",
                                            null,
                                            false)))
                        .toList())
                .build());
  }

  private static void asksNoFe4AboutItsOwnSites(MutantAdapter product) {
    product.around(
        RECEIVE,
        (flow, inner) -> {
          Reaction reaction = inner.apply(flow);
          if (reaction.flows().size() != 1
              || reaction.flows().get(0).type() != FlowType.ENQUIRY2_REQ) {
            return reaction;
          }
          Flow answer = inner.apply(reaction.flows().get(0)).flows().get(0);
          Provisioning.Provider own = provider(product, product.data().originatingProvider());
          return own.routingNumber().equals(answer.get(Element.ROUTING))
              ? inner.apply(answer)
              : reaction;
        });
  }

  private static Reaction sending(Flow flow) {
    return new Reaction(List.of(flow), Map.of());
  }
}
