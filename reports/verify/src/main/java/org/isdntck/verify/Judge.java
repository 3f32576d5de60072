package org.isdntck.verify;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.isdntck.core.record.RunRecord;

/** What one release makes of a report folder. */
public interface Judge extends Closeable {
  /** The record that the release's tests give when they get the recorded answers. */
  RunRecord replay(Path folder) throws IOException;

  /**
   * The files that differ from the release's own rendering of the record; empty if it can no longer
   * render.
   */
  Optional<List<String>> differing(Path folder) throws IOException;

  @Override
  default void close() throws IOException {}
}
