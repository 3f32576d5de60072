package org.isdntck.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.isdntck.checks.capture.CaptureCheck;
import org.isdntck.inputs.capture.Tshark;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Judge the ISUP calls in a capture. It needs tshark.",
    sortOptions = false,
    footer = {
      CheckOptions.EXIT_STATUS,
      "%nExample:",
      "  isdn-tck check capture link.pcapng --country 44 --mask"
    })
final class CheckCaptureCommand extends CheckOptions {
  @Parameters(paramLabel = "FILE", description = "A pcap or pcapng file.")
  Path file = Path.of("");

  @Option(
      names = "--country",
      paramLabel = "CC",
      description = "The country of the national numbers: 44 or GB.")
  @Nullable String country;

  @Option(names = "--mask", description = "Show no digits of a number but its country code.")
  boolean mask;

  @Option(
      names = {"-o", "--preference"},
      paramLabel = "NAME:VALUE",
      description = "Pass this preference to tshark. May be repeated.")
  List<String> preferences = new ArrayList<>();

  @Option(
      names = "--tshark",
      paramLabel = "PROGRAM",
      description = "Where tshark is, if not on the PATH.")
  String tshark = "tshark";

  CheckCaptureCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  public Integer call() throws IOException {
    return check(
        "capture",
        List.of("E.164", "E.172", "Q.85"),
        List.of(file),
        findings ->
            CaptureCheck.run(
                file, new Tshark(tshark, preferences), country(country), mask, findings));
  }
}
