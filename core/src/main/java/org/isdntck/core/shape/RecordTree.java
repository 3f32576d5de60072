package org.isdntck.core.shape;

import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The tree of a record, made only while it is looked at. A run keeps every request, and their
 * records share most of their parts where their trees would not.
 */
public final class RecordTree extends AbstractMap<String, Object> {
  private final Record record;

  public RecordTree(Record record) {
    this.record = record;
  }

  Record record() {
    return record;
  }

  @Override
  public Set<Map.Entry<String, Object>> entrySet() {
    return Trees.members(record).entrySet();
  }

  @Override
  public @Nullable Object get(@Nullable Object name) {
    Shape.Field field = Shape.of(record.getClass()).find(String.valueOf(name));
    Object member = field == null ? null : field.get(record);
    return member == null ? null : Trees.write(member);
  }

  /** What reading this tree would give, without making it: a copy that an adapter may change. */
  Object copy() {
    return copy(record);
  }

  private static Object copy(Record record) {
    Shape shape = Shape.of(record.getClass());
    @Nullable Object[] members = new Object[shape.fields().size()];
    for (int i = 0; i < members.length; i++) {
      Shape.Field field = shape.fields().get(i);
      Object member = field.get(record);
      members[i] = member == null ? null : copy(member, field);
    }
    return shape.create(members);
  }

  private static Object copy(Object member, Shape.Field field) {
    if (member instanceof Record inner) {
      return copy(inner);
    }
    if (field.raw() == List.class) {
      List<Object> items = new ArrayList<>((List<?>) member);
      items.replaceAll(item -> item instanceof Record inner ? copy(inner) : item);
      return items;
    }
    // These go through their tree, which gives them the order that every other adapter sees.
    boolean unordered = field.raw() == Set.class || field.raw() == Map.class;
    return unordered ? Trees.convert(Trees.write(member), field.type()) : member;
  }
}
