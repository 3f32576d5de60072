package org.isdntck.core.shape;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toUnmodifiableMap;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isdntck.core.BadInput;
import org.jspecify.annotations.Nullable;

/**
 * Converts between records and rows of text, as Gherkin tables and workbooks hold them. A column is
 * a field's name in lower-case words; lists have commas; booleans are yes or no.
 */
public final class Cells {
  private static final Pattern CAPITAL = Pattern.compile("(?=[A-Z])");
  private static final ClassValue<Map<String, Shape.Field>> COLUMNS =
      new ClassValue<>() {
        @Override
        protected Map<String, Shape.Field> computeValue(Class<?> type) {
          Map<String, Shape.Field> columns = new LinkedHashMap<>();
          for (Shape.Field field : Shape.of(type).fields()) {
            if (!field.item().isRecord() && field.raw() != Map.class) {
              columns.put(column(field.name()), field);
            }
          }
          return Collections.unmodifiableMap(columns);
        }
      };

  private static final ClassValue<Map<String, String>> BLANKS =
      new ClassValue<>() {
        @Override
        protected Map<String, String> computeValue(Class<?> type) {
          return Defaults.of(type).entrySet().stream()
              .collect(
                  toUnmodifiableMap(
                      blank -> column(blank.getKey()), blank -> text(blank.getValue())));
        }
      };

  private Cells() {}

  /** The fields of a record that fit in a cell, by column name. */
  public static Map<String, Shape.Field> columns(Class<?> type) {
    return COLUMNS.get(type);
  }

  /** "subscriberDigits" is "subscriber digits". */
  public static String column(String fieldName) {
    return String.join(" ", CAPITAL.split(fieldName)).toLowerCase(Locale.ROOT);
  }

  /**
   * Builds a record from a row. {@code given} holds nested values by field name; blank cells take
   * {@link Defaults}.
   */
  public static <T> T bind(Map<String, String> row, Class<T> type, Map<String, ?> given) {
    Map<String, Object> tree = new HashMap<>(Defaults.of(type));
    tree.putAll(given);
    row.forEach(
        (column, text) -> {
          Shape.Field field = columns(type).get(column);
          if (field == null) {
            throw new BadInput(
                "column '"
                    + column
                    + "' is not one of "
                    + String.join(", ", columns(type).keySet()));
          }
          if (text.equals(Defaults.NONE) && field.nullable()) {
            tree.remove(field.name());
          } else if (!text.isEmpty()) {
            tree.put(field.name(), parse(field, text));
          }
        });
    return Trees.read(tree, type, type.getSimpleName());
  }

  /** The value of one cell. */
  public static Object parse(Shape.Field field, String text) {
    return field.many()
        ? items(text).stream().map(item -> scalar(field.item(), item)).toList()
        : scalar(field.raw(), text);
  }

  /** The items of a list cell. */
  public static List<String> items(String text) {
    return Stream.of(text.split(",")).map(String::strip).filter(item -> !item.isEmpty()).toList();
  }

  private static Object scalar(Class<?> type, String text) {
    if (type == String.class) {
      return text;
    }
    if (type.isEnum()) {
      return Terms.parse(type, text);
    }
    if (type == boolean.class || type == Boolean.class) {
      if (!text.equals("yes") && !text.equals("no")) {
        throw new BadInput("'" + text + "' is not yes or no");
      }
      return text.equals("yes");
    }
    if (!text.matches("[0-9]{1,6}")) {
      throw new BadInput("'" + text + "' is not a whole number from 0 to 999999");
    }
    return Integer.valueOf(text);
  }

  /** What the blank cells of a record stand for, by column. */
  public static Map<String, String> blanks(Class<?> type) {
    return BLANKS.get(type);
  }

  /** The cells of a record, less those that hold nothing or their default. */
  public static Map<String, String> row(Record record) {
    Map<String, String> row = new LinkedHashMap<>();
    columns(record.getClass())
        .forEach(
            (column, field) -> {
              String text = text(field.get(record));
              if (!text.isEmpty()
                  && !(field.defaulted() && field.raw() == boolean.class && text.equals("no"))) {
                row.put(column, text);
              }
            });
    return row;
  }

  /** A value as a cell shows it. */
  public static String text(@Nullable Object value) {
    if (value == null) {
      return "";
    }
    if (value instanceof String plain) {
      return plain;
    }
    if (value instanceof Boolean flag) {
      return flag ? "yes" : "no";
    }
    if (value instanceof Collection<?> items && items.isEmpty()) {
      return "";
    }
    Object tree = Trees.write(value);
    return tree instanceof List<?> items
        ? items.stream().map(String::valueOf).collect(joining(", "))
        : tree.toString();
  }

  /** A record's cells in one line, for messages. */
  public static String describe(Record record) {
    return describe(row(record));
  }

  /** Cells in one line, for messages. */
  public static String describe(Map<String, String> row) {
    StringJoiner line = new StringJoiner(", ");
    row.forEach((column, text) -> line.add(column + " " + text));
    return line.toString();
  }
}
