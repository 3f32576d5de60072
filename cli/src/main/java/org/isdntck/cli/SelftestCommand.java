package org.isdntck.cli;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.isdntck.faults.Seeded;
import org.isdntck.faults.SelfTest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = "Run the suite against its seeded faults and conforming variants.",
    footer = {
      "%nExit status: 0 if every fault is caught and no variant fails, else 1.",
      "%nExample:",
      "  isdn-tck selftest"
    })
final class SelftestCommand implements Callable<Integer> {
  private static final int OBJECTIONS_SHOWN = 10;

  private final Terminal terminal;

  @Option(names = "--list", description = "Only name them, for 'serve --fault'.")
  boolean list;

  SelftestCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    List<Seeded> faults = Seeded.faults();
    List<Seeded> variants = Seeded.variants();
    if (list) {
      terminal.say(
          Stream.concat(faults.stream(), variants.stream())
              .map(Seeded::name)
              .collect(joining("\n")));
      return 0;
    }
    terminal.progress(() -> "running " + faults.size() + " faults");
    List<Seeded> missed = SelfTest.missed(faults);
    missed.forEach(
        fault ->
            terminal.say(
                "MISSED " + fault.name() + ": no test of " + fault.requirement() + " fails"));
    int failed = 0;
    for (Seeded variant : variants) {
      terminal.progress(() -> "running " + variant.name());
      List<String> objections = SelfTest.objections(variant);
      if (!objections.isEmpty()) {
        failed++;
        terminal.say(
            "FAILED "
                + variant.name()
                + "\n  "
                + objections.stream().limit(OBJECTIONS_SHOWN).collect(joining("\n  ")));
      }
    }
    terminal.say(
        (faults.size() - missed.size())
            + " of "
            + faults.size()
            + " faults caught, "
            + failed
            + " of "
            + variants.size()
            + " conforming variants failed");
    return missed.isEmpty() && failed == 0 ? 0 : 1;
  }
}
