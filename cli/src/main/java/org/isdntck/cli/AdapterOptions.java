package org.isdntck.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.isdntck.core.BadInput;
import org.isdntck.core.suite.Suite;
import org.isdntck.reference.Reference;
import org.isdntck.runner.AdapterAddress;
import org.isdntck.runner.adapter.AdapterSession;
import org.isdntck.runner.adapter.HttpTransport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to reach the product; at most one of the three. */
final class AdapterOptions {
  @Option(
      names = "--adapter-cmd",
      paramLabel = "CMD",
      description =
          "Start this command and speak JSON-RPC on its standard input and output. Quotes group"
              + " words; no shell is used.")
  @Nullable String command;

  @Option(
      names = "--adapter-url",
      paramLabel = "URL",
      description =
          "POST JSON-RPC to this URL, with the bearer token in "
              + HttpTransport.TOKEN
              + " if that is set.")
  @Nullable String url;

  @Option(
      names = "--adapter-jar",
      paramLabel = "JAR",
      description = "Load the adapter from this jar. Repeat it for the jars that it needs.")
  List<Path> jars = new ArrayList<>();

  @Option(
      names = "--adapter-ca",
      paramLabel = "PEM",
      description = "Trust these certificates for an https URL.")
  @Nullable Path trusted;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "The time that one answer may take. Default: 10.")
  double seconds = 10;

  @Option(
      names = "--trace",
      description = "Show every message, and the adapter's log, on standard error as they pass.")
  boolean trace;

  private static final double MAX_SECONDS = 86_400;

  AdapterAddress address() {
    return new AdapterAddress(command, url, jars, trusted);
  }

  /** Checks the options; nothing is started yet. */
  AdapterSession session(Suite suite, Terminal terminal) {
    if (!(seconds >= 0.001 && seconds <= MAX_SECONDS)) {
      throw new BadInput("--timeout must be from 0.001 to 86400 seconds");
    }
    AdapterSession session =
        address()
            .session(
                () -> new Reference(suite),
                Duration.ofMillis(Math.round(seconds * 1000)),
                trace ? line -> terminal.trace("log " + line) : line -> {});
    session.remarkTo(terminal::error);
    if (trace) {
      session.traceTo(terminal::trace);
    }
    return session;
  }
}
