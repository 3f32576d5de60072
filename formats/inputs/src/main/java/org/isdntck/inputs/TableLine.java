package org.isdntck.inputs;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.isdntck.core.Texts.orEmpty;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isdntck.core.BadInput;
import org.isdntck.core.shape.Cells;
import org.isdntck.core.shape.Defaults;
import org.isdntck.core.shape.Shape;
import org.isdntck.core.shape.Terms;
import org.jspecify.annotations.Nullable;

/** One data row of a table. */
public record TableLine(Place place, SheetRow row, Map<String, Integer> columns, Mapping mapping) {
  private static final Pattern LIST_SEPARATOR =
      Pattern.compile("\\s*(?:;|\\R|,(?!1 ?k)|\\s(?:and|et|\\+|&)\\s)\\s*");
  private static final Pattern DAY_AND_TIME =
      Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)[ T](\\d\\d?):(\\d\\d)(?::\\d\\d)?");

  /**
   * The fields that hold the digits of a number or a prefix, so that notation in them is dropped.
   */
  private static final Set<String> DIGIT_FIELDS =
      Set.of(
          "countryCode",
          "internationalPrefix",
          "nationalPrefix",
          "ndc",
          "callerNdc",
          "number",
          "called",
          "calling",
          "prefix",
          "prefixes",
          "barredCallers",
          "blockedPrefixes",
          "routingNumber",
          "privateNumber",
          "publicNumber",
          "accessCode",
          "remoteAccessNumber",
          "line",
          "dials",
          "codes");

  public int number() {
    return row.number();
  }

  /** The text in a column; empty if it is blank or the table lacks it. */
  public String text(String column) {
    Integer index = columns.get(column);
    return index == null ? "" : row.text(index);
  }

  public boolean isNumeric(String column) {
    Integer index = columns.get(column);
    return index != null && row.isNumeric(index);
  }

  /** The cell's place for a message, or the row's if the table lacks the column. */
  public String cell(String column) {
    Integer index = columns.get(column);
    return index == null ? place.row(number()) : place.cell(number(), index);
  }

  /** A cell as a number that someone typed. */
  public TypedNumber typed(String column) {
    return TypedNumber.of(text(column), isNumeric(column));
  }

  /**
   * Reads a cell with the given reader. If that refuses it, the problem is noted and the result is
   * null.
   */
  public <T> @Nullable T read(String column, Problems problems, Function<String, T> reader) {
    try {
      String text = text(column);
      if (text.startsWith("#") && typed(column).lost() != null) {
        throw new BadInput(orEmpty(typed(column).lost()));
      }
      return reader.apply(text);
    } catch (BadInput e) {
      problems.add(cell(column), column + ": " + e.getMessage());
      return null;
    }
  }

  /**
   * Builds a record from this row; null if it has problems.
   *
   * @param fields the record's column for each of the table's
   * @param given the values that no cell holds, by field name
   */
  public <T> @Nullable T bind(
      Class<T> type, Map<String, String> fields, Map<String, ?> given, Problems problems) {
    Map<String, String> cells = new HashMap<>();
    boolean sound = true;
    for (Map.Entry<String, String> column : fields.entrySet()) {
      Shape.Field field =
          requireNonNull(Cells.columns(type).get(column.getValue()), column.getValue());
      boolean needed =
          field.required()
              && !given.containsKey(field.name())
              && !Defaults.of(type).containsKey(field.name());
      String cell =
          read(
              column.getKey(),
              problems,
              text -> ours(field, text, isNumeric(column.getKey()), needed));
      sound &= cell != null;
      cells.put(column.getValue(), Cells.text(cell));
    }
    return sound ? Cells.bind(cells, type, given) : null;
  }

  /** A cell in the spelling of {@link Cells}. */
  private String ours(Shape.Field field, String text, boolean numeric, boolean needed) {
    if (text.isEmpty() || (text.equals("-") && field.item() != boolean.class)) {
      if (needed) {
        throw new BadInput("needs a value");
      }
      return "";
    }
    if ((field.nullable() || field.defaulted())
        && field.item() != String.class
        && Vocabulary.find(text, List.of(Defaults.NONE)) != null) {
      return field.nullable() ? Defaults.NONE : "";
    }
    String cell =
        (field.many() ? items(text).stream() : Stream.of(text))
            .map(item -> item(field, item, numeric))
            .collect(joining(", "));
    Cells.parse(field, cell);
    return cell;
  }

  /** The items of a cell that holds a list. */
  public static List<String> items(String text) {
    return LIST_SEPARATOR.splitAsStream(text).filter(item -> !item.isEmpty()).toList();
  }

  private String item(Shape.Field field, String text, boolean numeric) {
    Class<?> type = field.item();
    if (type.isEnum()) {
      return term(text, Terms.all(type));
    }
    if (type == boolean.class || type == Boolean.class) {
      return Cells.text(Vocabulary.isYes(mapping.term(text, List.of("yes", "no"))));
    }
    if (field.name().equals("time")) {
      return time(text);
    }
    if (type != String.class) {
      return TypedNumber.of(text, false).text().replaceFirst("[.,]0+$", "");
    }
    if (field.nullable() && text.equalsIgnoreCase(Defaults.NONE)) {
      return Defaults.NONE;
    }
    return DIGIT_FIELDS.contains(field.name())
        ? digits(text, numeric)
        : numeric ? known(text, true).text() : name(text);
  }

  /** The one of our terms that a cell's text stands for, in our words or the user's. */
  public String term(String text, Collection<String> terms) {
    return Vocabulary.require(mapping.term(text, terms), terms);
  }

  /** The digits of a typed number, which must hold nothing else but notation. */
  public static String digits(String text, boolean numeric) {
    String digits = known(text, numeric).bare();
    if (!TypedNumber.isDigits(digits)) {
      throw new BadInput("'" + text + "' is not made of digits");
    }
    return digits;
  }

  /** A typed number, which must not have lost digits. */
  public static TypedNumber known(String text, boolean numeric) {
    TypedNumber typed = TypedNumber.of(text, numeric);
    if (typed.lost() != null) {
      throw new BadInput("'" + text + "': " + typed.lost());
    }
    return typed;
  }

  private static String time(String text) {
    Matcher parts = DAY_AND_TIME.matcher(text);
    try {
      if (parts.matches()) {
        return LocalDate.parse(parts.group(1))
            .atTime(Integer.parseInt(parts.group(2)), Integer.parseInt(parts.group(3)))
            .toString();
      }
    } catch (DateTimeException e) {
      throw new BadInput("'" + text + "' is no real date and time", e);
    }
    throw new BadInput("'" + text + "' is not a date and time written as 2026-03-02 09:30");
  }

  /** A name, less the decimals that an export gives one made of digits. */
  public static String name(String text) {
    return text.endsWith(".0") && TypedNumber.isDigits(text.substring(0, text.length() - 2))
        ? text.substring(0, text.length() - 2)
        : text;
  }
}
