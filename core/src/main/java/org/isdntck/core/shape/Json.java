package org.isdntck.core.shape;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import org.isdntck.core.BadInput;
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
          .enable(JSON.Feature.WRITE_NULL_PROPERTIES)
          .build();

  private static final int BATCH = 512;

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
              + e.getOriginalMessage().replaceAll("(?s)( \\(start marker|: enable `).*", ""),
          e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A record for people to edit. */
  public static String indented(Record value) throws IOException {
    return TREES.with(JSON.Feature.PRETTY_PRINT_OUTPUT).asString(Trees.write(value)) + "\n";
  }

  /** A record or tree on one line. */
  public static String line(Object value) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(text)) {
      // Half of a surrogate pair has no UTF-8 form, so it would not survive a file unescaped.
      TREES.write(Trees.write(value), json.setHighestNonEscapedChar(Character.MIN_SURROGATE - 1));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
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
          for (int first = 0; first < items.size(); first += BATCH) {
            for (String line :
                items.subList(first, Math.min(items.size(), first + BATCH)).parallelStream()
                    .map(Json::line)
                    .toList()) {
              json.writeRawValue("\n" + line);
            }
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
