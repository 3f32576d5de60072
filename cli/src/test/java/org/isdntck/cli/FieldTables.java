package org.isdntck.cli;

import static java.util.stream.Collectors.joining;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.isdntck.core.protocol.Operation;
import org.isdntck.core.protocol.Operations;
import org.isdntck.core.shape.Shape;
import org.isdntck.core.shape.Terms;

/** The manual's tables of fields, made from the records and their Javadoc. */
final class FieldTables {
  private final Set<Class<?>> shown = new HashSet<>();
  private final StringBuilder text = new StringBuilder();

  private FieldTables() {}

  static String markdown() {
    FieldTables tables = new FieldTables();
    for (Operation<?, ?> operation : Operations.ALL) {
      tables.text.append("### Fields of `").append(operation.name()).append("`\n\n");
      tables.table("The request, ", operation.request());
      tables.table("The answer, ", operation.answer());
    }
    return tables.text.toString().stripTrailing() + "\n";
  }

  private void table(String role, Class<?> record) {
    boolean first = shown.add(record);
    text.append(role)
        .append('`')
        .append(record.getSimpleName())
        .append(first ? "`:\n\n" : "`, is as above.\n\n");
    if (!first) {
      return;
    }
    List<Shape.Field> fields = Shape.of(record).fields();
    text.append("| field | type | required | meaning |\n|---|---|---|---|\n");
    for (Shape.Field field : fields) {
      String meaning = Javadocs.DOCS.getOrDefault(record.getSimpleName() + "." + field.name(), "");
      text.append(
              String.join(
                  " | ",
                  "| `" + field.name() + "`",
                  type(field),
                  field.required() ? "yes" : "no",
                  meaning))
          .append(" |\n");
    }
    text.append('\n');
    fields.stream()
        .map(Shape.Field::item)
        .filter(item -> item.isRecord() && !shown.contains(item))
        .forEach(item -> table("In it, ", item));
  }

  private static String type(Shape.Field field) {
    if (field.raw() == Map.class) {
      Class<?> keys = Shape.rawOf(Shape.argument(field.type(), 0));
      return "object of strings" + (keys.isEnum() ? ", with the keys " + type(keys) : "");
    }
    return (field.many() ? "list of " : "") + type(field.item());
  }

  private static String type(Class<?> type) {
    if (type.isEnum()) {
      return Terms.all(type).stream().map(term -> "`" + term + "`").collect(joining(", "));
    }
    return type.isRecord()
        ? "`" + type.getSimpleName() + "`"
        : type.getSimpleName().toLowerCase(Locale.ROOT).replaceFirst("int$", "integer");
  }
}
