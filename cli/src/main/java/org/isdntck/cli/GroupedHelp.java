package org.isdntck.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;

/**
 * The options of {@code run} under headings. Picocli's own groups cannot take the options of a
 * mixin.
 */
final class GroupedHelp {
  private record Group(String heading, List<String> options) {}

  private static final List<Group> GROUPS =
      List.of(
          new Group(
              "The product (with none of these, the reference answers)",
              List.of(
                  "--adapter-cmd",
                  "--adapter-url",
                  "--adapter-jar",
                  "--adapter-ca",
                  "--switch",
                  "--check",
                  "--timeout",
                  "--trace")),
          new Group("What it claims", List.of("--pics", "--profile")),
          new Group("Which tests", List.of("--tags", "--rerun", "--list", "--explore", "--seed")),
          new Group(
              "Your own cases",
              List.of(
                  "--data",
                  "--acceptance",
                  "--sheet",
                  "--header",
                  "--separator",
                  "--encoding",
                  "--map")),
          new Group(
              "What fails the run",
              List.of("--strict", "--known-failures", "--write-known-failures")),
          new Group("The report", List.of("--out", "--reports", "--sign", "--lab")));

  private GroupedHelp() {}

  static void applyTo(CommandLine run) {
    run.getHelpSectionMap()
        .put(CommandLine.Model.UsageMessageSpec.SECTION_KEY_OPTION_LIST, GroupedHelp::render);
  }

  private static String render(CommandLine.Help help) {
    List<CommandLine.Model.OptionSpec> others = new ArrayList<>(help.commandSpec().options());
    StringBuilder text = new StringBuilder();
    for (Group group : GROUPS) {
      List<CommandLine.Model.OptionSpec> own =
          group.options().stream().map(help.commandSpec()::findOption).toList();
      others.removeAll(own);
      text.append(help.createHeading("%n%s:%n", group.heading()))
          .append(help.optionListExcludingGroups(own));
    }
    return text.append(help.createHeading("%n"))
        .append(help.optionListExcludingGroups(others))
        .toString();
  }
}
