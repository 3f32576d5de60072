package org.isdntck.cli;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.isdntck.core.BadInput;
import org.isdntck.inputs.Doubt;
import picocli.CommandLine;

/** Writes out the commands that would settle a doubt. */
final class Suggestions {
  private static final int DEPTH = 2;
  private static final int MOST = 10;

  private record Offer(String condition, List<String> command) {}

  private Suggestions() {}

  /**
   * The doubt, then for each way to read the input the user's own command with the flags that say
   * so.
   */
  static String of(Doubt doubt, List<String> arguments) {
    return doubt.getMessage()
        + offers(doubt, arguments, DEPTH)
            .limit(MOST)
            .map(
                offer ->
                    "\nIf "
                        + offer.condition()
                        + ":\n  isdn-tck "
                        + offer.command().stream().map(Suggestions::quoted).collect(joining(" ")))
            .collect(joining());
  }

  /** A way that leads to a further doubt gives the ways out of that one. */
  private static Stream<Offer> offers(Doubt doubt, List<String> arguments, int depth) {
    return doubt.ways().stream()
        .flatMap(
            way -> {
              List<String> command = command(way, arguments).toList();
              try {
                return works(command)
                    ? Stream.of(new Offer(way.condition(), command))
                    : Stream.empty();
              } catch (Doubt further) {
                return depth == 0
                    ? Stream.empty()
                    : offers(further, command, depth - 1)
                        .map(
                            offer ->
                                new Offer(
                                    way.condition() + ", and " + offer.condition(),
                                    offer.command()));
              } catch (BadInput | IOException | UncheckedIOException refused) {
                return Stream.empty();
              }
            });
  }

  /** Tries a check on the first rows of its file. */
  private static boolean works(List<String> command) throws IOException {
    if (!command.get(0).equals("check")) {
      return true;
    }
    Terminal silent =
        new Terminal(OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), false);
    CommandLine line =
        new CommandLine(new Main())
            .addSubcommand("check", CheckCommand.withSubcommands(silent))
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true);
    // Any country will do in the place of the one that only the user knows.
    List<CommandLine> parsed;
    try {
      parsed =
          line.parseArgs(
                  command.stream()
                      .map(word -> word.equals("CC") ? "49" : word)
                      .toArray(String[]::new))
              .asCommandLineList();
    } catch (CommandLine.ParameterException refused) {
      return false;
    }
    CommandLine last = parsed.get(parsed.size() - 1);
    last.getMixins().values().stream()
        .filter(TableOptions.class::isInstance)
        .forEach(table -> ((TableOptions) table).sampleOnly = true);
    CheckOptions check = last.getCommand();
    check.trial = true;
    return check.call() == 0;
  }

  private static Stream<String> command(Doubt.Way way, List<String> arguments) {
    List<String> kept = new ArrayList<>();
    for (Iterator<String> given = arguments.iterator(); given.hasNext(); ) {
      String argument = given.next();
      if (!way.without().contains(argument.split("=", 2)[0])) {
        kept.add(argument);
      } else if (!argument.contains("=") && given.hasNext()) {
        given.next();
      }
    }
    return Stream.concat(kept.stream(), way.flags().stream());
  }

  private static String quoted(String argument) {
    if (argument.matches("[\\p{L}\\p{N}_./:=+@-]+")) {
      return argument;
    }
    return File.separatorChar == '\\'
        ? '"' + argument.replace("\"", "\"\"") + '"'
        : "'" + argument.replace("'", "'\\''") + "'";
  }
}
