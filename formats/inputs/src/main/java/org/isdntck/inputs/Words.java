package org.isdntck.inputs;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.poi.ss.util.CellReference;

/** Text as people type it. */
public final class Words {
  private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}\\x00\\x1A]");
  private static final Pattern SPACE = Pattern.compile("\\p{Zs}");
  private static final Pattern NOT_KEY = Pattern.compile("[^\\p{L}\\p{N}]");

  private Words() {}

  /** Without direction marks and outer spaces, and with plain spaces for non-breaking ones. */
  public static String tidy(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
        return SPACE.matcher(INVISIBLE.matcher(text).replaceAll("")).replaceAll(" ").strip();
      }
    }
    return text.trim();
  }

  /** What is left when case, accents, spaces and punctuation are set aside. */
  public static String key(String text) {
    return NOT_KEY
        .matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
        .replaceAll("")
        .toLowerCase(Locale.ROOT)
        .replace('\u0131', 'i');
  }

  /**
   * Whether they are one word but for case, accents, spaces and punctuation. Bare signs must be
   * equal.
   */
  public static boolean same(String one, String other) {
    String key = key(one);
    return key.isEmpty() ? one.equals(other) : key.equals(key(other));
  }

  /** The index of the column with this letter; -1 if it is no letter of a sheet so wide. */
  public static int column(String letter, int width) {
    int index = letter.matches("[A-Z]{1,2}") ? CellReference.convertColStringToIndex(letter) : -1;
    return index < width ? index : -1;
  }

  /** The letter of a column. */
  public static String letter(int column) {
    return CellReference.convertNumToColString(column);
  }
}
