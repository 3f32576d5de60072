package org.isdntck.inputs;

import java.util.LinkedHashSet;
import java.util.Set;
import org.isdntck.core.BadInput;

/** Gathers what is wrong with the input, so that the user hears all of it in one go. */
public final class Problems {
  private static final int MAX_SHOWN = 200;

  private final Set<String> shown = new LinkedHashSet<>();
  private int count;

  public void add(Object place, String cause) {
    add(place + ": " + cause);
  }

  /** Adds a message that names its own place. */
  public void add(String message) {
    if (shown.size() == MAX_SHOWN || shown.add(message)) {
      count++;
    }
  }

  public int count() {
    return count;
  }

  public void throwIfAny() {
    if (count > 0) {
      throw new BadInput(
          (count == 1 ? "" : count + " problems:\n  ")
              + String.join("\n  ", shown)
              + (count > shown.size() ? "\n  and " + (count - shown.size()) + " more" : ""));
    }
  }
}
