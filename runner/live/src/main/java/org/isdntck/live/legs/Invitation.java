package org.isdntck.live.legs;

import org.isdntck.signalling.isup.IsupMessage;
import org.jspecify.annotations.Nullable;

/**
 * What a caller's INVITE says.
 *
 * @param fromPort our port that it comes from
 * @param called the user part of the Request-URI
 * @param calling the user part of the caller's address, if there is one
 * @param clearMode whether it offers 64 kbit/s unrestricted, and not G.711
 */
public record Invitation(
    int fromPort,
    String called,
    @Nullable String calling,
    boolean clearMode,
    @Nullable IsupMessage iam) {}
