package org.isdntck.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.isdntck.checks.e164.PlanCheck;
import org.isdntck.checks.e164.PlanColumns;
import org.isdntck.core.BadInput;
import org.isdntck.reference.e164.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Check a national plan, given as ranges, prefixes, or a prefix with ranges.",
    sortOptions = false,
    footer = {
      CheckOptions.EXIT_STATUS,
      "%nExample:",
      "  isdn-tck check plan blocks.csv --country 33 --by operator"
    })
final class CheckPlanCommand extends CheckOptions {
  @Parameters(paramLabel = "FILE", description = "An .xlsx, .xls, CSV or TSV file.")
  Path file = Path.of("");

  @Option(
      names = "--country",
      paramLabel = "CC",
      required = true,
      description = "The plan's country: 33 or FR.")
  String country = "";

  @Option(
      names = "--from",
      paramLabel = "NAME",
      description = "The column with the first number of each range.")
  @Nullable String from;

  @Option(names = "--to", paramLabel = "NAME", description = "The column with the last.")
  @Nullable String to;

  @Option(names = "--prefix", paramLabel = "NAME", description = "The column with the prefixes.")
  @Nullable String prefix;

  @Option(
      names = "--by",
      paramLabel = "NAME",
      description =
          "The column whose values callers abroad must tell apart, for routing or charging.")
  @Nullable String by;

  @Option(
      names = "--limit",
      paramLabel = "DIGITS",
      description =
          "The digits of analysis after the country code that a bilateral agreement allows, in"
              + " place of 3.4.")
  @Nullable Integer limit;

  @Mixin TableOptions table = new TableOptions();

  CheckPlanCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  public Integer call() throws IOException {
    if ((from == null) != (to == null)) {
      throw new BadInput("--from and --to go together");
    }
    if (limit != null && (by == null || limit < 0 || limit >= Numbers.MAX_DIGITS)) {
      throw new BadInput(
          "--limit goes with --by, and must be from 0 to " + (Numbers.MAX_DIGITS - 1));
    }
    return check(
        "plan",
        List.of("E.164"),
        List.of(file),
        findings ->
            PlanCheck.run(
                table.source(file),
                requireNonNull(country(country)),
                new PlanColumns(from, to, prefix, by),
                limit,
                findings));
  }
}
