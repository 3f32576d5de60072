package org.isdntck.checks;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.isdntck.inputs.LoadedSheet;
import org.jspecify.annotations.Nullable;

/** A user's file and how to read it: its encoding if it is text, and one sheet if not all. */
public record Source(Path file, @Nullable Charset encoding, @Nullable String sheet) {
  /** Its sheets, held whole. */
  public List<LoadedSheet> load() throws IOException {
    return LoadedSheet.of(file, encoding, sheet);
  }
}
