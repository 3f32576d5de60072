package org.isdntck.checks;

import java.util.List;

/**
 * Whether E.172 lets a service take one path.
 *
 * @param origin the exchange where it starts
 * @param destination the exchange where it ends
 * @param service the service
 * @param routes its routes, in order
 * @param permitted whether it may be used
 * @param requirements the cells and notes that forbid it
 * @param reason what they object to
 */
public record PathVerdict(
    String origin,
    String destination,
    String service,
    List<String> routes,
    boolean permitted,
    List<String> requirements,
    String reason) {}
