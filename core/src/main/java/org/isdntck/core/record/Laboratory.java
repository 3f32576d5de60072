package org.isdntck.core.record;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isdntck.core.BadInput;
import org.isdntck.core.shape.Cells;
import org.isdntck.core.shape.Trees;
import org.jspecify.annotations.Nullable;

/**
 * What a testing laboratory adds to a report that it issues (ISO/IEC 17025, 7.8.2.1).
 *
 * @param laboratory the name and address of the laboratory that issues the report
 * @param place where the tests were run
 * @param customer the customer's name, and how to reach them
 * @param received the date on which the laboratory received the product
 * @param issued the date of issue
 * @param authoriser who authorises the report
 * @param reference the laboratory's own number for the report
 */
public record Laboratory(
    @Nullable String laboratory,
    @Nullable String place,
    @Nullable String customer,
    @Nullable String received,
    @Nullable String issued,
    @Nullable String authoriser,
    @Nullable String reference) {
  public static List<String> items() {
    return List.copyOf(Cells.columns(Laboratory.class).keySet());
  }

  /** From the items that have a value; null if none has. */
  public static @Nullable Laboratory of(Map<String, String> values) {
    Map<String, String> given = new HashMap<>(values);
    given
        .entrySet()
        .removeIf(item -> !items().contains(item.getKey()) || item.getValue().isBlank());
    for (String date : List.of("received", "issued")) {
      requireReal(date, given.getOrDefault(date, ""));
    }
    return given.isEmpty() ? null : Trees.read(given, Laboratory.class, "laboratory");
  }

  private static void requireReal(String item, String date) {
    try {
      if (date.matches("\\d{4}-\\d\\d-\\d\\d")) {
        LocalDate.parse(date);
      }
    } catch (DateTimeException e) {
      throw new BadInput(item + ": '" + date + "' is no real date", e);
    }
  }
}
