package org.isdntck.verify;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.suite.Suite;
import org.isdntck.reports.Renderings;

/** This release as the judge of a report. */
final class CurrentJudge implements Judge {
  private final Suite suite;
  private final RunRecord run;
  private final String release;

  /** {@code release} is the one in whose words the pages are expected. */
  CurrentJudge(Suite suite, RunRecord run, String release) {
    this.release = release;
    this.suite = suite;
    this.run = run;
  }

  @Override
  public RunRecord replay(Path folder) throws IOException {
    return FolderReplay.of(suite, run, folder);
  }

  @Override
  public Optional<List<String>> differing(Path folder) throws IOException {
    return Optional.of(Renderings.differing(run, folder, release));
  }
}
