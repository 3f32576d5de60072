package org.isdntck.cli;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static org.isdntck.core.Texts.orEmpty;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.concurrent.Callable;
import org.isdntck.checks.CheckResult;
import org.isdntck.checks.Finding;
import org.isdntck.checks.FindingWriter;
import org.isdntck.checks.Findings;
import org.isdntck.checks.PathVerdict;
import org.isdntck.core.BadInput;
import org.isdntck.core.Lazy;
import org.isdntck.core.suite.Requirement;
import org.isdntck.core.suite.Suite;
import org.isdntck.inputs.DiallingHabits;
import org.isdntck.reference.CurrentSuite;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What every check has in common: where its findings go, its summary and its exit status. */
abstract class CheckOptions implements Callable<Integer> {
  static final String EXIT_STATUS =
      "%nExit status:"
          + "%n  0  No binding requirement is broken."
          + "%n  1  One is broken, or part of the input could not be read."
          + "%n  2  The input is bad, or could be read in more than one way."
          + "%n  3  isdn-tck itself failed, or had too little memory.";

  private static final int PATHS_SHOWN = 80;
  private static final int VALUE_SHOWN = 60;

  /** One kind of check. */
  interface Job {
    CheckResult run(Findings findings) throws IOException;
  }

  private final Terminal terminal;
  private final Lazy<Suite> suite = new Lazy<>(CurrentSuite::load);

  @Option(names = "--json", description = "Print every finding as JSON, in place of the summary.")
  boolean json;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description =
          "Also write the findings to this file: JSON, XLSX, CSV or HTML, by its ending. May be"
              + " repeated.")
  List<Path> outputs = new ArrayList<>();

  /**
   * Set while a suggested command is being tried. It then writes nothing, and returns 0 if it can
   * read most rows.
   */
  boolean trial;

  private final List<FindingWriter> writers = new ArrayList<>();

  CheckOptions(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public abstract Integer call() throws IOException;

  /** The kind names the check, which holds the files to these Recommendations. */
  int check(String kind, List<String> recommendations, List<Path> inputs, Job job)
      throws IOException {
    String names =
        inputs.stream().map(file -> String.valueOf(file.getFileName())).collect(joining(", "));

    if (trial) {
      Findings unwritten = new Findings(suite(), List.of(), count -> {});
      return job.run(unwritten).checked() > 2 * unwritten.unreadable() ? 0 : 1;
    }
    Findings findings =
        new Findings(
            suite(),
            writers,
            count -> terminal.progress(() -> "checking " + names + ": " + count + " read"));
    CheckResult result;
    try {
      open("Check of " + kind + ": " + names, recommendations, inputs);
      result = job.run(findings);
      if (result.checked() == 0) {
        throw new BadInput(names + ": has no " + result.unit() + " to check");
      }
    } catch (IOException | RuntimeException e) {
      for (FindingWriter writer : writers) {
        writer.abandon(orEmpty(e.getMessage()));
      }
      throw e;
    }
    terminal.clearProgress();
    for (FindingWriter writer : writers) {
      writer.finish(result, findings);
    }
    if (!json) {
      summarise(result, findings);
    }
    return findings.fails() ? 1 : 0;
  }

  private void summarise(CheckResult result, Findings findings) {
    List<PathVerdict> paths = result.pathVerdicts().limit(PATHS_SHOWN + 1).toList();
    if (paths.size() > PATHS_SHOWN) {
      findings.note(
          "--out or --json gives the paths, and --from, --to and --service narrow them to a few"
              + " that are shown here");
    } else {
      paths.forEach(
          path ->
              terminal.say(
                  path.origin()
                      + " to "
                      + path.destination()
                      + ", "
                      + path.service()
                      + ", by "
                      + String.join(" then ", path.routes())
                      + ": "
                      + (path.permitted()
                          ? "permitted"
                          : "forbidden by " + String.join(", ", path.requirements()))));
    }
    findings.groups().forEach(group -> terminal.say(describe(group, result.rowName())));
    findings.notes().forEach(note -> terminal.say("note: " + note));
    terminal.say(
        result.checked()
            + " "
            + result.unitAsCounted()
            + " checked: "
            + findings.totals()
            + (result.unjudged().isEmpty() ? "" : "; " + result.unjudged()));
    outputs.forEach(file -> terminal.say("findings: " + file));
  }

  private String describe(Findings.Group group, String rowName) {
    Finding first = group.first().get(0);
    Requirement requirement =
        first.requirement() == null ? null : suite().catalogue().get(first.requirement());
    StringBuilder text =
        new StringBuilder(
            first.level().name()
                + (requirement == null
                    ? ""
                    : " "
                        + requirement.id()
                        + " ("
                        + requirement.recommendation()
                        + " "
                        + requirement.clause()
                        + ")")
                + ": "
                + group.count());
    long shown = 0;
    for (Finding finding : group.first()) {
      shown += requireNonNullElse(finding.count(), 1L);
      String value = finding.value().replaceAll("\\R", " ");
      text.append("\n  ")
          .append(finding.sheet() == null ? "" : finding.sheet() + " ")
          .append(rowName)
          .append(' ')
          .append(finding.row())
          .append(finding.where() == null ? "" : " (" + finding.where() + ")")
          .append(": ")
          .append(value.length() > VALUE_SHOWN ? value.substring(0, VALUE_SHOWN) + "..." : value)
          .append(": ")
          .append(finding.message())
          .append(finding.count() == null ? "" : " (" + finding.count() + " like this)");
    }
    return text + (group.count() > shown ? "\n  and " + (group.count() - shown) + " more" : "");
  }

  Suite suite() {
    return suite.get();
  }

  @Nullable DiallingHabits country(@Nullable String given) {
    if (given == null) {
      return null;
    }
    String code = DiallingHabits.countryCode(given);
    if (code.isEmpty() || suite().countryCodes().lengthIn(code) != code.length()) {
      throw new BadInput(
          "--country " + given + " is no assigned country code; give one such as 44, +44 or GB");
    }
    return DiallingHabits.of(code);
  }

  void alsoWriteTo(List<FindingWriter> more) {
    writers.addAll(more);
  }

  private void open(String title, List<String> recommendations, List<Path> inputs)
      throws IOException {
    List<String> editions =
        suite().editions().stream()
            .filter(edition -> recommendations.stream().anyMatch(edition::startsWith))
            .toList();
    for (Path output : new LinkedHashSet<>(outputs)) {
      for (Path input : inputs) {
        if (Files.exists(output) && Files.exists(input) && Files.isSameFile(output, input)) {
          throw new BadInput("--out " + output + " is the file being checked");
        }
      }
      writers.add(FindingWriter.file(output, title, editions));
    }
    if (json) {
      writers.add(FindingWriter.json(terminal.rawOut()));
    }
  }
}
