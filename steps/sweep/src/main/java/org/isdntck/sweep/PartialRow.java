package org.isdntck.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** A row that is being filled in. It takes only values that leave every factor some choice. */
final class PartialRow {
  private static final int OPEN = -1;

  private final Factors factors;
  private final int[] ids;
  private BitSet possible;

  PartialRow(Factors factors, BitSet allowed) {
    this.factors = factors;
    ids = new int[factors.all().size()];
    Arrays.fill(ids, OPEN);
    possible = allowed;
  }

  boolean isOpen(Factor<?> factor) {
    return ids[factor.place()] == OPEN;
  }

  /** The values of a factor that go with all that is chosen, plainest first. */
  List<Integer> candidates(Factor<?> factor) {
    List<Integer> found = new ArrayList<>();
    for (int id = factor.firstId(); id < factor.endId(); id++) {
      if (possible.get(id)) {
        found.add(id);
      }
    }
    return found;
  }

  /** Returns false, and changes nothing, if the value cannot be taken. */
  boolean take(int id) {
    if (!possible.get(id)) {
      return false;
    }
    BitSet left = possible;
    if (factors.conflictsOf(id).intersects(possible)) {
      left = (BitSet) possible.clone();
      left.andNot(factors.conflictsOf(id));
      if (!leavesEachAChoice(left)) {
        return false;
      }
    }
    possible = left;
    for (Factor<?> factor : factors.all()) {
      if (id < factor.endId()) {
        ids[factor.place()] = id;
        break;
      }
    }
    return true;
  }

  private boolean leavesEachAChoice(BitSet left) {
    for (Factor<?> factor : factors.all()) {
      int first = left.nextSetBit(factor.firstId());
      if (first < 0 || first >= factor.endId()) {
        return false;
      }
    }
    return true;
  }

  /** Takes the first of these values that it can, and returns it. */
  OptionalInt takeFirst(List<Integer> candidates) {
    for (int id : candidates) {
      if (take(id)) {
        return OptionalInt.of(id);
      }
    }
    return OptionalInt.empty();
  }

  /** The row, with the plainest possible value for each factor that is still open. */
  Optional<Row> completed() {
    for (Factor<?> factor : factors.all()) {
      if (isOpen(factor) && takeFirst(candidates(factor)).isEmpty()) {
        return Optional.empty();
      }
    }
    return Optional.of(new Row(factors, ids));
  }
}
