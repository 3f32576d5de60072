package org.isdntck.inputs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.ReadableByteChannel;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.isdntck.core.BadInput;
import org.mozilla.universalchardet.UniversalDetector;

/** Opens text in the encoding that it marks or shows. */
public final class TextFiles {
  private static final int SAMPLE_BYTES = 1 << 16;
  private static final Charset WESTERN = Charset.forName("windows-1252");

  private TextFiles() {}

  /** The whole of a small file. */
  public static String read(Path file) throws IOException {
    InputLimits.requirePlainFile(file);
    InputLimits.requireSize(file, InputLimits.SMALL_TEXT_BYTES);
    StringWriter text = new StringWriter();
    try (Reader reader = open(file, charset(file))) {
      reader.transferTo(text);
    }
    return text.toString().replace("\u001a", "");
  }

  /** A reader that starts after any byte-order mark. */
  public static Reader open(Path file, Charset charset) throws IOException {
    PushbackReader reader =
        new PushbackReader(new InputStreamReader(Files.newInputStream(file), charset));
    int first = reader.read();
    if (first >= 0 && first != '\uFEFF') {
      reader.unread(first);
    }
    return reader;
  }

  /** The marked encoding; else UTF-8 if all of the file is; else the likeliest code page. */
  public static Charset charset(Path file) throws IOException {
    InputLimits.requireSize(file, InputLimits.TEXT_BYTES);
    byte[] head;
    try (InputStream in = Files.newInputStream(file)) {
      head = in.readNBytes(SAMPLE_BYTES);
    }
    String start = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
    if (start.equals("fffe0000") || start.equals("0000feff")) {
      return Charset.forName(start.startsWith("ff") ? "UTF-32LE" : "UTF-32BE");
    }
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    if (start.startsWith("fffe") || (zeros[1] > head.length / 8 && zeros[0] <= zeros[1] / 8)) {
      return UTF_16LE;
    }
    if (start.startsWith("feff") || (zeros[0] > head.length / 8 && zeros[1] <= zeros[0] / 8)) {
      return UTF_16BE;
    }
    // An export may leave a stray control character or two, and padding at the end.
    if (new String(head, ISO_8859_1)
            .replaceFirst("(?<!\\x00)\\x00++\\z", "")
            .chars()
            .filter(c -> c < '\b')
            .count()
        > 2 + head.length / 200) {
      throw new BadInput(file + ": is neither text nor a workbook");
    }
    byte[] odd = start.startsWith("efbbbf") ? new byte[0] : firstNotUtf8(file);
    return odd.length == 0 ? UTF_8 : codePage(odd);
  }

  /** The bytes around the first that is not UTF-8; none if all are. */
  private static byte[] firstNotUtf8(Path file) throws IOException {
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer bytes = ByteBuffer.allocate(SAMPLE_BYTES);
    CharBuffer chars = CharBuffer.allocate(SAMPLE_BYTES);
    try (ReadableByteChannel in = Files.newByteChannel(file)) {
      for (boolean end = false; !end; bytes.compact()) {
        end = in.read(bytes) < 0;
        if (decoder.decode(bytes.flip(), chars.clear(), end).isError()) {
          return Arrays.copyOf(bytes.array(), bytes.limit());
        }
      }
    }
    return new byte[0];
  }

  private static Charset codePage(byte[] sample) {
    String asUtf8 = new String(sample, UTF_8);
    if (asUtf8.chars().filter(c -> c > 0x7f).count()
        > 4 * asUtf8.chars().filter(c -> c == '\uFFFD').count()) {
      // UTF-8 with a stray byte.
      return UTF_8;
    }
    // Western text has its accents one or two at a time, and misleads the detector when it is
    // short.
    if (!Pattern.compile("[\\x80-\\xff]{4}").matcher(new String(sample, ISO_8859_1)).find()) {
      return WESTERN;
    }
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(sample);
    detector.dataEnd();
    String name = detector.getDetectedCharset();
    return name != null && !name.equals("UTF-8") && Charset.isSupported(name)
        ? Charset.forName(name)
        : WESTERN;
  }

  /** The first lines of a text file, which show what kind it is. */
  public static String head(Path file) throws IOException {
    return head(file, charset(file));
  }

  /** As {@link #head(Path)}, in a known encoding. */
  public static String head(Path file, Charset charset) throws IOException {
    CharBuffer head = CharBuffer.allocate(SAMPLE_BYTES);
    try (Reader reader = open(file, charset)) {
      for (int read = 0; read >= 0 && head.hasRemaining(); ) {
        read = reader.read(head);
      }
    }
    return head.flip().toString();
  }
}
