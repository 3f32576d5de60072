package org.isdntck.core.shape;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.isdntck.core.copy.ProductCopy.copy;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.isdntck.api.Product;
import org.isdntck.api.e172.Device;
import org.isdntck.api.q85.Element;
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

  private record Part(String name, Set<Device> devices) {}

  private record Whole(Part first, List<Part> parts, Map<Element, String> elements) {}

  private static final Part PART = new Part("a", EnumSet.allOf(Device.class));
  private static final Whole WHOLE =
      new Whole(
          PART,
          List.of(new Part("b", Set.of()), PART),
          Map.of(Element.TNRN, "1", Element.CLI, "2", Element.DIALLED, "3"));

  @Test
  void aRecordIsReadFromItselfAsFromItsText() {
    Whole direct = Trees.read(new RecordTree(WHOLE), Whole.class, "$");
    Whole wired = Trees.read(Json.parse(Json.line(WHOLE)), Whole.class, "$");
    assertThat(direct).isEqualTo(WHOLE).hasToString(wired.toString());
  }

  @Test
  void changingWhatWasReadLeavesTheOriginal() {
    String before = Json.line(WHOLE);
    Whole read = Trees.read(new RecordTree(WHOLE), Whole.class, "$");
    read.first().devices().clear();
    read.parts().get(1).devices().clear();
    read.parts().clear();
    read.elements().clear();
    assertThat(Json.line(WHOLE)).isEqualTo(before);
  }

  @Test
  void aPoolStoresASharedPartOnceAndSharesItAgain() {
    RecordPool written = new RecordPool(List.of());
    int place = written.add(WHOLE);
    assertThat(written.trees()).hasSize(3);

    List<Object> stored = List.copyOf((List<?>) Json.parse(Json.line(written.trees())));
    Whole read = new RecordPool(stored).get(place, Whole.class);
    assertThat(read).isEqualTo(WHOLE);
    assertThat(read.parts().get(1)).isSameAs(read.first());
  }
}
