package org.isdntck.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.isdntck.cases.PicsForm;
import org.isdntck.cases.imported.CaseTemplate;
import org.isdntck.checks.e172.NetworkSheets;
import org.isdntck.checks.q85.TraceTemplate;
import org.isdntck.core.BadInput;
import org.isdntck.core.shape.Terms;
import org.isdntck.inputs.TemplateWriter;
import org.isdntck.reference.CurrentSuite;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Write a workbook to fill in.",
    footer = {"%nExample:", "  isdn-tck template cases my-cases.xlsx"})
final class TemplateCommand implements Callable<Integer> {
  private enum Kind {
    PICS,
    CASES,
    NETWORK,
    GVNS
  }

  private final Terminal terminal;

  @Parameters(
      index = "0",
      paramLabel = "KIND",
      description = "pics (for run --pics), cases (for run --data), network or gvns (for check).")
  String kind = "";

  @Parameters(
      index = "1",
      paramLabel = "FILE",
      description = "The .xlsx file to make; an existing one is never replaced.")
  Path file = Path.of("");

  @Option(
      names = "--profile",
      paramLabel = "NAME",
      description = "For pics: fill in the claims that this profile needs. May be repeated.")
  List<String> profiles = new ArrayList<>();

  TemplateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Kind chosen = Terms.parse(Kind.class, kind);
    if (chosen != Kind.PICS && !profiles.isEmpty()) {
      throw new BadInput("--profile goes with 'template pics'");
    }
    switch (chosen) {
      case PICS -> new PicsForm(CurrentSuite.load().catalogue()).template(file, profiles);
      case CASES -> CaseTemplate.write(file);
      case NETWORK -> NetworkSheets.template(file);
      case GVNS -> TraceTemplate.write(file);
    }
    terminal.say(
        "wrote " + file + "; its sheet " + TemplateWriter.INSTRUCTIONS + " says how to fill it in");
    return 0;
  }
}
