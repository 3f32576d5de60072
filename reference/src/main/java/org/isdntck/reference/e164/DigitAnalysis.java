package org.isdntck.reference.e164;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/** How many digits of the national (significant) number tell routes and charges apart (3.4). */
public final class DigitAnalysis {
  /** Every number is padded to this width, the most that a long holds. */
  private static final int WIDTH = 18;

  private static final int LIMIT_WITH_COUNTRY_CODE = 6;

  /**
   * The numbers that start with anything from {@code low} to {@code high}, their label, and where
   * they were listed.
   */
  public record Block(long low, long high, String label, int row) {
    /** From the first and the last digit string; for a prefix the two are the same. */
    public static Block of(String first, String last, String label, int row) {
      return new Block(pad(first, 0), pad(last, 9), label, row);
    }

    private static long pad(String digits, int filler) {
      long padded = 0;
      for (int place = 0; place < WIDTH; place++) {
        padded = padded * 10 + (place < digits.length() ? digits.charAt(place) - '0' : filler);
      }
      return padded;
    }
  }

  /** Two neighbours with different labels, and the digits that tell them apart. */
  public record Boundary(int digits, Block before, Block after) {}

  /** Outer blocks come before those inside them. */
  private static final Comparator<Block> ORDER =
      Comparator.comparingLong(Block::low)
          .thenComparing(Comparator.comparingLong(Block::high).reversed());

  private DigitAnalysis() {}

  /** The digits after the country code that 3.4 allows. */
  public static int limit(String countryCode) {
    return LIMIT_WITH_COUNTRY_CODE - countryCode.length();
  }

  /** The requirement that sets the limit. */
  public static String requirement(String countryCode, boolean bilateral) {
    return bilateral ? "E164-3.4-bilateral" : "E164-3.4-cc" + countryCode.length();
  }

  /** Every place where the label changes. A block inside another takes its numbers from it. */
  public static List<Boundary> boundaries(List<Block> blocks) {
    List<Boundary> boundaries = new ArrayList<>();
    List<Block> pieces = flatten(blocks);
    for (int i = 1; i < pieces.size(); i++) {
      Block before = pieces.get(i - 1);
      Block after = pieces.get(i);
      if (!before.label().equals(after.label())) {
        int digits = WIDTH;
        for (long a = before.high() / 10, b = after.low() / 10; a != b; a /= 10, b /= 10) {
          digits--;
        }
        boundaries.add(new Boundary(digits, before, after));
      }
    }
    return boundaries;
  }

  /** Cuts the blocks into pieces that do not overlap, in ascending order. */
  private static List<Block> flatten(List<Block> blocks) {
    List<Block> pieces = new ArrayList<>();
    Deque<Block> open = new ArrayDeque<>();
    long next = 0;
    for (Block block : blocks.stream().sorted(ORDER).toList()) {
      drain(open, next, block.low() - 1, pieces);
      next = block.low();
      open.push(block);
    }
    drain(open, next, Long.MAX_VALUE - 1, pieces);
    return pieces;
  }

  /**
   * Gives the numbers from {@code first} to {@code last} to the innermost open block that holds
   * each.
   */
  private static void drain(Deque<Block> open, long first, long last, List<Block> pieces) {
    long next = first;
    while (!open.isEmpty() && next <= last) {
      Block inner = open.element();
      if (inner.high() < next) {
        open.pop();
      } else {
        long end = Math.min(inner.high(), last);
        pieces.add(new Block(next, end, inner.label(), inner.row()));
        next = end + 1;
      }
    }
  }
}
