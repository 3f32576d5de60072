package org.isdntck.sweep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.isdntck.core.Sha256;
import org.jspecify.annotations.Nullable;

/** Choices by chance. */
final class Dice {
  private Dice() {}

  static <T extends @Nullable Object> T pick(Random dice, List<T> values) {
    return values.get(dice.nextInt(values.size()));
  }

  static boolean oneIn(Random dice, int odds) {
    return dice.nextInt(odds) == 0;
  }

  /** So many of the values, in an order by chance. */
  static <T> List<T> some(Random dice, List<T> values, int count) {
    List<T> shuffled = new ArrayList<>(values);
    Collections.shuffle(shuffled, dice);
    return shuffled.subList(0, Math.min(count, shuffled.size()));
  }

  static Random seeded(String name) {
    return new Random(Long.parseUnsignedLong(Sha256.of(name).substring(0, 16), 16));
  }
}
