package org.isdntck.api.e172;

import java.util.List;
import java.util.Set;
import org.isdntck.api.Defaulted;
import org.jspecify.annotations.Nullable;

/**
 * An outgoing route. It reaches the numbers that one of its prefixes starts.
 *
 * @param id its name
 * @param to the exchange, network or line at its far end
 * @param prefixes the first digits of the numbers that it reaches; international numbers under
 *     E.164
 * @param plan the numbering plan of those numbers; E.164 if left out
 * @param signalling its signalling system
 * @param state whether it has a free circuit
 * @param international whether it crosses an international or inter-network boundary
 * @param transmission its transmission system
 * @param satellite whether it is a satellite link
 * @param removable devices that the exchange can take out for a call
 * @param fixed devices that stay in; none of them is also removable
 * @param conveysBearer without ISUP: whether the far end still learns the transfer capability, by a
 *     dedicated path or the TUP J bit
 * @param supportsService with national ISUP or national ISDN signalling: whether it supports the
 *     service of the call; national ISUP that does counts as ISUP, and national ISDN that does may
 *     convey the bearer on a national route
 * @param devicesOnward whether echo control or ADPCM lies beyond the far end
 * @param functions what the units along it can do
 * @param barredCallers the first digits of calling numbers that may not use it
 * @param barredIncoming the incoming routes that may not be connected to it
 * @param skipped whether a network management control has calls pass it over
 * @param period when it may be used; always if left out
 */
public record Route(
    String id,
    String to,
    List<String> prefixes,
    @Nullable AddressPlan plan,
    Signalling signalling,
    State state,
    @Defaulted boolean international,
    Transmission transmission,
    @Defaulted boolean satellite,
    @Defaulted Set<Device> removable,
    @Defaulted Set<Device> fixed,
    @Defaulted boolean conveysBearer,
    @Defaulted boolean supportsService,
    @Defaulted boolean devicesOnward,
    @Defaulted Set<UnitFunction> functions,
    @Defaulted List<String> barredCallers,
    @Defaulted List<String> barredIncoming,
    @Defaulted boolean skipped,
    @Nullable Period period) {
  /** Whether a route can take a call now. */
  public enum State {
    FREE,
    BUSY,
    OUT_OF_ORDER
  }
}
