package org.isdntck.core.shape;

import com.fasterxml.jackson.core.io.SerializedString;
import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.isdntck.api.Defaulted;
import org.jspecify.annotations.Nullable;

/** The fields of a record, which drive JSON, table cells and the published schemas alike. */
public final class Shape {
  private static final ClassValue<Shape> SHAPES =
      new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
          return new Shape(type);
        }
      };

  /**
   * One record component. It is read from its slot, which costs far less than a reflective call.
   */
  public record Field(
      String name,
      Type type,
      Class<?> raw,
      boolean nullable,
      boolean defaulted,
      SerializedString encodedName,
      java.lang.reflect.Field slot) {
    /** The sweep keys maps by fields, and comparing every component is slow. */
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Field field && slot.equals(field.slot);
    }

    @Override
    public int hashCode() {
      return name.hashCode();
    }

    public boolean required() {
      return !nullable && !defaulted;
    }

    /** "Route.state". */
    public String path() {
      return slot.getDeclaringClass().getSimpleName() + "." + name;
    }

    /** What a message that leaves it out gives. */
    public @Nullable Object blank() {
      return defaulted ? Trees.empty(raw) : null;
    }

    public boolean many() {
      return isMany(raw);
    }

    /** The type of the items of a collection, or else the field's own. */
    public Class<?> item() {
      return many() ? rawOf(argument(type, 0)) : raw;
    }

    public @Nullable Object get(Object record) {
      try {
        return slot.get(record);
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException(e);
      }
    }
  }

  private final List<Field> fields;
  private final Map<String, Field> byName = new HashMap<>();
  private final Constructor<?> constructor;

  private Shape(Class<?> type) {
    List<Field> found = new ArrayList<>();
    try {
      for (RecordComponent component : type.getRecordComponents()) {
        found.add(field(component));
      }
      constructor =
          type.getDeclaredConstructor(found.stream().map(Field::raw).toArray(Class<?>[]::new));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
    constructor.setAccessible(true);
    fields = List.copyOf(found);
    fields.forEach(field -> byName.put(field.name(), field));
  }

  private static Field field(RecordComponent component) throws NoSuchFieldException {
    java.lang.reflect.Field slot =
        component.getDeclaringRecord().getDeclaredField(component.getName());
    slot.setAccessible(true);
    return new Field(
        jsonName(component),
        component.getGenericType(),
        component.getType(),
        component.getAnnotatedType().isAnnotationPresent(Nullable.class),
        component.isAnnotationPresent(Defaulted.class),
        new SerializedString(jsonName(component)),
        slot);
  }

  public static Shape of(Class<?> type) {
    return SHAPES.get(type);
  }

  public List<Field> fields() {
    return fields;
  }

  /** The fields of a record and of all records inside it, each once. */
  public static List<Field> allFields(Class<?> type) {
    return of(type).fields().stream()
        .flatMap(
            field ->
                Stream.concat(
                    Stream.of(field),
                    field.item().isRecord() ? allFields(field.item()).stream() : Stream.empty()))
        .distinct()
        .toList();
  }

  @Nullable Field find(String name) {
    return byName.get(name);
  }

  /** The field of this name, which must be there. */
  public Field field(String name) {
    Field field = byName.get(name);
    if (field == null) {
      throw new IllegalArgumentException(constructor.getName() + " has no field " + name);
    }
    return field;
  }

  /** The record with these values, in the order of its fields. */
  public Object create(@Nullable Object[] values) {
    try {
      return constructor.newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Copies a record with one of its own fields changed. */
  public static <T extends Record> T copy(T record, Field changed, @Nullable Object value) {
    Shape shape = of(record.getClass());
    @Nullable Object[] values = new Object[shape.fields.size()];
    for (int i = 0; i < values.length; i++) {
      Field field = shape.fields.get(i);
      values[i] = field.name().equals(changed.name()) ? value : field.get(record);
    }
    @SuppressWarnings("unchecked") // Made by the record's own constructor.
    T copy = (T) shape.create(values);
    return copy;
  }

  private static String jsonName(RecordComponent component) {
    JsonName frozen = component.getAnnotation(JsonName.class);
    return frozen == null ? component.getName() : frozen.value();
  }

  static boolean isMany(Class<?> type) {
    return type == List.class || type == Set.class;
  }

  public static Class<?> rawOf(Type type) {
    return type instanceof Class<?> plain
        ? plain
        : (Class<?>) ((ParameterizedType) type).getRawType();
  }

  public static Type argument(Type type, int index) {
    return ((ParameterizedType) type).getActualTypeArguments()[index];
  }
}
