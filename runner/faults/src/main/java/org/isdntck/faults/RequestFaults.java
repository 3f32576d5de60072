package org.isdntck.faults;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;
import static org.isdntck.faults.Changes.answers;
import static org.isdntck.faults.Changes.reads;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.isdntck.api.e164.AddressingRole;
import org.isdntck.api.e164.NumberingPlan;
import org.isdntck.core.protocol.Enquiry;
import org.isdntck.core.protocol.Operation;
import org.isdntck.core.protocol.Operations;
import org.isdntck.core.protocol.UniqueKeys;
import org.isdntck.core.shape.Shape;
import org.isdntck.core.shape.Slot;
import org.jspecify.annotations.Nullable;

/**
 * Faults that follow from the records of each request and answer, so that a new field brings its
 * own.
 */
final class RequestFaults {
  /** What tables are looked up by, besides their unique keys. */
  private static final List<UniqueKeys.Key> OTHER_KEYS =
      List.of(
          new UniqueKeys.Key(NumberingPlan.Destination.class, "subscriberDigits", List.of("ndc")),
          new UniqueKeys.Key(AddressingRole.Installation.class, "ddiDigits", List.of("number")));

  private RequestFaults() {}

  static void register(Mutants.Registry faults) {
    for (Operation<?, ?> operation : Operations.ALL) {
      if (!operation.equals(Operations.RECEIVE)) {
        register(faults, operation);
      }
    }
  }

  private static <Q extends Record, A extends Record> void register(
      Mutants.Registry faults, Operation<Q, A> operation) {
    String name = "derived/" + operation.name() + "/";
    for (Shape.Field field : Shape.allFields(operation.request())) {
      faults.add(
          name + field.path() + "/cached",
          operation instanceof Enquiry<?, ?>
              ? cacheIgnoring(operation, field)
              : keepsTheFirst(operation, field));
      if (field.raw() == List.class) {
        tableFaults(faults, name + field.path() + "/", operation, field);
      }
    }
    for (Shape.Field field : Shape.allFields(operation.answer())) {
      if (!field.raw().isRecord()) {
        faults.add(
            name + field.path() + "/wrong",
            answers(
                operation,
                (request, answer) -> Slot.everywhere(answer, field, value -> wrong(field, value))));
      }
      if (!field.raw().isPrimitive()) {
        faults.add(
            name + field.path() + "/missing",
            answers(
                operation,
                (request, answer) -> Slot.everywhere(answer, field, value -> field.blank())));
      }
    }
  }

  private static <Q extends Record, A extends Record> Consumer<MutantAdapter> cacheIgnoring(
      Operation<Q, A> operation, Shape.Field field) {
    Object same = field.raw() == int.class ? 0 : field.raw() == boolean.class ? false : null;
    return product -> {
      Map<Q, A> cache = new HashMap<>();
      product.around(
          operation,
          (request, inner) ->
              cache.computeIfAbsent(
                  Slot.everywhere(request, field, value -> same), key -> inner.apply(request)));
    };
  }

  /** Provisioning comes once after each reset, so what is kept of it outlives the reset. */
  private static <Q extends Record, A extends Record> Consumer<MutantAdapter> keepsTheFirst(
      Operation<Q, A> operation, Shape.Field field) {
    List<@Nullable Object> seen = new ArrayList<>();
    return reads(
        operation,
        request ->
            Slot.everywhere(
                request,
                field,
                value -> {
                  if (seen.isEmpty()) {
                    seen.add(value);
                  }
                  return seen.get(0);
                }));
  }

  private static <Q extends Record, A extends Record> void tableFaults(
      Mutants.Registry faults, String name, Operation<Q, A> operation, Shape.Field table) {
    BiConsumer<String, UnaryOperator<List<?>>> add =
        (mistake, misread) ->
            faults.add(
                name + mistake,
                reads(
                    operation,
                    request ->
                        Slot.everywhere(
                            request,
                            table,
                            rows -> misread.apply((List<?>) requireNonNull(rows)))));
    add.accept("first-row-only", rows -> rows.stream().limit(1).toList());
    if (table.item() == String.class) {
      add.accept(
          "by-its-start",
          rows -> rows.stream().map(row -> row.toString().replaceFirst("(?<=.).$", "")).toList());
      add.accept(
          "by-its-end", rows -> rows.stream().map(row -> row.toString().substring(1)).toList());
    }
    for (UniqueKeys.Key key :
        Stream.concat(UniqueKeys.ALL.stream(), OTHER_KEYS.stream())
            .filter(key -> key.row() == table.item())
            .toList()) {
      for (String column : key.fields()) {
        add.accept(
            "drops-" + column, rows -> shadowed(rows, key, column, true, (one, other) -> true));
        add.accept(
            "by-start-of-" + column,
            rows ->
                shadowed(
                    rows,
                    key,
                    column,
                    true,
                    (one, other) -> one.regionMatches(0, other, 0, compared(one, other))));
        add.accept(
            "by-end-of-" + column,
            rows ->
                shadowed(
                    rows,
                    key,
                    column,
                    true,
                    (one, other) ->
                        one.endsWith(other.substring(other.length() - compared(one, other)))));
        if (key.within() != null) {
          add.accept(
              "by-" + column + "-without-" + key.within(),
              rows -> shadowed(rows, key, column, false, String::equals));
        }
      }
    }
  }

  /** The shorter value, up to the seven digits of a local number. */
  private static int compared(String one, String other) {
    return Math.min(7, Math.min(one.length(), other.length()));
  }

  /** Each row gets the data of the first that such a look-up would find in its place. */
  private static List<?> shadowed(
      List<?> rows,
      UniqueKeys.Key key,
      String column,
      boolean scoped,
      BiPredicate<String, String> matches) {
    Shape.Field field = Shape.of(key.row()).field(column);
    Shape.Field scope = key.within() == null ? null : Shape.of(key.row()).field(key.within());
    List<Object> seen = new ArrayList<>();
    for (Object row : rows) {
      Object value = field.get(row);
      Object first =
          rows.stream()
              .filter(
                  other ->
                      !scoped || scope == null || Objects.equals(scope.get(other), scope.get(row)))
              .filter(
                  other ->
                      field.get(other) instanceof String text
                          && value != null
                          && matches.test(text, value.toString()))
              .findFirst()
              .map(Object.class::cast)
              .orElse(row);
      Record keyed = Shape.copy((Record) first, field, value);
      seen.add(scope == null ? keyed : Shape.copy(keyed, scope, scope.get(row)));
    }
    return seen;
  }

  static @Nullable Object wrong(Shape.Field field, @Nullable Object value) {
    if (value instanceof Boolean flag) {
      return !flag;
    }
    if (value instanceof Integer count) {
      return count + 1;
    }
    if (value instanceof String text) {
      return text + "9";
    }
    if (value instanceof Set<?> members) {
      return Stream.of(field.item().getEnumConstants())
          .filter(term -> !members.contains(term))
          .collect(toSet());
    }
    if (value == null) {
      return null;
    }
    List<?> terms = List.of(field.raw().getEnumConstants());
    return terms.get((terms.indexOf(value) + 1) % terms.size());
  }
}
