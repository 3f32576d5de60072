package org.isdntck.sweep;

import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One thing that a question can vary, with its values. The plainest comes first. */
final class Factor<T> {
  private final int place;
  private final int firstId;
  private final List<@Nullable T> values;

  /** The values of all the factors of a space are numbered in one row, from {@code firstId} on. */
  Factor(int place, int firstId, List<@Nullable T> values) {
    this.place = place;
    this.firstId = firstId;
    this.values = values;
  }

  int place() {
    return place;
  }

  int firstId() {
    return firstId;
  }

  int endId() {
    return firstId + values.size();
  }

  @Nullable T value(int id) {
    return values.get(id - firstId);
  }

  /** The ids of the values that are present and fit. */
  BitSet where(Predicate<T> fits) {
    BitSet ids = new BitSet();
    for (int id = firstId; id < endId(); id++) {
      T value = value(id);
      ids.set(id, value != null && fits.test(value));
    }
    return ids;
  }

  BitSet is(T value) {
    return where(value::equals);
  }

  BitSet isNot(T value) {
    return otherThan(is(value));
  }

  BitSet absent() {
    return otherThan(where(value -> true));
  }

  /** Every value but the plainest. */
  BitSet unusual() {
    BitSet ids = new BitSet();
    ids.set(firstId + 1, endId());
    return ids;
  }

  private BitSet otherThan(BitSet ids) {
    ids.flip(firstId, endId());
    return ids;
  }
}
