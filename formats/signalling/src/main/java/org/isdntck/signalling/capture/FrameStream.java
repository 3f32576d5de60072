package org.isdntck.signalling.capture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.isdntck.core.Texts.counted;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.isdntck.core.BadInput;
import org.isdntck.core.Folders;
import org.jspecify.annotations.Nullable;

/** One running tshark, and the frames that it prints. */
final class FrameStream implements Closeable {
  private static final String INSTALL =
      "tshark is needed to read a capture, and was not found. Install it ('apt install tshark',"
          + " 'brew install wireshark', or Wireshark's installer on Windows), and put it on the"
          + " PATH or name it with --tshark";

  private final Path capture;
  private final String name;
  private final Path profile;
  private final Process tshark;
  private final Thread killer;
  private final BufferedReader lines;
  private @Nullable Frame head;
  private int frames;

  /** {@code name} is what its findings call the file. */
  FrameStream(List<String> command, Path capture, String name) throws IOException {
    this.capture = capture;
    this.name = name;
    profile = Files.createTempDirectory("isdn-tck");
    ProcessBuilder builder = new ProcessBuilder(command).redirectError(log().toFile());
    // An empty profile, so that the user's preferences, disabled protocols and plugins change
    // nothing.
    Stream.of("WIRESHARK_CONFIG_DIR", "XDG_CONFIG_HOME", "HOME", "WIRESHARK_APPDATA")
        .forEach(variable -> builder.environment().put(variable, profile.toString()));
    try {
      tshark =
          builder
              .redirectInput(
                  Tshark.isStandardInput(capture)
                      ? ProcessBuilder.Redirect.INHERIT
                      : ProcessBuilder.Redirect.PIPE)
              .start();
    } catch (IOException e) {
      Folders.delete(profile);
      throw new BadInput(INSTALL, e);
    }
    killer = new Thread(tshark::destroy);
    Runtime.getRuntime().addShutdownHook(killer);
    lines = new BufferedReader(new InputStreamReader(tshark.getInputStream(), ISO_8859_1), 1 << 16);
  }

  private Path log() {
    return profile.resolve("errors.log");
  }

  /** The frame that it stands at; null before the first and after the last. */
  @Nullable Frame head() {
    return head;
  }

  void advance() throws IOException {
    String line = lines.readLine();
    // A plugin may print lines of its own.
    while (line != null
        && (line.isEmpty() || !Character.isDigit(line.charAt(0)) || line.indexOf('\t') < 0)) {
      line = lines.readLine();
    }
    head = line == null ? null : new Frame(name, line, head);
    frames += line == null ? 0 : 1;
  }

  /** After the last frame: how much was read, and why the rest was not. */
  String extent() throws IOException {
    int status = tshark.onExit().join().exitValue();
    String read = (name.isEmpty() ? "" : name + ": ") + counted(frames, "frame") + " read";
    if (status == 0) {
      return read;
    }
    String said =
        new String(Files.readAllBytes(log()), UTF_8)
            .lines()
            .filter(line -> !line.isBlank() && !line.startsWith("Running as user"))
            .limit(5)
            .collect(joining(" "))
            .replace("tshark: ", "")
            .replace(capture.toAbsolutePath().toString(), capture.toString());
    if (frames > 0 && (said.contains("cut short") || said.contains("damaged"))) {
      return read
          + "; the file is "
          + (said.contains("cut short") ? "cut off" : "damaged")
          + " after the last of them, and was checked up to there";
    }
    throw new BadInput(
        capture
            + ": tshark cannot read it: "
            + (said.isEmpty() ? "it ended with status " + status : said));
  }

  @Override
  public void close() throws IOException {
    tshark.destroy();
    Runtime.getRuntime().removeShutdownHook(killer);
    lines.close();
    Folders.delete(profile);
  }
}
