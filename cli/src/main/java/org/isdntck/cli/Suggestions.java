package org.isdntck.cli;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.isdntck.inputs.Doubt;

/** Writes out the commands that would settle a doubt. */
final class Suggestions {
  private Suggestions() {}

  /**
   * The doubt, then for each way to read the input the user's own command with the flags that say
   * so.
   */
  static String of(Doubt doubt, List<String> arguments) {
    return doubt.getMessage()
        + doubt.ways().stream()
            .map(
                way ->
                    "\nIf "
                        + way.condition()
                        + ":\n  isdn-tck "
                        + command(way, arguments).map(Suggestions::quoted).collect(joining(" ")))
            .collect(joining());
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
