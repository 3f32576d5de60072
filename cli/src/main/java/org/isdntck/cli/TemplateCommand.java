package org.isdntck.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isdntck.api.Claims;
import org.isdntck.api.Product;
import org.isdntck.cases.PicsForm;
import org.isdntck.cases.RunInputs;
import org.isdntck.cases.imported.CaseTemplate;
import org.isdntck.checks.e172.NetworkSheets;
import org.isdntck.checks.q85.TraceTemplate;
import org.isdntck.core.BadInput;
import org.isdntck.core.protocol.ClaimNames;
import org.isdntck.core.shape.Terms;
import org.isdntck.core.suite.StaticReview;
import org.isdntck.core.suite.Suite;
import org.isdntck.inputs.TableFile;
import org.isdntck.inputs.TemplateWriter;
import org.isdntck.live.config.ConfigFile;
import org.isdntck.live.config.ConfigPlanner;
import org.isdntck.live.config.SwitchConfig;
import org.isdntck.reference.CurrentSuite;
import org.isdntck.reference.Reference;
import org.isdntck.runner.Campaign;
import org.jspecify.annotations.Nullable;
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
    GVNS,
    SWITCH
  }

  private final Terminal terminal;

  @Parameters(
      index = "0",
      paramLabel = "KIND",
      description =
          "pics: what the product claims, for 'run --pics'.%ncases: your own cases, for 'run"
              + " --data'.%nswitch: a test configuration, for 'run --switch'.%nnetwork: exchanges"
              + " and routes, for 'check network'.%ngvns: a trace, for 'check gvns'.")
  String kind = "";

  @Parameters(
      index = "1",
      paramLabel = "FILE",
      description =
          "The .xlsx file to make, or for switch a .json file; an existing one is never replaced.")
  Path file = Path.of("");

  @Option(
      names = "--profile",
      paramLabel = "NAME",
      description =
          "For pics and switch: fill in the claims that this profile needs. May be repeated.")
  List<String> profiles = new ArrayList<>();

  @Option(
      names = "--pics",
      paramLabel = "FILE",
      description =
          "For switch: the supplier's PICS. The switch will be tested for the claims in it.")
  @Nullable Path pics;

  TemplateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Kind chosen = Terms.parse(Kind.class, kind);
    if (chosen != Kind.SWITCH && (pics != null || (chosen != Kind.PICS && !profiles.isEmpty()))) {
      throw new BadInput(
          "--profile goes with 'template pics' and 'template switch', and --pics with the latter");
    }
    switch (chosen) {
      case PICS -> new PicsForm(CurrentSuite.load().catalogue()).template(file, profiles);
      case CASES -> CaseTemplate.write(file);
      case NETWORK -> NetworkSheets.template(file);
      case GVNS -> TraceTemplate.write(file);
      case SWITCH -> ConfigFile.write(switchConfig(), file);
    }
    boolean json = !TableFile.isWorkbook(file);
    terminal.say(
        "wrote "
            + file
            + (json ? "; docs/live.md" : "; its sheet " + TemplateWriter.INSTRUCTIONS)
            + " says how to fill it in");
    return 0;
  }

  private SwitchConfig switchConfig() throws IOException {
    if (pics == null && profiles.isEmpty()) {
      throw new BadInput(
          "say what the switch is to be tested for, with --pics FILE or --profile NAME");
    }
    Suite suite = CurrentSuite.load();
    PicsForm form = new PicsForm(suite.catalogue());
    Campaign.Pics stated =
        pics == null
            ? new Campaign.Pics(
                new Product("switch", "unknown", null),
                ClaimNames.parse(form.filledIn(profiles)),
                List.of())
            : form.read(pics);
    List<String> wanted =
        Stream.concat(stated.profiles().stream(), profiles.stream())
            .map(name -> suite.catalogue().profile(name).name())
            .distinct()
            .toList();
    StaticReview review = new StaticReview(suite.catalogue());
    List<String> findings =
        Stream.concat(
                review.contradictions(stated.claims()).stream(),
                review.shortfalls(stated.claims(), wanted).stream())
            .toList();
    if (!findings.isEmpty()) {
      throw new BadInput(
          pics + " would fail the static review:\n  " + String.join("\n  ", findings));
    }
    Claims shown = ConfigPlanner.narrowed(suite, stated.claims(), ConfigPlanner.ROLES);
    Map<Boolean, List<String>> reachable =
        wanted.stream()
            .collect(
                Collectors.partitioningBy(
                    name -> review.shortfalls(shown, List.of(name)).isEmpty()));
    SwitchConfig config =
        ConfigPlanner.plan(
            suite,
            new Campaign.Pics(
                stated.product(), stated.claims(), requireNonNull(reachable.get(true))),
            new Reference(suite));
    requireNonNull(reachable.get(false))
        .forEach(
            name ->
                terminal.say(
                    "note: the profile "
                        + name
                        + " is left out, since it needs a role that no call shows"));
    RunInputs.leftOut(stated.claims(), config.claims())
        .ifPresent(note -> terminal.say("note: " + note));
    return config;
  }
}
