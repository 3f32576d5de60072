package org.isdntck.cli;
import java.util.ArrayList;
import org.isdntck.api.internal.BadInput;
import org.isdntck.checks.capture.CaptureCheck;
import picocli.CommandLine.Command;
import picocli.CommandLine;
import org.isdntck.reference.e164.CountryCodes;
import org.isdntck.inputs.DiallingHabits;
import java.io.IOException;
import java.util.List;
import org.isdntck.checks.e164.ListedNumber;
import picocli.CommandLine.Mixin;
import org.isdntck.checks.e172.NetworkCheck;
import org.jspecify.annotations.Nullable;
import org.isdntck.checks.e164.NumberListCheck;
import org.isdntck.reference.e164.Numbers;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import java.nio.file.Path;
import org.isdntck.checks.e164.PlanCheck;
import org.isdntck.checks.e164.PlanColumns;
import org.isdntck.checks.q85.TraceCheck;
import org.isdntck.inputs.capture.Tshark;
import static java.util.Objects.requireNonNull;

/** The checks, which judge a file and need no adapter. */
@Command(description = "Judge numbers, a plan, a network, a GVNS trace or a capture.", synopsisSubcommandLabel = "KIND",
    footer = {CheckOptions.EXIT_STATUS, "%nExample:", "  isdn-tck check numbers subscribers.xlsx --country 44"})
final class CheckCommand {
  private CheckCommand() {}

  static CommandLine withSubcommands(Terminal terminal) {
    return new CommandLine(new CheckCommand()).addSubcommand("numbers", new NumbersKind(terminal)).addSubcommand("plan", new PlanKind(terminal))
        .addSubcommand("network", new NetworkKind(terminal)).addSubcommand("gvns", new GvnsKind(terminal)).addSubcommand("capture", new CaptureKind(terminal));
  }

  private static @Nullable DiallingHabits country(@Nullable String given) {
    if (given == null) {
      return null;
    }
    String code = DiallingHabits.countryCode(given);
    if (code.isEmpty() || CountryCodes.lengthIn(code) != code.length()) {
      throw new BadInput("--country " + given + " is no assigned country code; give one such as 44, +44 or GB");
    }
    return DiallingHabits.of(code);
  }

  @Command(description = "Check every number in a column against E.164.", sortOptions = false,
      footer = {CheckOptions.EXIT_STATUS, "%nExample:", "  isdn-tck check numbers subscribers.xlsx --country 44 --out findings.xlsx"})
  private static final class NumbersKind extends CheckOptions {
    @Parameters(paramLabel = "FILE", description = "An .xlsx, .xls, CSV or TSV file.")
    Path file = Path.of("");

    @Option(names = "--column", paramLabel = "NAME", description = "The column's heading or letter. Default: the one that holds numbers.")
    @Nullable String column;

    @Option(names = "--country", paramLabel = "CC", description = "Read numbers without a plus sign as dialled in this country: 44 or GB.")
    @Nullable String country;

    @Option(names = "--line-identity", description = "The numbers are as signalled abroad, so clause 7 applies.")
    boolean lineIdentity;

    @Mixin TableOptions table = new TableOptions();

    NumbersKind(Terminal terminal) {
      super(terminal);
    }

    @Override
    public Integer call() throws IOException {
      return check("numbers", List.of(file), findings -> NumberListCheck.run(table.source(file), column, new ListedNumber(country(country), lineIdentity), findings));
    }
  }

  @Command(description = "Check a national plan, given as ranges, prefixes, or a prefix with ranges.", sortOptions = false,
      footer = {CheckOptions.EXIT_STATUS, "%nExample:", "  isdn-tck check plan blocks.csv --country 33 --by operator"})
  private static final class PlanKind extends CheckOptions {
    @Parameters(paramLabel = "FILE", description = "An .xlsx, .xls, CSV or TSV file.")
    Path file = Path.of("");

    @Option(names = "--country", paramLabel = "CC", required = true, description = "The plan's country: 33 or FR.")
    String country = "";

    @Option(names = "--from", paramLabel = "NAME", description = "The column with the first number of each range.")
    @Nullable String from;

    @Option(names = "--to", paramLabel = "NAME", description = "The column with the last.")
    @Nullable String to;

    @Option(names = "--prefix", paramLabel = "NAME", description = "The column with the prefixes.")
    @Nullable String prefix;

    @Option(names = "--by", paramLabel = "NAME", description = "The column whose values callers abroad must tell apart, for routing or charging.")
    @Nullable String by;

    @Option(names = "--limit", paramLabel = "DIGITS", description = "The digits of analysis after the country code that a bilateral agreement allows, in place of 3.4.")
    @Nullable Integer limit;

    @Mixin TableOptions table = new TableOptions();

    PlanKind(Terminal terminal) {
      super(terminal);
    }

    @Override
    public Integer call() throws IOException {
      if ((from == null) != (to == null)) {
        throw new BadInput("--from and --to go together");
      }
      if (limit != null && (by == null || limit < 0 || limit >= Numbers.MAX_DIGITS)) {
        throw new BadInput("--limit goes with --by, and must be from 0 to " + (Numbers.MAX_DIGITS - 1));
      }
      return check("plan", List.of(file), findings -> PlanCheck.run(table.source(file), requireNonNull(country(country)), new PlanColumns(from, to, prefix, by), limit, findings));
    }
  }

  @Command(description = "Say which paths through a network E.172 permits, and draw it.", sortOptions = false,
      footer = {CheckOptions.EXIT_STATUS, "%nExample:", "  isdn-tck template network net.xlsx", "  isdn-tck check network net.xlsx --out net.html"})
  private static final class NetworkKind extends CheckOptions {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "A workbook with exchanges and routes, or a CSV file for each.")
    List<Path> files = new ArrayList<>();

    @Option(names = "--from", paramLabel = "EXCHANGE", description = "Only the paths from this exchange.")
    @Nullable String from;

    @Option(names = "--to", paramLabel = "EXCHANGE", description = "Only the paths to this exchange.")
    @Nullable String to;

    @Option(names = "--service", paramLabel = "NAME", description = "Only this one of speech, speech-cug, audio, unrestricted-64k, fax-group-4, packet, pstn-telephony and voice-band-data.")
    @Nullable String service;

    @Mixin TableOptions table = new TableOptions();

    NetworkKind(Terminal terminal) {
      super(terminal);
    }

    @Override
    public Integer call() throws IOException {
      return check("network", files, findings -> NetworkCheck.run(files.stream().map(table::source).toList(), new NetworkCheck.Focus(from, to, service), findings));
    }
  }

  @Command(description = "Check a recorded GVNS trace against Q.85.", sortOptions = false, footer = {CheckOptions.EXIT_STATUS, "%nExample:", "  isdn-tck check gvns trace.jsonl"})
  private static final class GvnsKind extends CheckOptions {
    @Parameters(paramLabel = "FILE", description = "JSON Lines, a workbook or CSV, with one flow on each line.")
    Path file = Path.of("");

    @Mixin TableOptions table = new TableOptions();

    GvnsKind(Terminal terminal) {
      super(terminal);
    }

    @Override
    public Integer call() throws IOException {
      return check("gvns", List.of(file), findings -> TraceCheck.run(table.source(file), findings));
    }
  }

  @Command(description = "Judge the ISUP calls in a capture. It needs tshark.", sortOptions = false, footer = {CheckOptions.EXIT_STATUS, "%nExample:", "  isdn-tck check capture link.pcapng --country 44 --mask"})
  private static final class CaptureKind extends CheckOptions {
    @Parameters(paramLabel = "FILE", description = "A pcap or pcapng file.")
    Path file = Path.of("");

    @Option(names = "--country", paramLabel = "CC", description = "The country of the national numbers: 44 or GB.")
    @Nullable String country;

    @Option(names = "--mask", description = "Show no digits of a number but its country code.")
    boolean mask;

    @Option(names = {"-o", "--preference"}, paramLabel = "NAME:VALUE", description = "Pass this preference to tshark. May be repeated.")
    List<String> preferences = new ArrayList<>();

    @Option(names = "--tshark", paramLabel = "PROGRAM", description = "Where tshark is, if not on the PATH.")
    String tshark = "tshark";

    CaptureKind(Terminal terminal) {
      super(terminal);
    }

    @Override
    public Integer call() throws IOException {
      return check("capture", List.of(file), findings -> CaptureCheck.run(file, new Tshark(tshark, preferences), country(country), mask, findings));
    }
  }
}
