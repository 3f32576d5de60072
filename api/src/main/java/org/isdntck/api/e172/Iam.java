package org.isdntck.api.e172;

import org.isdntck.api.Defaulted;
import org.jspecify.annotations.Nullable;

/**
 * The routing parameters of an initial address message. On a route without ISUP they are what the
 * exchange holds for the call.
 *
 * @param called the called number
 * @param plan its numbering plan; E.164 if left out
 * @param national whether it is a national (significant) number, and not an international one
 * @param calling the calling number
 * @param category the calling party's category
 * @param tmr the transmission medium requirement
 * @param usi the bearer capability in the user service information
 * @param preference the ISUP preference, from the forward call indicators
 * @param satellites the satellite indicator, from the nature of connection indicators
 * @param echoControl the echo control indicator, from the same
 * @param links the number of links so far, where the connection history counts them
 */
public record Iam(
    @Nullable String called,
    @Nullable AddressPlan plan,
    @Defaulted boolean national,
    @Nullable String calling,
    @Nullable Category category,
    @Nullable Tmr tmr,
    @Nullable Bearer usi,
    @Nullable Preference preference,
    @Nullable Integer satellites,
    @Nullable Boolean echoControl,
    @Nullable Integer links) {}
