package org.isdntck.cli;

import static org.isdntck.core.Texts.orEmpty;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.isdntck.core.suite.Suite;
import org.isdntck.live.LiveSwitch;
import org.isdntck.live.config.SwitchConfig;
import org.isdntck.runner.Campaign;
import org.isdntck.runner.adapter.AdapterFault;

/** What {@code run} does otherwise with a switch than with an adapter. */
record SwitchRun(SwitchConfig config, Suite suite, Terminal terminal, boolean traced) {
  LiveSwitch open(Path capture) throws IOException {
    return LiveSwitch.open(
        config, suite, capture, terminal::trace, traced ? terminal::trace : null);
  }

  int list(Campaign campaign) {
    LiveSwitch planned = LiveSwitch.unconnected(config, suite);
    return TestList.print(suite, campaign, planned.statement(), planned, terminal);
  }

  int check() throws IOException {
    Path capture = Files.createTempFile("isdn-tck", ".pcap");
    try (LiveSwitch live = open(capture)) {
      live.introduce();
      live.observations().forEach(terminal::say);
      terminal.say("The switch is set up as the test configuration says. No test ran.");
      return 0;
    } catch (AdapterFault slip) {
      terminal.error(orEmpty(slip.getMessage()));
      return Main.NO_VERDICT;
    } finally {
      Files.deleteIfExists(capture);
    }
  }
}
