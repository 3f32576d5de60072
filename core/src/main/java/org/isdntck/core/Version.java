package org.isdntck.core;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Stream;

/** The versions of the kit and of its adapter protocol. */
public final class Version {
  public static final String NUMBER = "1.2.0";
  public static final int PROTOCOL = 1;

  /** Earlier releases first. What is no release's number comes before them all. */
  public static final Comparator<String> ORDER =
      Comparator.comparing(Version::parts, Arrays::compare);

  private Version() {}

  private static int[] parts(String version) {
    return version.matches("\\d{1,6}(\\.\\d{1,6}){2}")
        ? Stream.of(version.split("\\.")).mapToInt(Integer::parseInt).toArray()
        : new int[0];
  }
}
