package org.isdntck.cli;

import java.io.File;
import java.nio.file.Path;
import org.isdntck.core.Version;
import org.isdntck.sweep.KeptCases;
import org.jspecify.annotations.Nullable;

/** The folder in which the launcher lets runs keep what later ones can use. */
final class Cache {
  private static final String PROPERTY = "isdn-tck.cache";

  private Cache() {}

  /** Null unless a folder is named, and the kit runs from its one jar. */
  static @Nullable KeptCases sweepCases() {
    String folder = System.getProperty(PROPERTY, "");
    File jar = new File(System.getProperty("java.class.path"));
    return folder.isEmpty() || !jar.isFile()
        ? null
        : new KeptCases(
            Path.of(folder), Version.NUMBER + " " + jar.length() + " " + jar.lastModified());
  }
}
