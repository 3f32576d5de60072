package org.isdntck.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.isdntck.checks.e164.ListedNumber;
import org.isdntck.checks.e164.NumberListCheck;
import org.isdntck.checks.e164.Origins;
import org.isdntck.inputs.DiallingHabits;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Check every number in a column against E.164.",
    sortOptions = false,
    footer = {
      CheckOptions.EXIT_STATUS,
      "%nExample:",
      "  isdn-tck check numbers subscribers.xlsx --country 44 --out findings.xlsx"
    })
final class CheckNumbersCommand extends CheckOptions {
  @Parameters(paramLabel = "FILE", description = "An .xlsx, .xls, .ods, CSV or TSV file.")
  Path file = Path.of("");

  @Option(
      names = "--column",
      paramLabel = "NAME",
      description =
          "The column's heading or letter. May be repeated. Default: the one that holds numbers.")
  List<String> columns = new ArrayList<>();

  @Option(
      names = "--country",
      paramLabel = "CC",
      description = "Read numbers without a plus sign as dialled in this country: 44 or GB.")
  @Nullable String country;

  @Option(
      names = "--line-identity",
      description =
          "The numbers are line identities as they are sent on international calls. Check them"
              + " against E.164 clause 7 too.")
  boolean lineIdentity;

  @Mixin CopyOption copy = new CopyOption();

  @Mixin FormOptions form = new FormOptions();

  @Mixin TableOptions table = new TableOptions();

  CheckNumbersCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  public Integer call() throws IOException {
    DiallingHabits habits = country(country);
    Origins.Form stated = form.stated(habits);
    ListedNumber rules =
        new ListedNumber(
            suite().countryCodes(),
            stated == Origins.Form.INTERNATIONAL ? null : habits,
            lineIdentity,
            stated == Origins.Form.NATIONAL);
    List<String> names =
        Stream.concat(columns.stream(), table.mapping().take("number", "column").stream()).toList();
    alsoWriteTo(copy.writers(table.source(file)));
    return check(
        "numbers",
        List.of("E.164"),
        List.of(file),
        table.reading(findings -> NumberListCheck.run(table.source(file), names, rules, findings)));
  }
}
