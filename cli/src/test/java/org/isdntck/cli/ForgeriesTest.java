package org.isdntck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.isdntck.core.copy.RunRecordCopy.copy;
import static org.isdntck.core.copy.SettingsCopy.copy;
import static org.isdntck.core.copy.TestResultCopy.copy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.isdntck.api.Product;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.RunVerdict;
import org.isdntck.core.record.Verdict;
import org.isdntck.core.shape.Json;
import org.isdntck.reports.ReportKind;
import org.isdntck.reports.folder.ReportFolder;
import org.isdntck.reports.folder.Seal;
import org.isdntck.reports.folder.StoredReport;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The vendor holds the key, so each forgery is sealed afresh. */
class ForgeriesTest {
  @TempDir static Path shared;
  @TempDir Path folder;
  private static RunRecord failing;

  @BeforeAll
  static void runAWrongProduct() throws IOException {
    Path out = shared.resolve("failing");
    Cli.run(
            "run",
            "--tags",
            "E164-3.3-max or E164-3.1-digits or E172-B-2",
            "--adapter-cmd",
            Cli.serving("E164-3.3-max/one-more"),
            "--reports",
            "json",
            "--out",
            out)
        .exits(1);
    failing = Cli.record(out);
  }

  private Path forge(UnaryOperator<RunRecord> edit) throws IOException {
    return Forgery.write(edit.apply(failing), Files.createTempDirectory(folder, "forged"));
  }

  private Path with(Map<String, String> files) throws IOException {
    Path forged = forge(run -> run);
    for (var file : files.entrySet()) {
      Files.createDirectories(forged.resolve(file.getKey()).getParent());
      Files.writeString(forged.resolve(file.getKey()), file.getValue());
    }
    Seal.apply(forged, null);
    return forged;
  }

  @Test
  void aFileThatCouldShowAnythingIsNeverProvedAndIsLeftOutOfTheVerifiedCopy() throws IOException {
    Path forged =
        with(
            Map.of(
                "report.pdf",
                "Conforms",
                "results.xlsx",
                "conforms",
                "allure/index.html",
                "Conforms",
                "certificate.pdf",
                "Conforms"));
    Path fresh = folder.resolve("fresh");
    assertThat(Cli.run("verify", forged, "--out", fresh).exits(0).out().replaceAll("\\s+", " "))
        .contains(
            "cannot be compared byte for byte: allure/index.html, report.pdf, results.xlsx",
            "does not account for: certificate.pdf",
            "verified: does-not-conform");
    assertThat(fresh.resolve("certificate.pdf")).doesNotExist();
    assertThat(Files.readAllBytes(fresh.resolve("report.pdf"))).startsWith("%PDF".getBytes());
    assertThat(Cli.page(fresh)).contains("Does not conform");
    Cli.run("verify", fresh).exits(0);
  }

  @Test
  void aLaterPassAmongTheAllureResultsIsFound() throws IOException {
    Path forged = with(Map.of("allure-results/later-result.json", "{\"status\":\"passed\"}"));
    assertThat(Cli.run("verify", forged).exits(1).out()).contains("allure-results");
  }

  @Test
  void anAdaptersReportCannotPoseAsLive() throws IOException {
    Path forged = Files.createDirectory(folder.resolve("posing"));
    try (StoredReport report =
        StoredReport.open(Path.of("src/test/resources/released/1/signed-report.zip"))) {
      Files.copy(
          report.folder().resolve("data/cases.xlsx"),
          Files.createDirectory(forged.resolve("data")).resolve("cases.xlsx"));
      RunRecord run = report.record();
      ReportKind.JSON.write(
          copy(run).settings(copy(run.settings()).live("switch/switch.json").build()).build(),
          forged);
    }
    Seal.apply(forged, null);
    assertThat(Cli.run("verify", forged).exits(1).out())
        .contains("the settings hold something")
        .doesNotContain("recorded messages");
  }

  @Test
  void failuresInTheMiddleOfARunCannotBeErased() throws IOException {
    UnaryOperator<RunRecord> erase =
        Forgery.eachFailure(
            test -> copy(test).verdict(Verdict.INCONCLUSIVE).transactions(List.of()).build());
    Path forged = forge(run -> erase.apply(run).stopped("interrupted"));
    assertThat(Cli.record(forged).verdict()).isEqualTo(RunVerdict.NO_VERDICT);
    assertThat(Cli.run("verify", forged).exits(1).out())
        .contains("though the run is said to have stopped");
  }

  @Test
  void aWeakKeyFailsTheProof() throws Exception {
    KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
    generator.initialize(512);
    KeyPair keys = generator.generateKeyPair();
    Path key =
        VerifyAndCompareTest.pem(
            folder.resolve("weak.pub"), "PUBLIC", keys.getPublic().getEncoded());
    Path forged = with(Map.of(Seal.SIGNER, Files.readString(key)));
    Signature signature = Signature.getInstance("SHA256withRSA");
    signature.initSign(keys.getPrivate());
    signature.update(Files.readAllBytes(forged.resolve(Seal.MANIFEST)));
    Files.write(forged.resolve(Seal.SIGNATURE), signature.sign());
    assertThat(Cli.run("verify", forged, "--key", key).exits(1).out())
        .contains("the signature fits, but");
  }

  @Test
  void freeTextIsListedAsTheVendorsWord() throws IOException {
    Path forged =
        forge(run -> copy(run).observations(List.of("Witnessed by the regulator")).build());
    assertThat(Cli.run("verify", forged).exits(0).out().replaceAll("\\s+", " "))
        .containsPattern("only the vendor's word: .*the remark 'Witnessed by the regulator'");
  }

  @Test
  void aPageSaidToBeFromALaterReleaseIsNotChecked() throws IOException {
    Path forged = with(Map.of(ReportFolder.RENDERER, "9.0.0", "index.html", "Conforms"));
    assertThat(Cli.run("verify", forged).exits(3).out())
        .containsIgnoringCase("not checked")
        .doesNotContain("verified:");
  }

  @Test
  void theReferenceNeverTakesAVendorsName() throws IOException {
    Path pics =
        Files.writeString(
            folder.resolve("pics.json"),
            Json.line(
                Map.of(
                    "product",
                    new Product("Acme Switch", "7", null),
                    "claims",
                    Map.of("roles", List.of("number")))));
    Path out = folder.resolve("out");
    assertThat(
            Cli.run(
                    "run",
                    "--pics",
                    pics,
                    "--tags",
                    "E164-3.3-max",
                    "--reports",
                    "html",
                    "--out",
                    out)
                .exits(0)
                .out())
        .containsIgnoringCase("no product was tested");
    assertThat(Cli.record(out).product().name()).doesNotContain("Acme");
    assertThat(Cli.page(out)).containsIgnoringCase("no product was tested");
    assertThat(Cli.run("verify", out).exits(0).out()).contains("no product was tested");
  }
}
