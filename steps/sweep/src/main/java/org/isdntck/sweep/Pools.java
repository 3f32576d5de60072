package org.isdntck.sweep;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.isdntck.core.shape.Shape;
import org.isdntck.core.shape.Slot;
import org.jspecify.annotations.Nullable;

/**
 * The few values that each field of a request may take. Flags, terms and sets of terms need no
 * pool. Any other field without one stops the sweep, so that none can be left out.
 */
final class Pools<Q extends Record> {
  private static final int LONGEST_LIST = 6;

  /** One other value for one field; its label names the change whatever the request. */
  record Edit<Q>(Slot<Q> slot, String label, @Nullable Object value) {
    Q result() {
      return slot.with(value);
    }
  }

  private final Map<Shape.Field, BiFunction<Q, Record, List<?>>> pools = new HashMap<>();
  private final Map<Shape.Field, IntFunction<Object>> fillers = new LinkedHashMap<>();

  /**
   * For a list of records, these are the items that may be added. A field that may be left out also
   * is.
   */
  Pools<Q> of(Class<? extends Record> record, String field, Object... values) {
    return from(record, field, (request, owner) -> List.of(values));
  }

  /** Values that depend on the rest of the request. */
  <R extends Record> Pools<Q> from(
      Class<R> record, String field, BiFunction<Q, R, List<?>> values) {
    pools.put(
        Shape.of(record).field(field),
        (request, owner) -> values.apply(request, record.cast(owner)));
    return this;
  }

  /** Items with no effect, which make a list long. */
  Pools<Q> filler(Class<? extends Record> record, String field, IntFunction<Object> item) {
    fillers.put(Shape.of(record).field(field), item);
    return this;
  }

  Set<Shape.Field> stretchable() {
    return fillers.keySet();
  }

  Q stretched(Q request, Shape.Field list) {
    List<Object> front =
        IntStream.range(0, Digits.MANY).mapToObj(requireNonNull(fillers.get(list))).toList();
    return Slot.everywhere(
        request, list, items -> Digits.joined(front, (List<?>) requireNonNull(items)));
  }

  List<Edit<Q>> edits(Q request, Slot<Q> slot) {
    Shape.Field field = slot.field();
    Object now = slot.value();
    List<Edit<Q>> edits = new ArrayList<>();
    if (now instanceof List<?> items && field.item().isRecord()) {
      listEdits(slot, items, pool(request, slot), edits);
    } else if (now instanceof Set<?> members && !pools.containsKey(field)) {
      for (Object term : field.item().getEnumConstants()) {
        Set<Object> toggled = new TreeSet<>(members);
        edits.add(
            new Edit<>(
                slot, (toggled.remove(term) || !toggled.add(term) ? "-" : "+") + term, toggled));
      }
    } else if (!field.raw().isRecord()) {
      List<?> values = pool(request, slot);
      IntStream.range(0, values.size())
          .forEach(i -> edits.add(new Edit<>(slot, "=" + i, values.get(i))));
      if (field.nullable()) {
        edits.add(new Edit<>(slot, " none", null));
      }
      edits.removeIf(edit -> Objects.equals(edit.value(), now));
    }
    return edits;
  }

  private void listEdits(Slot<Q> slot, List<?> items, List<?> addable, List<Edit<Q>> edits) {
    for (int i = 0; i < addable.size() && items.size() < LONGEST_LIST; i++) {
      edits.add(new Edit<>(slot, " first " + i, Digits.joined(List.of(addable.get(i)), items)));
      edits.add(new Edit<>(slot, " last " + i, Digits.joined(items, List.of(addable.get(i)))));
    }
    for (int i = 0; i < items.size(); i++) {
      edits.add(
          new Edit<>(
              slot,
              " less " + i,
              Digits.joined(items.subList(0, i), items.subList(i + 1, items.size()))));
    }
  }

  private List<?> pool(Q request, Slot<Q> slot) {
    Shape.Field field = slot.field();
    BiFunction<Q, Record, List<?>> pool = pools.get(field);
    if (pool != null) {
      return pool.apply(request, slot.owner());
    }
    if (field.raw().isEnum()) {
      return List.of(field.raw().getEnumConstants());
    }
    if (field.raw() == boolean.class || field.raw() == Boolean.class) {
      return List.of(false, true);
    }
    throw new IllegalStateException("the sweep has no values for " + field.path());
  }
}
