package org.isdntck.cli;

import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The checks, which judge a file and need no adapter. */
@Command(
    description = "Judge numbers, a plan, a network, a GVNS trace or a capture.",
    synopsisSubcommandLabel = "KIND",
    footer = {
      CheckOptions.EXIT_STATUS,
      "%nExample:",
      "  isdn-tck check numbers subscribers.xlsx --country 44"
    })
final class CheckCommand {
  private CheckCommand() {}

  static CommandLine withSubcommands(Terminal terminal) {
    return new CommandLine(new CheckCommand())
        .addSubcommand("numbers", new CheckNumbersCommand(terminal))
        .addSubcommand("plan", new CheckPlanCommand(terminal))
        .addSubcommand("network", new CheckNetworkCommand(terminal))
        .addSubcommand("gvns", new CheckGvnsCommand(terminal))
        .addSubcommand("capture", new CheckCaptureCommand(terminal));
  }
}
