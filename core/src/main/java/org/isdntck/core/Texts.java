package org.isdntck.core;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Small helpers for messages. */
public final class Texts {
  private Texts() {}

  /** The text, or nothing in place of null. */
  public static String orEmpty(@Nullable String text) {
    return text == null ? "" : text;
  }

  /** "1 test" or "2 tests", for a noun whose plural ends in s. */
  public static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** The first few names, and how many more there are. */
  public static String few(Collection<String> names, int most) {
    return names.stream().limit(most).collect(joining(", "))
        + (names.size() > most ? " and " + (names.size() - most) + " more" : "");
  }
}
