package org.isdntck.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The Javadoc of the published records, read from their sources. */
final class Javadocs {
  private static final Pattern DOCUMENTED =
      Pattern.compile(
          "(?s)/\\*\\*((?:(?!\\*/).)*)\\*/\\s*(?:(?:public |default )*(?:record |enum"
              + " )(\\w+)|([A-Z][A-Z_0-9]*)\\b[,;\\n"
              + "]|(?:default )?\\w+ (\\w+)\\()");

  /** Javadoc by "Type", "Type.field", "Enum.CONSTANT" or "method()". */
  static final Map<String, String> DOCS = javadoc();

  private Javadocs() {}

  private static Map<String, String> javadoc() {
    Map<String, String> docs = new HashMap<>();
    try (Stream<Path> files = Cli.projectFiles()) {
      for (Path file :
          files
              .filter(
                  path ->
                      path.toString()
                          .replace('\\', '/')
                          .matches(
                              ".*/src/main/java/.*(/api/|/record/|/core/(Drawing|Edge)|protocol/Operation\\.|Handshake|Finding\\.|PathVerdict|PicsForm|live/config/(Switch|Trunk)).*java"))
              .sorted()
              .toList()) {
        String[] enclosing = {""};
        DOCUMENTED
            .matcher(Files.readString(file))
            .results()
            .forEach(
                found -> {
                  enclosing[0] = requireNonNullElse(found.group(2), enclosing[0]);
                  String[] parts =
                      found
                          .group(1)
                          .replaceAll("\\s*\\n\\s*\\*|\\s+", " ")
                          .replaceAll(" +", " ")
                          .replaceAll("\\{@code ([^}]*)}", "$1")
                          .split("@param ");
                  String name =
                      found.group(2) != null
                          ? found.group(2)
                          : found.group(3) != null
                              ? enclosing[0] + "." + found.group(3)
                              : found.group(4) + "()";
                  docs.putIfAbsent(name, parts[0].strip());
                  Stream.of(parts)
                      .skip(1)
                      .map(part -> part.strip().split(" ", 2))
                      .forEach(
                          param ->
                              docs.put(
                                  name + "." + param[0],
                                  Character.toUpperCase(param[1].charAt(0))
                                      + param[1].substring(1)
                                      + "."));
                });
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return docs;
  }
}
