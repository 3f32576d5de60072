package org.isdntck.cli;

import static org.isdntck.core.Texts.orEmpty;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.isdntck.checks.capture.Boundary;
import org.isdntck.checks.capture.CaptureCheck;
import org.isdntck.core.BadInput;
import org.isdntck.signalling.capture.Tshark;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Judge the ISUP, Q.931 and SIP calls in captures. It needs tshark.",
    sortOptions = false,
    footer = {
      CheckOptions.EXIT_STATUS,
      "%nExample:",
      "  isdn-tck check capture link.pcapng --country 44 --mask"
    })
final class CheckCaptureCommand extends CheckOptions {
  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "A pcap or pcapng file, or - for standard input.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--boundary",
      paramLabel = "KIND",
      description =
          "Say that the captured link crosses a boundary. KIND is international, or operators for a"
              + " link between two operators.")
  @Nullable String boundary;

  @Option(
      names = {"-d", "--decode-as"},
      paramLabel = "RULE",
      description = "Pass this rule to tshark, as in udp.port==9900,sctp. May be repeated.")
  List<String> decodeAs = new ArrayList<>();

  @Option(
      names = "--country",
      paramLabel = "CC",
      description =
          "The country of the national numbers, and of those without a plus sign: 44 or GB.")
  @Nullable String country;

  @Option(
      names = "--mask",
      description = "Hide the digits of each number, except its country code or its leading zeros.")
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
    Boundary stated =
        switch (orEmpty(boundary).toLowerCase(Locale.ROOT)) {
          case "" -> Boundary.UNSTATED;
          case "international" -> Boundary.INTERNATIONAL;
          case "operators", "operator" -> Boundary.OPERATORS;
          default -> throw new BadInput("--boundary is international or operators");
        };
    CaptureCheck.Options options = new CaptureCheck.Options(country(country), stated, mask);
    return check(
        "capture",
        List.of("E.164", "E.172", "Q.85"),
        files,
        findings ->
            CaptureCheck.run(
                files.stream().distinct().toList(),
                new Tshark(tshark, preferences, decodeAs),
                options,
                findings));
  }
}
