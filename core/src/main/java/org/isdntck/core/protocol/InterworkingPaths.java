package org.isdntck.core.protocol;

import static org.isdntck.api.e172.NetworkType.CSPDN;
import static org.isdntck.api.e172.NetworkType.ISDN;
import static org.isdntck.api.e172.NetworkType.PRIVATE;
import static org.isdntck.api.e172.NetworkType.PSPDN;
import static org.isdntck.api.e172.NetworkType.PSTN;
import static org.isdntck.api.e172.NetworkType.TELEX;

import java.util.List;
import org.isdntck.api.e172.AddressPlan;
import org.isdntck.api.e172.NetworkType;
import org.isdntck.api.e172.PlanningRole.NetworkPath;
import org.jspecify.annotations.Nullable;

/** The paths that Table C-1 of E.172 lists. */
public final class InterworkingPaths {
  /** A path, and the requirement for its row. */
  public record TableRow(String requirement, NetworkPath path) {}

  public static final List<TableRow> ROWS =
      List.of(
          row('a', PSTN, null, ISDN, AddressPlan.E164),
          row('b', PSTN, null, PSPDN, AddressPlan.X121),
          row('c', ISDN, PSTN, ISDN, AddressPlan.E164),
          row('d', ISDN, PSPDN, ISDN, AddressPlan.E164),
          row('e', ISDN, null, PSTN, AddressPlan.E164),
          row('f', ISDN, null, PSPDN, AddressPlan.X121),
          row('g', ISDN, null, CSPDN, AddressPlan.X121),
          row('g', ISDN, null, CSPDN, AddressPlan.E164),
          row('h', ISDN, null, TELEX, AddressPlan.TELEX),
          row('i', ISDN, null, PRIVATE, AddressPlan.E164),
          row('i', ISDN, null, PRIVATE, AddressPlan.X121),
          row('i', ISDN, null, PRIVATE, AddressPlan.PRIVATE),
          row('j', PRIVATE, ISDN, PRIVATE, AddressPlan.PRIVATE));

  private InterworkingPaths() {}

  private static TableRow row(
      char letter,
      NetworkType origin,
      @Nullable NetworkType transit,
      NetworkType destination,
      AddressPlan address) {
    return new TableRow(
        "E172-TC1-" + letter, new NetworkPath(origin, transit, destination, address));
  }
}
