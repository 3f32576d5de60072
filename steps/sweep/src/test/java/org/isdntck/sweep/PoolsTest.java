package org.isdntck.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.isdntck.api.e172.Tmr;
import org.isdntck.core.shape.Slot;
import org.junit.jupiter.api.Test;

class PoolsTest {
  record Grown(boolean flag, Tmr term, String text) {}

  @Test
  void aNewFieldIsSweptOrStopsTheSweep() {
    Grown plain = new Grown(false, Tmr.SPEECH, "");
    List<Slot<Grown>> slots = Slot.all(plain);
    Pools<Grown> pools = new Pools<>();
    assertThat(
            slots.subList(0, 2).stream()
                .flatMap(slot -> pools.edits(plain, slot).stream())
                .map(Pools.Edit::result))
        .containsExactly(
            new Grown(true, Tmr.SPEECH, ""),
            new Grown(false, Tmr.AUDIO, ""),
            new Grown(false, Tmr.UNRESTRICTED_64K, ""));
    assertThatThrownBy(() -> pools.edits(plain, slots.get(2))).hasMessageContaining("Grown.text");
  }
}
