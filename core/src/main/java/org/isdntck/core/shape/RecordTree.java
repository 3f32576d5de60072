package org.isdntck.core.shape;

import java.util.AbstractMap;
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
    for (Shape.Field field : Shape.of(record.getClass()).fields()) {
      if (field.name().equals(name)) {
        Object member = field.get(record);
        return member == null ? null : Trees.write(member);
      }
    }
    return null;
  }
}
