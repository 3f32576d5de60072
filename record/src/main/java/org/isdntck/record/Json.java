package org.isdntck.record;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import org.isdntck.api.internal.BadInput;
import org.isdntck.api.internal.Shape;
import org.isdntck.api.internal.Trees;
import org.jspecify.annotations.Nullable;

/** JSON text to and from the trees of {@link Trees}. */
public final class Json {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .build();
  private static final JSON TREES =
      JSON.builder(FACTORY)
          .disable(JSON.Feature.USE_DEFERRED_MAPS)
          .disable(JSON.Feature.FLUSH_AFTER_WRITE_VALUE)
          .enable(JSON.Feature.WRITE_NULL_PROPERTIES)
          .build();
  private static final JSON PRETTY = TREES.with(JSON.Feature.PRETTY_PRINT_OUTPUT);

  private Json() {}

  /** Parses exactly one value; a fault is a {@link BadInput} with its line and column. */
  public static @Nullable Object parse(String text) {
    try (JsonParser parser = FACTORY.createParser(text)) {
      if (parser.nextToken() == null) {
        throw new BadInput("not JSON: it is empty");
      }
      Object tree = TREES.anyFrom(parser);
      if (parser.nextToken() != null) {
        throw new BadInput("not JSON: more follows the first value");
      }
      return tree;
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      String place =
          at == null
              ? ""
              : (at.getLineNr() > 1 ? " at line " + at.getLineNr() + "," : " at")
                  + " column "
                  + at.getColumnNr();
      throw new BadInput(
          "not JSON"
              + place
              + ": "
              + e.getOriginalMessage().replaceAll("(?s) \\(start marker.*", ""),
          e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A record or tree on one line. */
  public static String line(Object value) {
    return text(TREES, value);
  }

  /** A record or tree, indented. */
  public static String pretty(Object value) {
    return text(PRETTY, value).replace("\r\n", "\n");
  }

  private static String text(JSON style, Object value) {
    try {
      return style.asString(Trees.write(value));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Writes an object with each item of its arrays on a line of its own, which keeps a long file
   * small and easy to diff.
   */
  public static void write(Record value, Writer out) throws IOException {
    try (JsonGenerator json = FACTORY.createGenerator(out)) {
      json.writeStartObject();
      for (Shape.Field field : Shape.of(value.getClass()).fields()) {
        Object member = field.get(value);
        if (member instanceof List<?> items) {
          json.writeArrayFieldStart(field.name());
          for (Object item : items) {
            json.writeRawValue("\n" + line(item));
          }
          json.writeEndArray();
        } else if (member != null) {
          json.writeFieldName(field.name());
          json.writeRawValue(line(member));
        }
      }
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }
}
