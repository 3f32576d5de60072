package org.isdntck.checks;

import java.util.function.Supplier;
import java.util.stream.Stream;
import org.isdntck.core.Drawing;
import org.jspecify.annotations.Nullable;

/**
 * What a check covered.
 *
 * @param checked how many things it judged
 * @param unit what they are, in the plural
 * @param rowName what a finding's row is in this kind of file
 * @param unjudged what it had to pass over, for the closing line; empty if nothing
 */
public record CheckResult(
    long checked,
    String unit,
    String rowName,
    @Nullable Integer analysisDigits,
    @Nullable Paths paths,
    String unjudged) {
  /**
   * The paths through a network, worked out afresh for each reader since a mesh has too many to
   * keep.
   */
  public record Paths(Supplier<Stream<PathVerdict>> verdicts, Drawing drawing) {}

  /** For a check of rows that has nothing more to say. */
  public static CheckResult of(long checked, String unit, String rowName) {
    return new CheckResult(checked, unit, rowName, null, null, "");
  }

  /** The unit, in the singular if just one was checked. */
  public String unitAsCounted() {
    return checked == 1 ? unit.substring(0, unit.length() - 1) : unit;
  }

  /** The verdicts on paths; none unless a network was checked. */
  public Stream<PathVerdict> pathVerdicts() {
    return paths == null ? Stream.empty() : paths.verdicts().get();
  }
}
