package org.isdntck.checks.e164;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellReference;
import org.isdntck.core.BadInput;
import org.isdntck.inputs.SheetRow;
import org.isdntck.inputs.TypedNumber;
import org.isdntck.inputs.Words;

/**
 * Where a sheet keeps its numbers.
 *
 * @param headerRow the row of the heading; 0 if the numbers start without one
 * @param width the count of columns that have a heading
 */
record NumberColumn(int index, int headerRow, String heading, int width) {
  private static final Pattern SURE_HEADING =
      Pattern.compile(
          "phone|^tel|msisdn|e164|mobile|portable|fax|^cli$|^ani$|calling|called|caller|rufnummer|^gsm|\u0442\u0435\u043b\u0435\u0444\u043e\u043d");
  private static final Pattern LIKELY_HEADING =
      Pattern.compile("number|numero|nummer|identit|^line$|^num$|\u043d\u043e\u043c\u0435\u0440");
  private static final Pattern OTHER_HEADING =
      Pattern.compile(
          "account|invoice|order|serial|customer(id|no|number)|contract|^id$|date|amount|zip|postal|postcode|iban|siren|siret");
  private static final Pattern DATE =
      Pattern.compile(
          "(\\d{4}[-/.]\\d\\d?[-/.]\\d\\d?|\\d\\d?[-/.]\\d\\d?[-/.](\\d\\d|\\d{4}))([ T].*)?");
  private static final int FEWEST_DIGITS = 6;

  /** The column with this heading, or failing that this letter. */
  static Optional<NumberColumn> named(List<SheetRow> top, String name) {
    String key = Words.key(name);
    // A title may repeat the name, so the row nearest to the numbers counts.
    Optional<NumberColumn> found = Optional.empty();
    for (SheetRow row : top) {
      int[] matches =
          IntStream.range(0, row.width())
              .filter(
                  i ->
                      key.isEmpty() ? row.text(i).equals(name) : Words.key(row.text(i)).equals(key))
              .toArray();
      if (matches.length > 1) {
        throw new BadInput(
            "two columns are headed '" + name + "'; give --column the letter of one");
      }
      if (matches.length == 1 && (found.isEmpty() || row.filled() > found.get().width())) {
        found =
            Optional.of(
                new NumberColumn(matches[0], row.number(), row.text(matches[0]), row.filled()));
      }
    }
    int letter = name.matches("[A-Z]{1,2}") ? CellReference.convertColStringToIndex(name) : -1;
    return found.isEmpty()
            && letter >= 0
            && top.stream().anyMatch(row -> !row.text(letter).isEmpty())
        ? Optional.of(at(top, letter))
        : found;
  }

  /** The columns that could hold the numbers: one if there is no doubt. */
  static List<NumberColumn> guess(List<SheetRow> top) {
    List<NumberColumn> filled =
        IntStream.range(0, top.stream().mapToInt(SheetRow::width).max().orElse(0))
            .filter(i -> top.stream().anyMatch(row -> !row.text(i).isEmpty()))
            .mapToObj(i -> at(top, i))
            .toList();
    List<NumberColumn> sure =
        filled.stream()
            .filter(
                column ->
                    column.share(top, text -> text.startsWith("+")) > 0.5
                        || (column.is(SURE_HEADING)
                            && column.share(top, NumberColumn::looksLikeNumber) > 0))
            .toList();
    List<NumberColumn> plausible =
        filled.stream()
            .filter(
                column ->
                    !column.is(OTHER_HEADING)
                        && column.share(top, NumberColumn::looksLikeNumber) >= 0.5)
            .toList();
    List<NumberColumn> likely =
        filled.stream()
            .filter(
                column ->
                    !column.is(OTHER_HEADING)
                        && column.is(LIKELY_HEADING)
                        && (filled.size() == 1
                            || column.share(top, NumberColumn::looksLikeNumber) > 0))
            .toList();
    // A column in which nothing is right yet counts only if its heading is the one that speaks of
    // telephones.
    List<NumberColumn> headed = filled.stream().filter(column -> column.is(SURE_HEADING)).toList();
    return Stream.of(sure, likely, plausible, headed.size() == 1 ? headed : List.<NumberColumn>of())
        .filter(columns -> !columns.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** The heading is the last cell above the first number that reads like one. */
  private static NumberColumn at(List<SheetRow> top, int index) {
    NumberColumn best = new NumberColumn(index, 0, "", 0);
    for (SheetRow row : top) {
      String text = row.text(index);
      if (looksLikeNumber(text)) {
        break;
      }
      NumberColumn candidate = new NumberColumn(index, row.number(), text, row.filled());
      boolean worded = text.codePoints().anyMatch(Character::isLetter) && !text.startsWith("+");
      if (worded
          && (candidate.width > best.width
              || (candidate.width == best.width && (candidate.isNamed() || !best.isNamed())))) {
        best = candidate;
      }
    }
    return best;
  }

  private static boolean looksLikeNumber(String text) {
    TypedNumber typed = TypedNumber.of(text, false);
    String bare = typed.bare();
    return typed.lost() != null
        || (bare.length() >= FEWEST_DIGITS
            && !DATE.matcher(text).matches()
            && (TypedNumber.isDigits(bare)
                || (typed.hasPlus() && Character.isDigit(bare.charAt(0)))));
  }

  private boolean isNamed() {
    return is(SURE_HEADING) || is(LIKELY_HEADING);
  }

  private boolean is(Pattern kind) {
    return kind.matcher(Words.key(heading)).find();
  }

  private double share(List<SheetRow> top, Predicate<String> test) {
    return top.stream()
        .filter(row -> row.number() > headerRow)
        .map(row -> row.text(index))
        .filter(text -> !text.isEmpty())
        .mapToInt(text -> test.test(text) ? 1 : 0)
        .average()
        .orElse(0);
  }

  String letter() {
    return CellReference.convertNumToColString(index);
  }

  @Override
  public String toString() {
    return letter() + (heading.isEmpty() ? "" : " (" + heading + ")");
  }
}
