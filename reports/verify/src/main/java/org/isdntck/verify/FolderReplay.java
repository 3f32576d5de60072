package org.isdntck.verify;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.isdntck.cases.RunInputs;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.shape.Json;
import org.isdntck.core.suite.Suite;
import org.isdntck.live.LiveSwitch;
import org.isdntck.live.config.SwitchConfig;
import org.isdntck.reference.CurrentSuite;
import org.isdntck.runner.adapter.Replay;

/**
 * Runs this build's suite on the answers in a report folder. A release's archive holds this class
 * and all that it needs, and later releases call it as a plain {@link Function}.
 */
public final class FolderReplay implements Function<Path, String> {
  /** For later releases. */
  public FolderReplay() {}

  static RunRecord of(Suite suite, RunRecord run, Path folder) throws IOException {
    RunInputs inputs = RunInputs.fromFolder(folder, run.settings());
    SwitchConfig live = inputs.liveConfig(suite);
    return inputs
        .campaign(suite, run.settings(), note -> {})
        .run(live == null ? new Replay(run) : LiveSwitch.recorded(live, suite, folder));
  }

  /** The replayed record as JSON, since only the JDK's types pass between releases. */
  @Override
  public String apply(Path folder) {
    try {
      RunRecord run =
          RunRecord.parse(Files.readString(folder.resolve(RunRecord.FILE)), RunRecord.FILE);
      return Json.line(of(CurrentSuite.load(), run, folder));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
