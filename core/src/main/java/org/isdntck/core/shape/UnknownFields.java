package org.isdntck.core.shape;

import java.lang.reflect.Type;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the fields of a JSON tree that its record does not have. Reading ignores them. */
public final class UnknownFields {
  /** Hears of one such field. */
  public interface Listener {
    void found(String name, Collection<String> known);
  }

  private UnknownFields() {}

  /** Looks through a tree that could be read as this type. */
  public static void find(@Nullable Object tree, Type type, Listener listener) {
    Class<?> raw = Shape.rawOf(type);
    if (tree instanceof Collection<?> items && Shape.isMany(raw)) {
      items.forEach(item -> find(item, Shape.argument(type, 0), listener));
    } else if (tree instanceof Map<?, ?> members && raw.isRecord()) {
      inRecord(members, Shape.of(raw).fields(), listener);
    } else if (tree instanceof Map<?, ?> members && raw == Map.class) {
      Class<?> keys = Shape.rawOf(Shape.argument(type, 0));
      if (keys.isEnum()) {
        others(members, Terms.all(keys), listener);
      }
    }
  }

  private static void inRecord(Map<?, ?> members, List<Shape.Field> fields, Listener listener) {
    int known = 0;
    for (Shape.Field field : fields) {
      if (members.containsKey(field.name())) {
        known++;
        find(members.get(field.name()), field.type(), listener);
      }
    }
    if (known < members.size()) {
      others(members, fields.stream().map(Shape.Field::name).toList(), listener);
    }
  }

  private static void others(Map<?, ?> members, Collection<String> known, Listener listener) {
    for (Object name : members.keySet()) {
      if (!known.contains(name.toString())) {
        listener.found(name.toString(), known);
      }
    }
  }
}
