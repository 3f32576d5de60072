package org.isdntck.cli;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.isdntck.cli.Javadocs.DOCS;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.isdntck.checks.Finding;
import org.isdntck.checks.PathVerdict;
import org.isdntck.core.Version;
import org.isdntck.core.protocol.Operations;
import org.isdntck.core.shape.Shape;
import org.isdntck.core.shape.Terms;
import org.isdntck.runner.adapter.Handshake;

/** Builds the published schemas from the records and their Javadoc. */
final class Schemas {
  private final Map<String, Object> definitions = new TreeMap<>();
  private final String pointer;

  private Schemas(String pointer) {
    this.pointer = pointer;
  }

  static Map<String, Object> object(Object... pairs) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      if (pairs[i + 1] != null) {
        object.put((String) pairs[i], pairs[i + 1]);
      }
    }
    return object;
  }

  private Map<String, Object> of(java.lang.reflect.Type type) {
    Class<?> raw = Shape.rawOf(type);
    if (raw.isRecord() || raw.isEnum()) {
      String name = raw.getSimpleName();
      definitions.put(
          name,
          raw.isEnum()
              ? object(
                  "description",
                  DOCS.get(name)
                      + Stream.of((Enum<?>[]) raw.getEnumConstants())
                          .filter(constant -> DOCS.containsKey(name + "." + constant.name()))
                          .map(
                              constant ->
                                  "\n- "
                                      + Terms.of(constant)
                                      + ": "
                                      + DOCS.get(name + "." + constant.name()))
                          .collect(joining()),
                  "enum",
                  List.copyOf(Terms.all(raw)))
              : record(raw));
      return object("$ref", pointer + name);
    }
    if (Collection.class.isAssignableFrom(raw)) {
      return object("type", "array", "items", of(Shape.argument(type, 0)));
    }
    if (raw == Map.class) {
      Class<?> keys = Shape.rawOf(Shape.argument(type, 0));
      return !keys.isEnum()
          ? object("type", "object", "additionalProperties", of(Shape.argument(type, 1)))
          : object(
              "type",
              "object",
              "properties",
              Stream.of((Enum<?>[]) keys.getEnumConstants())
                  .collect(
                      toMap(
                          Terms::of,
                          key ->
                              object(
                                  "description",
                                  DOCS.get(keys.getSimpleName() + "." + key.name()),
                                  "type",
                                  List.of("string", "null")),
                          (one, other) -> one,
                          LinkedHashMap::new)));
    }
    return raw == Object.class
        ? object()
        : object(
            "type",
            raw == String.class
                ? "string"
                : raw == boolean.class || raw == Boolean.class ? "boolean" : "integer");
  }

  private Map<String, Object> field(Class<?> owner, Shape.Field field) {
    Map<String, Object> schema =
        object("description", DOCS.get(owner.getSimpleName() + "." + field.slot().getName()));
    schema.putAll(
        field.required()
            ? of(field.type())
            : object("anyOf", List.of(of(field.type()), object("type", "null"))));
    return schema;
  }

  private Map<String, Object> record(Class<?> type) {
    List<Shape.Field> fields = Shape.of(type).fields();
    return object(
        "description",
        DOCS.get(type.getSimpleName()),
        "type",
        "object",
        "required",
        fields.stream().filter(Shape.Field::required).map(Shape.Field::name).toList(),
        "properties",
        fields.stream()
            .collect(
                toMap(
                    Shape.Field::name,
                    field -> field(type, field),
                    (one, other) -> one,
                    LinkedHashMap::new)));
  }

  private Map<String, Object> document(String title, Map<String, Object> root) {
    Map<String, Object> document =
        object("$schema", "http://json-schema.org/draft-07/schema#", "title", title);
    document.putAll(root);
    document.put("definitions", definitions);
    return document;
  }

  static Map<String, Object> of(String title, Class<?> root) {
    Schemas schemas = new Schemas("#/definitions/");
    return schemas.document(title, schemas.record(root));
  }

  static Map<String, Object> findings() {
    Schemas schemas = new Schemas("#/definitions/");
    return schemas.document(
        "Findings of isdn-tck check",
        object(
            "type",
            "object",
            "required",
            List.of("format", "findings"),
            "oneOf",
            List.of(object("required", List.of("checked")), object("required", List.of("error"))),
            "properties",
            object(
                "format",
                object("const", 1),
                "findings",
                object("type", "array", "items", schemas.of(Finding.class)),
                "checked",
                object(
                    "description",
                    "The numbers, rows, routes, flows or set-up messages that were judged.",
                    "type",
                    "integer"),
                "analysisDigits",
                object(
                    "description",
                    "For check plan --by: the digits after the country code that tell the labels"
                        + " apart.",
                    "type",
                    "integer"),
                "notes",
                object(
                    "description",
                    "How the file was read, and remarks that are no violation.",
                    "type",
                    "array",
                    "items",
                    object("type", "string")),
                "paths",
                object(
                    "description",
                    "For check network.",
                    "type",
                    "array",
                    "items",
                    schemas.of(PathVerdict.class)),
                "error",
                object(
                    "description",
                    "Why the check stopped part way, with exit status 2.",
                    "type",
                    "string"))));
  }

  static Map<String, Object> protocol() {
    Schemas schemas = new Schemas("#/components/schemas/");
    List<Object> methods =
        new ArrayList<>(
            List.of(
                schemas.method(
                    "initialize",
                    "Asks who the adapter is and what it claims. Sent first, and again after a"
                        + " restart.",
                    Handshake.Hello.class,
                    Handshake.Introduction.class)));
    for (String name : List.of("reset", "shutdown")) {
      methods.add(
          object(
              "name",
              name,
              "summary",
              DOCS.get(name + "()"),
              "params",
              List.of(),
              "result",
              object("name", "result", "schema", object())));
    }
    Operations.ALL.forEach(
        operation ->
            methods.add(
                schemas.method(
                    operation.name(),
                    DOCS.get(operation.name().replaceFirst(".*\\.", "") + "()"),
                    operation.request(),
                    operation.answer())));
    return object(
        "openrpc",
        "1.3.2",
        "info",
        object("title", "isdn-tck adapter protocol", "version", Integer.toString(Version.PROTOCOL)),
        "methods",
        methods,
        "components",
        object("schemas", schemas.definitions));
  }

  private Map<String, Object> method(
      String name, String summary, Class<?> request, Class<?> answer) {
    of(request);
    return object(
        "name",
        name,
        "summary",
        summary,
        "paramStructure",
        "by-name",
        "params",
        Shape.of(request).fields().stream()
            .sorted(Comparator.comparing(field -> !field.required()))
            .map(
                field ->
                    object(
                        "name",
                        field.name(),
                        "required",
                        field.required(),
                        "schema",
                        field(request, field)))
            .toList(),
        "result",
        object("name", "result", "schema", of(answer)));
  }
}
