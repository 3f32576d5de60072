package org.isdntck.cli;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    description = "Print a script that completes commands and options in bash and zsh.",
    footer = {"%nExample:", "  source <(isdn-tck completion)"})
final class CompletionCommand implements Runnable {
  private final Terminal terminal;
  @Spec @Nullable CommandSpec spec;

  CompletionCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    terminal
        .out()
        .print(picocli.AutoComplete.bash("isdn-tck", requireNonNull(spec).root().commandLine()));
  }
}
