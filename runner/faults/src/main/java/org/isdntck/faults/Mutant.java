package org.isdntck.faults;

import java.util.function.Consumer;
import org.isdntck.api.Adapter;
import org.isdntck.core.suite.Suite;

/**
 * The reference with a change. A fault is named "requirement/mistake", and a conforming variant
 * "variant/choice".
 */
public final class Mutant {
  private final Suite suite;
  private final String name;
  private final Consumer<MutantAdapter> changes;

  Mutant(Suite suite, String name, Consumer<MutantAdapter> changes) {
    this.suite = suite;
    this.name = name;
    this.changes = changes;
  }

  public String name() {
    return name;
  }

  /** The requirement that a fault breaks. */
  public String requirement() {
    return name.substring(0, name.indexOf('/'));
  }

  public Adapter adapter() {
    return new MutantAdapter(suite, name, changes);
  }
}
