package org.isdntck.inputs;

import java.util.List;
import org.isdntck.core.BadInput;

/**
 * Input that could be read in more than one way. A guess would give a verdict, so the user is
 * asked.
 */
public final class Doubt extends BadInput {

  /**
   * One way to read it.
   *
   * @param condition when it is the right one
   * @param flags what the command then needs
   * @param without the flags, each with its value, that it must then lose
   */
  public record Way(String condition, List<String> flags, List<String> without) {
    public static Way of(String condition, String... flags) {
      return new Way(condition, List.of(flags), List.of());
    }
  }

  private final transient List<Way> ways;
  private boolean aboutAUsedTable;

  public Doubt(String message, List<Way> ways) {
    super(message);
    this.ways = ways;
  }

  public List<Way> ways() {
    return ways;
  }

  /** Marks it as one that no other sheet can make up for. */
  public Doubt aboutAUsedTable() {
    aboutAUsedTable = true;
    return this;
  }

  public boolean isAboutAUsedTable() {
    return aboutAUsedTable;
  }
}
