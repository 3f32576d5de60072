package org.isdntck.reports.draw;

import org.isdntck.core.Drawing;
import org.isdntck.core.Edge;
import org.isdntck.core.record.FailureText;

/**
 * Builds an SVG image. All text is escaped, and styles are attributes, so that it can stand alone
 * or in a page.
 */
public final class Svg {
  private final StringBuilder shapes = new StringBuilder();

  Svg() {}

  /** The picture of a test or a network. */
  public static String of(Drawing drawing) {
    return drawing.sequence()
        ? SequenceDiagram.draw(drawing.edges())
        : NetworkDiagram.draw(drawing.edges());
  }

  static String colour(Edge.Mark mark) {
    return switch (mark) {
      case OFFENDING -> "#b3261e";
      case TAKEN -> "#0b57d0";
      case STAND_IN, UNAVAILABLE -> "#667085";
      case PLAIN -> "#1d2939";
    };
  }

  /** A line whose mark shows in its dash and width as well as in its colour. */
  void line(String path, Edge.Mark mark, String tooltip) {
    boolean bold = mark == Edge.Mark.OFFENDING || mark == Edge.Mark.TAKEN;
    boolean dashed = mark == Edge.Mark.STAND_IN || mark == Edge.Mark.UNAVAILABLE;
    shapes
        .append("<path d=\"")
        .append(path)
        .append("\" fill=\"none\" stroke=\"")
        .append(colour(mark))
        .append(bold ? "\" stroke-width=\"3" : "")
        .append(dashed ? "\" stroke-dasharray=\"5 3" : "")
        .append("\"><title>")
        .append(escape(tooltip))
        .append("</title></path>");
  }

  void shape(String path, String fill, String stroke) {
    shapes
        .append("<path d=\"")
        .append(path)
        .append("\" fill=\"")
        .append(fill)
        .append("\" stroke=\"")
        .append(stroke)
        .append("\"/>");
  }

  void box(int x, int y, String label) {
    int half = Math.max(24, 4 * label.length() + 8);
    shape(
        "M" + (x - half) + " " + (y - 13) + "h" + 2 * half + "v26h" + -2 * half + "z",
        "#f2f4f7",
        "#1d2939");
    text(x, y + 4, "middle", 12, "#1d2939", label);
  }

  void text(int x, int y, String anchor, int size, String colour, String text) {
    shapes
        .append("<text x=\"")
        .append(x)
        .append("\" y=\"")
        .append(y)
        .append("\" paint-order=\"stroke\" stroke=\"#fff\" stroke-width=\"3\" text-anchor=\"")
        .append(anchor)
        .append("\" font-size=\"")
        .append(size)
        .append("\" fill=\"")
        .append(colour)
        .append("\">")
        .append(escape(text))
        .append("</text>");
  }

  String finish(int width, int height, String label) {
    return "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" aria-label=\""
        + label
        + "\" font-family=\"sans-serif\" width=\""
        + width
        + "\" height=\""
        + height
        + "\" viewBox=\"0 0 "
        + width
        + " "
        + height
        + "\"><rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>"
        + shapes
        + "</svg>";
  }

  private static String escape(String text) {
    return freemarker.template.utility.StringUtil.XMLEnc(FailureText.printable(text));
  }
}
