package org.isdntck.inputs;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How to read a table, where the file does not say.
 *
 * @param encoding of a text file
 * @param separator between the cells of a text file
 * @param sheet the only one to read
 * @param headerRow the row of the headings; 0 if there are none
 */
public record Reading(
    @Nullable Charset encoding,
    @Nullable Character separator,
    @Nullable String sheet,
    @Nullable Integer headerRow,
    Mapping mapping) {

  /** Leaves everything to the file. */
  public static Reading plain() {
    return mapped(new Mapping(List.of()));
  }

  public static Reading mapped(Mapping mapping) {
    return new Reading(null, null, null, null, mapping);
  }
}
