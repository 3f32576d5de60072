package org.isdntck.inputs;

import static java.util.Map.entry;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static org.isdntck.core.Texts.orEmpty;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.isdntck.api.q85.Element;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.FlowType;
import org.isdntck.api.q85.Party;
import org.isdntck.core.BadInput;
import org.isdntck.core.protocol.FieldDocs;
import org.isdntck.core.protocol.Flows;
import org.isdntck.core.shape.Cells;
import org.isdntck.core.shape.Terms;
import org.jspecify.annotations.Nullable;

/** GVNS flows as rows of a table and as JSON, in whatever spelling people give them. */
public final class FlowRows {
  /** The columns without which a table is no trace. */
  public static final List<String> REQUIRED = List.of("call", "flow", "from", "to");

  /** All the columns of a trace. */
  public static final List<String> COLUMNS =
      Stream.of(REQUIRED, List.of("rejected", "network"), Terms.all(Element.class))
          .flatMap(Collection::stream)
          .toList();

  private static final Set<Element> NUMBERS =
      EnumSet.of(
          Element.CLI,
          Element.UNVERIFIED_CLI,
          Element.DIALLED,
          Element.ROUTING,
          Element.TNRN,
          Element.ALTERNATE);
  private static final Map<Element, List<String>> CHOICES =
      Map.ofEntries(
          entry(Element.ON_NET, List.of("on-net", "off-net", "no-information")),
          entry(Element.TRANSIT, List.of("yes", "no")),
          entry(Element.PROMPT, List.of("yes")),
          entry(Element.ACCESS, List.of("dedicated", "switched")));

  private FlowRows() {}

  /** The values of an element, if it has a fixed list. */
  private static List<String> choices(Element element) {
    return CHOICES.getOrDefault(element, List.of());
  }

  private static boolean isWorded(String column) {
    return List.of("flow", "from", "to", "rejected").contains(column)
        || CHOICES.keySet().stream().anyMatch(element -> Terms.of(element).equals(column));
  }

  /** The flow in a row; a fault is bad input that names the column. */
  public static Flow fromRow(TableLine line, String call) {
    Map<String, String> cells = new HashMap<>();
    for (String column : COLUMNS) {
      String text =
          isWorded(column) ? line.mapping().anyTerm(line.text(column), COLUMNS) : line.text(column);
      cells.put(
          column,
          line.isNumeric(column) || text.startsWith("#")
              ? named(column, () -> TableLine.known(text, line.isNumeric(column)).text())
              : text);
    }
    cells.put("call", call);
    return flow(cells);
  }

  /**
   * The flow in a JSON object: as the adapter protocol has it, or with its elements beside the
   * other fields.
   */
  public static Flow fromJson(@Nullable Object tree) {
    if (!(tree instanceof Map<?, ?> fields)
        || (fields.get("elements") != null && !(fields.get("elements") instanceof Map<?, ?>))) {
      throw new BadInput("a flow is one JSON object on a line, and its elements are an object");
    }
    Map<String, String> cells = new HashMap<>();
    for (Map<?, ?> members :
        fields.get("elements") instanceof Map<?, ?> elements
            ? List.of(fields, elements)
            : List.<Map<?, ?>>of(fields)) {
      members.forEach(
          (name, value) -> {
            String column = Vocabulary.find(name.toString(), COLUMNS);
            if (column != null
                && (value instanceof Collection<?>
                    || value instanceof Map<?, ?>
                    || (value instanceof Double number && number % 1 != 0))) {
              throw new BadInput(name + " must be a string");
            }
            if (column != null) {
              cells.put(
                  column,
                  value instanceof Double number
                      ? BigDecimal.valueOf(number).toBigInteger().toString()
                      : Words.tidy(Cells.text(value)));
            }
          });
    }
    return flow(cells);
  }

  private static Flow flow(Map<String, String> cells) {
    UnaryOperator<String> text = column -> cells.getOrDefault(column, "");
    for (String column : REQUIRED) {
      if (text.apply(column).isEmpty()) {
        throw new BadInput(column + " is missing");
      }
    }
    Map<Element, String> elements = new EnumMap<>(Element.class);
    for (Element element : Element.values()) {
      String value = text.apply(Terms.of(element));
      if (!value.isEmpty() && !value.equals("-") && !value.equals("\u2013")) {
        elements.put(element, named(Terms.of(element), () -> value(element, value)));
      }
    }
    return new Flow(
        text.apply("call"),
        type(text.apply("flow")),
        party("from", text.apply("from")),
        party("to", text.apply("to")),
        named("rejected", () -> Vocabulary.isYes(text.apply("rejected"))),
        text.apply("network").isEmpty() ? null : text.apply("network"),
        elements);
  }

  /** A value that is on no list is kept as it is, for the checker to judge. */
  private static String value(Element element, String text) {
    if (!NUMBERS.contains(element)) {
      return requireNonNullElse(Vocabulary.find(text, choices(element)), text);
    }
    String bare = TableLine.known(text, false).bare();
    return TypedNumber.isDigits(bare) ? bare : text;
  }

  /** The type with this name, in English or as the French text has it. */
  public static FlowType type(String name) {
    FlowType type =
        Flows.type(
            Words.key(name)
                .replaceFirst("(dem(ande)?|request)(ind)?$", "req")
                .replaceFirst("(rep(onse)?|response)(conf)?$", "resp"));
    if (type == null) {
      throw new BadInput(
          "flow: '"
              + name
              + "' is not one of "
              + Stream.of(FlowType.values()).map(Flows::name).collect(joining(", ")));
    }
    return type;
  }

  private static Party party(String column, String name) {
    return named(
        column, () -> Terms.parse(Party.class, Vocabulary.require(name, Terms.all(Party.class))));
  }

  private static <T> T named(String column, Supplier<T> reader) {
    try {
      return reader.get();
    } catch (BadInput e) {
      throw new BadInput(column + ": " + e.getMessage(), e);
    }
  }

  /** A flow as a row. */
  public static Map<String, String> row(Flow flow) {
    Map<String, String> row = new HashMap<>();
    flow.elements().forEach((element, value) -> row.put(Terms.of(element), value));
    row.putAll(
        Map.ofEntries(
            entry("call", flow.call()),
            entry("flow", Flows.name(flow.type())),
            entry("from", Flows.name(flow.from())),
            entry("to", Flows.name(flow.to())),
            entry("rejected", flow.rejected() ? "yes" : ""),
            entry("network", orEmpty(flow.network()))));
    return row;
  }

  /** The columns of a flow after its call, for a template. */
  public static List<TemplateWriter.Heading> headings() {
    List<String> parties = Stream.of(Party.values()).map(Flows::name).toList();
    List<TemplateWriter.Heading> headings =
        new ArrayList<>(
            List.of(
                new TemplateWriter.Heading(
                    "flow",
                    "The information flow, or a basic-call event.",
                    Stream.of(FlowType.values()).map(Flows::name).toList(),
                    false),
                new TemplateWriter.Heading("from", "Its sender.", parties, false),
                new TemplateWriter.Heading("to", "Its receiver.", parties, false),
                new TemplateWriter.Heading(
                    "rejected",
                    "In a response: whether it rejects the call.",
                    List.of("yes", "no"),
                    false),
                TemplateWriter.Heading.of(
                    "network", "In INFORM 1 from FE5: the provider that it is sent to.")));
    Stream.of(Element.values())
        .forEach(
            element ->
                headings.add(
                    new TemplateWriter.Heading(
                        Terms.of(element),
                        FieldDocs.of(element) + " Blank if the flow lacks it.",
                        choices(element),
                        false)));
    return headings;
  }
}
