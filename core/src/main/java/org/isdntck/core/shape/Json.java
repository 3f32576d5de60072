package org.isdntck.core.shape;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.jr.ob.JSON;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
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
    return new String(utf8(value), UTF_8);
  }

  /** As {@link #line}, for a file. */
  public static byte[] utf8(Object value) {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    try (JsonGenerator json = FACTORY.createGenerator(text)) {
      // Half of a surrogate pair has no UTF-8 form, so it would not survive a file unescaped.
      emit(value, json.setHighestNonEscapedChar(Character.MIN_SURROGATE - 1));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toByteArray();
  }

  /** Writes what {@link Trees#write} would give, without making that tree: a run has megabytes. */
  private static void emit(@Nullable Object value, JsonGenerator json) throws IOException {
    if (value instanceof String text) {
      json.writeString(text);
    } else if (value instanceof Boolean flag) {
      json.writeBoolean(flag);
    } else if (value instanceof Integer number) {
      json.writeNumber(number);
    } else if (value instanceof Enum<?> constant) {
      json.writeString(Terms.of(constant));
    } else if (value instanceof Record) {
      json.writeStartObject();
      for (Shape.Field field : Shape.of(value.getClass()).fields()) {
        Object member = field.get(value);
        if (member != null) {
          json.writeFieldName(field.encodedName());
          emit(member, json);
        }
      }
      json.writeEndObject();
    } else if (value instanceof RecordTree tree) {
      emit(tree.record(), json);
    } else if (value instanceof LinkedHashMap<?, ?> members) {
      json.writeStartObject();
      for (Map.Entry<?, ?> member : members.entrySet()) {
        json.writeFieldName(Trees.write(member.getKey()).toString());
        emit(member.getValue(), json);
      }
      json.writeEndObject();
    } else if (value instanceof List<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        emit(item, json);
      }
      json.writeEndArray();
    } else if (value instanceof Set<?> members) {
      emit(members.isEmpty() ? List.of() : Trees.write(members), json);
    } else {
      TREES.write(value == null ? null : Trees.write(value), json);
    }
  }

  /**
   * Writes an object with each item of its arrays on a line of its own, which keeps a long file
   * small and easy to diff.
   *
   * @param lineOf gives what {@link #utf8} would, perhaps sooner
   */
  public static void write(Record value, OutputStream out, Function<Object, byte[]> lineOf)
      throws IOException {
    char before = '{';
    for (Shape.Field field : Shape.of(value.getClass()).fields()) {
      Object member = field.get(value);
      if (member != null) {
        out.write(before);
        before = ',';
        out.write(utf8(field.name()));
        out.write(':');
        if (member instanceof List<?> items) {
          writeLines(items, out, lineOf);
        } else {
          out.write(utf8(member));
        }
      }
    }
    out.write("}\n".getBytes(UTF_8));
  }

  private static void writeLines(List<?> items, OutputStream out, Function<Object, byte[]> lineOf)
      throws IOException {
    out.write('[');
    String before = "\n";
    for (int first = 0; first < items.size(); first += BATCH) {
      List<?> some = items.subList(first, Math.min(items.size(), first + BATCH));
      for (byte[] line : some.parallelStream().map(lineOf).toList()) {
        out.write(before.getBytes(UTF_8));
        out.write(line);
        before = ",\n";
      }
    }
    out.write(']');
  }
}
