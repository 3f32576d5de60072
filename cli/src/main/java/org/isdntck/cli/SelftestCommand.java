package org.isdntck.cli;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.isdntck.core.suite.Suite;
import org.isdntck.faults.Mutant;
import org.isdntck.faults.Mutants;
import org.isdntck.faults.SelfTest;
import org.isdntck.reference.CurrentSuite;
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
    Suite suite = CurrentSuite.load();
    Mutants mutants = new Mutants(suite);
    SelfTest selfTest = new SelfTest(suite);
    List<Mutant> faults = mutants.faults();
    List<Mutant> variants = mutants.variants();
    if (list) {
      terminal.say(
          Stream.concat(faults.stream(), variants.stream())
              .map(Mutant::name)
              .collect(joining("\n")));
      return 0;
    }
    terminal.progress(() -> "running " + faults.size() + " faults");
    List<Mutant> missed = selfTest.missed(faults);
    missed.forEach(
        fault ->
            terminal.say(
                "MISSED " + fault.name() + ": no test of " + fault.requirement() + " fails"));
    int failed = 0;
    terminal.progress(() -> "running " + variants.size() + " conforming variants");
    List<List<String>> found = variants.parallelStream().map(selfTest::objections).toList();
    for (Mutant variant : variants) {
      List<String> objections = found.get(variants.indexOf(variant));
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
