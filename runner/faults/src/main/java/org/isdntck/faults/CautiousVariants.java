package org.isdntck.faults;

import static java.util.Objects.requireNonNull;
import static org.isdntck.core.Texts.orEmpty;
import static org.isdntck.core.copy.DiallingCopy.copy;
import static org.isdntck.core.copy.FlowCopy.copy;
import static org.isdntck.core.protocol.Operations.DIAL;
import static org.isdntck.faults.Changes.around;
import static org.isdntck.faults.Claiming.GVNS;
import static org.isdntck.faults.MutantAdapter.with;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.isdntck.api.Role;
import org.isdntck.api.e164.DiallingRole;
import org.isdntck.api.q85.Element;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.FlowType;
import org.isdntck.api.q85.Party;

/** Right products that do less than the reference, where the text promises less. */
final class CautiousVariants {
  private CautiousVariants() {}

  static void register(Mutants.Registry variants) {
    variants.add(
        "variant/register-of-15-digits",
        Claiming.roles(Role.DIALLING)
            .andThen(
                around(
                    DIAL,
                    (asked, inner) -> {
                      DiallingRole.Reached whole = inner.apply(asked);
                      String shorter = asked.dialled().replaceFirst("[0-9](#?)$", "$1");
                      DiallingRole.Reached cut = inner.apply(copy(asked).dialled(shorter).build());
                      return !whole.valid()
                              && asked.registerDigits() == null
                              && orEmpty(cut.number()).length() == 15
                          ? cut
                          : whole;
                    })));
    variants.add(
        "variant/cautious-gvns",
        GVNS.andThen(CautiousVariants::takesNoCallToTheCaller)
            .andThen(CautiousVariants::knowsNoOffNetNumberAtFe4)
            .andThen(CautiousVariants::overflowsOnlyWhereItIsTold));
  }

  private static void takesNoCallToTheCaller(MutantAdapter product) {
    product.hears(
        Party.FE2,
        FlowType.ENQUIRY1_REQ,
        flow ->
            product.data().locations().stream()
                    .filter(location -> location.publicNumber().equals(flow.get(Element.CLI)))
                    .anyMatch(own -> own.privateNumber().equals(flow.get(Element.DIALLED)))
                ? with(flow, Element.DIALLED, "9")
                : flow);
  }

  private static void knowsNoOffNetNumberAtFe4(MutantAdapter product) {
    product.sends(
        Party.FE4,
        FlowType.ENQUIRY2_RESP,
        flow ->
            product.data().locations().stream()
                    .anyMatch(location -> location.tnrn().equals(flow.get(Element.TNRN)))
                ? flow
                : copy(flow).rejected(true).elements(Map.of()).build());
  }

  private static void overflowsOnlyWhereItIsTold(MutantAdapter product) {
    Map<String, Flow> informs = new HashMap<>();
    product
        .hears(
            Party.FE3,
            FlowType.INFORM1_REQ,
            flow -> {
              informs.put(flow.call(), flow);
              return flow;
            })
        .sends(
            Party.FE3,
            FlowType.SETUP,
            flow -> {
              Flow inform = requireNonNull(informs.get(flow.call()));
              boolean untold =
                  inform.get(Element.ALTERNATE) == null
                      && product.data().locations().stream()
                          .anyMatch(
                              location ->
                                  location.busy()
                                      && location.tnrn().equals(inform.get(Element.TNRN))
                                      && Objects.equals(
                                          location.alternate(), flow.get(Element.TNRN)));
              return untold
                  ? Flow.of(flow.call(), FlowType.RELEASE, Party.FE3, inform.from(), Map.of())
                  : flow;
            });
  }
}
