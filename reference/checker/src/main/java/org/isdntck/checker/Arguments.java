package org.isdntck.checker;

import org.isdntck.core.BadInput;
import org.isdntck.core.shape.Trees;
import org.jspecify.annotations.Nullable;

/** Holds what a caller passes to the protocol's rules for its record. */
final class Arguments {
  private Arguments() {}

  /**
   * The value, with an empty list for each optional one that is null. A missing field is refused by
   * its path.
   */
  static <T> T complete(@Nullable T value, Class<T> type, String name) {
    try {
      return Trees.read(value == null ? null : Trees.write(value), type, name);
    } catch (BadInput e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
