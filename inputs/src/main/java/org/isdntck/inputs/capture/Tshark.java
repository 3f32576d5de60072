package org.isdntck.inputs.capture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.isdntck.core.BadInput;
import org.isdntck.inputs.InputLimits;
import org.jspecify.annotations.Nullable;

/** Has tshark decode a capture, and streams what it prints. */
public record Tshark(String program, List<String> preferences) {
  private static final String INSTALL =
      "tshark is needed to read a capture, and was not found. Install it ('apt install tshark',"
          + " 'brew install wireshark', or Wireshark's installer on Windows), and put it on the"
          + " PATH or name it with --tshark";

  /** How much of a capture was read, and why the rest was not. */
  public record Extent(int frames, @Nullable String cut) {}

  /** The command line. Names are never resolved, since that would reach the network. */
  public List<String> command(Path capture) {
    List<String> command = new ArrayList<>(List.of(program));
    for (String preference : preferences) {
      if (!preference.matches("[\\w.-]+:.*") || preference.startsWith("nameres.")) {
        throw new BadInput(
            "-o "
                + preference
                + ": a preference is written name:value, and name resolution stays off");
      }
      command.addAll(List.of("-o", preference));
    }
    command.addAll(List.of("-n", "-r", capture.toAbsolutePath().toString(), "-T", "fields"));
    Stream.of(WireField.values()).forEach(field -> command.addAll(List.of("-e", field.field())));
    return command;
  }

  /** Reads the capture to its end, or to where it is cut off. */
  public Extent read(Path capture, Signals signals) throws IOException {
    InputLimits.requirePlainFile(capture);
    Path log = Files.createTempFile("isdn-tck", ".log");
    try {
      Process tshark = start(capture, log);
      Runtime.getRuntime().addShutdownHook(new Thread(tshark::destroy));
      try (BufferedReader lines =
          new BufferedReader(new InputStreamReader(tshark.getInputStream(), ISO_8859_1), 1 << 16)) {
        int frames = 0;
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
          // A Lua plugin or a SIP header with a line break may add lines of its own.
          if (!line.isEmpty() && Character.isDigit(line.charAt(0)) && line.indexOf('\t') > 0) {
            frames++;
            IsupFrames.read(line, signals);
          }
        }
        return extent(
            capture,
            frames,
            tshark.onExit().join().exitValue(),
            new String(Files.readAllBytes(log), UTF_8));
      } finally {
        tshark.destroy();
      }
    } finally {
      Files.deleteIfExists(log);
    }
  }

  private Process start(Path capture, Path log) {
    try {
      Process tshark = new ProcessBuilder(command(capture)).redirectError(log.toFile()).start();
      tshark.getOutputStream().close();
      return tshark;
    } catch (IOException e) {
      throw new BadInput(INSTALL, e);
    }
  }

  private static Extent extent(Path capture, int frames, int status, String log) {
    if (status == 0) {
      return new Extent(frames, null);
    }
    String said =
        log.lines()
            .filter(line -> !line.isBlank() && !line.startsWith("Running as user"))
            .limit(5)
            .collect(joining(" "))
            .replace("tshark: ", "")
            .replace(capture.toAbsolutePath().toString(), capture.toString());
    if (frames > 0 && (said.contains("cut short") || said.contains("damaged"))) {
      return new Extent(frames, said.contains("cut short") ? "cut off" : "damaged");
    }
    throw new BadInput(
        capture
            + ": tshark cannot read it: "
            + (said.isEmpty() ? "it ended with status " + status : said));
  }
}
