package org.isdntck.inputs.capture;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One line of tshark's output. A frame may bundle several messages, and tshark then lists the
 * values of a field together; the list of parameter codes tells which value belongs to which.
 */
final class FrameFields {
  private static final String[] NONE = {};

  private final String[] columns;
  private final int[] parameters;

  FrameFields(String line) {
    columns = line.split("\t", -1);
    parameters = numbers(WireField.PARAMETER);
  }

  @SuppressWarnings("EnumOrdinal") // tshark prints the fields in the order of their declaration.
  String text(WireField field) {
    return field.ordinal() < columns.length ? columns[field.ordinal()] : "";
  }

  String[] values(WireField field) {
    String text = text(field);
    return text.isEmpty()
        ? NONE
        : text.indexOf(',') < 0 ? new String[] {text} : text.split(",", -1);
  }

  int[] numbers(WireField field) {
    String[] values = values(field);
    int[] numbers = new int[values.length];
    Arrays.setAll(numbers, i -> number(values[i]));
    return numbers;
  }

  /** The codes of all parameters of all messages, in order. */
  int[] parameters() {
    return parameters;
  }

  /**
   * The field's value for the parameter at this position; null if it has none, or it cannot be told
   * which is its own.
   */
  @Nullable String of(WireField field, int position) {
    int before = 0;
    int all = 0;
    for (int i = 0; position >= 0 && i < parameters.length; i++) {
      if (field.comesFrom(parameters[i])) {
        all++;
        before += i < position ? 1 : 0;
      }
    }
    String[] values = values(field);
    // A parameter that we do not know of may add values, but none comes before the fixed part of a
    // leading IAM.
    boolean leading =
        position >= 0
            && position < IsupFrames.IAM_START.length
            && parameters[0] == IsupFrames.IAM_START[0];
    return all > 0 && (values.length == all || (leading && values.length > all))
        ? values[before]
        : null;
  }

  /** As {@link #of}, with -1 for none. */
  int numberOf(WireField field, int position) {
    String value = of(field, position);
    return value == null ? -1 : number(value);
  }

  /** Newer releases of tshark print flags as words. */
  static int number(String value) {
    return switch (value) {
      case "True" -> 1;
      case "False" -> 0;
      default ->
          value.startsWith("0x")
              ? Integer.parseUnsignedInt(value.substring(2), 16)
              : Integer.parseUnsignedInt(value);
    };
  }
}
