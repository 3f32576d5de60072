package org.isdntck.reference.e172;

import java.util.List;
import java.util.function.Predicate;
import org.isdntck.api.e172.Preference;
import org.isdntck.api.e172.Route;
import org.isdntck.api.e172.Signalling;
import org.isdntck.api.e172.Tmr;
import org.jspecify.annotations.Nullable;

/** What the ISUP preference indicator makes of a route's signalling (10.3). */
public final class Table6 {
  private Table6() {}

  /** Whether the signalling is at least as capable as ISUP for this call. */
  public static boolean isIsup(Route route) {
    return route.signalling() == Signalling.ISUP
        || route.signalling() == Signalling.SUBSCRIBER_LINE
        || (route.signalling() == Signalling.NATIONAL_ISUP && route.supportsService());
  }

  /**
   * Whether an ISUP route is provided, which chooses the table's column: one exists that could take
   * the call if it were free.
   *
   * @param serves whether a route leads to the called number and can carry the call
   */
  public static boolean isIsupProvided(List<Route> routes, Predicate<Route> serves) {
    return routes.stream().anyMatch(route -> isIsup(route) && serves.test(route));
  }

  /** Note 1: another national ISDN system that supports the service. */
  public static boolean isNationalAlternative(Route route) {
    return route.signalling() == Signalling.NATIONAL_ISDN
        && route.supportsService()
        && !route.international();
  }

  /** Note 2: whether the far end learns the transfer capability. */
  static boolean conveysBearer(Route route) {
    return isIsup(route) || route.conveysBearer() || isNationalAlternative(route);
  }

  /**
   * Whether the cell has a tick, so that lesser signalling serves when no ISUP route can be had.
   */
  static boolean allowsLesser(Preference preference, @Nullable Tmr tmr, boolean isupProvided) {
    return preference != Preference.REQUIRED
        && !(preference == Preference.PREFERRED && tmr == Tmr.UNRESTRICTED_64K && isupProvided);
  }

  /** Whether a route without ISUP can take this TMR. */
  static boolean lesserCarries(Route route, @Nullable Tmr tmr) {
    return tmr != Tmr.UNRESTRICTED_64K || conveysBearer(route);
  }
}
