package org.isdntck.cases;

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
import org.isdntck.api.e172.Exchange;
import org.isdntck.api.e172.OriginatingRole;
import org.isdntck.api.e172.PlanningRole;
import org.isdntck.api.e172.RoutingRole;
import org.isdntck.api.internal.Cells;
import org.isdntck.api.internal.Defaults;
import org.isdntck.api.internal.Flows;
import org.isdntck.api.internal.Terms;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.Party;
import org.isdntck.api.q85.Provisioning;
import org.isdntck.cases.Questions.Called;
import org.isdntck.cases.Questions.Handed;
import org.isdntck.cases.Questions.Planned;
import org.isdntck.runner.catalogue.ScenarioText;

/** Puts a question into the steps of the built-in features, with the checker as its judge. */
public final class CaseSteps {
  private final StringBuilder text = new StringBuilder();

  private CaseSteps() {}

  /** The steps that ask the question and judge the answer. */
  public static CaseSteps of(Record question) {
    CaseSteps steps = new CaseSteps();
    if (question instanceof Called || question instanceof Handed) {
      steps.gvns(question);
      return steps.step("Then the flows are ones that the Recommendation permits");
    }
    steps.numbering(question);
    steps.routing(question);
    return steps.step("Then the answer is one that the Recommendation permits");
  }

  private void numbering(Record question) {
    if (question instanceof NumberRole.Candidate candidate) {
      table("When this number is validated:", List.of(Map.of("number", candidate.number())));
    } else if (question instanceof NumberingPlan plan) {
      plan(plan).step("When the plan is reviewed");
    } else if (question instanceof PlanRole.PlanNumber number) {
      plan(number.plan()).step("When the number \"" + number.number() + "\" is analysed");
    } else if (question instanceof DiallingRole.Dialling dialling) {
      plan(dialling.plan())
          .records("And these selection prefixes:", dialling.selections())
          .records("When a caller dials:", List.of(dialling));
    } else if (question instanceof IdentityRole.Line line) {
      plan(line.plan()).records("When this line is identified abroad:", List.of(line));
    } else if (question instanceof AddressingRole.Address address) {
      records("Given these installations:", address.installations())
          .records("When this address is called:", List.of(address));
    }
  }

  private void routing(Record question) {
    if (question instanceof OriginatingRole.Setup setup) {
      exchange(setup.exchange()).records("When a caller sets up this call:", List.of(setup));
    } else if (question instanceof RoutingRole.IncomingCall call) {
      Map<String, String> row = row(call.iam());
      row.put("tmr", call.iam().tmr() == null ? Defaults.NONE : Terms.of(call.iam().tmr()));
      row.putIfAbsent("usi", Defaults.NONE);
      row.putAll(row(call));
      exchange(call.exchange()).table("When this call arrives:", List.of(row));
    } else if (question instanceof Planned planned) {
      records("Given a connection of these elements:", planned.elements())
          .step(
              "When it is reviewed for "
                  + Terms.of(planned.traffic())
                  + (planned.isdnOnly() ? " with an ISDN-only service" : ""));
    } else if (question instanceof PlanningRole.NetworkPath path) {
      records("When this path is classified:", List.of(path));
    }
  }

  private void gvns(Record question) {
    Provisioning data =
        question instanceof Called called ? called.data() : ((Handed) question).data();
    Map<String, String> service = row(data);
    service.put("mechanism", Terms.of(data.mechanism()));
    table("Given a GVNS with:", List.of(service))
        .records("And these providers:", data.providers())
        .records("And these user groups:", data.groups())
        .records("And these subgroups:", data.subgroups())
        .records("And these locations:", data.locations());
    if (question instanceof Called called) {
      step(
          "When line "
              + called.line()
              + " dials \""
              + called.dials()
              + "\""
              + (called.codes().isEmpty()
                  ? ""
                  : " and, when asked, enters " + String.join(", ", called.codes())));
      return;
    }
    for (Flow flow : ((Handed) question).flows()) {
      String step =
          "When "
              + party(flow.to())
              + " receives "
              + (flow.rejected() ? "a rejection in " : "")
              + Flows.name(flow.type())
              + " from "
              + party(flow.from());
      if (flow.elements().isEmpty()) {
        step(step);
      } else {
        table(step + ":", List.of(Flows.cells(flow)));
      }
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
    provisioning.keySet().removeAll(Set.of("name", "kind"));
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
}
