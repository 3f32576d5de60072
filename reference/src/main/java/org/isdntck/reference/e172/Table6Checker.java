package org.isdntck.reference.e172;

import java.util.Optional;
import org.isdntck.api.e172.Preference;
import org.isdntck.api.e172.Route;
import org.isdntck.api.e172.Tmr;
import org.isdntck.core.Violation;
import org.isdntck.core.shape.Terms;
import org.jspecify.annotations.Nullable;

/** Names the cell of Table 6 that a choice of route breaks. */
public final class Table6Checker {
  private Table6Checker() {}

  /** The cell or note that keeps a call off a route without ISUP, if one does. */
  public static Optional<Violation> objection(
      Route route, Preference preference, @Nullable Tmr tmr, boolean isupProvided) {
    if (!Table6.allowsLesser(preference, tmr, isupProvided)) {
      return Optional.of(
          new Violation(
              requirement(preference, tmr, isupProvided),
              "Table 6 keeps this call off lesser signalling"));
    }
    return Table6.lesserCarries(route, tmr)
        ? Optional.empty()
        : Optional.of(new Violation("E172-T6-note2", "it does not convey the transfer capability"));
  }

  static String requirement(Preference preference, @Nullable Tmr tmr, boolean isupProvided) {
    String bearer = tmr == null || tmr == Tmr.UNRESTRICTED_64K ? "64k" : Terms.of(tmr);
    return "E172-T6-"
        + bearer
        + "-"
        + Terms.of(preference)
        + (isupProvided ? "-unavailable" : "-absent");
  }
}
