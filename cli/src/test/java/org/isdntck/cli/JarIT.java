package org.isdntck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.RunVerdict;
import org.isdntck.core.record.TestResult;
import org.isdntck.core.record.Verdict;
import org.isdntck.core.shape.Json;
import org.isdntck.reports.folder.UnfinishedRun;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The one jar, copied to an empty folder with a space in its name. */
class JarIT {
  @TempDir Path temporary;
  private Path folder;
  private Path jar;

  @BeforeEach
  void copyTheJar() throws IOException {
    folder = Files.createDirectory(temporary.resolve("my tools"));
    jar = Files.copy(Cli.JAR, folder.resolve("isdn-tck.jar"));
  }

  private Cli tck(String option, Object... words) throws Exception {
    return Cli.exec(
        folder,
        Map.of("LC_ALL", "C"),
        Stream.concat(
                Stream.of(Cli.JAVA, "-XX:TieredStopAtLevel=1", option, "-jar", jar),
                Stream.of(words))
            .toArray());
  }

  private Cli turkish(Object... words) throws Exception {
    return tck("-Duser.language=tr", words);
  }

  private List<String> verdicts(String out, Object... adapter) throws Exception {
    turkish(
            Stream.concat(
                    Stream.of(
                        "run",
                        "--reports",
                        "json",
                        "--tags",
                        "E164-3.3 or E164-8 or E172-B or E172-T1 or E172-C or Q85-F6.5",
                        "--out",
                        out),
                    Stream.of(adapter))
                .toArray())
        .exits(0);
    return Cli.record(folder.resolve(out)).tests().stream()
        .map(test -> test.id() + test.verdict() + Json.line(test.transactions()))
        .toList();
  }

  @Test
  void theThreeTransportsGiveTheReferenceIdenticalVerdicts() throws Exception {
    List<String> inProcess = verdicts("java");
    assertThat(verdicts("process", "--adapter-cmd", "'" + Cli.JAVA + "' -jar '" + jar + "' serve"))
        .isEqualTo(inProcess);
    Process server =
        new ProcessBuilder(Cli.JAVA, "-jar", jar.toString(), "serve", "--http", "0").start();
    try {
      assertThat(
              verdicts(
                  "http",
                  "--adapter-url",
                  server.inputReader().readLine().replace("listening on ", "")))
          .isEqualTo(inProcess);
    } finally {
      server.destroyForcibly().waitFor();
    }
  }

  @Test
  void everyCommandWorksUnderATurkishAndACLocale() throws Exception {
    for (String kind : List.of("pics", "cases", "network", "gvns")) {
      turkish("template", kind, kind + ".xlsx").exits(0);
    }
    Cli run =
        turkish(
                "run",
                "--data",
                "cases.xlsx",
                "--explore",
                50,
                "--tags",
                "E164 or E172-B or E172-T6 or Q85-F6.5 or imported or generated")
            .exits(0);
    assertThat(run.out()).contains("verdict: conforms");
    assertThat(run.err().lines()).allMatch(line -> line.startsWith("testing "));
    Cli.run("verify", folder.resolve("conformance-report")).exits(0);
    assertThat(Files.readString(folder.resolve("conformance-report/allure/index.html")))
        .doesNotContain("googletagmanager");
    assertThat(turkish("compare", "conformance-report", "conformance-report").exits(0).out())
        .contains("Nothing changed");
    assertThat(turkish("check", "network", "network.xlsx", "--out", "n.xlsx").exits(0).err())
        .isEmpty();
    turkish("check", "gvns", "gvns.xlsx").exits(0);
    Files.writeString(folder.resolve("n.csv"), "MSISDN,PREFIX\n+44 é,20\n");
    assertThat(turkish("check", "numbers", "n.csv", "--column", "msisdn").exits(1).out())
        .contains("+44 é");
    turkish("check", "plan", "n.csv", "--country", "it").exits(0);
    turkish("explain", "E172-T4-I-ISC").exits(0);
  }

  @Test
  void aLongListOfFindingsFitsInASmallHeap() throws Exception {
    Files.writeString(
        folder.resolve("long.csv"), "phone\n" + "+4930231250000000\n".repeat(1_000_000));
    assertThat(
            tck("-Xmx32m", "check", "numbers", "long.csv", "--out", "findings.json").exits(1).out())
        .contains("1000000 numbers checked: 1000000 must");
  }

  @Test
  void aVendorsJarIsKeptApartAndHeldWhenItExits() throws Exception {
    Path classes = folder.resolve("vendor");
    Files.createDirectories(classes.resolve("META-INF/services"));
    Files.writeString(classes.resolve("META-INF/services/org.isdntck.api.Adapter"), "Vendor");
    Path source =
        Files.writeString(
            folder.resolve("Vendor.java"),
            """
            import org.isdntck.api.Adapter; import org.isdntck.api.Claims;
            import org.isdntck.api.Product; import org.isdntck.api.Role;
            public class Vendor implements Adapter, org.isdntck.api.e164.NumberRole {
              public Product product() {
                return new Product("sees Jackson: " + (getClass().getResource("/com/fasterxml/jackson/core/JsonFactory.class") != null), "1", null);
              }
              public Claims claims() { return Claims.of(Role.NUMBER); }
              public Validity validate(Candidate candidate) {
                System.out.println("chatter");
                if (candidate.number().length() == 17) { System.exit(0); }
                return new Validity(candidate.number().length() < 16, null, null, null);
              }
            }
            """);
    assertThat(
            javax.tools.ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-cp",
                    jar.toString(),
                    "-d",
                    classes.toString(),
                    source.toString()))
        .isZero();
    assertThat(
            java.util.spi.ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(
                    System.out,
                    System.err,
                    "cf",
                    folder.resolve("vendor.jar").toString(),
                    "-C",
                    classes.toString(),
                    "."))
        .isZero();
    assertThat(
            turkish(
                    "run",
                    "--adapter-jar",
                    "vendor.jar",
                    "--tags",
                    "E164-3.3-max",
                    "--reports",
                    "json")
                .exits(3)
                .out())
        .contains("sees Jackson: false", "ERROR E164-3.3-max", "chatter", "1 error, 5 pass");
  }

  /** Starts a run whose adapter serves the first 40 requests, and returns once it hangs. */
  private Process hangingRun() throws Exception {
    Files.writeString(
        folder.resolve("slow.sh"),
        "n=0; while [ $((n += 1)) -le 40 ] && read -r line; do printf '%s\\n"
            + "' \"$line\"; done | \"$1\" -jar isdn-tck.jar serve; touch hanging; sleep 600");
    Process run =
        new ProcessBuilder(
                Cli.JAVA,
                "-jar",
                jar.toString(),
                "run",
                "--tags",
                "E164",
                "--timeout",
                "600",
                "--adapter-cmd",
                "sh slow.sh '" + Cli.JAVA + "'")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(temporary.resolve("log").toFile())
            .start();
    while (run.isAlive() && !Files.exists(folder.resolve("hanging"))) {
      Thread.sleep(50);
    }
    return run;
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aKilledRunLeavesItsAnswersForAPartialReport() throws Exception {
    Process run = hangingRun();
    List<ProcessHandle> children = run.descendants().toList();
    run.destroyForcibly().waitFor();
    children.forEach(ProcessHandle::destroyForcibly);
    Path rescued = folder.resolve("rescued");
    Cli.run("report", folder.resolve("conformance-report"), "--out", rescued).exits(0);
    assertThat(Cli.record(rescued).tests()).hasSize(19).allMatch(TestResult::wasAnswered);
    assertThat(Cli.run("verify", rescued).exits(0).out()).contains("verified: no-verdict (partial");
  }

  @Test
  void theFirstReleasesReportAndAdapterWorkWithTheJarAlone() throws Exception {
    Path released = Cli.ROOT.resolve("cli/src/test/resources/released/1");
    turkish(
            "verify",
            released.resolve("signed-report.zip"),
            "--key",
            released.resolve("signer-public.pem"))
        .exits(0);
    assertThat(
            turkish("run", "--adapter-jar", released.resolve("adapter.jar"), "--reports", "json")
                .exits(0)
                .out())
        .contains("Old adapter 1", "verdict: conforms");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void anInterruptLeavesAValidReportAndNoChildProcess() throws Exception {
    Process run = hangingRun();
    List<ProcessHandle> children = run.descendants().toList();
    // Java takes this signal as it takes Ctrl-C, which a build that runs in the background has to
    // ignore.
    run.destroy();
    run.waitFor();
    RunRecord record = Cli.record(folder.resolve("conformance-report"));
    assertThat(record.cutShort()).isTrue();
    assertThat(record.verdict()).isEqualTo(RunVerdict.NO_VERDICT);
    assertThat(record.tests()).filteredOn(test -> test.verdict() == Verdict.PASS).hasSize(19);
    Cli.run("verify", folder.resolve("conformance-report")).exits(0);
    assertThat(children).isNotEmpty().noneMatch(child -> child.info().command().isPresent());
    Cli.run("run", "--tags", "E164", "--reports", "json", "--out", folder.resolve("before"))
        .exits(0);
    assertThat(
            Cli.run("compare", folder.resolve("before"), folder.resolve("conformance-report"))
                .exits(3)
                .out())
        .contains("was interrupted, so there is no verdict")
        .doesNotContain("Passed before");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void anInterruptWhileRenderingLeavesTheWholeRecord() throws Exception {
    Path report = folder.resolve("conformance-report");
    Path log = temporary.resolve("log");
    Process run =
        new ProcessBuilder(Cli.JAVA, "-jar", jar.toString(), "run", "--tags", "E164")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    while (run.isAlive() && !isRendering(report)) {
      Thread.sleep(10);
    }
    run.destroy();
    run.waitFor();
    assertThat(Files.readString(log))
        .containsPattern("the answers are saved|verdict: conforms")
        .doesNotContain("For the other formats");
    Path rescued = folder.resolve("rescued");
    Cli.run("report", report, "--out", rescued, "--reports", "json").exits(0);
    assertThat(Cli.record(rescued).verdict()).isEqualTo(RunVerdict.CONFORMS);
  }

  private static boolean isRendering(Path report) throws IOException {
    return Files.isDirectory(report)
        && UnfinishedRun.in(report).stream().anyMatch(work -> Files.exists(work.resolve("draft")));
  }

  @Test
  void aJavaThatIsTooOldSaysSoAndGivesNoVerdict() throws Exception {
    int majorVersion = 7;
    try (FileSystem inside = FileSystems.newFileSystem(jar)) {
      assertThat(Files.readAllBytes(inside.getPath("org/isdntck/cli/Start.class"))[majorVersion])
          .as("Java 8")
          .isEqualTo((byte) 52);
      Path main = inside.getPath("org/isdntck/cli/Main.class");
      byte[] fromTheFuture = Files.readAllBytes(main);
      fromTheFuture[majorVersion] = Byte.MAX_VALUE;
      Files.write(main, fromTheFuture);
    }
    assertThat(turkish("run").exits(2).err()).contains("needs Java 17 or later");
  }

  @Test
  void theJarCarriesItsLibrariesLicences() throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      assertThat(
              new String(
                  zip.getInputStream(zip.getEntry("META-INF/licenses/THIRD-PARTY.txt"))
                      .readAllBytes(),
                  UTF_8))
          .contains("cucumber-core", "poi-ooxml", "openhtmltopdf-core", "picocli")
          .doesNotContain("Unknown license");
      assertThat(zip.stream().map(ZipEntry::getName))
          .anyMatch(name -> name.matches("META-INF/licenses/poi-.*NOTICE.*"))
          .anyMatch(name -> name.matches("META-INF/licenses/openhtmltopdf.*LGPL.*"));
    }
  }
}
