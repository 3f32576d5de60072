package org.isdntck.core.shape;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Records as a list of trees, in which each distinct record stands once and is named by its place.
 * Records that shared their parts are then short to store, and share them again when read.
 */
public final class RecordPool {
  private final List<Object> trees;
  private final Map<Object, Integer> places = new HashMap<>();
  private final Map<Integer, Object> records = new HashMap<>();

  /** Goes on from what {@link #trees} gave, or from nothing. */
  public RecordPool(List<Object> trees) {
    this.trees = new ArrayList<>(trees);
  }

  /** All that there is to store. */
  public List<Object> trees() {
    return trees;
  }

  /** Returns the record's place. */
  public int add(Object record) {
    Integer place = places.get(record);
    if (place == null) {
      Map<String, Object> tree = new LinkedHashMap<>();
      for (Shape.Field field : Shape.of(record.getClass()).fields()) {
        Object member = field.get(record);
        if (member != null) {
          tree.put(
              field.name(),
              field.item().isRecord() ? each(member, this::add) : Trees.write(member));
        }
      }
      place = trees.size();
      trees.add(tree);
      places.put(record, place);
    }
    return place;
  }

  /** The record at this place. */
  public <T> T get(int place, Class<T> type) {
    Object record = records.get(place);
    if (record == null) {
      Map<Object, Object> tree = new HashMap<>((Map<?, ?>) trees.get(place));
      for (Shape.Field field : Shape.of(type).fields()) {
        if (field.item().isRecord()) {
          tree.computeIfPresent(
              field.name(), (name, parts) -> each(parts, at -> get((Integer) at, field.item())));
        }
      }
      record = Trees.read(tree, type, "$");
      records.put(place, record);
    }
    return type.cast(record);
  }

  private static Object each(Object oneOrMany, Function<Object, Object> change) {
    return oneOrMany instanceof Collection<?> items
        ? items.stream().map(change).toList()
        : change.apply(oneOrMany);
  }
}
