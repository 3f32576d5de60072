package org.isdntck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;

/** The example switch, kept up while a test runs the suite in this process. */
final class Kamailio implements AutoCloseable {
  static final Path EXAMPLE = Cli.ROOT.resolve("examples/kamailio-switch");

  private final Process process;

  /** In place of the suite the example runs a command that waits for its input to end. */
  Kamailio(Object routing, Path config, Map<String, String> environment) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(
                "python3",
                EXAMPLE.resolve("run").toString(),
                routing.toString(),
                "--switch",
                config.toString())
            .redirectErrorStream(true);
    builder.environment().putAll(environment);
    builder.environment().put("ISDN_TCK", "sh -c 'echo up; cat' sh");
    process = builder.start();
    String first = process.inputReader().readLine();
    assertThat("up".equals(first) ? first : first + process.inputReader().lines().toList())
        .isEqualTo("up");
  }

  void stop() {
    try {
      process.getOutputStream().close();
      process.waitFor();
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void close() {
    stop();
  }
}
