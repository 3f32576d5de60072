package org.isdntck.sweep;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The triples of values that no row has yet. Each pair has a bit for every third value. */
final class Uncovered {
  private final int count;
  private final int words;
  private final long[] bits;

  /** With a strength of 2 the only triples are those with value 0, which every row has. */
  Uncovered(Factors factors, BitSet usable, int strength) {
    count = factors.valueCount();
    words = count / Long.SIZE + 1;
    bits = new long[count * count * words];
    List<BitSet> partners = partners(factors, usable);
    usable.stream()
        .forEach(
            one ->
                partners.get(one).stream()
                    .forEach(
                        other -> {
                          BitSet thirds = (BitSet) partners.get(one).clone();
                          thirds.and(partners.get(other));
                          if (strength == 2 && one != 0 && other != 0) {
                            thirds.clear(1, count);
                          }
                          long[] packed = thirds.toLongArray();
                          System.arraycopy(packed, 0, bits, start(one, other), packed.length);
                        }));
  }

  /** For each value, those that can share a row with it. */
  private static List<BitSet> partners(Factors factors, BitSet usable) {
    List<BitSet> partners = new ArrayList<>();
    for (Factor<?> factor : factors.all()) {
      for (int id = factor.firstId(); id < factor.endId(); id++) {
        BitSet others = (BitSet) usable.clone();
        others.clear(factor.firstId(), factor.endId());
        others.andNot(factors.conflictsOf(id));
        partners.add(others);
      }
    }
    return partners;
  }

  private int start(int one, int other) {
    return (one * count + other) * words;
  }

  boolean has(int one, int other, int third) {
    return (bits[start(one, other) + third / Long.SIZE] & (1L << third)) != 0;
  }

  /** How many of them a value would make with any two of those chosen, each counted twice. */
  int gain(int id, int[] chosen, long[] packed) {
    int gain = 0;
    for (int other : chosen) {
      int start = start(id, other);
      for (int word = 0; word < packed.length; word++) {
        gain += Long.bitCount(bits[start + word] & packed[word]);
      }
    }
    return gain;
  }

  void cover(BitSet row) {
    long[] packed = row.toLongArray();
    int[] ids = row.stream().toArray();
    for (int one : ids) {
      for (int other : ids) {
        int start = start(one, other);
        for (int word = 0; word < packed.length; word++) {
          bits[start + word] &= ~packed[word];
        }
      }
    }
  }
}
