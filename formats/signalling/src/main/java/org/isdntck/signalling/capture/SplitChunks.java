package org.isdntck.signalling.capture;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The pieces of SCTP messages that were split over several chunks. tshark joins them, but says
 * nothing of a message that stays incomplete.
 */
final class SplitChunks {
  private static final int MOST_PIECES = 10_000;

  /** How the releases of tshark print a flag that is set. */
  private static final Set<String> SET = Set.of("1", "True");

  private record Chunk(String association, int sequence) {}

  /** {@code whole} once all the pieces of its message have come. */
  private record Piece(Sighting seen, boolean begins, boolean ends, boolean whole) {}

  private final Signals signals;

  /** Those of whole messages stay too, since any may be sent again. */
  private final Map<Chunk, Piece> pieces = new LinkedHashMap<>();

  SplitChunks(Signals signals) {
    this.signals = signals;
  }

  void read(Frame frame) {
    // The three fields are of a chunk's fixed header, so each has one value for each chunk.
    List<String> sequences = frame.values(WireField.TSN);
    List<String> begins = frame.values(WireField.BEGINS);
    List<String> ends = frame.values(WireField.ENDS);
    for (int i = 0; i < Math.min(sequences.size(), Math.min(begins.size(), ends.size())); i++) {
      if (!SET.contains(begins.get(i)) || !SET.contains(ends.get(i))) {
        add(
            new Chunk(
                frame.file() + frame.last(WireField.ASSOCIATION),
                Integer.parseUnsignedInt(sequences.get(i))),
            new Piece(
                frame.sighting(""), SET.contains(begins.get(i)), SET.contains(ends.get(i)), false));
      }
    }
  }

  private void add(Chunk number, Piece piece) {
    if (pieces.putIfAbsent(number, piece) != null) {
      return;
    }
    List<Chunk> message = new ArrayList<>();
    if (reaches(number, 1, Piece::ends, message) && reaches(number, -1, Piece::begins, message)) {
      message.forEach(
          part ->
              pieces.computeIfPresent(
                  part, (key, held) -> new Piece(held.seen(), held.begins(), held.ends(), true)));
    }
    if (pieces.size() > MOST_PIECES) {
      nameIfLone(requireNonNull(pieces.remove(pieces.keySet().iterator().next())));
    }
  }

  /** Whether the pieces run without a gap from here to such a one. Notes those on the way. */
  private boolean reaches(Chunk from, int step, Predicate<Piece> last, List<Chunk> way) {
    for (Chunk at = from;
        pieces.containsKey(at);
        at = new Chunk(at.association(), at.sequence() + step)) {
      way.add(at);
      if (last.test(requireNonNull(pieces.get(at)))) {
        return true;
      }
    }
    return false;
  }

  private void nameIfLone(Piece piece) {
    if (!piece.whole()) {
      signals.skipped(
          piece.seen(), "they hold a piece of an SCTP message whose others are missing");
    }
  }

  void finish() {
    pieces.values().forEach(this::nameIfLone);
  }
}
