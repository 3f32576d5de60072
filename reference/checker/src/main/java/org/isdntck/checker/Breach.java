package org.isdntck.checker;

/**
 * One way in which something departs from a Recommendation.
 *
 * @param requirement the requirement's id, as {@code isdn-tck explain} takes it
 * @param binding whether it is a must; a should alone forbids nothing
 * @param clause the Recommendation and its clause, as in "E.164 3.3"
 * @param message what is wrong or what was called for, in words that may change between releases
 */
public record Breach(String requirement, boolean binding, String clause, String message) {}
