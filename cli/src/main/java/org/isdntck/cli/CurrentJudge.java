package org.isdntck.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.shape.Json;
import org.isdntck.core.suite.Suite;
import org.isdntck.live.LiveSwitch;
import org.isdntck.live.config.SwitchConfig;
import org.isdntck.reference.CurrentSuite;
import org.isdntck.releases.Judge;
import org.isdntck.reports.Renderings;
import org.isdntck.reports.folder.StoredReport;
import org.isdntck.runner.adapter.Replay;

/** This release as the judge of a report. */
final class CurrentJudge implements Judge {
  private final Suite suite;
  private final RunRecord run;

  CurrentJudge(Suite suite, RunRecord run) {
    this.suite = suite;
    this.run = run;
  }

  @Override
  public RunRecord replay(Path folder) throws IOException {
    RunInputs inputs = RunInputs.fromFolder(folder, run.settings());
    SwitchConfig live = inputs.liveConfig(suite);
    return inputs
        .campaign(suite, run.settings(), note -> {})
        .run(live == null ? new Replay(run) : LiveSwitch.recorded(live, suite, folder));
  }

  @Override
  public List<String> differing(Path folder) throws IOException {
    return Renderings.differing(run, folder);
  }

  /** Later releases call this by name. */
  static String replayAsJson(Path folder) throws IOException {
    return Json.line(
        new CurrentJudge(CurrentSuite.load(), StoredReport.recordOf(folder)).replay(folder));
  }

  /** Later releases call this by name. */
  static List<String> differingFiles(Path folder) throws IOException {
    return Renderings.differing(StoredReport.recordOf(folder), folder);
  }
}
