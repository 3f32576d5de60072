package org.isdntck.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.isdntck.core.record.RunRecord;
import org.isdntck.reports.ReportKind;
import org.isdntck.reports.folder.Seal;

/** Writes a record as a forger would, with a fresh page and a fresh manifest. */
final class Forgery {
  private Forgery() {}

  static Path write(RunRecord run, Path folder) throws IOException {
    ReportKind.JSON.write(run, folder);
    ReportKind.HTML.write(run, folder);
    Seal.apply(folder, null);
    return folder;
  }
}
