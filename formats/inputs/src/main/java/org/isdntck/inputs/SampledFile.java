package org.isdntck.inputs;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The first rows of each sheet of a file, on which a command can be tried quickly. */
record SampledFile(TableFile whole) implements TableFile {
  @Override
  public List<String> sheets() {
    return whole.sheets();
  }

  @Override
  public RowSource rows(String sheet) throws IOException {
    RowSource all = whole.rows(sheet);
    return new RowSource() {
      private int left = InputLimits.SAMPLE_ROWS;

      @Override
      public @Nullable SheetRow next() throws IOException {
        return left-- > 0 ? all.next() : null;
      }

      @Override
      public void close() throws IOException {
        all.close();
      }
    };
  }

  @Override
  public void close() throws IOException {
    whole.close();
  }
}
