package org.isdntck.inputs;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.isdntck.core.BadInput;
import org.isdntck.core.record.TableFlags;
import org.jspecify.annotations.Nullable;

/**
 * How to read a table, where the file does not say.
 *
 * @param encoding of a text file
 * @param separator between the cells of a text file
 * @param sheet the only one to read
 * @param headerRow the row of the headings; 0 if there are none
 * @param sampleOnly whether to stop after the first rows
 */
public record Reading(
    @Nullable Charset encoding,
    @Nullable Character separator,
    @Nullable String sheet,
    @Nullable Integer headerRow,
    Mapping mapping,
    boolean sampleOnly) {
  /** Leaves everything to the file. */
  public static Reading plain() {
    return of(null, new Mapping(List.of()));
  }

  /** From what the user's flags said, if anything. */
  public static Reading of(@Nullable TableFlags flags, Mapping mapping) {
    if (flags == null) {
      return new Reading(null, null, null, null, mapping, false);
    }
    if (flags.header() != null && flags.header() < 0) {
      throw new BadInput("--header is the number of a row, or 0");
    }
    return new Reading(
        charset(flags.encoding()),
        separator(flags.separator()),
        flags.sheet(),
        flags.header(),
        mapping,
        false);
  }

  public Reading ofASample() {
    return new Reading(encoding, separator, sheet, headerRow, mapping, true);
  }

  private static @Nullable Charset charset(@Nullable String encoding) {
    try {
      return encoding == null ? null : Charset.forName(encoding);
    } catch (IllegalArgumentException e) {
      throw new BadInput("--encoding " + encoding + " is no encoding that Java knows", e);
    }
  }

  private static @Nullable Character separator(@Nullable String given) {
    if (given == null) {
      return null;
    }
    String sign =
        Map.of("tab", "\t", "\\t", "\t", "space", " ", "comma", ",", "semicolon", ";")
            .getOrDefault(given.toLowerCase(Locale.ROOT), given);
    if (!sign.matches("[^\"\\r\\n]") || sign.length() > 1) {
      throw new BadInput("--separator is one character other than a quote, or the word tab");
    }
    return sign.charAt(0);
  }
}
