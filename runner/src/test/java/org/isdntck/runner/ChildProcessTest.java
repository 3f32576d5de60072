package org.isdntck.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.Verdict;
import org.isdntck.runner.adapter.AdapterSession;
import org.isdntck.runner.adapter.ProcessTransport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChildProcessTest {
  private static RunRecord against(String trouble) {
    return Runs.of(
        new AdapterSession(
            () -> new ProcessTransport(Troublemaker.command(trouble)),
            Duration.ofSeconds(trouble.equals("hangs") ? 3 : 30)),
        "E164-3.3",
        null);
  }

  @ParameterizedTest
  @CsvSource({
    "dies, exited with status 7",
    "hangs, did not answer e164.validate within 3 s",
    "garbage, DEBUG starting",
    "wrong-id, with id 9",
    "too-long, over the limit of 1048576 bytes",
    "deep, nested more than 100 deep",
    "error, no table (code 1)"
  })
  void oneFaultCostsExactlyTheTestInProgress(String trouble, String reason) {
    RunRecord run = against(trouble);
    assertThat(run.tests())
        .filteredOn(test -> test.verdict() != Verdict.PASS)
        .singleElement()
        .satisfies(
            test -> {
              assertThat(test.id()).isEqualTo("E164-3.3-max/16");
              assertThat(test.verdict()).isEqualTo(Verdict.ERROR);
              assertThat(test.reason()).contains(reason);
              if (!trouble.matches("error|deep")) {
                assertThat(test.log()).contains("last words");
              }
            });
    assertThat(run.exitStatus()).isEqualTo(3);
    assertThat(ProcessHandle.current().descendants().filter(ProcessHandle::isAlive)).isEmpty();
  }

  @Test
  void anAdapterThatKeepsDyingEndsTheRunEarly() {
    RunRecord run = against("keeps-dying");
    assertThat(Runs.ids(run, Verdict.ERROR)).hasSize(3);
    assertThat(Runs.ids(run, Verdict.PASS)).isEmpty();
    assertThat(run.observations()).singleElement().asString().contains("kept dying");
  }

  @Test
  void anotherProtocolVersionIsExplained() {
    assertThat(against("newer").observations())
        .singleElement()
        .asString()
        .contains("speaks protocol 2", "use a newer isdn-tck");
  }

  @Test
  void aCommandIsSplitWithoutAShell() {
    assertThat(ProcessTransport.words("\"C:\\Program Files\\a.exe\" --x='a b' $HOME;ls"))
        .containsExactly("C:\\Program Files\\a.exe", "--x=a b", "$HOME;ls");
    assertThatThrownBy(() -> ProcessTransport.words("a 'b")).hasMessageContaining("not closed");
  }
}
