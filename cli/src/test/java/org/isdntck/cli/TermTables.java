package org.isdntck.cli;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.isdntck.api.Claims;
import org.isdntck.api.q85.Element;
import org.isdntck.core.protocol.Need;
import org.isdntck.core.protocol.Operations;
import org.isdntck.core.protocol.UniqueKeys;
import org.isdntck.core.shape.Shape;
import org.isdntck.core.shape.Terms;
import org.isdntck.core.suite.Catalogue;
import org.isdntck.core.suite.RecordedReading;

/** The manual's lists of values, keys, terms and options, made from the code and the catalogue. */
final class TermTables {
  private TermTables() {}

  static String terms(Catalogue catalogue) {
    return "## Terms\n\n"
        + "The text leaves these points open, so the protocol settles them. A failure that"
        + " rests on one names it.\n\n"
        + catalogue.readings().stream()
            .filter(RecordedReading::isTerm)
            .map(term -> "- **" + term.name() + ".** " + term.text() + "\n")
            .collect(joining())
        + "\n"
        + "## Keys\n\n"
        + "No two rows of a table share a value in these fields. Rows may share anything else: two"
        + " providers a country, and two\n"
        + "groups a line or a terminating number.\n\n"
        + "| row | unique | among |\n"
        + "|---|---|---|\n"
        + UniqueKeys.ALL.stream()
            .map(
                key ->
                    "| `"
                        + key.row().getSimpleName()
                        + "` | "
                        + key.fields().stream()
                            .map(field -> "`" + field + "`")
                            .collect(joining(", "))
                        + (key.fields().size() > 1 ? ", taken together" : "")
                        + " | "
                        + (key.within() == null
                            ? "all rows"
                            : "rows with the same `" + key.within() + "`")
                        + " |\n")
            .collect(joining());
  }

  static String values() {
    StringBuilder text =
        new StringBuilder("## Values\n\nThese are the terms that fields and claims take.\n");
    Stream<Class<?>> records =
        Stream.concat(
            Stream.of(Claims.class),
            Operations.ALL.stream()
                .flatMap(operation -> Stream.of(operation.request(), operation.answer())));
    Stream.concat(
            records.flatMap(record -> Shape.allFields(record).stream()).map(Shape.Field::item),
            Stream.of(Element.class))
        .filter(Class::isEnum)
        .distinct()
        .forEach(type -> text.append(values(type)));
    return text.toString();
  }

  private static String values(Class<?> type) {
    String name = type.getSimpleName();
    List<Enum<?>> constants =
        Stream.of(type.getEnumConstants()).<Enum<?>>map(constant -> (Enum<?>) constant).toList();
    String heading = "\n**" + name + ".** " + Javadocs.DOCS.get(name);
    if (constants.stream()
        .noneMatch(constant -> Javadocs.DOCS.containsKey(name + "." + constant.name()))) {
      return heading
          + " "
          + constants.stream()
              .map(constant -> "`" + Terms.of(constant) + "`")
              .collect(joining(", "))
          + ".\n";
    }
    return heading
        + "\n\n| value | meaning |\n|---|---|\n"
        + constants.stream()
            .map(
                constant ->
                    "| `"
                        + Terms.of(constant)
                        + "` | "
                        + Javadocs.DOCS.getOrDefault(
                            name + "." + constant.name(), "An information flow.")
                        + " |\n")
            .collect(joining());
  }

  static String options(Catalogue catalogue) {
    return "## Options\n\n"
        + "Claim an option by its id. You are asked about it only if you do.\n\n"
        + "| id | for the role | also needs | meaning |\n"
        + "|---|---|---|---|\n"
        + catalogue.options().stream()
            .map(catalogue::get)
            .map(
                option ->
                    "| `"
                        + option.id()
                        + "` | "
                        + String.join(" or ", option.roles()).replace("call", "any entity")
                        + " | "
                        + option.needs().stream().map(Need::inWords).collect(joining("; "))
                        + " | "
                        + option.text()
                        + " |\n")
            .collect(joining());
  }
}
