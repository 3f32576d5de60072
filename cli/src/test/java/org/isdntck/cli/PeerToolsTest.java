package org.isdntck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.isdntck.core.shape.Json;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("peers")
class PeerToolsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "genpkey -algorithm ed25519 -out key.pem, pkeyutl -verify -pubin -inkey public.pem -rawin -in"
        + " report/manifest.sha256 -sigfile report/manifest.sig",
    "genpkey -algorithm rsa -out key.pem, dgst -sha256 -verify public.pem -signature"
        + " report/manifest.sig report/manifest.sha256",
    "ecparam -name prime256v1 -genkey -out key.pem, dgst -sha256 -verify public.pem -signature"
        + " report/manifest.sig report/manifest.sha256",
    "genrsa -traditional -out key.pem, dgst -sha256 -verify public.pem -signature"
        + " report/manifest.sig report/manifest.sha256"
  })
  void opensslAloneChecksTheSignature(String make, String check) throws Exception {
    openssl(make);
    openssl("pkey -in key.pem -pubout -out public.pem");
    Cli.run(
            "run",
            "--tags",
            "E164-3.3",
            "--reports",
            "json,junit",
            "--sign",
            folder.resolve("key.pem"),
            "--out",
            folder.resolve("report"))
        .exits(0);
    assertThat(openssl(check).out()).contains("Verified");
    Cli.exec(folder.resolve("report"), "sha256sum", "-c", "manifest.sha256").exits(0);
    Cli.run("verify", folder.resolve("report"), "--key", folder.resolve("public.pem")).exits(0);
  }

  private Cli openssl(String words) throws Exception {
    return Cli.exec(folder, (Object[]) ("openssl " + words).split(" ")).exits(0);
  }

  private List<String> verdicts(Stream<Path> files) throws IOException {
    Path out = folder.resolve("report");
    Cli.run(
            Stream.concat(
                    Stream.of("run", "--tags", "imported", "--reports", "json", "--out", out),
                    files.map(file -> "--data=" + file))
                .toArray())
        .exits(0);
    return Cli.record(out).tests().stream()
        .map(
            test ->
                test.title().replaceFirst("sheet [^,]*, ", "")
                    + test.verdict()
                    + test.reason()
                    + Json.line(test.transactions()))
        .sorted()
        .toList();
  }

  @Test
  void filledTemplatesGiveTheSameVerdictsAfterLibreOfficeSavesThem() throws Exception {
    for (String kind : List.of("cases", "network", "gvns")) {
      Cli.run("template", kind, folder.resolve(kind + ".xlsx")).exits(0);
    }
    PicsTest.filled(
        folder.resolve("pics.xlsx"),
        Map.of("product", "Boîte", "version", "1.10", "role:number", "yes"));
    Books.edit(
        folder.resolve("cases.xlsx"),
        workbook -> workbook.getSheet("Numbers").getRow(2).getCell(3).setCellValue("valid"));
    List<String> original = verdicts(Stream.of(folder.resolve("cases.xlsx")));
    assertThat(original).anyMatch(verdict -> verdict.contains("the sheet is wrong"));
    for (String format :
        List.of(
            "xlsx",
            "xls",
            "csv:Text - txt - csv (StarCalc):44,34,76,1,,0,false,true,false,false,false,-1")) {
      Path saved = folder.resolve(format.replaceFirst(":.*", ""));
      Cli.exec(
              folder,
              "soffice",
              "-env:UserInstallation=" + folder.resolve("profile").toUri(),
              "--headless",
              "--convert-to",
              format,
              "--outdir",
              saved,
              "cases.xlsx",
              "network.xlsx",
              "gvns.xlsx",
              "pics.xlsx")
          .exits(0);
      Function<String, List<Path>> parts =
          kind ->
              Stream.of(saved.toFile().listFiles())
                  .map(File::toPath)
                  .filter(
                      file -> file.getFileName().toString().matches(kind + "(?!-Instructions).*"))
                  .toList();
      assertThat(verdicts(parts.apply("cases").stream())).isEqualTo(original);
      assertThat(Cli.pics(parts.apply("pics").get(0)))
          .isEqualTo(Cli.pics(folder.resolve("pics.xlsx")));
      for (String kind : List.of("network", "gvns")) {
        Cli again =
            Cli.run(
                Stream.concat(Stream.of("check", kind, "--json"), parts.apply(kind).stream())
                    .toArray());
        Cli first = Cli.run("check", kind, "--json", folder.resolve(kind + ".xlsx"));
        assertThat(again.findings()).isEqualTo(first.findings());
        assertThat(again.json().get("paths")).isEqualTo(first.json().get("paths"));
        assertThat(again.json().get("checked")).isEqualTo(first.json().get("checked"));
      }
    }
  }
}
