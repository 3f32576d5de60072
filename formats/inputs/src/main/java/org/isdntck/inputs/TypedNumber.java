package org.isdntck.inputs;

import static org.isdntck.core.Texts.orEmpty;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A telephone number as it was typed, with what a spreadsheet did to it undone.
 *
 * @param text the number with Latin digits and plain signs; its notation is still there
 * @param lost why its digits cannot be known, if they cannot
 */
public record TypedNumber(String text, @Nullable String lost) {
  static final int SPREADSHEET_DIGITS = 15;

  private static final String NOTATION = " .-()[]/";
  private static final Pattern SCIENTIFIC =
      Pattern.compile("\\+?(\\d)(?:[.,](\\d+))?[eE]\\+?(\\d{1,3})");
  private static final Pattern DECIMAL = Pattern.compile("([1-9]\\d*)[.,]0{1,2}");
  private static final Pattern THOUSANDS =
      Pattern.compile("([1-9]\\d{0,2}(?:[,'\u2019]\\d{3})+)(?:\\.0{1,2})?");
  private static final Pattern WORKED_OUT =
      Pattern.compile("-\\d[\\d,.]*(?:[eE]\\+?\\d+)?|0[.,]\\d+");
  private static final Pattern WRAPPED = Pattern.compile("=?\"(.*)\"|'(.*)|(?i:tel:) ?(.*)");
  private static final Pattern CHOICE =
      Pattern.compile("\\d[ .-]?\\[(?!0\\])[\\d,|/-]+\\]|\\d\\(\\d[-,|/]\\d[\\d,|/-]*\\)");
  private static final Pattern ERROR = Pattern.compile("#[A-Z][A-Z/0-]+[!?]?|#{3,}|Err:\\d+");

  /** Reads text that a numeric cell did or did not hold. */
  public static TypedNumber of(String typed, boolean numeric) {
    if (!numeric
        && isPlain(typed)
        && !typed.startsWith("-")
        && (typed.indexOf('(') < 1 || !CHOICE.matcher(typed).find())) {
      return new TypedNumber(typed, null);
    }
    if (!isDigits(typed) && ERROR.matcher(typed).matches()) {
      return new TypedNumber(
          typed,
          typed.equals(SheetRow.NO_VALUE)
              ? "the formula has no stored value: open the file in a spreadsheet and save it"
              : "the cell holds an error in place of a value");
    }
    if (numeric) {
      return new TypedNumber(
          typed,
          !isDigits(typed)
              ? "the spreadsheet took it for a date, a fraction or a sum: format the column as text"
                  + " and type it again"
              : typed.length() > SPREADSHEET_DIGITS
                  ? "a numeric cell keeps only 15 digits, so the rest are lost: format the column"
                      + " as text and type it again"
                  : null);
    }
    Matcher wrapped = WRAPPED.matcher(typed);
    String text = latin(wrapped.matches() ? wrapped.replaceFirst("$1$2$3").strip() : typed);
    if (WORKED_OUT.matcher(text).matches()) {
      return new TypedNumber(
          text,
          "a spreadsheet worked it out as a subtraction or a division: format the column as text"
              + " and type it again");
    }
    if (CHOICE.matcher(text).find()) {
      return new TypedNumber(text, "its brackets hold a choice of digits, so it is no one number");
    }
    Matcher scientific = SCIENTIFIC.matcher(text);
    if (scientific.matches()) {
      String digits = scientific.group(1) + orEmpty(scientific.group(2));
      int length = Integer.parseInt(scientific.group(3)) + 1;
      boolean whole =
          length <= SPREADSHEET_DIGITS
              && digits.length() >= length
              && digits.substring(length).matches("0*");
      return whole
          ? new TypedNumber(digits.substring(0, length), null)
          : new TypedNumber(
              text, "a spreadsheet rounded it, so its digits are lost: export the column as text");
    }
    for (Pattern formatted : List.of(DECIMAL, THOUSANDS)) {
      Matcher number = formatted.matcher(text);
      if (number.matches()) {
        return new TypedNumber(number.group(1).replaceAll("\\D", ""), null);
      }
    }
    return new TypedNumber(text, null);
  }

  /** Whether commas in this line belong to one number, and part no cells. */
  static boolean isOneNumber(String line) {
    return SCIENTIFIC.matcher(line).matches()
        || line.matches("[1-9]\\d{0,2}(?:,\\d{3}){2,}(?:\\.00?)?|[1-9]\\d{5,},00");
  }

  /** Nearly every number is like this, and needs no pattern. */
  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if ((c < '0' || c > '9') && c != '+' && c != ' ' && c != '-' && c != '(' && c != ')') {
        return false;
      }
    }
    return true;
  }

  private static String latin(String text) {
    StringBuilder plain = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> {
              if (Character.isDigit(c)) {
                plain.append(Character.digit(c, 10));
              } else if (Character.getType(c) == Character.DASH_PUNCTUATION || c == '\u2212') {
                plain.append('-');
              } else if (Character.isWhitespace(c) && c != '\n' && c != '\r') {
                plain.append(' ');
              } else {
                // Full-width signs lie at a fixed distance from their ASCII forms.
                plain.appendCodePoint(c >= '\uFF01' && c <= '\uFF5E' ? c - ('\uFF01' - '!') : c);
              }
            });
    return plain.toString();
  }

  /** Whether there is at least one character, and each is a digit. */
  public static boolean isDigits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return !text.isEmpty();
  }

  /** Whether a plus sign comes before the first digit. */
  public boolean hasPlus() {
    return text.startsWith("+") || text.startsWith("(+") || text.startsWith("[+");
  }

  /** As {@link #bare}, but empty unless only digits are left. */
  public String digits() {
    String unsigned = text.startsWith("+") ? text.substring(1) : text;
    if (isDigits(unsigned)) {
      return unsigned;
    }
    String bare = bare();
    return isDigits(bare) ? bare : "";
  }

  /**
   * The text less its notation: a leading plus sign, spaces, dots, hyphens, slashes and brackets.
   */
  public String bare() {
    int first = hasPlus() ? text.indexOf('+') + 1 : 0;
    char[] kept = new char[text.length()];
    int length = 0;
    for (int i = first; i < kept.length; i++) {
      char c = text.charAt(i);
      if ((c >= '0' && c <= '9') || NOTATION.indexOf(c) < 0) {
        kept[length++] = c;
      }
    }
    return length == kept.length ? text : new String(kept, 0, length);
  }
}
