package org.isdntck.steps;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.isdntck.api.e164.AddressingRole;
import org.isdntck.api.e164.DiallingRole;
import org.isdntck.api.e164.IdentityRole;
import org.isdntck.api.e164.NumberRole;
import org.isdntck.api.e164.NumberingPlan;
import org.isdntck.api.e164.PlanRole;
import org.isdntck.api.e172.Connection;
import org.isdntck.api.e172.Decision;
import org.isdntck.api.e172.Exchange;
import org.isdntck.api.e172.Iam;
import org.isdntck.api.e172.OriginatingRole;
import org.isdntck.api.e172.PlanningRole;
import org.isdntck.api.e172.Route;
import org.isdntck.api.e172.RoutingRole;
import org.isdntck.core.protocol.Question;
import org.isdntck.core.protocol.RequestVisitor;
import org.isdntck.core.protocol.Routes;
import org.isdntck.core.shape.Cells;
import org.isdntck.core.shape.Json;
import org.isdntck.core.shape.Terms;

/** A request in words, with every value that is not a blank cell's default. */
final class RequestText implements RequestVisitor {
  private final List<String> lines = new ArrayList<>();

  private RequestText() {}

  static String of(Question.Single<?, ?> question) {
    RequestText text = new RequestText();
    question.accept(text);
    return String.join("\n", text.lines);
  }

  @Override
  public void validate(NumberRole.Candidate candidate) {
    lines.add(
        "number "
            + Json.line(candidate.number())
            + " ("
            + candidate.number().length()
            + " characters)");
  }

  @Override
  public void reviewPlan(NumberingPlan plan) {
    lines.add("plan: " + Cells.describe(plan));
    list("destination codes", plan.destinations());
  }

  @Override
  public void analyse(PlanRole.PlanNumber number) {
    lines.add("number " + number.number());
    reviewPlan(number.plan());
  }

  @Override
  public void dial(DiallingRole.Dialling dialling) {
    lines.add(Cells.describe(dialling));
    list("selection prefixes", dialling.selections());
    reviewPlan(dialling.plan());
  }

  @Override
  public void identify(IdentityRole.Line line) {
    lines.add(Cells.describe(line));
    reviewPlan(line.plan());
  }

  @Override
  public void deliver(AddressingRole.Address address) {
    lines.add(Cells.describe(address));
    list("installations", address.installations());
  }

  @Override
  public void originate(OriginatingRole.Setup setup) {
    lines.add(Cells.describe(setup));
    exchange(setup.exchange());
  }

  @Override
  public void route(RoutingRole.IncomingCall call) {
    Iam iam = call.iam();
    Map<String, String> others = unusual(iam, "tmr", "preference", "called");
    others.remove("usi", Cells.text(iam.tmr()));
    others.putAll(Cells.row(call));
    lines.add(
        (iam.tmr() == null ? "no TMR" : Terms.of(iam.tmr()))
            + (iam.preference() == null ? "" : ", ISUP " + Terms.of(iam.preference()))
            + ", to "
            + iam.called()
            + (others.isEmpty() ? "" : ", " + Cells.describe(others)));
    exchange(call.exchange());
  }

  private void exchange(Exchange exchange) {
    Map<String, String> settings = unusual(exchange, "name", "kind");
    lines.add(
        "at exchange "
            + exchange.name()
            + " ("
            + Terms.of(exchange.kind())
            + (settings.isEmpty() ? "" : ", " + Cells.describe(settings))
            + "): "
            + exchange.routes().stream()
                .map(route -> "route " + route.id() + " " + describe(route))
                .collect(joining("; ")));
    list("translations", exchange.translations());
  }

  /** "(R2, satellite yes) busy". */
  static String describe(Route route) {
    Map<String, String> cells = unusual(route, "id", "to", "signalling", "state");
    cells.put("prefixes", Cells.text(route.prefixes()));
    return "("
        + Routes.signalling(route)
        + ", "
        + Cells.describe(cells)
        + ") "
        + Terms.of(route.state());
  }

  @Override
  public void reviewConnection(Connection connection) {
    lines.add(
        Terms.of(connection.traffic())
            + (connection.isdnOnly() ? " with an ISDN-only service" : "")
            + ", over:");
    for (Connection.Segment element : connection.elements()) {
      lines.add(
          Cells.describe(element)
              + "; nodes: "
              + tally(element.nodes())
              + "; links: "
              + tally(element.links()));
    }
  }

  /** Each kind of item once, with how many there are of it. */
  private static String tally(List<? extends Record> items) {
    Map<String, Long> counts =
        items.stream()
            .map(Cells::describe)
            .map(text -> text.replaceFirst("^(centre|transmission) ", ""))
            .collect(groupingBy(text -> text, LinkedHashMap::new, counting()));
    return counts.entrySet().stream()
        .map(kind -> kind.getValue() + " (" + kind.getKey() + ")")
        .collect(joining(", "));
  }

  @Override
  public void classify(PlanningRole.NetworkPath path) {
    lines.add(Cells.describe(path));
  }

  private void list(String name, List<? extends Record> items) {
    if (!items.isEmpty()) {
      lines.add(name + ": " + items.stream().map(Cells::describe).collect(joining("; ")));
    }
  }

  /** The cells that differ from a blank one, less those that are shown in another way. */
  static Map<String, String> unusual(Record record, String... shown) {
    Map<String, String> cells = Cells.row(record);
    cells.keySet().removeAll(Set.of(shown));
    Cells.blanks(record.getClass()).forEach(cells::remove);
    return cells;
  }

  /** An answer in words. */
  static String answer(Record answer) {
    Iam iam = answer instanceof Decision decision ? decision.iam() : null;
    return Cells.describe(answer) + (iam == null ? "" : "; IAM: " + Cells.describe(iam));
  }
}
