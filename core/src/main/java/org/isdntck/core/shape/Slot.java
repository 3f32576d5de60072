package org.isdntck.core.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One field somewhere in a tree of records.
 *
 * @param rebuild gives the whole tree with another value here
 */
public record Slot<T>(Record owner, Shape.Field field, Function<@Nullable Object, T> rebuild) {
  /** Every field of the tree, each before those inside it. */
  public static <T extends Record> List<Slot<T>> all(T root) {
    List<Slot<T>> slots = new ArrayList<>();
    @SuppressWarnings("unchecked") // A record is rebuilt by its own constructor.
    Function<Record, T> whole = changed -> (T) changed;
    gather(root, whole, slots);
    return slots;
  }

  private static <T> void gather(Record record, Function<Record, T> whole, List<Slot<T>> slots) {
    for (Shape.Field field : Shape.of(record.getClass()).fields()) {
      Slot<T> slot =
          new Slot<>(record, field, value -> whole.apply(Shape.copy(record, field, value)));
      slots.add(slot);
      if (slot.value() instanceof Record inner) {
        gather(inner, slot::with, slots);
      } else if (slot.value() instanceof List<?> items && field.item().isRecord()) {
        for (int i = 0; i < items.size(); i++) {
          int index = i;
          gather((Record) items.get(i), item -> slot.with(replaced(items, index, item)), slots);
        }
      }
    }
  }

  private static List<Object> replaced(List<?> items, int index, Record item) {
    List<Object> copy = new ArrayList<>(items);
    copy.set(index, item);
    return copy;
  }

  /** The tree with this field changed in every record that has it. */
  public static <T extends Record> T everywhere(
      T root, Shape.Field field, UnaryOperator<@Nullable Object> change) {
    T tree = root;
    for (Shape.Field own : Shape.of(root.getClass()).fields()) {
      Object value = own.get(root);
      if (own.equals(field)) {
        tree = Shape.copy(tree, own, change.apply(value));
      } else if (value instanceof Record inner) {
        tree = Shape.copy(tree, own, everywhere(inner, field, change));
      } else if (value instanceof List<?> items && own.item().isRecord()) {
        tree =
            Shape.copy(
                tree,
                own,
                items.stream().map(item -> everywhere((Record) item, field, change)).toList());
      }
    }
    return tree;
  }

  public @Nullable Object value() {
    return field.get(owner);
  }

  public T with(@Nullable Object value) {
    return rebuild.apply(value);
  }
}
