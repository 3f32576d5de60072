package org.isdntck.inputs.capture;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One line of tshark's output. A frame may bundle several messages, and tshark then lists the
 * values of a field together; the list of parameter codes tells which value belongs to which.
 */
final class FrameFields {
  private static final String[] NONE = {};

  private static final int COLUMNS = WireField.values().length;

  private final String line;

  /**
   * Where each column starts. Most are empty or never looked at, so none is cut out until it is.
   */
  private final int[] starts = new int[COLUMNS + 1];

  private final int[] parameters;

  FrameFields(String line) {
    this.line = line;
    for (int i = 1; i <= COLUMNS; i++) {
      int tab = line.indexOf('\t', starts[i - 1]);
      starts[i] = (tab < 0 ? line.length() : tab) + 1;
    }
    parameters = numbers(WireField.PARAMETER);
  }

  @SuppressWarnings("EnumOrdinal") // tshark prints the fields in the order of their declaration.
  String text(WireField field) {
    int start = starts[field.ordinal()];
    int end = starts[field.ordinal() + 1] - 1;
    return start >= end ? "" : line.substring(start, end);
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
    if (all == 0) {
      return null;
    }
    String[] values = values(field);
    // A parameter that we do not know of may add values, but none comes before the fixed part of a
    // leading IAM.
    boolean leading =
        position < IsupFrames.IAM_START.length && parameters[0] == IsupFrames.IAM_START[0];
    return values.length == all || (leading && values.length > all) ? values[before] : null;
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
