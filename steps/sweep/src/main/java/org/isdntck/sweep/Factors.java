package org.isdntck.sweep;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.isdntck.core.shape.Shape;
import org.jspecify.annotations.Nullable;

/** The factors of one space, and which of their values go together. */
final class Factors {
  private final List<Factor<?>> all = new ArrayList<>();
  private final Map<Shape.Field, Factor<?>> ofFields = new HashMap<>();
  private final Set<Shape.Field> composed = new HashSet<>();
  private final List<BitSet> conflicts = new ArrayList<>();
  private final BitSet blockers = new BitSet();
  private final BitSet rare = new BitSet();

  Factors() {
    // A factor with one value makes each pair a triple, so one search serves both.
    of(List.of(true));
  }

  /** A factor that the space turns into fields by itself. */
  <T> Factor<T> of(List<T> values) {
    return add(new ArrayList<@Nullable T>(values));
  }

  <E extends Enum<E>> Factor<E> of(Class<E> type) {
    return of(List.of(type.getEnumConstants()));
  }

  Factor<Boolean> flag() {
    return of(List.of(false, true));
  }

  /** A factor that is one field of a record. */
  <V> Factor<V> field(Class<?> record, String field, List<V> values) {
    return forField(Shape.of(record).field(field), new ArrayList<@Nullable V>(values));
  }

  /** Likewise, for a field that is at its plainest when it is left out. */
  <V> Factor<V> optional(Class<?> record, String field, List<V> values) {
    List<@Nullable V> choices = new ArrayList<>(values);
    choices.add(0, null);
    return forField(Shape.of(record).field(field), choices);
  }

  /** A field with all the values of its type. */
  @SuppressWarnings("unchecked") // The values are made for the field's own type.
  <V> Factor<V> derived(Class<?> record, String field) {
    return (Factor<V>)
        forField(Shape.of(record).field(field), FieldValues.of(Shape.of(record).field(field)));
  }

  /** Says that other factors decide this field. */
  Factors composed(Class<?> record, String field) {
    composed.add(Shape.of(record).field(field));
    return this;
  }

  /**
   * Makes a factor of each field of these records that has none yet, and whose type tells its
   * values.
   */
  void deriveTheRest(Class<?>... records) {
    for (Class<?> record : records) {
      for (Shape.Field field : Shape.of(record).fields()) {
        List<@Nullable Object> values = FieldValues.of(field);
        if (!values.isEmpty() && !ofFields.containsKey(field) && !composed.contains(field)) {
          forField(field, values);
        }
      }
    }
  }

  private <T> Factor<T> forField(Shape.Field field, List<@Nullable T> values) {
    Factor<T> factor = add(values);
    ofFields.put(field, factor);
    return factor;
  }

  private <T> Factor<T> add(List<@Nullable T> values) {
    Factor<T> factor = new Factor<>(all.size(), conflicts.size(), values);
    all.add(factor);
    values.forEach(value -> conflicts.add(new BitSet()));
    return factor;
  }

  /** No question has one of these values together with one of the others. */
  void never(BitSet these, BitSet... others) {
    for (BitSet those : others) {
      these.stream().forEach(id -> conflicts.get(id).or(those));
      those.stream().forEach(id -> conflicts.get(id).or(these));
    }
  }

  /** These values settle the answer alone, and so would hide what the others do. */
  void blocking(BitSet... values) {
    Stream.of(values).forEach(blockers::or);
  }

  /**
   * These values make a question very long, so they are tried in a few rows and not in every
   * combination.
   */
  void rare(BitSet values) {
    rare.or(values);
  }

  BitSet rare() {
    return rare;
  }

  List<Factor<?>> all() {
    return all;
  }

  @Nullable Factor<?> ofField(Shape.Field field) {
    return ofFields.get(field);
  }

  int valueCount() {
    return conflicts.size();
  }

  BitSet conflictsOf(int id) {
    return conflicts.get(id);
  }

  BitSet blockers() {
    return blockers;
  }
}
