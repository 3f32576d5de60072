package org.isdntck.core;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Tells what a name that is not known was probably meant to be. */
public final class Spelling {
  private static final int LONGEST_NAME = 100;

  private Spelling() {}

  /** The known name that the fewest edits lead to. Case, hyphens and underscores do not count. */
  public static Optional<String> nearest(String name, Collection<String> known) {
    return known.stream().min(Comparator.comparingInt(candidate -> distance(name, candidate)));
  }

  /** The nearest known name, if a slip or two would explain the difference. */
  public static Optional<String> nearMiss(String name, Collection<String> known) {
    return nearest(name, known)
        .filter(candidate -> distance(name, candidate) <= Math.max(1, candidate.length() / 3));
  }

  private static int distance(String one, String other) {
    return LevenshteinDistance.getDefaultInstance().apply(plain(one), plain(other));
  }

  private static String plain(String name) {
    return name.substring(0, Math.min(name.length(), LONGEST_NAME))
        .toLowerCase(Locale.ROOT)
        .replaceAll("[-_ ]", "");
  }
}
