package org.isdntck.cli;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.isdntck.cases.PicsForm;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.shape.Json;
import org.isdntck.core.suite.Suite;
import org.isdntck.live.config.SwitchConfig;
import org.isdntck.reference.CurrentSuite;
import org.isdntck.reference.Reference;
import org.isdntck.runner.adapter.AdapterServer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the published schemas to the Java records. With -Dupdate it rewrites them. */
class SchemaTest {
  private static final Suite SUITE = CurrentSuite.load();
  private static final Path DOCS = Cli.ROOT.resolve("docs");

  static void holdsOrUpdate(Path file, String right) throws IOException {
    if (System.getProperty("update") != null) {
      Files.createDirectories(file.getParent());
      Files.writeString(file, right);
    }
    assertThat(Files.readString(file))
        .as("%s is out of date; -Dupdate rewrites it", file)
        .isEqualTo(right);
  }

  private static List<String> errors(Object schema, Object value) {
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
        .getSchema(Json.line(schema))
        .validate(Json.line(value), InputFormat.JSON)
        .stream()
        .map(Object::toString)
        .toList();
  }

  private static Map<?, ?> published(String name) throws IOException {
    return (Map<?, ?>) Json.parse(Files.readString(DOCS.resolve("schemas/" + name)));
  }

  @BeforeAll
  static void theSchemasAreThoseOfTheRecords() throws IOException {
    for (Map.Entry<String, Map<String, Object>> schema :
        Map.of(
                "protocol.openrpc.json",
                Schemas.protocol(),
                "results.schema.json",
                Schemas.of("results.json of isdn-tck run", RunRecord.class),
                "switch.schema.json",
                Schemas.of("A test configuration for isdn-tck run --switch", SwitchConfig.class),
                "findings.schema.json",
                Schemas.findings(),
                "pics.schema.json",
                Schemas.of("A PICS for isdn-tck run", PicsForm.Statement.class))
            .entrySet()) {
      holdsOrUpdate(
          DOCS.resolve("schemas/" + schema.getKey()),
          new ObjectMapper()
                  .writerWithDefaultPrettyPrinter()
                  .writeValueAsString(schema.getValue())
                  .replace("\r", "")
                  .replace("\" : ", "\": ")
              + "\n");
    }
  }

  @Test
  void theTemplatesExplainFieldsAsTheJavadocDoes() throws IOException {
    holdsOrUpdate(
        Cli.ROOT.resolve("core/src/main/resources/org/isdntck/core/protocol/fields.tsv"),
        new TreeMap<>(Javadocs.DOCS)
            .entrySet().stream()
                .filter(
                    doc ->
                        doc.getKey()
                            .matches(
                                "(Address|Destination|Dialling|Element|Exchange|ExchangeKind|Facility|Iam|IncomingCall|Installation|Laboratory|Line|SubscriberLine|SwitchLink|RouteList|Trunk|Location|Mechanism|NetworkPath|NumberingPlan|Provider|Provisioning|Role|Route|Service|Setup|Supplementary|UserGroup)\\.\\w+"))
                .map(doc -> doc.getKey() + "\t" + doc.getValue() + "\n")
                .collect(joining()));
  }

  @Test
  void whatWeWriteFitsItsSchema(@TempDir Path folder) throws IOException {
    Cli.run(
            "run",
            "--tags",
            "E172-B-2 or Q85-F6.3",
            "--reports",
            "json",
            "--out",
            folder.resolve("r"))
        .exits(0);
    assertThat(
            errors(
                published("results.schema.json"),
                Json.parse(Files.readString(folder.resolve("r/results.json")))))
        .isEmpty();
    assertThat(errors(published("results.schema.json"), Map.of("format", 1))).isNotEmpty();
    Cli.run("template", "network", folder.resolve("n.xlsx"));
    assertThat(
            errors(
                published("findings.schema.json"),
                Cli.run("check", "network", folder.resolve("n.xlsx"), "--json").json()))
        .isEmpty();
  }

  @Test
  void theGuideHasATrueWorkedExchangeForEachMethod() throws IOException {
    Map<?, ?> protocol = published("protocol.openrpc.json");
    Map<Object, Map<?, ?>> methods =
        ((List<?>) protocol.get("methods"))
            .stream()
                .map(method -> (Map<?, ?>) method)
                .collect(toMap(method -> method.get("name"), method -> method));
    AdapterServer reference =
        new AdapterServer(new Reference(SUITE), new PrintWriter(new StringWriter()));
    List<Object> shown = new ArrayList<>();
    Pattern.compile("(?ms)^→ (.*?)^← (.*?)^(?=```|→)")
        .matcher(Files.readString(DOCS.resolve("protocol.md")))
        .results()
        .forEach(
            exchange -> {
              Map<?, ?> request = (Map<?, ?>) Json.parse(exchange.group(1));
              Map<?, ?> response = (Map<?, ?>) Json.parse(exchange.group(2));
              shown.add(request.get("method"));
              Map<Object, Object> schema =
                  new HashMap<>(
                      (Map<?, ?>)
                          ((Map<?, ?>) methods.get(request.get("method")).get("result"))
                              .get("schema"));
              assertThat(
                      errors(
                          Map.of(
                              "allOf", List.of(schema), "components", protocol.get("components")),
                          response.get("result")))
                  .isEmpty();
              if (!request.get("method").equals("initialize")) {
                assertThat(Json.parse(reference.respond(exchange.group(1)))).isEqualTo(response);
              }
            });
    assertThat(new HashSet<>(shown)).isEqualTo(methods.keySet());
  }
}
