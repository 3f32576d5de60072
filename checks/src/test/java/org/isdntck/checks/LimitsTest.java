package org.isdntck.checks;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.isdntck.checks.e164.PlanColumns;
import org.isdntck.checks.e172.NetworkCheck;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
  @TempDir Path folder;

  @Test
  void aTableOrATracePastItsLimitIsRefused() throws IOException {
    Path plan =
        Files.writeString(folder.resolve("plan.csv"), "prefix\n" + "20123\n".repeat(1_100_000));
    assertThat(
            Checked.plan(plan, "44", new PlanColumns(null, null, List.of(), null, null), null)
                .refusal())
        .contains("limit of 1048576 rows");
    assertThat(
            Checked.gvns(Files.writeString(folder.resolve("trace.jsonl"), "{}\n".repeat(1_100_000)))
                .refusal())
        .contains("limit of 1048576 lines");
  }

  @Test
  void aMeshTooLargeToSearchWholeIsCheckedFromOneOrigin() throws IOException {
    Path routes =
        Files.writeString(
            folder.resolve("routes.csv"),
            IntStream.range(0, 6000)
                .mapToObj(i -> "X" + i % 2000 + ",X" + (i + 1 + i / 2000) % 2000 + "\n")
                .collect(joining("", "from,to\n", "")));
    assertThat(
            Checked.of(
                    findings ->
                        NetworkCheck.run(
                            List.of(Checked.source(routes)),
                            new NetworkCheck.Focus(null, null, null),
                            findings))
                .refusal())
        .contains("--from");
    assertThat(
            Checked.of(
                    findings ->
                        NetworkCheck.run(
                            List.of(Checked.source(routes)),
                            new NetworkCheck.Focus("X1", "X2", "speech"),
                            findings))
                .json()
                .get("checked"))
        .isEqualTo(6000);
  }
}
