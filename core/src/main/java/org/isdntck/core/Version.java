package org.isdntck.core;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Stream;

/** The versions of the kit and of its adapter protocol. */
public final class Version {
  public static final String NUMBER = "1.5.0";
  public static final int PROTOCOL = 1;

  /** Earlier releases first. What is no release's number comes before them all. */
  public static final Comparator<String> ORDER =
      Comparator.comparing(Version::parts, Arrays::compare);

  private static final String SNAPSHOT = "-SNAPSHOT";

  private Version() {}

  /** Whether it names a build between two releases. Its reports certify nothing. */
  public static boolean isSnapshot(String version) {
    return version.endsWith(SNAPSHOT);
  }

  /** A snapshot comes just before the release that it leads to. */
  private static int[] parts(String version) {
    String numbers = isSnapshot(version) ? version.replace(SNAPSHOT, ".0") : version + ".1";
    return numbers.matches("\\d{1,6}(\\.\\d{1,6}){3}")
        ? Stream.of(numbers.split("\\.")).mapToInt(Integer::parseInt).toArray()
        : new int[0];
  }
}
