package org.isdntck.inputs;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.isdntck.core.BadInput;

/**
 * A workbook's table of texts, packed so that a few million take little more room than their
 * characters.
 */
final class SharedStrings {
  private static final int PER_CHUNK = 1024;

  private final List<String> chunks = new ArrayList<>();
  private final List<int[]> ends = new ArrayList<>();
  private final StringBuilder open = new StringBuilder();
  private int count;
  private long characters;

  void add(String text) {
    // The end of each text takes as much room as four characters.
    characters += text.length() + Integer.BYTES;
    if (characters > InputLimits.SHARED_CHARACTERS) {
      throw new BadInput(
          "holds more text than the limit of " + InputLimits.SHARED_CHARACTERS + " characters");
    }
    if (count % PER_CHUNK == 0) {
      ends.add(new int[PER_CHUNK]);
    }
    ends.get(count / PER_CHUNK)[count % PER_CHUNK] = open.append(text).length();
    if (++count % PER_CHUNK == 0) {
      chunks.add(open.toString());
      open.setLength(0);
    }
  }

  String get(int index) {
    int chunk = Objects.checkIndex(index, count) / PER_CHUNK;
    int item = index % PER_CHUNK;
    int[] offsets = ends.get(chunk);
    return (chunk < chunks.size() ? chunks.get(chunk) : open)
        .subSequence(item == 0 ? 0 : offsets[item - 1], offsets[item])
        .toString();
  }
}
