package org.isdntck.checks.e172;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isdntck.checks.CheckResult;
import org.isdntck.checks.Finding;
import org.isdntck.checks.Findings;
import org.isdntck.checks.PathVerdict;
import org.isdntck.checks.Source;
import org.isdntck.checks.e172.Network.Link;
import org.isdntck.checks.e172.Network.Node;
import org.isdntck.checks.e172.NetworkSheets.Kind;
import org.isdntck.core.BadInput;
import org.isdntck.core.Violation;
import org.isdntck.core.shape.Terms;
import org.isdntck.inputs.Vocabulary;
import org.jspecify.annotations.Nullable;

/**
 * Says which paths through a network E.172 permits for each service, and which cell forbids the
 * others.
 */
public final class NetworkCheck {
  /** The paths that are listed in all, shared among the origins. */
  private static final int LISTED_PATHS = 5000;

  /** Each origin is a search over all routes. */
  private static final int MOST_SEARCHED = 10_000_000;

  /** Narrows the check to one origin, destination or service. */
  public record Focus(
      @Nullable String origin, @Nullable String destination, @Nullable String service) {}

  /** The paths for one origin, destination and service. */
  private record Relation(Node origin, Node destination, Carried service, List<Walk> paths) {
    boolean isServed() {
      return paths.stream().anyMatch(path -> path.objections(service).isEmpty());
    }
  }

  /** How many pairs of exchanges routes join, and for how many of them a path is permitted. */
  private record Reach(int joined, int served) {
    Reach plus(Reach other) {
      return new Reach(joined + other.joined, served + other.served);
    }
  }

  /** What keeps a service from a destination. Pairs with the same cause share one finding. */
  private record Cause(Carried service, String routeCell, String requirement) {}

  private final Findings findings;
  private final Network network;
  private final List<Node> origins;
  private final List<Node> destinations;
  private final List<Carried> services;
  private boolean complete = true;

  private NetworkCheck(Network network, Focus focus, Findings findings) {
    this.findings = findings;
    this.network = network;
    origins = ends(focus.origin(), Kind.ORIGIN);
    destinations = ends(focus.destination(), Kind.DESTINATION);
    services =
        focus.service() == null
            ? List.of(Carried.values())
            : List.of(
                Terms.parse(
                    Carried.class, Vocabulary.require(focus.service(), Terms.all(Carried.class))));
  }

  public static CheckResult run(List<Source> sources, Focus focus, Findings findings)
      throws IOException {
    NetworkCheck check = new NetworkCheck(NetworkSheets.read(sources, findings), focus, findings);
    if ((long) check.origins.size() * check.network.routes().size() > MOST_SEARCHED) {
      throw new BadInput(
          "the origins times the routes are over the limit of "
              + MOST_SEARCHED
              + "; check one origin at a time with --from, or give the exchanges their kinds");
    }
    Set<Link> offending = check.carriedAgainstTheTables();
    check.summarise();
    return new CheckResult(
        check.network.routes().size(),
        "routes",
        "row",
        null,
        new CheckResult.Paths(
            () -> check.relations().flatMap(NetworkCheck::verdicts),
            check.network.drawing(offending)),
        "");
  }

  private List<Node> ends(@Nullable String name, Kind kind) {
    if (name != null) {
      return List.of(
          Optional.ofNullable(network.find(name))
              .orElseThrow(() -> new BadInput("no exchange is called '" + name + "'")));
    }
    List<Node> declared =
        network.nodes().stream().filter(node -> node.is(kind) || node.is(Kind.LOCAL)).toList();
    return declared.isEmpty() ? network.nodes() : declared;
  }

  private Set<Link> carriedAgainstTheTables() {
    Set<Link> offending = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Link link : network.routes()) {
      for (Carried service : services) {
        if (link.source().value().carries().contains(service)) {
          link.against(service)
              .forEach(
                  fault -> {
                    offending.add(link);
                    findings.add(finding(link, fault, "carries " + Terms.of(service)));
                  });
        }
      }
    }
    return offending;
  }

  private Finding finding(Link link, Violation fault, String value) {
    return findings.of(
        link.source().line().number(), link.source().line().place().sheet(), fault, value);
  }

  private Stream<Relation> relations() {

    return origins.stream()
        .flatMap(
            origin -> {
              PathSearch search = new PathSearch(network, origin, LISTED_PATHS / origins.size());
              complete &= search.isComplete();
              List<IntFunction<List<Walk>>> paths = services.stream().map(search::paths).toList();
              return destinations.stream()
                  .filter(destination -> destination.index() != origin.index())
                  .flatMap(
                      destination ->
                          IntStream.range(0, services.size())
                              .mapToObj(
                                  i ->
                                      new Relation(
                                          origin,
                                          destination,
                                          services.get(i),
                                          paths.get(i).apply(destination.index()))));
            });
  }

  private static Stream<PathVerdict> verdicts(Relation relation) {
    return relation.paths().stream()
        .map(
            path -> {
              Collection<Violation> objections = path.objections(relation.service());
              return new PathVerdict(
                  relation.origin().name(),
                  relation.destination().name(),
                  Terms.of(relation.service()),
                  path.route().stream().map(link -> link.route().id()).toList(),
                  objections.isEmpty(),
                  objections.stream().map(Violation::requirement).toList(),
                  objections.stream().map(Violation::message).distinct().collect(joining("; ")));
            });
  }

  /**
   * A network need not offer every service everywhere, so a relation without a permitted path is
   * only a warning.
   */
  private void summarise() {
    Map<Carried, Reach> reach = new EnumMap<>(Carried.class);
    Map<Cause, Finding> stranded = new LinkedHashMap<>();
    relations()
        .filter(relation -> !relation.paths().isEmpty())
        .forEach(
            relation -> {
              findings.tick();
              boolean served = relation.isServed();
              reach.merge(relation.service(), new Reach(1, served ? 1 : 0), Reach::plus);
              if (!served) {
                strand(relation, stranded);
              }
            });
    stranded.values().forEach(findings::add);
    reach.forEach(
        (service, pairs) ->
            findings.note(
                Terms.of(service)
                    + ": a path is permitted for "
                    + pairs.served()
                    + " of the "
                    + pairs.joined()
                    + " pairs that routes join"));
    if (reach.isEmpty()) {
      findings.note("no routes lead from an origin to a destination");
    } else if (complete) {
      findings.note("every path is listed");
    } else {
      findings.note(
          "there are too many paths to list: each pair has its shortest, and a permitted one if"
              + " there is any; --from lists more for one origin");
    }
  }

  /** Blames the first route of the shortest path that is objected to, or else its last. */
  private void strand(Relation relation, Map<Cause, Finding> stranded) {
    Carried service = relation.service();
    Walk shortest = relation.paths().get(0);
    List<Link> route = shortest.route();
    Link culprit =
        route.stream()
            .filter(link -> !link.against(service).isEmpty())
            .findFirst()
            .orElse(route.get(route.size() - 1));
    Violation fault =
        culprit.against(service).stream()
            .findFirst()
            .orElseGet(() -> shortest.objections(service).iterator().next());
    Cause cause =
        new Cause(service, culprit.source().line().cell("route").toString(), fault.requirement());
    Finding first = stranded.get(cause);
    stranded.put(
        cause,
        first == null
            ? warning(relation, culprit, fault)
            : first.times(requireNonNullElse(first.count(), 1L) + 1));
  }

  private Finding warning(Relation relation, Link culprit, Violation fault) {
    Violation unserved =
        new Violation(
            fault.requirement(), "no path is permitted; on the shortest, " + fault.message());
    String pair = relation.origin().name() + " to " + relation.destination().name();
    return finding(culprit, unserved, Terms.of(relation.service()) + " from " + pair)
        .provedIf(false);
  }
}
