package org.isdntck.inputs.capture;

import org.jspecify.annotations.Nullable;

/**
 * Where an ISUP message was seen. SIP-I has no point codes or circuit, so addresses and the Call-ID
 * stand for them.
 *
 * @param internationalNetwork what the network indicator says; null where there is none
 */
public record Hop(
    int frame,
    double time,
    String from,
    String to,
    String circuit,
    boolean sip,
    @Nullable Boolean internationalNetwork) {}
