package org.isdntck.inputs;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet, from the top. A row with nothing in it may be left out. */
public interface RowSource extends Closeable {
  /** The next row, or null after the last. */
  @Nullable SheetRow next() throws IOException;

  /** The merged regions, known once the last row is read. */
  default List<CellRangeAddress> merged() {
    return List.of();
  }
}
