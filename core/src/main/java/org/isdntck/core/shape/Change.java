package org.isdntck.core.shape;

import java.io.Serializable;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Copies a record with one component changed, as in {@code change(route, Route::state).to(BUSY)}.
 * It takes two calls so that the compiler holds the value to the component's type.
 */
public final class Change<R extends Record, V> {
  /** A reference to a record's accessor. It is serializable only so that its name can be read. */
  public interface Component<R, V> extends Serializable {
    @Nullable V of(R record);
  }

  /** Each method reference has a class of its own. */
  private static final Map<Class<?>, Shape.Field> FIELDS = new ConcurrentHashMap<>();

  private final R record;
  private final Shape.Field field;

  private Change(R record, Shape.Field field) {
    this.record = record;
    this.field = field;
  }

  /** Names the component to change. */
  public static <R extends Record, V> Change<R, V> change(R record, Component<R, V> component) {
    return new Change<>(record, field(component));
  }

  /** The field that a reference to an accessor names. */
  public static Shape.Field field(Component<?, ?> component) {
    return FIELDS.computeIfAbsent(component.getClass(), key -> find(component));
  }

  /** The copy. */
  public R to(@Nullable V value) {
    if (value == null && !field.nullable()) {
      throw new IllegalArgumentException(field.name() + " cannot be null");
    }
    return Shape.copy(record, field, value);
  }

  private static Shape.Field find(Component<?, ?> component) {
    try {
      Method describe = component.getClass().getDeclaredMethod("writeReplace");
      describe.setAccessible(true);
      SerializedLambda reference = (SerializedLambda) describe.invoke(component);
      Class<?> owner =
          Class.forName(
              reference.getImplClass().replace('/', '.'),
              false,
              component.getClass().getClassLoader());
      List<Shape.Field> fields = owner.isRecord() ? Shape.of(owner).fields() : List.of();
      return fields.stream()
          .filter(field -> field.component().equals(reference.getImplMethodName()))
          .findFirst()
          .orElseThrow(
              () ->
                  new IllegalArgumentException(
                      reference.getImplMethodName() + " is no component of a record"));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
