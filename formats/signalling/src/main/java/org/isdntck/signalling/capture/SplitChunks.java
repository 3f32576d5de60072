package org.isdntck.signalling.capture;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The pieces of SCTP messages that were split over several chunks. tshark joins them, but says
 * nothing of a message that stays incomplete.
 */
final class SplitChunks {
  private static final int MOST_PIECES = 10_000;

  /** How the releases of tshark print a flag that is set. */
  private static final Set<String> SET = Set.of("1", "True");

  private final Signals signals;

  /** The latest pieces by association and number, since any may be sent again. */
  private final Set<String> known = new LinkedHashSet<>();

  /** The pieces that tshark has yet to join, by their file and frame. */
  private final Map<String, Deque<Sighting>> waiting = new LinkedHashMap<>();

  SplitChunks(Signals signals) {
    this.signals = signals;
  }

  void read(Frame frame) {
    // The three fields are of a chunk's fixed header, so each has one value for each chunk.
    List<String> numbers = frame.values(WireField.TSN);
    List<String> begins = frame.values(WireField.BEGINS);
    List<String> ends = frame.values(WireField.ENDS);
    for (int i = 0; i < Math.min(numbers.size(), Math.min(begins.size(), ends.size())); i++) {
      boolean whole = SET.contains(begins.get(i)) && SET.contains(ends.get(i));
      if (!whole
          && known.add(key(frame, frame.last(WireField.ASSOCIATION) + " " + numbers.get(i)))) {
        waiting
            .computeIfAbsent(key(frame, frame.text(WireField.FRAME)), any -> new ArrayDeque<>(1))
            .add(frame.sighting(""));
      }
    }
    for (String joined : frame.values(WireField.JOINED_FRAMES)) {
      waiting.computeIfPresent(
          key(frame, joined),
          (any, pieces) -> {
            pieces.remove();
            return pieces.isEmpty() ? null : pieces;
          });
    }
    forgetTheOldest();
  }

  private static String key(Frame frame, String within) {
    return frame.file() + " " + within;
  }

  private void forgetTheOldest() {
    while (known.size() > MOST_PIECES) {
      known.remove(known.iterator().next());
    }
    if (waiting.size() > MOST_PIECES) {
      name(requireNonNull(waiting.remove(waiting.keySet().iterator().next())));
    }
  }

  private void name(Deque<Sighting> lone) {
    lone.forEach(
        seen ->
            signals.skipped(
                seen, "they hold a piece of an SCTP message that could not be put together"));
  }

  void finish() {
    waiting.values().forEach(this::name);
  }
}
