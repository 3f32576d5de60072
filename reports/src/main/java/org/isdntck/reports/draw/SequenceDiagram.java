package org.isdntck.reports.draw;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isdntck.core.Edge;

/** Flows or messages from top to bottom, with what they carry at the side. */
final class SequenceDiagram {
  private static final List<String> ORDER =
      List.of("caller", "FE2", "FE1", "FE5", "FE3", "FE4", "called");
  private static final int COLUMN = 125;
  private static final int ROW = 36;
  private static final int LEFT = 60;
  private static final Pattern WRAP = Pattern.compile("\\S.{0,68}(?:,|$)|\\S.{0,68}");

  private SequenceDiagram() {}

  static String draw(List<Edge> flows) {
    List<String> named =
        flows.stream().flatMap(flow -> Stream.of(flow.from(), flow.to())).distinct().toList();
    List<String> parties =
        ORDER.containsAll(named) ? ORDER.stream().filter(named::contains).toList() : named;
    int side = LEFT + COLUMN * (parties.size() - 1) + 45;
    int height = 80 + ROW * flows.size();
    Svg svg = new Svg();
    for (String party : parties) {
      int x = LEFT + COLUMN * parties.indexOf(party);
      svg.shape("M" + x + " 30V" + (height - 30), "none", "#d0d5dd");
      svg.box(x, 18, party);
    }
    int y = 28;
    for (Edge flow : flows) {
      y += ROW;
      int from = LEFT + COLUMN * parties.indexOf(flow.from());
      int to = LEFT + COLUMN * parties.indexOf(flow.to());
      int back = to > from ? -9 : 9;
      String colour = Svg.colour(flow.mark());
      svg.line("M" + from + " " + y + "H" + to, flow.mark(), flow.detail());
      svg.shape("M" + to + " " + y + "l" + back + " -4v8z", colour, colour);
      svg.text(
          (from + to) / 2,
          y - 6,
          "middle",
          11,
          colour,
          (flow.mark() == Edge.Mark.OFFENDING ? "✗ " : "") + flow.label());
      int line = y - 12;
      for (MatchResult part : WRAP.matcher(flow.detail()).results().limit(3).toList()) {
        svg.text(side, line, "start", 10, colour, part.group());
        line += 11;
      }
    }
    if (flows.stream().anyMatch(edge -> edge.mark() == Edge.Mark.STAND_IN)) {
      svg.text(
          10,
          height - 8,
          "start",
          10,
          "#667085",
          "Solid: sent by the product. Dashed: sent by the suite.");
    }
    return svg.finish(side + 400, height, "sequence diagram");
  }
}
