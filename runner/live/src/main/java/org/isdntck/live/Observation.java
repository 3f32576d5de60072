package org.isdntck.live;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.isdntck.core.Edge;
import org.isdntck.live.config.SwitchConfig;
import org.jspecify.annotations.Nullable;

/**
 * What the switch did with one call, read from the messages alone. A live run and its replay share
 * this reading.
 *
 * @param arrivals its legs on free trunks and lines, in order
 * @param rejection the final response to the caller, if it had no such leg
 * @param trouble why the messages show no decision, if they do not
 * @param uncleared what the switch left undone when the caller cleared, if anything
 * @param story what passed, with its Call-ID and frames
 */
record Observation(
    List<Arrival> arrivals,
    @Nullable Rejection rejection,
    @Nullable String trouble,
    @Nullable String uncleared,
    String story,
    List<Edge> ladder) {
  static final String NO_ANSWER = "got no SIP answer at all";

  static Observation troubled(String why) {
    return new Observation(List.of(), null, why, null, why, List.of());
  }

  boolean arrivedAt(int port) {
    return arrivals.stream().anyMatch(arrival -> arrival.port() == port);
  }

  /** What became of a call that got a decision. */
  String outcome(SwitchConfig config) {
    return rejection != null
        ? "was rejected with " + rejection.inWords()
        : "arrived on "
            + arrivals.stream()
                .map(arrival -> config.nameOf(arrival.port()))
                .collect(joining(" and "));
  }
}
