package org.isdntck.checks;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.stream.Stream;
import org.isdntck.core.shape.Json;
import org.isdntck.core.shape.Terms;
import org.jspecify.annotations.Nullable;

/** Findings as JSON, one on a line. Nothing is written until there is something to say. */
final class JsonFindings implements FindingWriter {
  private static final int FORMAT = 1;

  private final JsonGenerator json;
  private boolean started;

  JsonFindings(OutputStream out) throws IOException {
    json =
        new JsonFactory()
            .createGenerator(out)
            .setPrettyPrinter(
                new MinimalPrettyPrinter() {
                  @Override
                  public void writeArrayValueSeparator(JsonGenerator target) throws IOException {
                    target.writeRaw(",\n");
                  }
                });
  }

  private void start() throws IOException {
    if (!started) {
      started = true;
      json.writeStartObject();
      json.writeNumberField("format", FORMAT);
      json.writeArrayFieldStart("findings");
    }
  }

  /**
   * Field by field: a list may have ten million findings, and {@link Json} would build a tree for
   * each.
   */
  @Override
  public void finding(Finding finding) throws IOException {
    start();
    json.writeStartObject();
    json.writeNumberField("row", finding.row());
    text("sheet", finding.sheet());
    text("requirement", finding.requirement());
    text("level", Terms.of(finding.level()));
    text("value", finding.value());
    text("message", finding.message());
    text("where", finding.where());
    if (finding.count() != null) {
      json.writeNumberField("count", finding.count());
    }
    json.writeEndObject();
  }

  private void text(String name, @Nullable String value) throws IOException {
    if (value != null) {
      json.writeStringField(name, value);
    }
  }

  @Override
  public void finish(CheckResult result, Findings findings) throws IOException {
    start();
    json.writeEndArray();
    json.writeNumberField("checked", result.checked());
    if (result.analysisDigits() != null) {
      json.writeNumberField("analysisDigits", result.analysisDigits());
    }
    array("notes", findings.notes().stream());
    if (result.paths() != null) {
      array("paths", result.pathVerdicts());
    }
    end();
  }

  private void array(String name, Stream<?> items) throws IOException {
    json.writeArrayFieldStart(name);
    items.forEach(
        item -> {
          try {
            json.writeRawValue(Json.line(item));
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
    json.writeEndArray();
  }

  @Override
  public void abandon(String why) throws IOException {
    if (started) {
      json.writeEndArray();
      text("error", why);
      end();
    }
  }

  private void end() throws IOException {
    json.writeEndObject();
    json.writeRaw('\n');
    json.flush();
  }
}
