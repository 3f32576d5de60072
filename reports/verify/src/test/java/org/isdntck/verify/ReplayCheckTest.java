package org.isdntck.verify;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.isdntck.core.copy.RunRecordCopy.copy;

import java.util.List;
import java.util.stream.IntStream;
import org.isdntck.core.record.RunListener;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.TestResult;
import org.isdntck.core.suite.FeatureText;
import org.isdntck.core.suite.Suite;
import org.isdntck.reference.CurrentSuite;
import org.isdntck.reference.Reference;
import org.isdntck.runner.Campaign;
import org.isdntck.runner.adapter.AdapterSession;
import org.isdntck.runner.adapter.Replay;
import org.junit.jupiter.api.Test;

class ReplayCheckTest {
  private static final Suite SUITE = CurrentSuite.load();

  private static Campaign campaign(RunRecord.Settings settings) {
    String scenarios =
        IntStream.range(0, 200)
            .mapToObj(
                i ->
                    "Scenario: "
                        + i
                        + "\nWhen the number \"44\" is validated\nThen the number is not valid\n")
            .collect(joining());
    return new Campaign(SUITE, settings)
        .withFeatures(
            List.of(new FeatureText("f", TestResult.Origin.IMPORTED, "Feature: f\n" + scenarios)));
  }

  private static List<String> differences(RunRecord run) {
    return ReplayCheck.differences(run, campaign(run.settings()).run(new Replay(run)));
  }

  @Test
  void aStoppedRunLacksItsLastTestsButNoneBeforeThem() {
    AdapterSession session = AdapterSession.of(new Reference(SUITE));
    RunRecord run =
        campaign(RunRecord.Settings.of("test", null, false))
            .heardBy(
                new RunListener() {
                  @Override
                  public void started(RunRecord opening) {}

                  @Override
                  public void finished(TestResult test) {
                    session.interrupt();
                  }
                })
            .run(session);
    assertThat(differences(run)).isEmpty();
    assertThat(differences(copy(run).tests(run.tests().subList(1, 2)).build()))
        .contains("0 is missing");
  }
}
