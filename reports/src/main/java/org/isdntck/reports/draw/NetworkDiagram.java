package org.isdntck.reports.draw;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.isdntck.core.Edge;

/**
 * Exchanges and routes: in columns by distance from the first while they are few, and on a circle
 * when they are many.
 */
final class NetworkDiagram {
  private static final int FEW_ROUTES = 16;
  private static final int COLUMN = 230;
  private static final int ROW = 130;
  private static final int BOW = 84;

  private record Point(int x, int y) {}

  private NetworkDiagram() {}

  static String draw(List<Edge> routes) {
    Map<String, Integer> depths = new LinkedHashMap<>();
    for (Edge route : routes) {
      depths.putIfAbsent(route.to(), depths.computeIfAbsent(route.from(), name -> 0) + 1);
    }
    boolean few = routes.size() <= FEW_ROUTES;
    Map<String, List<Edge>> parallel =
        routes.stream()
            .collect(
                groupingBy(
                    route ->
                        route.from().compareTo(route.to()) < 0
                            ? route.from() + "\n" + route.to()
                            : route.to() + "\n" + route.from(),
                    LinkedHashMap::new,
                    Collectors.toList()));
    int margin = 50 + BOW / 4 * parallel.values().stream().mapToInt(List::size).max().orElse(0);
    Map<String, Point> places = few ? columns(depths, margin) : circle(depths.keySet());
    Svg svg = new Svg();
    parallel.values().forEach(bundle -> drawBundle(svg, bundle, places, few));
    places.forEach((name, at) -> svg.box(at.x(), at.y(), name));
    return svg.finish(
        places.values().stream().mapToInt(Point::x).max().orElse(0) + 80,
        places.values().stream().mapToInt(Point::y).max().orElse(0) + margin,
        "network diagram");
  }

  /** The routes between two exchanges, bowed apart. */
  private static void drawBundle(
      Svg svg, List<Edge> bundle, Map<String, Point> places, boolean few) {
    Point a = requireNonNull(places.get(bundle.get(0).from()));
    Point b = requireNonNull(places.get(bundle.get(0).to()));
    double length = Math.max(1, Math.hypot(b.x() - a.x(), b.y() - a.y()));
    for (int i = 0; i < bundle.size(); i++) {
      Edge route = bundle.get(i);
      double bow = (i - (bundle.size() - 1) / 2.0) * (few ? BOW : 8);
      int dx = (int) (-bow * (b.y() - a.y()) / length);
      int dy = (int) (bow * (b.x() - a.x()) / length);
      Point middle = new Point((a.x() + b.x()) / 2, (a.y() + b.y()) / 2);
      svg.line(
          "M"
              + a.x()
              + " "
              + a.y()
              + "Q"
              + (middle.x() + dx)
              + " "
              + (middle.y() + dy)
              + " "
              + b.x()
              + " "
              + b.y(),
          route.mark(),
          route.label() + " " + route.detail());
      if (few) {
        svg.text(
            middle.x() + dx / 2,
            middle.y() + dy / 2 - 6,
            "middle",
            11,
            Svg.colour(route.mark()),
            route.label()
                + (route.mark() == Edge.Mark.TAKEN
                    ? " (taken)"
                    : route.mark() == Edge.Mark.UNAVAILABLE ? " (not free)" : ""));
        if (route.caption() != null) {
          svg.text(
              middle.x() + dx / 2,
              middle.y() + dy / 2 + 13,
              "middle",
              10,
              Svg.colour(Edge.Mark.UNAVAILABLE),
              route.caption());
        }
      }
    }
  }

  private static Map<String, Point> columns(Map<String, Integer> depths, int top) {
    Map<String, Point> places = new LinkedHashMap<>();
    Map<Integer, Integer> filled = new HashMap<>();
    boolean branches = new HashSet<>(depths.values()).size() < depths.size();
    // Every other column is set lower, so that a route past a column does not run through its
    // boxes.
    depths.forEach(
        (name, depth) ->
            places.put(
                name,
                new Point(
                    70 + COLUMN * depth,
                    top
                        + ROW * (filled.merge(depth, 1, Integer::sum) - 1)
                        + (depth % 2 == 0 && (branches || depths.size() > 2) ? ROW / 2 : 0))));
    return places;
  }

  private static Map<String, Point> circle(Set<String> names) {
    Map<String, Point> places = new LinkedHashMap<>();
    int radius = Math.max(220, 11 * names.size());
    for (String name : names) {
      double angle = 2 * Math.PI * places.size() / names.size();
      places.put(
          name,
          new Point(
              80 + radius + (int) (radius * StrictMath.cos(angle)),
              40 + radius + (int) (radius * StrictMath.sin(angle))));
    }
    return places;
  }
}
