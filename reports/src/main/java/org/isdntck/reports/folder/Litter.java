package org.isdntck.reports.folder;

import java.nio.file.Path;
import java.util.regex.Pattern;

/** What file managers, office programs and file systems leave in a folder unasked. */
final class Litter {
  private static final Pattern NAMES =
      Pattern.compile(
          "\\.DS_Store|\\._.+|__MACOSX|(?:eh)?thumbs\\.db|desktop\\.ini|\\.directory|lost\\+found|~\\$.+\\.xls[xm]?|\\.~lock\\..+#",
          Pattern.CASE_INSENSITIVE);

  private Litter() {}

  static boolean is(Path entry) {
    return isName(String.valueOf(entry.getFileName()));
  }

  static boolean isName(String name) {
    return name.equals(FolderLock.FILE) || NAMES.matcher(name).matches();
  }
}
