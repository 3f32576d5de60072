package org.isdntck.checks.e164;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.isdntck.inputs.Doubt;
import org.isdntck.inputs.Header;
import org.isdntck.inputs.LoadedSheet;
import org.isdntck.inputs.SheetRow;
import org.isdntck.inputs.TypedNumber;
import org.isdntck.inputs.Words;

/**
 * Where a sheet keeps its numbers.
 *
 * @param header the row of the headings; row 0 if the numbers start without one
 */
record NumberColumn(int index, SheetRow header) {
  private static final Pattern SURE_HEADING =
      Pattern.compile(
          "phone|^tel|msisdn|e164|mobile|portable|fax|^cli$|^ani$|^dnis$|^[ab](number|party)|calling|called|caller|callee|dial+ed|rufnummer|^gsm|^handy|^cell|movil|celular|\u0442\u0435\u043b\u0435\u0444\u043e\u043d");
  private static final Pattern LIKELY_HEADING =
      Pattern.compile(
          "number|numero|nummer|identit|^line$|^num$|^d[di][di]$|^src$|^dst$|contact|\u043d\u043e\u043c\u0435\u0440");
  private static final Pattern OTHER_HEADING =
      Pattern.compile(
          "account|invoice|order|serial|ticket|card|customer(id|no|number)|contract|(?<!caller|called|calling|line|phone)id$|uuid|^ref|date|time|epoch|duration|amount|count$|zip|postal|postcode|iban|siren|siret|imsi|imei");
  private static final Pattern NUMERIC = Pattern.compile("[-+(]*\\d[\\d .,:/()-]*");

  /** These could be numbers, but not without a heading that says so. */
  private static final Pattern TIMESTAMP =
      Pattern.compile(
          "1[0-9]\\d{8}(\\d{3})?|(19|20)\\d\\d(0[1-9]|1[0-2])([0-2]\\d|3[01])(\\d{4}|\\d{6})?");

  private static final int FEWEST_DIGITS = 6;

  /** The column with this heading, or failing that this letter. */
  static Optional<NumberColumn> named(LoadedSheet top, String name) {
    // A title may repeat the name, so the widest row counts.
    Optional<NumberColumn> found = Optional.empty();
    int letter = Words.column(name, top.width());
    for (SheetRow row : top.headerCandidates()) {
      int[] matches =
          IntStream.range(0, row.width()).filter(i -> Words.same(row.text(i), name)).toArray();
      if (letter >= 0 && holdsData(row)) {
        continue;
      }
      if (matches.length > 1) {
        throw new Doubt(
            top.place()
                + ": two columns are headed '"
                + name
                + "'; give --column the letter of one",
            IntStream.of(matches).mapToObj(i -> new NumberColumn(i, row).way(top)).toList());
      }
      if (matches.length == 1
          && (found.isEmpty() || row.filled() > found.get().header().filled())) {
        found = Optional.of(new NumberColumn(matches[0], row));
      }
    }
    return found.or(
        () -> filled(top).stream().filter(column -> column.index() == letter).findFirst());
  }

  /** Every column that holds anything. */
  static List<NumberColumn> filled(LoadedSheet top) {
    return IntStream.range(0, top.width())
        .filter(i -> !top.examples(i, 0).isEmpty())
        .mapToObj(i -> at(top, i))
        .toList();
  }

  /**
   * The columns with the best evidence that they hold the numbers: one if there is no doubt, none
   * if it is too weak.
   */
  static List<NumberColumn> guess(LoadedSheet top, ListedNumber rules) {
    List<NumberColumn> filled = filled(top);
    boolean alone = filled.size() == 1;
    List<Predicate<NumberColumn>> grounds =
        List.of(
            column ->
                column.share(
                            top,
                            text ->
                                text.matches("(?i)(\\(?\\+|(.*<)?(tel|sips?):\\+).*")
                                    && looksLikeNumber(text))
                        > 0.5
                    || (column.says(SURE_HEADING)
                        && column.share(top, text -> text.startsWith("+") || looksLikeNumber(text))
                            > 0),
            column ->
                column.says(LIKELY_HEADING)
                    && (alone || column.share(top, NumberColumn::looksLikeNumber) > 0)
                    && (alone
                        || Words.key(column.heading()).length() <= "number".length()
                        || column.couldBeDialled(top, rules)),
            column ->
                column.couldBeDialled(top, rules)
                    || (alone
                        && !column.is(OTHER_HEADING)
                        && column.share(
                                top,
                                text -> looksLikeNumber(text) && !TIMESTAMP.matcher(text).matches())
                            >= 0.5),
            // Nothing in it is right yet, but its heading speaks of telephones and it is no column
            // of names.
            column ->
                column.says(SURE_HEADING)
                    && (alone
                        || column.share(top, text -> text.chars().anyMatch(Character::isDigit))
                            >= 0.5));
    return grounds.stream()
        .map(ground -> filled.stream().filter(ground).toList())
        .filter(columns -> !columns.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** Whether most of its values are as long as telephone numbers are where they would lead. */
  boolean couldBeDialled(LoadedSheet top, ListedNumber rules) {
    return !is(OTHER_HEADING)
        && share(
                top,
                text ->
                    looksLikeNumber(text)
                        && !TIMESTAMP.matcher(text).matches()
                        && rules.hasUsualLength(first(text)))
            >= 0.5;
  }

  /**
   * The heading is the widest row of words above the first number. A row that holds data must be
   * wider still, and name the column.
   */
  private static NumberColumn at(LoadedSheet top, int index) {
    NumberColumn best = new NumberColumn(index, Header.NO_ROW);
    if (top.reading().headerRow() != null) {
      return top.headerCandidates().stream()
          .findFirst()
          .map(row -> new NumberColumn(index, row))
          .orElse(best);
    }
    for (SheetRow row :
        top.headerCandidates().stream()
            .filter(row -> !row.isComment() || row.filled() > 1)
            .toList()) {
      String text = row.text(index);
      if (looksLikeNumber(text)) {
        break;
      }
      NumberColumn candidate = new NumberColumn(index, row);
      int wider = row.filled() - best.header().filled();
      boolean better =
          holdsData(row)
              ? wider > 0 && candidate.isNamed()
              : wider > 0 || (wider == 0 && (candidate.isNamed() || !best.isNamed()));
      if (better && text.codePoints().anyMatch(Character::isLetter) && !text.startsWith("+")) {
        best = candidate;
      }
    }
    return best;
  }

  /** A year may be a heading. */
  private static boolean holdsData(SheetRow row) {
    return IntStream.range(0, row.width())
        .mapToObj(row::text)
        .anyMatch(text -> NUMERIC.matcher(text).matches() && !text.matches("(19|20)\\d\\d"));
  }

  private static TypedNumber first(String text) {
    return CellNumbers.of(text, false).numbers().get(0);
  }

  private static boolean looksLikeNumber(String text) {
    TypedNumber typed = first(text);
    String bare = typed.bare();
    return !DigitColumn.OTHER_VALUE.matcher(text).matches()
        && ((typed.lost() != null && !NUMERIC.matcher(text).matches())
            || (bare.length() >= FEWEST_DIGITS
                && typed.lost() == null
                && (TypedNumber.isDigits(bare)
                    || (typed.hasPlus() && Character.isDigit(bare.charAt(0))))));
  }

  String heading() {
    return header.text(index);
  }

  private boolean isNamed() {
    return is(SURE_HEADING) || is(LIKELY_HEADING);
  }

  private boolean says(Pattern kind) {
    return is(kind) && !is(OTHER_HEADING);
  }

  private boolean is(Pattern kind) {
    return kind.matcher(Words.key(heading())).find();
  }

  /** What it holds in the first rows. */
  List<String> values(LoadedSheet top) {
    return top.rows().stream()
        .filter(row -> row.number() > header.number() && !row.isComment())
        .map(row -> row.text(index))
        .filter(text -> !text.isEmpty())
        .toList();
  }

  double share(LoadedSheet top, Predicate<String> test) {
    return values(top).stream().mapToInt(text -> test.test(text) ? 1 : 0).average().orElse(0);
  }

  String examples(LoadedSheet top) {
    return top.examples(index, header.number());
  }

  /** How to ask for this column. */
  Doubt.Way way(LoadedSheet top) {
    return new Doubt.Way(
        "the numbers are in " + this + ", which holds " + examples(top),
        List.of("--column", Words.letter(index)),
        List.of("--column"));
  }

  @Override
  public String toString() {
    return Header.describe(header, index);
  }
}
