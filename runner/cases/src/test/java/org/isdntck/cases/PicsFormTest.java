package org.isdntck.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.isdntck.api.Claims;
import org.isdntck.api.Product;
import org.isdntck.api.Role;
import org.isdntck.reference.CurrentSuite;
import org.isdntck.runner.Campaign;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PicsFormTest {
  private final PicsForm form = new PicsForm(CurrentSuite.load().catalogue());

  @TempDir Path folder;

  private Campaign.Pics read(String json) throws IOException {
    return form.read(Files.writeString(folder.resolve("p.json"), json));
  }

  private static String claiming(String claims) {
    return "{\"product\": {\"name\": \"Box\", \"version\": \"1\"}, \"claims\": " + claims + "}";
  }

  @Test
  void aStatementIsReadThoughItStartsWithAByteOrderMark() throws IOException {
    assertThat(read("\uFEFF" + claiming("{\"roles\": [\"fe2\"]}")))
        .isEqualTo(
            new Campaign.Pics(new Product("Box", "1", null), Claims.of(Role.FE2), List.of()));
  }

  @Test
  void aMistakeIsNamedByItsPlace() {
    assertThatThrownBy(() -> read(claiming("{\"role\": [\"number\"]}")))
        .hasMessageContaining("$.claims.role is not one of roles");
    assertThatThrownBy(() -> read(claiming("{\"roles\": [\"numbers\"]}")))
        .hasMessageContaining("$.claims.roles[0]");
    for (String damaged : List.of("// ours\n{\"product\": {}}", "[".repeat(400_000))) {
      assertThatThrownBy(() -> read(damaged)).hasMessageContaining("p.json: not JSON");
    }
  }

  @Test
  void aFormThatNobodyFilledInIsRefused() throws IOException {
    form.template(folder.resolve("p.xlsx"), List.of("transit-exchange"));
    assertThatThrownBy(() -> form.read(folder.resolve("p.xlsx")))
        .hasMessageContaining("version needs an answer");
  }
}
