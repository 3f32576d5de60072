package org.isdntck.core.suite;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isdntck.api.e164.AddressingRole;
import org.isdntck.api.e164.DiallingRole;
import org.isdntck.api.e164.IdentityRole;
import org.isdntck.api.e164.NumberRole;
import org.isdntck.api.e164.NumberingPlan;
import org.isdntck.api.e164.PlanRole;
import org.isdntck.api.e172.Connection;
import org.isdntck.api.e172.Exchange;
import org.isdntck.api.e172.OriginatingRole;
import org.isdntck.api.e172.PlanningRole;
import org.isdntck.api.e172.RoutingRole;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.Party;
import org.isdntck.api.q85.Provisioning;
import org.isdntck.core.protocol.ElementRow;
import org.isdntck.core.protocol.Flows;
import org.isdntck.core.protocol.Question;
import org.isdntck.core.protocol.Question.Handed;
import org.isdntck.core.protocol.RequestVisitor;
import org.isdntck.core.shape.Cells;
import org.isdntck.core.shape.Defaults;
import org.isdntck.core.shape.Terms;
import org.jspecify.annotations.Nullable;

/** Puts a question into the steps of the built-in features, with the checker as its judge. */
public final class CaseSteps implements RequestVisitor {
  private final StringBuilder text = new StringBuilder();
  private @Nullable Provisioning provisioned;
  private boolean hadSelections;

  private CaseSteps() {}

  /** The steps that ask these questions in turn, with no reset between them. */
  public static CaseSteps of(List<Question> questions) {
    CaseSteps steps = new CaseSteps();
    questions.forEach(steps::then);
    return steps;
  }

  private CaseSteps then(Question question) {
    if (question instanceof Question.Single<?, ?> single) {
      single.accept(this);
      return step("Then the answer is one that the Recommendation permits");
    }
    if (question instanceof Question.Calls calls) {
      calls(calls);
    } else {
      hand((Handed) question);
    }
    return step("Then the flows are ones that the Recommendation permits");
  }

  @Override
  public void validate(NumberRole.Candidate candidate) {
    String number = candidate.number();
    // A cell loses the white space at its ends, and a step cannot hold a line break.
    if (number.matches(".*")) {
      step("When the number \"" + number + "\" is validated");
    } else {
      table("When this number is validated:", List.of(Map.of("number", number)));
    }
  }

  @Override
  public void reviewPlan(NumberingPlan plan) {
    plan(plan).step("When the plan is reviewed");
  }

  @Override
  public void analyse(PlanRole.PlanNumber number) {
    plan(number.plan()).step("When the number \"" + number.number() + "\" is analysed");
  }

  @Override
  public void dial(DiallingRole.Dialling dialling) {
    plan(dialling.plan());
    if (hadSelections && dialling.selections().isEmpty()) {
      step("And these selection prefixes:").step("  | prefix |");
    }
    hadSelections = !dialling.selections().isEmpty();
    records("And these selection prefixes:", dialling.selections())
        .records("When a caller dials:", List.of(dialling));
  }

  @Override
  public void identify(IdentityRole.Line line) {
    plan(line.plan()).records("When this line is identified abroad:", List.of(line));
  }

  @Override
  public void deliver(AddressingRole.Address address) {
    records("Given these installations:", address.installations())
        .records("When this address is called:", List.of(address));
  }

  @Override
  public void originate(OriginatingRole.Setup setup) {
    exchange(setup.exchange()).records("When a caller sets up this call:", List.of(setup));
  }

  @Override
  public void route(RoutingRole.IncomingCall call) {
    Map<String, String> row = row(call.iam());
    row.put("tmr", call.iam().tmr() == null ? Defaults.NONE : Terms.of(call.iam().tmr()));
    row.putIfAbsent("usi", Defaults.NONE);
    row.putAll(row(call));
    exchange(call.exchange()).table("When this call arrives:", List.of(row));
  }

  @Override
  public void reviewConnection(Connection connection) {
    List<ElementRow> rows = connection.elements().stream().map(ElementRow::of).toList();
    records("Given a connection of these elements:", rows);
    for (int i = 0; i < rows.size(); i++) {
      Connection.Segment exact = connection.elements().get(i);
      Connection.Segment implied = rows.get(i).element();
      if (!implied.nodes().equals(exact.nodes())) {
        records("And element " + (i + 1) + " has these nodes:", exact.nodes());
      }
      if (!implied.links().equals(exact.links())) {
        records("And element " + (i + 1) + " has these links:", exact.links());
      }
    }
    step(
        "When it is reviewed for "
            + Terms.of(connection.traffic())
            + (connection.isdnOnly() ? " with an ISDN-only service" : ""));
  }

  @Override
  public void classify(PlanningRole.NetworkPath path) {
    records("When this path is classified:", List.of(path));
  }

  private void provision(Provisioning data) {
    if (data.equals(provisioned)) {
      return;
    }
    provisioned = data;
    Map<String, String> service = row(data);
    service.put("mechanism", Terms.of(data.mechanism()));
    table("Given a GVNS with:", List.of(service))
        .records("And these providers:", data.providers())
        .records("And these user groups:", data.groups())
        .records("And these subgroups:", data.subgroups())
        .records("And these locations:", data.locations());
  }

  private void calls(Question.Calls calls) {
    provision(calls.data());
    records(
        "When these calls are made " + (calls.atOnce() ? "at once:" : "one after another:"),
        calls.attempts());
  }

  private void hand(Handed handed) {
    provision(handed.data());
    for (Flow flow : handed.flows()) {
      String step =
          "When "
              + party(flow.to())
              + " receives "
              + (flow.rejected() ? "a rejection in " : "")
              + Flows.name(flow.type())
              + " from "
              + (flow.to() == Party.FE1 && (flow.from() == Party.FE3 || flow.from() == Party.FE5)
                  ? "the next exchange"
                  : party(flow.from()));
      Map<String, String> cells = new LinkedHashMap<>(Map.of("call", flow.call()));
      cells.putAll(Flows.cells(flow));
      if (flow.network() != null) {
        cells.put("network", flow.network());
      }
      table(step + ":", List.of(cells));
    }
  }

  private static String party(Party party) {
    return party == Party.CALLER
        ? "the caller"
        : party == Party.CALLED ? "the called user" : party.name();
  }

  private CaseSteps plan(NumberingPlan plan) {
    return records("Given a numbering plan:", List.of(plan))
        .records("And these destination codes:", plan.destinations());
  }

  private CaseSteps exchange(Exchange exchange) {
    Map<String, String> provisioning = row(exchange);
    provisioning.remove("kind");
    provisioning.remove("name", "A");
    return table(
            "Given exchange A, of kind " + Terms.of(exchange.kind()) + ", with these routes:",
            exchange.routes().stream().map(CaseSteps::row).toList())
        .table(
            "And it is provisioned with:",
            provisioning.isEmpty() ? List.of() : List.of(provisioning))
        .records("And it translates these numbers:", exchange.translations());
  }

  /** Only the cells that differ from what a blank means. */
  private static Map<String, String> row(Record record) {
    Map<String, String> row = Cells.row(record);
    Defaults.of(record.getClass())
        .forEach(
            (field, blank) -> {
              String column = Cells.column(field);
              if (!row.remove(column, Cells.text(blank))) {
                row.putIfAbsent(column, Defaults.NONE);
              }
            });
    Map<String, String> ordered = new LinkedHashMap<>();
    Cells.columns(record.getClass()).keySet().stream()
        .filter(row::containsKey)
        .forEach(column -> ordered.put(column, row.get(column)));
    return ordered;
  }

  private CaseSteps records(String step, List<? extends Record> records) {
    return table(step, records.stream().map(CaseSteps::row).toList());
  }

  /** Adds a step with a table, unless there is no row. */
  public CaseSteps table(String step, List<Map<String, String>> rows) {
    if (!rows.isEmpty()) {
      step(step);
      List<String> columns =
          rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
      text.append("    ").append(ScenarioText.tableRow(columns)).append('\n');
      rows.forEach(
          row ->
              text.append("    ")
                  .append(
                      ScenarioText.tableRow(
                          columns.stream().map(column -> row.getOrDefault(column, "")).toList()))
                  .append('\n'));
    }
    return this;
  }

  private CaseSteps step(String step) {
    text.append("    ").append(step).append('\n');
    return this;
  }

  /** The whole scenario. Its title is put on one line, so that it cannot become a step. */
  public String scenario(String id, String title) {
    return "\n  Scenario: " + id + " " + title.replaceAll("[\\s\\p{Cc}\\p{Z}]+", " ") + "\n" + text;
  }

  /** The steps, a line each. */
  public List<String> lines() {
    return text.toString().lines().map(line -> line.substring(4)).toList();
  }
}
