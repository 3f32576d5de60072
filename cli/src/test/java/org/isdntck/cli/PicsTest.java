package org.isdntck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.isdntck.api.Claims;
import org.isdntck.api.Product;
import org.isdntck.api.Role;
import org.isdntck.core.record.RunRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PicsTest {
  @TempDir Path folder;

  static Path filled(Path file, Map<String, String> answers) throws IOException {
    Cli.run("template", "pics", file).exits(0);
    Books.edit(
        file,
        workbook ->
            workbook
                .getSheet("PICS")
                .forEach(
                    row ->
                        Optional.ofNullable(answers.get(row.getCell(0).getStringCellValue()))
                            .ifPresent(row.getCell(1)::setCellValue)));
    return file;
  }

  private Cli run(Path pics) {
    return Cli.run(
        "run",
        "--pics",
        pics,
        "--adapter-cmd",
        Cli.serving("E172-T6-speech-required-absent/flipped"),
        "--reports",
        "json",
        "--out",
        folder.resolve("report"));
  }

  @Test
  void aFilledFormOverridesTheAdaptersClaims() throws IOException {
    run(filled(
            folder.resolve("p.xlsx"),
            Map.of(
                "supplier",
                "Société",
                "product",
                "Box",
                "version",
                "1.10",
                "role:number",
                "Oui",
                "role:fe5",
                "x",
                "role:plan",
                "no")))
        .exits(0);
    RunRecord run = Cli.record(folder.resolve("report"));
    assertThat(run.product()).isEqualTo(new Product("Box", "1.10", "Société"));
    assertThat(run.claims()).isEqualTo(Claims.of(Role.NUMBER, Role.FE5));
    Cli.run("verify", folder.resolve("report")).exits(0);
  }

  @Test
  void theStaticReviewComesFirstAndDeniesConformance() throws IOException {
    Cli done =
        run(Files.writeString(
                folder.resolve("p.json"),
                "\uFEFF{\"product\": {\"name\": \"Box\", \"version\": \"1\"}, \"claims\":"
                    + " {\"roles\": [\"fe2\"]}}"))
            .exits(1);
    assertThat(done.out()).startsWith("STATIC REVIEW role:fe2 is claimed without any mechanism");
  }

  @Test
  void aMistakeInTheFormIsNamed() throws IOException {
    assertThat(
            run(filled(folder.resolve("p.xlsx"), Map.of("product", "Box", "role:number", "partly")))
                .refusal())
        .contains("sheet PICS, cell B21", "'partly'", "version needs an answer");
  }
}
