package org.isdntck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.isdntck.core.copy.RunRecordCopy.copy;
import static org.isdntck.core.copy.SettingsCopy.copy;
import static org.isdntck.core.copy.TestResultCopy.copy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.util.Base64;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.isdntck.api.q85.Mechanism;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.RunVerdict;
import org.isdntck.core.record.Verdict;
import org.isdntck.reports.folder.Seal;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerifyAndCompareTest {
  @TempDir static Path shared;
  @TempDir Path folder;
  private static Path failing;

  static Path pem(Path file, String kind, byte[] der) throws IOException {
    return Files.writeString(
        file,
        "-----BEGIN "
            + kind
            + " KEY-----\n"
            + Base64.getMimeEncoder().encodeToString(der)
            + "\n-----END "
            + kind
            + " KEY-----\n");
  }

  @BeforeAll
  static void writeASignedFailingReport() throws Exception {
    for (String name : List.of("signer", "stranger")) {
      KeyPair keys = KeyPairGenerator.getInstance("Ed25519").generateKeyPair();
      pem(shared.resolve(name + ".key"), "PRIVATE", keys.getPrivate().getEncoded());
      pem(shared.resolve(name + ".pub"), "PUBLIC", keys.getPublic().getEncoded());
    }
    failing = shared.resolve("failing");
    Cli.run(
            "run",
            "--tags",
            "E164-3.3-max/16 or E164-3.3-max/15",
            "--adapter-cmd",
            Cli.serving("E164-3.3-max/one-more"),
            "--sign",
            shared.resolve("signer.key"),
            "--out",
            failing)
        .exits(1);
  }

  private static List<Path> files(Path root) throws IOException {
    try (Stream<Path> tree = Files.walk(root)) {
      return tree.filter(Files::isRegularFile).toList();
    }
  }

  private Path copyOfReport() throws IOException {
    Path copy = folder.resolve("copy");
    for (Path file : files(failing)) {
      Path target = copy.resolve(failing.relativize(file));
      Files.createDirectories(target.getParent());
      Files.copy(file, target, StandardCopyOption.REPLACE_EXISTING);
    }
    return copy;
  }

  @Test
  void verifySaysWhatItProvedAndWhatItCannot() {
    assertThat(Cli.run("verify", failing, "--key", failing.resolve(Seal.SIGNER)).refusal())
        .contains("get the key from the signer");
    assertThat(Cli.run("verify", failing, "--key", shared.resolve("signer.pub")).exits(0).out())
        .contains(
            "signed that manifest",
            "all 2 verdicts follow",
            "NOT PROVED  that the answers came from",
            "verified: does-not-conform");
    assertThat(Cli.run("verify", failing, "--key", shared.resolve("stranger.pub")).exits(1).out())
        .contains("signature does not fit");
  }

  @Test
  void changingDeletingOrAddingAnyFileFailsVerify() throws IOException {
    Path copy = copyOfReport();
    assertThat(files(copy))
        .extracting(file -> file.getFileName().toString())
        .contains(
            "results.json",
            "index.html",
            "report.pdf",
            "results.xlsx",
            "junit.xml",
            "manifest.sig");
    for (Path file : files(copy)) {
      byte[] original = Files.readAllBytes(file);
      byte[] changed = original.clone();
      changed[changed.length / 2] ^= 1;
      Files.write(file, changed);
      Cli.run("verify", copy).exits(1);
      Files.delete(file);
      Cli.run("verify", copy).exits(1);
      Files.write(file, original);
    }
    Files.writeString(copy.resolve("allure/.extra"), "");
    assertThat(Cli.run("verify", copy).exits(1).out()).contains("allure/.extra was added");
  }

  /** Writes an edited record as a forger would, with fresh reports and a fresh manifest. */
  private Path forge(UnaryOperator<RunRecord> edit) throws IOException {
    Path forged = Files.createTempDirectory(folder, "forged");
    Forgery.write(edit.apply(Cli.record(failing)), forged);
    return forged;
  }

  @Test
  void aFailTurnedIntoAPassIsFoundByTheReplay() throws IOException {
    Path passed =
        forge(
            run ->
                copy(run)
                    .verdict(RunVerdict.CONFORMS)
                    .tests(
                        run.tests().stream()
                            .map(test -> copy(test).verdict(Verdict.PASS).build())
                            .toList())
                    .build());
    assertThat(Cli.run("verify", passed).exits(1).out())
        .contains("E164-3.3-max/16 is recorded as pass, but its answers give fail");
    assertThat(
            Cli.run("verify", forge(run -> copy(run).tests(run.tests().subList(0, 1)).build()))
                .exits(1)
                .out())
        .contains("E164-3.3-max/16 is missing");
    assertThat(Cli.run("verify", forge(run -> copy(run).partial(false).build())).exits(1).out())
        .contains("not marked partial");
    assertThat(
            Cli.run("verify", forge(run -> copy(run).verdict(RunVerdict.CONFORMS).build()))
                .exits(1)
                .out())
        .contains("its tests give does-not-conform");
  }

  @Test
  void editedAnswersAreFoundByTheSignature() throws IOException {
    Path honest = folder.resolve("honest");
    Cli.run(
            "run",
            "--tags",
            "E164-3.3-max/16 or E164-3.3-max/15",
            "--reports",
            "json",
            "--out",
            honest)
        .exits(0);
    assertThat(Cli.run("verify", honest, "--key", shared.resolve("signer.pub")).exits(1).out())
        .contains("not signed");
    Files.copy(failing.resolve(Seal.SIGNER), honest.resolve(Seal.SIGNER));
    Seal.apply(honest, null);
    Files.copy(failing.resolve(Seal.SIGNATURE), honest.resolve(Seal.SIGNATURE));
    assertThat(Cli.run("verify", honest, "--key", shared.resolve("signer.pub")).exits(1).out())
        .contains("signature does not fit");
  }

  @Test
  void anEditedPageIsFoundEvenWithAFreshManifest() throws IOException {
    Path forged = forge(run -> run);
    Files.writeString(
        forged.resolve("index.html"),
        Files.readString(forged.resolve("index.html")).replace("Does not conform", "Conforms"));
    Seal.apply(forged, null);
    assertThat(Cli.run("verify", forged).exits(1).out())
        .contains("index.html does not say what results.json says");
  }

  @Test
  void verifyReadsNothingOutsideTheFolder() throws IOException {
    Files.writeString(folder.resolve("outside.csv"), "number\n442079460123\n");
    Path forged =
        forge(
            run ->
                copy(run)
                    .settings(copy(run.settings()).data(List.of("../outside.csv")).build())
                    .build());
    assertThat(Cli.run("verify", forged).exits(1).out()).contains("is no file in the folder");
  }

  @Test
  void outReplacesOnlyAnUnsignedReportOfOurs() throws IOException {
    Function<Path, Cli> into =
        out -> Cli.run("run", "--tags", "E164-3.3-max", "--reports", "json", "--out", out);
    assertThat(into.apply(copyOfReport()).refusal()).contains("signed report");
    Path out = folder.resolve("out");
    into.apply(out).exits(0);
    into.apply(out).exits(0);
    Files.writeString(out.resolve("notes.txt"), "mine");
    assertThat(into.apply(out).refusal()).contains("notes.txt");
    assertThat(into.apply(folder).refusal()).contains("something other than a report");
    assertThat(out.resolve("notes.txt")).hasContent("mine");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("copy", "out");
  }

  @Test
  void compareShowsRegressionsFixesAndAMatrix() throws IOException {
    Path good = folder.resolve("good");
    Cli.run(
            "run",
            "--tags",
            "E164-3.3-max/16 or E164-3.3-max/15",
            "--reports",
            "json",
            "--out",
            good)
        .exits(0);
    assertThat(Cli.run("compare", good, failing).exits(1).out())
        .contains("Newly failing (1)\n  E164-3.3-max/16");
    assertThat(Cli.run("compare", failing, good).exits(0).out()).contains("Fixed (1)");
    Path warning = forge(Forgery.eachFailure(test -> copy(test).verdict(Verdict.WARNING).build()));
    assertThat(Cli.run("compare", failing, warning).exits(0).out())
        .contains("Fixed (1)\n  E164-3.3-max/16 (now only a warning)");
    assertThat(Cli.run("compare", failing, forge(run -> copy(run).tests(List.of()).build())).out())
        .contains("Failed before, no longer tested (1)");
    assertThat(Cli.run("compare", good, good, "--out", folder.resolve("m.xlsx")).refusal())
        .contains(".html");
    assertThat(
            Cli.run(
                    "compare",
                    failing,
                    forge(
                        run -> copy(run).claims(run.claims().withMechanisms(Mechanism.A)).build()))
                .exits(0)
                .out())
        .contains("Claims dropped (2)");
    assertThat(
            Cli.run("compare", good, failing, good, "--out", folder.resolve("m.html"))
                .exits(0)
                .out())
        .containsPattern("E164-3.3-max +pass +fail +pass");
    assertThat(Files.readString(folder.resolve("m.html"))).contains("<b>E164-3.3-max</b>");
  }

  @Test
  void aRunThatTheProductNeverAnswersLeavesTheLastReport() throws IOException {
    Path out = folder.resolve("out");
    Cli.run("run", "--tags", "E164-3.3-max", "--reports", "json", "--out", out).exits(0);
    assertThat(
            Cli.run("run", "--adapter-cmd", "'" + Cli.JAVA + "' -version", "--out", out)
                .exits(3)
                .out())
        .contains("is as it was");
    assertThat(Cli.run("verify", out).exits(0).out())
        .contains("verified: conforms")
        .doesNotContain("ignored");
  }
}
