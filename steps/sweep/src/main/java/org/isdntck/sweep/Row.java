package org.isdntck.sweep;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isdntck.core.shape.Shape;
import org.jspecify.annotations.Nullable;

/** One value of each factor of a space. */
final class Row {
  private final Factors factors;
  private final int[] ids;

  Row(Factors factors, int[] ids) {
    this.factors = factors;
    this.ids = ids;
  }

  <T> T get(Factor<T> factor) {
    return requireNonNull(find(factor));
  }

  <T> @Nullable T find(Factor<T> factor) {
    return factor.value(id(factor));
  }

  int id(Factor<?> factor) {
    return ids[factor.place()];
  }

  /** This row with one other value, unless that does not go with the rest. */
  Optional<Row> with(Factor<?> factor, int id) {
    int[] changed = ids.clone();
    changed[factor.place()] = id;
    return IntStream.of(changed).anyMatch(factors.conflictsOf(id)::get)
        ? Optional.empty()
        : Optional.of(new Row(factors, changed));
  }

  /** Starts a record, whose fields have this row's values where they are factors. */
  <R extends Record> Draft<R> draft(Class<R> record) {
    return new Draft<>(record);
  }

  /** A record in the making. */
  final class Draft<R extends Record> {
    private final Class<R> record;
    private final Map<String, @Nullable Object> given = new HashMap<>();

    private Draft(Class<R> record) {
      this.record = record;
    }

    Draft<R> set(String field, @Nullable Object value) {
      given.put(Shape.of(record).field(field).name(), value);
      return this;
    }

    /**
     * Fails on a field that was neither set nor is a factor, so that none can be left out of the
     * sweep.
     */
    R done() {
      List<Shape.Field> fields = Shape.of(record).fields();
      @Nullable Object[] values = new Object[fields.size()];
      for (int i = 0; i < values.length; i++) {
        values[i] = value(fields.get(i));
      }
      return record.cast(Shape.of(record).create(values));
    }

    private @Nullable Object value(Shape.Field field) {
      if (given.containsKey(field.name())) {
        return given.get(field.name());
      }
      Factor<?> factor = factors.ofField(field);
      if (factor == null) {
        throw new IllegalStateException(
            "the sweep has no values for " + record.getSimpleName() + "." + field.name());
      }
      return find(factor);
    }
  }
}
