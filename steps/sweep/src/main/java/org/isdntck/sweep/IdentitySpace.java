package org.isdntck.sweep;

import java.util.List;
import org.isdntck.api.Role;
import org.isdntck.api.e164.IdentityRole.Line;
import org.isdntck.api.e164.NumberingPlan;
import org.isdntck.core.protocol.Operations;
import org.isdntck.core.protocol.Question;

/** Lines in every form that an exchange may hold them in. */
final class IdentitySpace extends Space {
  private enum Held {
    LOCAL,
    NATIONAL,
    INTERNATIONAL
  }

  private final DialledPlan home = new DialledPlan(factors);
  private final Factor<Held> held = factors.of(Held.class);

  IdentitySpace() {
    super("identity", Role.IDENTITY);
    factors.optional(Line.class, "subaddress", List.of("0", "0042", Digits.fill("1234567890", 40)));
    factors.deriveTheRest(Line.class);
  }

  @Override
  int strength() {
    return 3;
  }

  @Override
  Question question(Row row) {
    NumberingPlan.Destination area = home.ownArea(row);
    String number =
        switch (row.get(held)) {
          case LOCAL -> home.subscriber(row, area);
          case NATIONAL -> home.national(row, area);
          case INTERNATIONAL -> home.international(row, area);
        };
    return Operations.IDENTIFY.with(
        row.draft(Line.class)
            .set("plan", home.plan(row))
            .set("ndc", area.ndc())
            .set("number", number)
            .done());
  }
}
