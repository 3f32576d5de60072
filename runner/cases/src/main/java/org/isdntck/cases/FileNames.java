package org.isdntck.cases;

import java.text.Normalizer;

/** The names of users' files in a report. */
public final class FileNames {

  private static final int MAX_NAME = 100;

  private FileNames() {}

  /** A file's name in characters that are safe in a test id and on any file system. */
  public static String slug(String name) {
    String plain =
        Normalizer.normalize(name, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .replaceAll("[^\\w.-]+", "_");
    return plain.substring(Math.max(0, plain.length() - MAX_NAME)).replaceAll("^\\.|\\.$", "_");
  }
}
