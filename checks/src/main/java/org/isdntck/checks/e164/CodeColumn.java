package org.isdntck.checks.e164;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.isdntck.core.BadInput;
import org.isdntck.inputs.DiallingHabits;
import org.isdntck.inputs.Doubt;
import org.isdntck.inputs.LoadedSheet;
import org.jspecify.annotations.Nullable;

/** Finds the column that holds the country code of each number beside it. */
final class CodeColumn {
  private static final int SHORTEST_WHOLE = 9;

  private CodeColumn() {}

  /**
   * The one that the user named, or else the one that the values prove. A doubt if they only
   * suggest one.
   */
  static Optional<Integer> of(LoadedSheet top, NumberColumn numbers, ListedNumber rules) {
    Optional<String> named = top.reading().mapping().take("country code").stream().findFirst();
    if (named.isPresent()) {
      return Optional.of(
          NumberColumn.named(top, named.get())
              .orElseThrow(
                  () -> new BadInput(top.place() + ": no column is headed '" + named.get() + "'"))
              .index());
    }
    List<DigitColumn> all = DigitColumn.of(top, numbers.header());
    Optional<DigitColumn> own =
        all.stream().filter(column -> column.index() == numbers.index()).findFirst();
    if (own.isEmpty()
        || rules.lineIdentity()
        || numbers.share(top, text -> text.matches("\\(?(\\+|00).*")) > 0.9) {
      return Optional.empty();
    }
    List<DigitColumn> candidates =
        all.stream()
            .filter(
                column ->
                    column.index() != numbers.index()
                        && column.holdsCountryCodes(rules.codes())
                        && matters(column, own.get(), rules))
            .toList();
    List<DigitColumn> fitting =
        candidates.stream()
            .filter(
                column ->
                    column.isHeadedAsCountryCodes()
                        || column.share(own.get(), CodeColumn::isWhole) > 0.5)
            .toList();
    if (fitting.size() == 1
        && (rules.country() == null
            || (fitting.get(0).isHeadedAsCountryCodes()
                && fitting.get(0).share(own.get(), CodeColumn::isWhole) > 0.5))) {
      return Optional.of(fitting.get(0).index());
    }
    if (fitting.isEmpty()) {
      requireNoAreaCodes(top, all, own.get(), rules.country());
      return Optional.empty();
    }
    throw doubt(top, fitting);
  }

  private static Doubt doubt(LoadedSheet top, List<DigitColumn> fitting) {
    List<Doubt.Way> ways =
        new ArrayList<>(
            fitting.stream()
                .map(
                    column ->
                        Doubt.Way.of(
                            "the country codes are in " + column.describe(top),
                            "--map",
                            "country code=" + column.letter()))
                .toList());
    ways.add(
        new Doubt.Way(
            "there are none",
            fitting.stream()
                .flatMap(column -> Stream.of("--map", "ignore=" + column.letter()))
                .toList(),
            List.of()));
    return new Doubt(
        top.place() + ": a column beside the numbers could hold their country codes", ways);
  }

  /** It does not if the numbers hold their codes already, or if it only repeats --country. */
  private static boolean matters(DigitColumn codes, DigitColumn numbers, ListedNumber rules) {
    DiallingHabits country = rules.country();
    boolean included =
        codes.share(
                numbers,
                (code, number) ->
                    number.startsWith(DigitColumn.code(code))
                        && isWhole(code, number.substring(DigitColumn.code(code).length())))
            > 0.5;
    return !included
        && (country == null
            || codes.share(code -> DigitColumn.code(code).equals(country.countryCode())) < 1);
  }

  private static boolean isWhole(String code, String national) {
    DiallingHabits habits = DiallingHabits.of(DigitColumn.code(code));
    return habits.isUsualLength(habits.significant(national).length());
  }

  /** Asks about a column that makes whole numbers of those that are too short alone. */
  private static void requireNoAreaCodes(
      LoadedSheet top,
      List<DigitColumn> all,
      DigitColumn numbers,
      @Nullable DiallingHabits country) {
    if (country == null
        || numbers.share(
                number -> number.length() < SHORTEST_WHOLE && !country.hasNationalPrefix(number))
            <= 0.5) {
      return;
    }
    for (DigitColumn other : all) {
      if (Math.abs(other.index() - numbers.index()) == 1
          && other.share(
                  numbers,
                  (area, number) ->
                      area.length() < 6
                          && country.significant(area + number).length() >= SHORTEST_WHOLE
                          && isWhole(country.countryCode(), area + number))
              > 0.5) {
        throw new Doubt(
            top.place()
                + ": column "
                + other.describe(top)
                + ", could hold the area codes of the numbers. If so, join the two in one column",
            List.of(Doubt.Way.of("it does not", "--map", "ignore=" + other.letter())));
      }
    }
  }
}
