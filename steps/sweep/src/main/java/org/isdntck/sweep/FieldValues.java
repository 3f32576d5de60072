package org.isdntck.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.isdntck.core.shape.Defaults;
import org.isdntck.core.shape.Shape;
import org.jspecify.annotations.Nullable;

/** The values that a field's type allows, the plainest first. */
final class FieldValues {
  private FieldValues() {}

  /** Empty for text, numbers and records, whose values a space must give. */
  static List<@Nullable Object> of(Shape.Field field) {
    List<@Nullable Object> values = new ArrayList<>();
    if (field.raw() == boolean.class || field.raw() == Boolean.class) {
      values.addAll(List.of(false, true));
    } else if (field.raw().isEnum()) {
      values.addAll(List.of(field.raw().getEnumConstants()));
      if (field.nullable()) {
        values.add(0, null);
      }
    } else if (field.raw() == Set.class && field.item().isEnum()) {
      values.add(Set.of());
      Stream.of(field.item().getEnumConstants()).map(Set::of).forEach(values::add);
      values.add(Set.of(field.item().getEnumConstants()));
    }
    Object blank = Defaults.of(field.slot().getDeclaringClass()).get(field.name());
    if (blank != null && values.remove(blank)) {
      values.add(0, blank);
    }
    return values;
  }
}
