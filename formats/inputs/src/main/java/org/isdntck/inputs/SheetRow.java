package org.isdntck.inputs;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** One row of a sheet: the text of its cells, and how each was stored. */
public final class SheetRow {
  /**
   * Stands for a formula that was never calculated. Like a spreadsheet's own error values it starts
   * with #.
   */
  static final String NO_VALUE = "#NO-STORED-VALUE";

  private static final BitSet ALL_TEXT = new BitSet();
  private static final Pattern TOTAL =
      Pattern.compile(
          "(?:grand |sub-? ?|sous-)?(?:totals?|totaux|sum|somme|summe|gesamt|count)(?:"
              + " g[ée]n[ée]ral| (?:of )?[a-z]+s)?\\W*\\d*\\W*",
          Pattern.CASE_INSENSITIVE);

  private final int number;
  private final String[] cells;
  private final BitSet numeric;
  private final boolean hidden;

  SheetRow(int number, String[] cells) {
    this(number, cells, ALL_TEXT, false);
  }

  SheetRow(int number, String[] cells, BitSet numeric, boolean hidden) {
    this.number = number;
    this.cells = cells;
    this.numeric = numeric.isEmpty() ? ALL_TEXT : numeric;
    this.hidden = hidden;
  }

  /** The number that the user sees beside the row. */
  public int number() {
    return number;
  }

  public int width() {
    return cells.length;
  }

  public boolean hidden() {
    return hidden;
  }

  /** A cell's text without stray spaces and invisible marks; empty past the end of the row. */
  public String text(int column) {
    return column < cells.length ? Words.tidy(cells[column]) : "";
  }

  /** Whether the cell held a number, and so has lost any plus sign and leading zeros. */
  public boolean isNumeric(int column) {
    return numeric.get(column);
  }

  /** The count of cells that hold something. */
  public int filled() {
    int filled = 0;
    for (int column = 0; column < cells.length; column++) {
      filled += text(column).isEmpty() ? 0 : 1;
    }
    return filled;
  }

  /** The count of characters in all its cells. */
  int characters() {
    return Arrays.stream(cells).mapToInt(String::length).sum();
  }

  /** Lets equal cells of a large table share one string. */
  void share(UnaryOperator<String> known) {
    Arrays.setAll(cells, column -> known.apply(cells[column]));
  }

  /** Whether the row is labelled as a total. */
  public boolean isTotal() {
    for (int column = 0; column < cells.length; column++) {
      String label = text(column);
      if (!label.isEmpty()) {
        return "TSGCtsgc".indexOf(label.charAt(0)) >= 0 && TOTAL.matcher(label).matches();
      }
    }
    return false;
  }

  /** Whether the row is a lone phrase in the first column, such as a source line under a table. */
  public boolean isRemark() {
    return filled() == 1
        && (text(0).matches("(?s)#\\s.*")
            || text(0)
                .matches(
                    "(?s)\\W*\\p{L}{2,}\\W* .*\\p{L}.*|\\p{L}{4,}(?::| \\p{L}*) ?\\d[\\d./: -]*"));
  }

  /** This row with the top left cell of a merged region copied into the given columns. */
  SheetRow merged(SheetRow top, int first, int last) {
    String[] wider = Arrays.copyOf(cells, Math.max(cells.length, last + 1));
    Arrays.fill(wider, cells.length, wider.length, "");
    Arrays.fill(wider, first, last + 1, top.text(first));
    BitSet kinds = (BitSet) numeric.clone();
    kinds.set(first, last + 1, top.isNumeric(first));
    return new SheetRow(number, wider, kinds, hidden);
  }

  /** The digits that a spreadsheet stores for a value: never more than 15 that count. */
  static String digits(BigDecimal value) {
    BigDecimal kept =
        value.round(new MathContext(TypedNumber.SPREADSHEET_DIGITS)).stripTrailingZeros();
    return Math.abs(kept.scale()) > 30 ? kept.toString() : kept.toPlainString();
  }

  /** Whether the row is a comment line, which may hold separators like any prose. */
  public boolean isComment() {
    return cells.length > 0
        && (cells[0].indexOf('#') >= 0 || cells[0].startsWith("//"))
        && startsAComment(text(0))
        && (filled() == 1 || !text(0).matches("#\\s*\\d*"));
  }

  static boolean startsAComment(String line) {
    return line.equals("#")
        || line.startsWith("# ")
        || line.startsWith("## ")
        || line.startsWith("// ");
  }
}
