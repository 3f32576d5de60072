package org.isdntck.faults;

import static org.isdntck.api.internal.Operation.DELIVER;
import static org.isdntck.api.internal.Operation.DIAL;
import static org.isdntck.api.internal.Operation.VALIDATE;
import static org.isdntck.faults.Claiming.roles;
import static org.isdntck.faults.Seeded.VARIANT;

import java.util.Set;
import org.isdntck.api.Facility;
import org.isdntck.api.Role;
import org.isdntck.api.e164.NumberRole;
import org.isdntck.api.internal.Shape;

/** Right products that choose otherwise than the reference in E.164. */
final class NumberingVariants {
  private NumberingVariants() {}

  static void sow(Seeded.Sower variants) {
    variants.add(
        VARIANT,
        "strict-about-numbers",
        roles(Role.NUMBER, Role.DIALLING, Role.ADDRESSING)
            .andThen(
                product ->
                    product
                        .claiming(
                            claims ->
                                Shape.with(
                                    claims, "facilities", Set.of(Facility.TRANSIT_SELECTION)))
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
                                        Shape.with(
                                            asked,
                                            "address",
                                            asked.address().replaceFirst("\\*.*", ""))))));
  }
}
