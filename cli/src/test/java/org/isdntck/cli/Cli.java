package org.isdntck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.isdntck.cases.PicsForm;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.shape.Cells;
import org.isdntck.core.shape.Json;
import org.isdntck.reference.CurrentSuite;
import org.isdntck.reports.folder.StoredReport;
import org.isdntck.runner.Campaign;

/** What a command did. */
record Cli(int status, String out, String err) {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  static final Path JAR = ROOT.resolve("cli/target/isdn-tck.jar");
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

  private static List<String> words(Object... words) {
    return Stream.of(words).map(Object::toString).toList();
  }

  /** Runs a command of ours in this process. */
  static Cli run(Object... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = Main.execute(new Terminal(out, err, false), words(words).toArray(String[]::new));
    return new Cli(status, out.toString(UTF_8).replace("\r\n", "\n"), err.toString(UTF_8));
  }

  /** Runs any program. */
  static Cli exec(Path folder, Map<String, String> environment, Object... words)
      throws IOException, InterruptedException {
    Path err = Files.createTempFile("test", ".err");
    ProcessBuilder builder =
        new ProcessBuilder(words(words)).directory(folder.toFile()).redirectError(err.toFile());
    builder.environment().putAll(environment);
    Process process = builder.start();
    process.getOutputStream().close();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    Cli done = new Cli(process.waitFor(), out, new String(Files.readAllBytes(err), UTF_8));
    Files.delete(err);
    return done;
  }

  static Cli exec(Path folder, Object... words) throws IOException, InterruptedException {
    return exec(folder, Map.of(), words);
  }

  /** The value of --adapter-cmd that serves a seeded product from the test class path. */
  static String serving(String fault) {
    return "'"
        + JAVA
        + "' -XX:TieredStopAtLevel=1 -cp '"
        + System.getProperty("java.class.path")
        + "' "
        + Main.class.getName()
        + " serve --fault "
        + fault;
  }

  static RunRecord record(Path folder) throws IOException {
    return StoredReport.recordOf(folder);
  }

  Cli exits(int expected) {
    assertThat(status).as(out + err).isEqualTo(expected);
    return this;
  }

  /** The message of a refusal, which must come without a stack trace. */
  String refusal() {
    assertThat(exits(2).err).doesNotContain("\tat ", "Exception");
    return err;
  }

  Map<?, ?> json() {
    assertThat(status).as(err).isLessThan(2);
    return (Map<?, ?>) Json.parse(out);
  }

  /** Each finding as "row level requirement". */
  List<String> findings() {
    return ((List<?>) json().get("findings"))
        .stream()
            .map(Map.class::cast)
            .map(
                finding ->
                    (finding.get("row")
                            + " "
                            + finding.get("level")
                            + " "
                            + Cells.text(finding.get("requirement")))
                        .strip())
            .toList();
  }

  static Campaign.Pics pics(Path file) throws IOException {
    return new PicsForm(CurrentSuite.load().catalogue()).read(file);
  }

  /** A report's page, with its white space folded as a browser folds it. */
  static String page(Path folder) throws IOException {
    return Files.readString(folder.resolve("index.html"))
        .replaceAll("\\s+", " ")
        .replace("> <", "><");
  }

  /** Leaves out what was built, where the benchmark keeps the sources of an earlier release. */
  static Stream<Path> projectFiles() throws IOException {
    return Files.walk(ROOT)
        .filter(file -> !ROOT.relativize(file).toString().matches("(.*[/\\\\])?target[/\\\\].*"));
  }
}
