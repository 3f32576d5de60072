package org.isdntck.runner.adapter;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Reads UTF-8 lines without ever holding more than one message's worth. */
final class LineReader {
  private final InputStream in;
  private final byte[] buffer = new byte[1 << 13];
  private int next;
  private int end;

  LineReader(InputStream in) {
    this.in = in;
  }

  /** The next line that is not blank, or null at the end. */
  @Nullable String read() throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    while (true) {
      if (next == end) {
        next = 0;
        end = Math.max(0, in.read(buffer));
        if (end == 0) {
          return line.toString(UTF_8).isBlank() ? null : line.toString(UTF_8);
        }
      }
      int start = next;
      while (next < end && buffer[next] != '\n') {
        next++;
      }
      line.write(buffer, start, next - start);
      if (line.size() > Transport.MAX_MESSAGE_BYTES) {
        throw JsonRpc.tooLong();
      }
      if (next < end) {
        next++;
        String text = line.toString(UTF_8).strip();
        if (!text.isEmpty()) {
          return text;
        }
        line.reset();
      }
    }
  }
}
