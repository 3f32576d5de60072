package org.isdntck.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.isdntck.checks.e172.NetworkCheck;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Say which paths through a network E.172 permits, and draw it.",
    sortOptions = false,
    footer = {
      CheckOptions.EXIT_STATUS,
      "%nExample:",
      "  isdn-tck template network net.xlsx",
      "  isdn-tck check network net.xlsx --out net.html"
    })
final class CheckNetworkCommand extends CheckOptions {
  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "A workbook with exchanges and routes, or a CSV file for each.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--from",
      paramLabel = "EXCHANGE",
      description = "Only the paths from this exchange.")
  @Nullable String from;

  @Option(names = "--to", paramLabel = "EXCHANGE", description = "Only the paths to this exchange.")
  @Nullable String to;

  @Option(
      names = "--service",
      paramLabel = "NAME",
      description =
          "Only this one of speech, speech-cug, audio, unrestricted-64k, fax-group-4, packet,"
              + " pstn-telephony and voice-band-data.")
  @Nullable String service;

  @Mixin TableOptions table = new TableOptions();

  CheckNetworkCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  public Integer call() throws IOException {
    return check(
        "network",
        List.of("E.172"),
        files,
        table.reading(
            findings ->
                NetworkCheck.run(
                    files.stream().map(table::source).toList(),
                    new NetworkCheck.Focus(from, to, service),
                    findings)));
  }
}
