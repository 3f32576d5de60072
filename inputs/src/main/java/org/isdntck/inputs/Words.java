package org.isdntck.inputs;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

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
}
