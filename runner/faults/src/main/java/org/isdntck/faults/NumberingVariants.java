package org.isdntck.faults;

import static org.isdntck.core.copy.AddressCopy.copy;
import static org.isdntck.core.copy.ClaimsCopy.copy;
import static org.isdntck.core.protocol.Operations.DELIVER;
import static org.isdntck.core.protocol.Operations.DIAL;
import static org.isdntck.core.protocol.Operations.VALIDATE;
import static org.isdntck.faults.Claiming.roles;

import java.util.Set;
import org.isdntck.api.Facility;
import org.isdntck.api.Role;
import org.isdntck.api.e164.AddressingRole;
import org.isdntck.api.e164.DiallingRole;
import org.isdntck.api.e164.NumberRole;
import org.isdntck.api.e164.NumberingPlan;

/** Right products that choose otherwise than the reference in E.164. */
final class NumberingVariants {
  private NumberingVariants() {}

  static void register(Mutants.Registry variants) {
    variants.add(
        "variant/strict-about-numbers",
        roles(Role.NUMBER, Role.DIALLING, Role.ADDRESSING).andThen(NumberingVariants::isStrict));
  }

  private static void isStrict(MutantAdapter product) {
    product
        .claiming(claims -> copy(claims).facilities(Set.of(Facility.TRANSIT_SELECTION)).build())
        .answers(VALIDATE, NumberingVariants::onlyRealLengths)
        .answers(
            DIAL, (asked, answer) -> isLongerThanNeeded(asked) ? DiallingFaults.NOWHERE : answer)
        .around(
            DELIVER,
            (asked, inner) ->
                inner.apply(inner.apply(asked).delivered() ? asked : withoutSubaddress(asked)));
  }

  private static NumberRole.Validity onlyRealLengths(
      NumberRole.Candidate asked, NumberRole.Validity answer) {
    boolean unreal = asked.number().matches("44\\d{0,6}|1(?!\\d{10}$).*");
    return new NumberRole.Validity(answer.valid() && !unreal, null, null, null);
  }

  private static boolean isLongerThanNeeded(DiallingRole.Dialling asked) {
    NumberingPlan plan = asked.plan();
    return asked.dialled().startsWith(plan.internationalPrefix() + plan.countryCode())
        || asked.dialled().startsWith(plan.nationalPrefix() + asked.callerNdc());
  }

  private static AddressingRole.Address withoutSubaddress(AddressingRole.Address asked) {
    return copy(asked).address(asked.address().replaceFirst("\\*.*", "")).build();
  }
}
