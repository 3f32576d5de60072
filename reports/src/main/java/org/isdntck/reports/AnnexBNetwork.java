package org.isdntck.reports;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.isdntck.api.e172.Route;
import org.isdntck.core.Drawing;
import org.isdntck.core.Edge;
import org.isdntck.core.protocol.Routes;
import org.isdntck.core.shape.Cells;
import org.isdntck.core.suite.ScenarioText;
import org.isdntck.core.suite.Suite;
import org.isdntck.reports.draw.Svg;

/** The network of Annex B, as its feature's background gives it. */
record AnnexBNetwork(List<Edge> routes, String svg) {
  private static final Pattern EXCHANGE = Pattern.compile("exchange (\\w+),.*");
  private static final Pattern READINGS = Pattern.compile("route (\\w+) is either (.+)");

  static final AnnexBNetwork AS_TESTED = read();

  private static AnnexBNetwork read() {
    List<ScenarioText.Step> steps =
        Suite.bundledFeatures().stream()
            .filter(feature -> feature.name().endsWith("annex-b.feature"))
            .findFirst()
            .orElseThrow()
            .background();
    Map<String, String> readings =
        steps.stream()
            .map(step -> READINGS.matcher(step.text()))
            .filter(Matcher::matches)
            .collect(
                toMap(either -> either.group(1), either -> either.group(2).replace("r2", "R2")));
    List<Edge> routes = new ArrayList<>();
    for (ScenarioText.Step step : steps) {
      Matcher exchange = EXCHANGE.matcher(step.text());
      for (List<String> row :
          exchange.matches()
              ? step.table().subList(1, step.table().size())
              : List.<List<String>>of()) {
        Map<String, String> cells =
            IntStream.range(0, row.size())
                .boxed()
                .collect(toMap(step.table().get(0)::get, row::get));
        Route route = Cells.bind(cells, Route.class, Map.of());
        String caption = readings.getOrDefault(route.id(), Routes.caption(route));
        routes.add(
            new Edge(
                exchange.group(1),
                route.to(),
                "route " + route.id(),
                caption,
                Edge.Mark.PLAIN,
                caption));
      }
    }
    return new AnnexBNetwork(routes, Svg.of(new Drawing(false, routes)));
  }
}
