package org.isdntck.cli;

import org.isdntck.core.suite.Suite;
import org.isdntck.reference.CurrentSuite;
import org.jspecify.annotations.Nullable;

/** The suite, read on first use, since commands are also made just to parse or explain flags. */
final class LazySuite {
  private @Nullable Suite suite;

  Suite get() {
    if (suite == null) {
      suite = CurrentSuite.load();
    }
    return suite;
  }
}
