package org.isdntck.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.isdntck.checks.e164.PlanCheck;
import org.isdntck.checks.e164.PlanColumns;
import org.isdntck.checks.e164.PlanOptions;
import org.isdntck.core.BadInput;
import org.isdntck.inputs.DiallingHabits;
import org.isdntck.reference.e164.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Check a national plan or a carrier's A-Z list, given as ranges, prefixes, or a prefix with"
            + " ranges.",
    sortOptions = false,
    footer = {
      CheckOptions.EXIT_STATUS,
      "%nExample:",
      "  isdn-tck check plan blocks.csv --country 33 --by operator"
    })
final class CheckPlanCommand extends CheckOptions {
  @Parameters(paramLabel = "FILE", description = "An .xlsx, .xls, .ods, CSV or TSV file.")
  Path file = Path.of("");

  @Option(
      names = "--country",
      paramLabel = "CC",
      description =
          "The plan's country: 33 or FR. Default: each value starts with its own country code.")
  @Nullable String country;

  @Option(
      names = "--from",
      paramLabel = "NAME",
      description = "The heading or letter of the column with the first number of each range.")
  @Nullable String from;

  @Option(
      names = "--to",
      paramLabel = "NAME",
      description = "The column with the last number of each range.")
  @Nullable String to;

  @Option(
      names = "--prefix",
      paramLabel = "NAME",
      description = "The column with the prefixes. Repeat it to join columns.")
  List<String> prefixes = new ArrayList<>();

  @Option(
      names = "--width",
      paramLabel = "N",
      description =
          "Restore lost leading zeros. With --width 4, the range 0 to 999 is read as 0000 to 0999.")
  @Nullable Integer width;

  @Option(
      names = "--length",
      paramLabel = "NAME",
      description = "The column with the length of the national number, such as 10, 7-11 or 3+7.")
  @Nullable String length;

  @Option(
      names = "--by",
      paramLabel = "NAME",
      description =
          "A column, such as the operator, whose value a network abroad must find from the first"
              + " digits, to route or charge a call.")
  @Nullable String by;

  @Option(
      names = "--limit",
      paramLabel = "DIGITS",
      description =
          "How many digits after the country code a bilateral agreement allows to be analysed. It"
              + " replaces the limit of E.164 clause 3.4.")
  @Nullable Integer limit;

  @Mixin CopyOption copy = new CopyOption();

  @Mixin FormOptions form = new FormOptions();

  @Mixin TableOptions table = new TableOptions();

  CheckPlanCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  public Integer call() throws IOException {
    PlanColumns columns =
        new PlanColumns(
            named(from, "from", "first"),
            named(to, "to", "last"),
            Stream.concat(prefixes.stream(), table.mapping().take("prefix").stream()).toList(),
            named(by, "by"),
            named(length, "length"));
    if ((columns.from() == null) != (columns.to() == null)) {
      throw new BadInput("--from and --to go together");
    }
    if (limit != null && (columns.by() == null || limit < 0 || limit >= Numbers.MAX_DIGITS)) {
      throw new BadInput(
          "--limit goes with --by, and must be from 0 to " + (Numbers.MAX_DIGITS - 1));
    }
    if (width != null && (width < 0 || width > Numbers.MAX_DIGITS)) {
      throw new BadInput("--width must be from 0 to " + Numbers.MAX_DIGITS);
    }
    DiallingHabits habits = country(country);
    PlanOptions options = new PlanOptions(habits, form.stated(habits), columns, width, limit);
    alsoWriteTo(copy.writers(table.source(file)));
    return check(
        "plan",
        List.of("E.164"),
        List.of(file),
        table.reading(findings -> PlanCheck.run(table.source(file), options, findings)));
  }

  private @Nullable String named(@Nullable String flag, String... ours) {
    return flag != null ? flag : table.mapping().take(ours).stream().findFirst().orElse(null);
  }
}
