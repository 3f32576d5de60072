package org.isdntck.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Finds rows that hold every pair, or every triple, of the values that go together. It is the
 * greedy search of AETG. A value that blocks a call hides what the others do, so each combination
 * is given a row with no blocker but its own.
 */
final class Covering {
  private static final int ANY_BLOCKERS = 2;

  private final Factors factors;
  private final BitSet usable;
  private final Uncovered uncovered;
  private final List<Row> rows = new ArrayList<>();

  /** It gives the same numbers on every JDK, which a replay depends on. */
  private final Random random = new Random(1);

  private Covering(Factors factors, BitSet usable, int strength) {
    this.factors = factors;
    this.usable = usable;
    uncovered = new Uncovered(factors, usable, strength);
  }

  static List<Row> rows(Factors factors, BitSet usable, int strength) {
    Covering covering = new Covering(factors, usable, strength);
    // The widest factors set the number of rows, so their values go first.
    int[] ids =
        factors.all().stream()
            .sorted(Comparator.comparingInt(factor -> factor.firstId() - factor.endId()))
            .flatMapToInt(factor -> IntStream.range(factor.firstId(), factor.endId()))
            .filter(usable::get)
            .toArray();
    for (int blockers = 0; blockers <= ANY_BLOCKERS; blockers++) {
      covering.pass(ids, strength, blockers);
    }
    return covering.rows;
  }

  private void pass(int[] ids, int strength, int blockers) {
    for (int i = 0; i < ids.length; i++) {
      for (int j = i + 1; j < ids.length; j++) {
        if (strength == 2) {
          coverIfDue(ids[i], ids[j], 0, blockers);
        }
        for (int k = j + 1; strength > 2 && k < ids.length; k++) {
          coverIfDue(ids[i], ids[j], ids[k], blockers);
        }
      }
    }
  }

  private void coverIfDue(int one, int other, int third, int blockers) {
    if (!uncovered.has(one, other, third)) {
      return;
    }
    BitSet wanted = new BitSet();
    wanted.set(one);
    wanted.set(other);
    wanted.set(third);
    BitSet allowed = (BitSet) usable.clone();
    if (blockers < ANY_BLOCKERS) {
      if (blocks(one) + blocks(other) + blocks(third) > blockers) {
        return;
      }
      allowed.andNot(factors.blockers());
      allowed.or(wanted);
    }
    starting(wanted, allowed)
        .flatMap(
            row ->
                filled(row, wanted)
                    .or(() -> starting(wanted, allowed).flatMap(PartialRow::completed)))
        .ifPresent(this::keep);
  }

  private int blocks(int id) {
    return factors.blockers().get(id) ? 1 : 0;
  }

  private Optional<PartialRow> starting(BitSet wanted, BitSet allowed) {
    PartialRow row = new PartialRow(factors, allowed);
    return wanted.stream().allMatch(row::take) ? Optional.of(row) : Optional.empty();
  }

  /** Gives each open factor the value that covers the most. */
  private Optional<Row> filled(PartialRow row, BitSet wanted) {
    List<Factor<?>> order = new ArrayList<>(factors.all());
    Collections.shuffle(order.subList(1, order.size()), random);
    BitSet chosen = (BitSet) wanted.clone();
    int[] ids = wanted.stream().toArray();
    for (Factor<?> factor : order) {
      if (row.isOpen(factor)) {
        OptionalInt taken =
            row.takeFirst(bestFirst(row.candidates(factor), ids, chosen.toLongArray()));
        if (taken.isEmpty()) {
          return Optional.empty();
        }
        chosen.set(taken.getAsInt());
        ids = Arrays.copyOf(ids, ids.length + 1);
        ids[ids.length - 1] = taken.getAsInt();
      }
    }
    return row.completed();
  }

  /** Among equals the plainest wins every other time, since it hides the least. */
  private List<Integer> bestFirst(List<Integer> candidates, int[] chosen, long[] packed) {
    if (random.nextBoolean()) {
      Collections.rotate(candidates, random.nextInt(candidates.size()));
    }
    int best = 0;
    int bestGain = -1;
    for (int i = 0; i < candidates.size(); i++) {
      int gain = uncovered.gain(candidates.get(i), chosen, packed);
      if (gain > bestGain) {
        best = i;
        bestGain = gain;
      }
    }
    Collections.swap(candidates, 0, best);
    return candidates;
  }

  private void keep(Row row) {
    BitSet ids = new BitSet();
    factors.all().forEach(factor -> ids.set(row.id(factor)));
    uncovered.cover(ids);
    rows.add(row);
  }
}
