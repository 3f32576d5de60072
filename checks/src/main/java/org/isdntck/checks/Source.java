package org.isdntck.checks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.isdntck.inputs.LoadedSheet;
import org.isdntck.inputs.Reading;

/** A user's file and how to read it. */
public record Source(Path file, Reading reading) {

  /** Its sheets, held whole. */
  public List<LoadedSheet> load(Findings findings) throws IOException {
    return LoadedSheet.of(file, reading, findings::note);
  }
}
