package org.isdntck.core.shape;

import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.isdntck.core.BadInput;
import org.jspecify.annotations.Nullable;

/**
 * Converts between records and JSON trees (maps, lists, strings, numbers, booleans). It coerces
 * nothing and holds each field to its nullness, so that a sloppy answer cannot pass by luck.
 */
public final class Trees {
  private Trees() {}

  /**
   * The tree of a value. Null fields are left out and sets are sorted, so equal values give equal
   * text.
   */
  public static Object write(Object value) {
    if (value instanceof String || value instanceof Boolean || value instanceof Number) {
      return value;
    }
    if (value instanceof Enum<?> constant) {
      return Terms.of(constant);
    }
    if (value instanceof Record record) {
      return members(record);
    }
    if (value instanceof RecordTree tree) {
      return members(tree.record());
    }
    if (value instanceof Collection<?> items) {
      List<@Nullable Object> list = new ArrayList<>(items.size());
      for (Object item : items) {
        list.add(item == null ? null : write(item));
      }
      if (value instanceof Set<?>) {
        list.sort(Comparator.comparing(String::valueOf));
      }
      return list;
    }
    if (value instanceof Map<?, ?> map) {
      Map<String, @Nullable Object> tree =
          value instanceof LinkedHashMap<?, ?> ? new LinkedHashMap<>() : new TreeMap<>();
      map.forEach(
          (key, member) -> tree.put(write(key).toString(), member == null ? null : write(member)));
      return tree;
    }
    return value;
  }

  static Map<String, Object> members(Record record) {
    Map<String, Object> tree = new LinkedHashMap<>();
    for (Shape.Field field : Shape.of(record.getClass()).fields()) {
      Object member = field.get(record);
      if (member != null) {
        tree.put(field.name(), write(member));
      }
    }
    return tree;
  }

  /**
   * Reads a tree, ignoring unknown fields. A fault is a {@link BadInput} that names the field under
   * {@code root}.
   */
  public static <T> T read(@Nullable Object tree, Class<T> type, String root) {
    try {
      return type.cast(convert(tree instanceof RecordTree whole ? whole.copy() : tree, type));
    } catch (Misfit misfit) {
      throw new BadInput(root + misfit.path + " " + misfit.getMessage(), misfit);
    }
  }

  static Object convert(@Nullable Object tree, Type type) {
    Class<?> raw = Shape.rawOf(type);
    if (tree == null) {
      throw new Misfit("is missing");
    }
    // A branch that is a string, a term or a record already needs no reading.
    if (raw == Object.class || (raw == tree.getClass() && !(tree instanceof Number))) {
      return tree;
    }
    if (raw == String.class) {
      return expect(tree, String.class, "a string");
    }
    if (raw == boolean.class || raw == Boolean.class) {
      return expect(tree, Boolean.class, "true or false");
    }
    if (raw == int.class || raw == Integer.class) {
      return (int) whole(tree, Integer.MAX_VALUE);
    }
    if (raw == long.class || raw == Long.class) {
      return whole(tree, Long.MAX_VALUE);
    }
    if (raw.isEnum()) {
      String term = expect(tree, String.class, "a string");
      Object constant = Terms.find(raw, term);
      if (constant == null) {
        throw new Misfit("is wrong: " + Terms.notOneOf(raw, term));
      }
      return constant;
    }
    if (Shape.isMany(raw)) {
      Collection<Object> items = raw == Set.class ? new LinkedHashSet<>() : new ArrayList<>();
      int index = 0;
      for (Object item : expect(tree, Collection.class, "an array")) {
        try {
          items.add(convert(item, Shape.argument(type, 0)));
        } catch (Misfit misfit) {
          throw misfit.under("[" + index + "]");
        }
        index++;
      }
      return items;
    }
    Map<?, ?> members = expect(tree, Map.class, "an object");
    return raw == Map.class ? map(members, type) : record(members, raw);
  }

  private static Object map(Map<?, ?> members, Type type) {
    Class<?> keys = Shape.rawOf(Shape.argument(type, 0));
    Map<Object, Object> map = new LinkedHashMap<>();
    members.forEach(
        (name, value) -> {
          Object key = keys.isEnum() ? Terms.find(keys, name.toString()) : name;
          if (key != null && value != null) {
            map.put(key, member(name.toString(), value, Shape.argument(type, 1)));
          }
        });
    return map;
  }

  private static Object record(Map<?, ?> members, Class<?> type) {
    Shape shape = Shape.of(type);
    @Nullable Object[] values = new Object[shape.fields().size()];
    for (int i = 0; i < values.length; i++) {
      Shape.Field field = shape.fields().get(i);
      Object value = members.get(field.name());
      if (value != null || field.required()) {
        values[i] = member(field.name(), value, field.type());
      } else if (field.defaulted()) {
        values[i] = empty(field.raw());
      }
    }
    return shape.create(values);
  }

  private static Object member(String name, @Nullable Object value, Type type) {
    try {
      return convert(value, type);
    } catch (Misfit misfit) {
      throw misfit.under("." + name);
    }
  }

  static Object empty(Class<?> type) {
    if (type == boolean.class) {
      return false;
    }
    if (type == Map.class) {
      return Map.of();
    }
    return type == Set.class ? Set.of() : List.of();
  }

  private static long whole(Object tree, long limit) {
    Number number = expect(tree, Number.class, "a whole number");
    if (number.doubleValue() != (double) number.longValue()
        || Math.abs(number.doubleValue()) > (double) limit) {
      throw new Misfit("must be a whole number, not " + number);
    }
    return number.longValue();
  }

  private static <T> T expect(Object tree, Class<T> type, String wanted) {
    if (type.isInstance(tree)) {
      return type.cast(tree);
    }
    String shown = tree instanceof String ? "\"" + tree + "\"" : tree.toString();
    throw new Misfit(
        "must be "
            + wanted
            + ", not "
            + (shown.length() > 60 ? shown.substring(0, 60) + "..." : shown));
  }

  /** Gathers its path while it rises, so that sound input builds none. */
  private static final class Misfit extends RuntimeException {
    private String path = "";

    Misfit(String message) {
      super(message, null, false, false);
    }

    Misfit under(String step) {
      path = step + path;
      return this;
    }
  }
}
