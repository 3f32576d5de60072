package org.isdntck.faults;

import static org.isdntck.core.copy.AddressCopy.copy;
import static org.isdntck.core.copy.ClaimsCopy.copy;
import static org.isdntck.core.protocol.Operations.DELIVER;
import static org.isdntck.core.protocol.Operations.DIAL;
import static org.isdntck.core.protocol.Operations.VALIDATE;
import static org.isdntck.faults.Claiming.roles;
import static org.isdntck.faults.Mutants.VARIANT;

import java.util.Set;
import org.isdntck.api.Facility;
import org.isdntck.api.Role;
import org.isdntck.api.e164.NumberRole;

/** Right products that choose otherwise than the reference in E.164. */
final class NumberingVariants {
  private NumberingVariants() {}

  static void register(Mutants.Registry variants) {
    variants.add(
        VARIANT,
        "strict-about-numbers",
        roles(Role.NUMBER, Role.DIALLING, Role.ADDRESSING)
            .andThen(
                product ->
                    product
                        .claiming(
                            claims ->
                                copy(claims).facilities(Set.of(Facility.TRANSIT_SELECTION)).build())
                        .answers(
                            VALIDATE,
                            (asked, answer) ->
                                new NumberRole.Validity(
                                    answer.valid()
                                        && !asked.number().matches("44\\d{0,6}|1(?!\\d{10}$).*"),
                                    null,
                                    null,
                                    null))
                        .answers(
                            DIAL,
                            (asked, answer) ->
                                asked
                                            .dialled()
                                            .startsWith(
                                                asked.plan().internationalPrefix()
                                                    + asked.plan().countryCode())
                                        || asked
                                            .dialled()
                                            .startsWith(
                                                asked.plan().nationalPrefix() + asked.callerNdc())
                                    ? DiallingFaults.NOWHERE
                                    : answer)
                        .around(
                            DELIVER,
                            (asked, inner) ->
                                inner.apply(asked).delivered()
                                    ? inner.apply(asked)
                                    : inner.apply(
                                        copy(asked)
                                            .address(asked.address().replaceFirst("\\*.*", ""))
                                            .build()))));
  }
}
