package org.isdntck.cli;

import org.isdntck.checks.e164.Origins;
import org.isdntck.core.BadInput;
import org.isdntck.inputs.DiallingHabits;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Says whether values without a plus sign start with their country code. */
final class FormOptions {
  @Option(
      names = "--international",
      description = "Every value starts with its country code, with or without a plus sign.")
  boolean international;

  @Option(
      names = "--national",
      description =
          "Read each value without a plus sign as a national number of --country, even if it starts"
              + " with that country's code.")
  boolean national;

  Origins.Form stated(@Nullable DiallingHabits country) {
    if (national && (international || country == null)) {
      throw new BadInput("--national goes with --country, and not with --international");
    }
    return international
        ? Origins.Form.INTERNATIONAL
        : national ? Origins.Form.NATIONAL : Origins.Form.UNSTATED;
  }
}
