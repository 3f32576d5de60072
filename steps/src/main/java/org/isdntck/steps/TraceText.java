package org.isdntck.steps;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.Provisioning;
import org.isdntck.core.Drawing;
import org.isdntck.core.Edge;
import org.isdntck.core.protocol.Flows;
import org.isdntck.core.shape.Cells;

/** GVNS flows as evidence shows them. */
final class TraceText {
  private TraceText() {}

  /** The flows that were sent, then the data that bears on them. */
  static String sent(List<Flow> flows, Provisioning data) {
    List<String> lines = new ArrayList<>(flows.stream().map(Flows::describe).toList());
    Map<String, String> service = RequestText.unusual(data, "mechanism");
    lines.add(
        "Type " + data.mechanism() + (service.isEmpty() ? "" : ", " + Cells.describe(service)));
    List<String> values =
        flows.stream().flatMap(flow -> flow.elements().values().stream()).toList();
    List<Provisioning.Location> named =
        data.locations().stream()
            .filter(
                location ->
                    Stream.of(location.privateNumber(), location.publicNumber(), location.tnrn())
                        .anyMatch(
                            number -> values.stream().anyMatch(value -> value.endsWith(number))))
            .toList();
    named.forEach(location -> lines.add("location: " + Cells.describe(location)));
    data.providers().stream()
        .filter(
            provider ->
                named.stream().anyMatch(location -> location.provider().equals(provider.id()))
                    || values.contains(provider.id()))
        .forEach(provider -> lines.add("provider: " + Cells.describe(provider)));
    data.groups().stream()
        .filter(group -> Cells.row(group).size() > 1)
        .forEach(group -> lines.add("user group: " + Cells.describe(group)));
    data.subgroups().forEach(subgroup -> lines.add("subgroup: " + Cells.describe(subgroup)));
    return String.join("\n", lines);
  }

  static Drawing drawing(List<Flow> trace, BitSet byProduct, int offending) {
    List<Edge> edges = new ArrayList<>();
    boolean severalCalls = trace.stream().map(Flow::call).distinct().count() > 1;
    for (Flow flow : trace) {
      Edge.Mark sender = byProduct.get(edges.size()) ? Edge.Mark.PLAIN : Edge.Mark.STAND_IN;
      String label =
          (severalCalls ? "call " + flow.call() + ": " : "")
              + Flows.name(flow.type())
              + (flow.rejected() ? " (rejection)" : "");
      edges.add(
          new Edge(
              Flows.name(flow.from()),
              Flows.name(flow.to()),
              label,
              Cells.describe(Flows.cells(flow)),
              edges.size() == offending ? Edge.Mark.OFFENDING : sender,
              null));
    }
    return new Drawing(true, edges);
  }

  /** Flows by their names and receivers. */
  static String brief(List<Flow> flows) {
    return flows.isEmpty()
        ? "nothing"
        : flows.stream()
            .map(
                flow ->
                    Flows.name(flow.type())
                        + (flow.rejected() ? " (rejection)" : "")
                        + " to "
                        + Flows.name(flow.to()))
            .collect(joining(", "));
  }
}
