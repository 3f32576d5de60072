package org.isdntck.checks.e164;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.isdntck.core.Texts;
import org.isdntck.core.suite.CountryCodes;
import org.isdntck.inputs.Header;
import org.isdntck.inputs.InputLimits;
import org.isdntck.inputs.LoadedSheet;
import org.isdntck.inputs.SheetRow;
import org.isdntck.inputs.TypedNumber;
import org.isdntck.inputs.Words;

/**
 * A column whose values could be part of a telephone number. Prices, coordinates, dates and running
 * numbers are none.
 *
 * @param digits what each of the first rows holds there, less notation; empty where that is not
 *     digits
 */
record DigitColumn(int index, SheetRow header, List<String> digits) {
  /** Dates, times since 1970 with a fraction, IP addresses, coordinates and prices. */
  static final Pattern OTHER_VALUE =
      Pattern.compile(
          "(\\d{4}[-/.]\\d\\d?[-/.]\\d\\d?|\\d\\d?[-/.]\\d\\d?[-/.](\\d\\d|\\d{4}))(["
              + " T].*)?|\\d{7,}\\.\\d*[1-9]\\d*|\\d{1,3}(\\.\\d{1,3}){3}"
              + "|-?[1-9]\\d{0,2}[.,](\\d{4,7}|\\d{13,})|-?0[.,]\\d+|\\d{1,6}[.,](?!00?$)\\d\\d?");

  private static final Pattern OTHER_HEADING =
      Pattern.compile(
          "^(id|no|nr|row|index)$|(customer|order|account|user|record)id$|zip|postal|postcode|price|prix|preis|cost|^rate$|tarif|year|population|count$|quantity|capacity|increment|interval|duration");
  private static final Pattern COMPACT_DATE =
      Pattern.compile("(19|20)\\d\\d((0[1-9]|1[0-2])([0-2]\\d|3[01]))");
  private static final Pattern LEADING_DIGITS =
      Pattern.compile("(?s)(\\d++)(?:[^\\p{L}:%].*|[xX]*)");
  private static final double MOST = 0.8;

  static List<DigitColumn> of(LoadedSheet sheet, SheetRow header) {
    List<SheetRow> rows =
        sheet.rows().stream()
            .filter(row -> row.number() > header.number() && !row.isComment())
            .limit(InputLimits.SAMPLE_ROWS)
            .toList();
    List<DigitColumn> columns = new ArrayList<>();
    for (int index : IntStream.range(0, sheet.width()).toArray()) {
      List<String> cells = rows.stream().map(row -> row.text(index)).toList();
      DigitColumn column =
          new DigitColumn(index, header, cells.stream().map(DigitColumn::digitsOf).toList());
      long filled = cells.stream().filter(cell -> !cell.isEmpty()).count();
      if (column.values().size() > filled / 2
          && !column.isSomethingElse()
          && !sheet.reading().mapping().ignores(header, index)) {
        columns.add(column);
      }
    }
    return columns;
  }

  private static String digitsOf(String cell) {
    Matcher leading = LEADING_DIGITS.matcher(TypedNumber.of(cell, false).bare());
    return leading.matches() && !OTHER_VALUE.matcher(cell).matches() ? leading.group(1) : "";
  }

  private List<String> values() {
    return digits.stream().filter(value -> !value.isEmpty()).toList();
  }

  private boolean isSomethingElse() {
    List<String> values = values();
    boolean running =
        values.size() > 1
            && IntStream.range(0, values.size())
                .allMatch(
                    i ->
                        values.get(i).equals(Integer.toString(i + 1))
                            || values.get(i).equals(Integer.toString(i)));
    return running
        || OTHER_HEADING.matcher(Words.key(header.text(index))).find()
        || values.stream().allMatch(COMPACT_DATE.asMatchPredicate());
  }

  /** The share of the rows with digits in both columns that pass the test. */
  double share(DigitColumn other, BiPredicate<String, String> test) {
    return IntStream.range(0, digits.size())
        .filter(i -> !digits.get(i).isEmpty() && !other.digits.get(i).isEmpty())
        .map(i -> test.test(digits.get(i), other.digits.get(i)) ? 1 : 0)
        .average()
        .orElse(0);
  }

  double share(Predicate<String> test) {
    return share(this, (value, same) -> test.test(value));
  }

  /** Whether the two hold like digits in order, and so the ends of ranges. */
  boolean startsRangesTo(DigitColumn last) {
    return share(last, (one, other) -> one.length() > 2 && one.length() == other.length()) >= MOST
        && share(last, (one, other) -> one.compareTo(other) < 0)
            > 1.5 * share(last, (one, other) -> one.compareTo(other) > 0)
        && share(
                last,
                (one, other) ->
                    one.regionMatches(0, other, 0, one.length() / 2)
                        || (one.endsWith("0") && other.endsWith("9")))
            >= 0.5
        && share(value -> value.matches("(19|20)\\d\\d")) < 1;
  }

  boolean holdsCountryCodes(CountryCodes codes) {
    return share(
            value -> codes.lengthIn(code(value)) == code(value).length() && !code(value).isEmpty())
        >= MOST;
  }

  /** A country code, less an international prefix. */
  static String code(String digits) {
    return digits.replaceFirst("^00", "");
  }

  boolean isHeadedAsCountryCodes() {
    String heading = header.text(index);
    return Header.ours(heading, List.of("country code")) != null
        || Words.key(heading)
            .matches(
                "(?!landline)(country|pays|land|laender|lander|pais|paese|intl|international).*|.*(pays|pais|paese)|cc|idd|isd");
  }

  /** Whether it tells apart rows that the other column has alike. */
  boolean refines(DigitColumn other) {
    long alone = other.values().stream().distinct().count();
    long together =
        IntStream.range(0, digits.size())
            .filter(i -> !other.digits.get(i).isEmpty())
            .mapToObj(i -> other.digits.get(i) + " " + digits.get(i))
            .distinct()
            .count();
    return share(value -> value.length() < 6) > MOST
        && together > alone
        && together >= MOST * other.values().size()
        && alone < MOST * other.values().size();
  }

  String letter() {
    return Words.letter(index);
  }

  String describe(LoadedSheet sheet) {
    return Header.describe(header, index)
        + ", which holds "
        + sheet.examples(index, header.number());
  }

  /** Names each column that holds anything and is not in use. */
  static void noteUnused(
      LoadedSheet sheet, SheetRow header, Collection<Integer> used, Consumer<String> notes) {
    List<String> unused =
        IntStream.range(0, sheet.width())
            .filter(i -> !used.contains(i) && !sheet.examples(i, header.number()).isEmpty())
            .mapToObj(i -> Header.describe(header, i))
            .toList();
    if (!unused.isEmpty()) {
      notes.accept(sheet.place().notePrefix() + "columns not used: " + Texts.few(unused, 100));
    }
  }
}
