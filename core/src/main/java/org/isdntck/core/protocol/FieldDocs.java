package org.isdntck.core.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import org.isdntck.core.shape.Cells;
import org.isdntck.core.shape.Defaults;

/**
 * What the fields of the api mean, for templates and reports. A test holds the texts to the
 * Javadoc.
 */
public final class FieldDocs {
  private static final Map<String, String> TEXTS =
      resource()
          .lines()
          .collect(
              toMap(
                  line -> line.substring(0, line.indexOf('\t')),
                  line -> line.substring(line.indexOf('\t') + 1)));

  private FieldDocs() {}

  /**
   * The meaning of a record's column, with what a blank stands for; empty if the api does not have
   * it.
   */
  public static String of(Class<?> type, String column) {
    String name = requireNonNull(Cells.columns(type).get(column), column).name();
    Object blank = Defaults.of(type).get(name);
    return TEXTS.getOrDefault(type.getSimpleName() + "." + name, "")
        + (blank == null ? "" : " Blank means " + Cells.text(blank) + ".");
  }

  /** The meaning of a constant. */
  public static String of(Enum<?> constant) {
    return requireNonNull(
        TEXTS.get(constant.getDeclaringClass().getSimpleName() + "." + constant.name()),
        constant.name());
  }

  private static String resource() {
    try (InputStream in = requireNonNull(FieldDocs.class.getResourceAsStream("fields.tsv"))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
