package org.isdntck.cli;

import static org.isdntck.core.Texts.orEmpty;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.isdntck.core.BadInput;
import org.isdntck.core.Version;
import org.isdntck.inputs.Doubt;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point. */
@Command(
    name = "isdn-tck",
    version = "isdn-tck " + Version.NUMBER,
    scope = CommandLine.ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    synopsisSubcommandLabel = "COMMAND",
    description =
        "Conformance test suite and checker for ITU-T E.164 (11/1988), E.172 (10/1992) and Q.85"
            + " clause 6 (02/1995).",
    footer = {
      "%nExample:",
      "  isdn-tck run --adapter-cmd \"python3 adapter.py\"",
      "%n'isdn-tck help COMMAND' explains a command."
    })
public final class Main {
  static final int BAD_INPUT = 2;

  /** A fault of ours is no verdict on the product, so it must not exit 1. */
  static final int NO_VERDICT = 3;

  Main() {}

  public static void main(String[] args) {
    // Reports draw nothing on a screen, and libraries log nothing that a user can act on.
    System.setProperty("java.awt.headless", "true");
    // No option has such a type, and picocli would load them all.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");

    System.exit(
        execute(
            new Terminal(
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                Terminal.isAttached()),
            args));
  }

  static int execute(Terminal terminal, String... args) {
    if (args.length == 0 || args[0].equals("help")) {
      return execute(
          terminal,
          Stream.concat(Stream.of(args).skip(1), Stream.of("--help")).toArray(String[]::new));
    }
    CommandLine line = new CommandLine(new Main());
    Map<String, Function<Terminal, Object>> commands = commands();
    // Picocli takes a while over each command, so it is shown only the one in use.
    boolean one = args.length > 0 && commands.containsKey(args[0]) && !args[0].equals("completion");
    commands.forEach(
        (name, command) -> {
          if (!one || name.equals(args[0])) {
            line.addSubcommand(name, command.apply(terminal));
          }
        });
    Optional.ofNullable(line.getSubcommands().get("run")).ifPresent(GroupedHelp::applyTo);
    line.setOut(terminal.out())
        .setErr(terminal.err())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler(
            (e, given) -> {
              terminal.error(
                  e.getMessage()
                      + "\nSee '"
                      + e.getCommandLine().getCommandSpec().qualifiedName()
                      + " --help'.");
              return BAD_INPUT;
            })
        .setExecutionExceptionHandler((e, command, parsed) -> explain(e, List.of(args), terminal));
    try {
      if (isGarbled(args)) {
        terminal.error(
            "under this locale Java cannot read names outside ASCII; set LC_ALL=C.UTF-8, as the"
                + " launcher does");
        return BAD_INPUT;
      }
      int status = line.execute(args);
      terminal.flush();
      terminal.lostOutput().ifPresent(why -> terminal.error("standard output: " + why));
      return terminal.lostOutput().isPresent() ? BAD_INPUT : status;
    } catch (OutOfMemoryError e) {
      terminal.error("out of memory; give Java more, as in JAVA_OPTS=-Xmx2g");
      return NO_VERDICT;
    } catch (Error | RuntimeException e) {
      // Left to the JVM it would exit 1, which says that the product does not conform.
      return explain(e, List.of(args), terminal);
    } finally {
      terminal.flush();
    }
  }

  private static boolean isGarbled(String... args) {
    return !orEmpty(System.getProperty("sun.jnu.encoding")).startsWith("UTF")
        && (System.getProperty("user.dir") + String.join("", args)).contains("\uFFFD");
  }

  private static Map<String, Function<Terminal, Object>> commands() {
    Map<String, Function<Terminal, Object>> commands = new LinkedHashMap<>();
    commands.put("run", RunCommand::new);
    commands.put("serve", ServeCommand::new);
    commands.put("check", CheckCommand::withSubcommands);
    commands.put("template", TemplateCommand::new);
    commands.put("explain", ExplainCommand::new);
    commands.put("selftest", SelftestCommand::new);
    commands.put("report", ReportCommand::new);
    commands.put("verify", VerifyCommand::new);
    commands.put("compare", CompareCommand::new);
    commands.put("completion", CompletionCommand::new);
    return commands;
  }

  private static int explain(Throwable problem, List<String> args, Terminal terminal) {
    Throwable cause = problem instanceof UncheckedIOException ? problem.getCause() : problem;
    if (cause instanceof Doubt doubt) {
      terminal.error(Suggestions.of(doubt, args));
    } else if (cause instanceof BadInput || cause instanceof InvalidPathException) {
      terminal.error(orEmpty(cause.getMessage()));
    } else if (cause instanceof NoSuchFileException missing) {
      terminal.error(missing.getFile() + ": no such file or folder");
    } else if (cause instanceof AccessDeniedException denied) {
      terminal.error(denied.getFile() + ": permission denied");
    } else if (cause instanceof IOException) {
      terminal.error(orEmpty(cause.getMessage()));
    } else {
      terminal.error("this is a fault in isdn-tck, not in your product or file:");
      problem.printStackTrace(terminal.err());
      return NO_VERDICT;
    }
    return BAD_INPUT;
  }
}
