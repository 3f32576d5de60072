package org.isdntck.core.shape;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.isdntck.core.copy.ProductCopy.copy;

import java.util.Map;
import org.isdntck.api.Product;
import org.junit.jupiter.api.Test;

class ShapeTest {
  @Test
  void anyTextSurvivesTheRecordsFile() {
    String awkward = "half \ud800, whole \ud83d\ude00, \u0000 and é";
    assertThat(Json.parse(new String(Json.line(awkward).getBytes(UTF_8), UTF_8)))
        .isEqualTo(awkward);
  }

  @Test
  void aCopyKeepsAllButWhatIsChanged() {
    Product product = new Product("box", "1", "us");
    assertThat(copy(product).version("2").supplier(null).build())
        .isEqualTo(new Product("box", "2", null));
  }

  private record Renamed(@JsonName("old") String current) {}

  @Test
  void aFrozenNameIsKeptInJson() {
    assertThat(Json.line(new Renamed("x"))).isEqualTo("{\"old\":\"x\"}");
    assertThat(Trees.read(Map.of("old", "y"), Renamed.class, "$")).isEqualTo(new Renamed("y"));
  }
}
