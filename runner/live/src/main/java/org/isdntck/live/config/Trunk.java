package org.isdntck.live.config;

import java.util.Set;
import org.isdntck.api.Defaulted;
import org.isdntck.api.e172.Device;
import org.isdntck.api.e172.Route;
import org.isdntck.api.e172.RouteBuilder;
import org.isdntck.api.e172.Signalling;
import org.isdntck.api.e172.Transmission;

/**
 * An outgoing trunk of the switch.
 *
 * @param id its name
 * @param port our port at its far end
 * @param signalling its signalling system: SIP-I for isup, national-isup and national-isdn, and
 *     plain SIP for the rest
 * @param international whether it leads abroad
 * @param transmission its transmission system
 * @param satellite whether it is a satellite link
 * @param fixed the devices on it, which cannot be taken out
 * @param conveysBearer without ISUP: whether the far end still learns the transfer capability
 * @param supportsService with national signalling: whether it supports the services of the calls
 */
public record Trunk(
    String id,
    int port,
    Signalling signalling,
    @Defaulted boolean international,
    Transmission transmission,
    @Defaulted boolean satellite,
    @Defaulted Set<Device> fixed,
    @Defaulted boolean conveysBearer,
    @Defaulted boolean supportsService) {
  /** The trunk that a route stands for, with no name or port yet. */
  public static Trunk like(Route route) {
    boolean national =
        route.signalling() == Signalling.NATIONAL_ISUP
            || route.signalling() == Signalling.NATIONAL_ISDN;
    return new Trunk(
        "",
        0,
        route.signalling(),
        route.international(),
        route.transmission(),
        route.satellite(),
        Set.copyOf(route.fixed()),
        route.conveysBearer() && route.signalling() != Signalling.ISUP,
        route.supportsService() && national);
  }

  /** Whether it has the properties of that route. */
  public boolean serves(Route route) {
    return like(route("")).equals(like(route));
  }

  public boolean carriesIsup() {
    return signalling == Signalling.ISUP
        || signalling == Signalling.NATIONAL_ISUP
        || signalling == Signalling.NATIONAL_ISDN;
  }

  Route route(String number) {
    return new RouteBuilder(id, "trunk " + id)
        .prefixes(number)
        .signalling(signalling)
        .international(international)
        .transmission(transmission)
        .satellite(satellite)
        .fixed(fixed.toArray(Device[]::new))
        .conveysBearer(conveysBearer)
        .supportsService(supportsService)
        .build();
  }

  Trunk withPlace(String newId, int newPort) {
    return new Trunk(
        newId,
        newPort,
        signalling,
        international,
        transmission,
        satellite,
        fixed,
        conveysBearer,
        supportsService);
  }
}
