package org.isdntck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Tables of the kinds that regulators and carriers have, each with its right result in
 * expected.txt.
 */
class RealTablesTest {
  private static final Path TABLES = Cli.ROOT.resolve("cli/src/test/resources/tables");

  @TempDir Path folder;

  static Stream<String> expectations() throws IOException {
    return Files.readAllLines(TABLES.resolve("expected.txt")).stream()
        .filter(line -> !line.startsWith("#"));
  }

  @ParameterizedTest
  @MethodSource("expectations")
  void givesItsRightResult(String expectation) {
    String[] parts = expectation.split(" ¦ ");
    List<Object> command = new ArrayList<>();
    Stream.of(parts[0].split(" "))
        .forEach(
            word ->
                command.add(
                    Files.isRegularFile(TABLES.resolve(word)) ? TABLES.resolve(word) : word));
    boolean isRun = parts[0].startsWith("run");
    if (isRun) {
      command.addAll(List.of("--reports", "json", "--out", folder.resolve("r")));
    }
    if (isRun && !command.contains("--tags")) {
      command.addAll(List.of("--tags", "imported"));
    }
    Cli done = Cli.run(command.toArray()).exits(Integer.parseInt(parts[1]));
    assertThat((done.out() + done.err()).replace(TABLES + "/", ""))
        .contains(Arrays.copyOfRange(parts, 2, parts.length));
    if (isRun && parts[1].equals("0")) {
      Cli.run("verify", folder.resolve("r")).exits(0);
    }
  }
}
