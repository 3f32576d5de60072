package org.isdntck.inputs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import org.isdntck.core.BadInput;

/** The most that we read. The manual states the same figures. */
public final class InputLimits {
  static final long MIB = 1 << 20;
  static final long TEXT_BYTES = 4096 * MIB;
  static final long XLSX_BYTES = 512 * MIB;
  static final long XLSX_UNPACKED_BYTES = 2048 * MIB;
  static final long XLS_BYTES = 48 * MIB;
  static final long SMALL_TEXT_BYTES = 16 * MIB;
  static final int SHARED_CHARACTERS = 128 << 20;
  static final int CELL_CHARACTERS = 32_767;
  static final int COLUMNS = 16_384;
  static final int ROW_CHARACTERS = 1 << 20;

  /** The most in a file that is held whole, as all but number lists are. */
  static final int TABLE_ROWS = 1_048_576;

  static final int TABLE_CELLS = 6_000_000;
  static final int TABLE_CHARACTERS = 64 << 20;

  /** How far down a header is looked for. */
  public static final int HEADER_ROWS = 100;

  /** The rows from which the columns are told apart. */
  public static final int SAMPLE_ROWS = 1000;

  private InputLimits() {}

  static void requireSize(Path file, long limit) throws IOException {
    if (Files.size(file) > limit) {
      throw new BadInput(
          file + ": is over the limit of " + limit / MIB + " MiB for this kind of file");
    }
  }

  /** Refuses a folder, a pipe and the like, which cannot be read twice. */
  public static void requirePlainFile(Path file) throws IOException {
    if (!Files.readAttributes(file, BasicFileAttributes.class).isRegularFile()) {
      throw new BadInput(
          file
              + (Files.isDirectory(file)
                  ? ": is a folder, not a file"
                  : ": is no plain file; save its content to one"));
    }
  }
}
