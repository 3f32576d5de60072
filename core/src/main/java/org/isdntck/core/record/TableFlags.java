package org.isdntck.core.record;

import org.jspecify.annotations.Nullable;

/**
 * What the user said of how to read a table.
 *
 * @param sheet the only sheet to read
 * @param encoding the encoding of a text file
 * @param separator what stands between its cells
 * @param header the row of the headings; 0 if there are none
 */
public record TableFlags(
    @Nullable String sheet,
    @Nullable String encoding,
    @Nullable String separator,
    @Nullable Integer header) {}
