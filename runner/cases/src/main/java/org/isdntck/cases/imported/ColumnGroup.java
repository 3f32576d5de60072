package org.isdntck.cases.imported;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.isdntck.core.protocol.FieldDocs;
import org.isdntck.core.shape.Cells;
import org.isdntck.inputs.TableLine;
import org.isdntck.inputs.TemplateWriter;

/**
 * The columns of a sheet that make up one record.
 *
 * @param fields the record's column for each of the sheet's
 * @param key for a list, the column that is filled in every row that has an item; else empty
 */
record ColumnGroup<T>(Class<T> type, Map<String, String> fields, String key) {
  /** Each name is a column of the record, or "sheet's name=record's name". */
  static <T> ColumnGroup<T> one(Class<T> type, String... names) {
    Map<String, String> fields = new LinkedHashMap<>();
    Stream.of(names)
        .forEach(name -> fields.put(name.replaceFirst("=.*", ""), name.replaceFirst(".*=", "")));
    return new ColumnGroup<>(type, fields, "");
  }

  /** A list, with an item in each row that has the first column filled. */
  static <T> ColumnGroup<T> many(Class<T> type, String... names) {
    Map<String, String> fields = one(type, names).fields();
    return new ColumnGroup<>(type, fields, fields.keySet().iterator().next());
  }

  boolean isIn(TableLine line) {
    return fields.keySet().stream().anyMatch(column -> !line.text(column).isEmpty());
  }

  Stream<TemplateWriter.Heading> headings(Map<String, String> meanings) {
    return fields.entrySet().stream()
        .map(
            column ->
                TemplateWriter.Heading.of(
                    column.getKey(),
                    (column.getKey().equals(key) ? "Give each its own row. " : "")
                        + meanings.getOrDefault(
                            column.getKey(), FieldDocs.of(type, column.getValue())),
                    requireNonNull(Cells.columns(type).get(column.getValue()))));
  }
}
