package org.isdntck.cases.imported;

import static java.util.Map.entry;
import static org.isdntck.cases.imported.Layout.EXPECTED;
import static org.isdntck.core.Texts.orEmpty;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.isdntck.api.Defaulted;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.FlowType;
import org.isdntck.api.q85.Mechanism;
import org.isdntck.api.q85.Party;
import org.isdntck.api.q85.Provisioning;
import org.isdntck.api.q85.Provisioning.Location;
import org.isdntck.api.q85.Provisioning.UserGroup;
import org.isdntck.core.BadInput;
import org.isdntck.core.FlowViolation;
import org.isdntck.core.Violation;
import org.isdntck.core.protocol.Checker;
import org.isdntck.core.protocol.Flows;
import org.isdntck.core.protocol.Question;
import org.isdntck.core.protocol.Question.Handed;
import org.isdntck.core.shape.Terms;
import org.isdntck.inputs.FlowRows;
import org.isdntck.inputs.TableLine;
import org.isdntck.inputs.TemplateWriter.Heading;
import org.isdntck.inputs.Vocabulary;
import org.isdntck.reference.q85.Entities;
import org.isdntck.reference.q85.FlowTable;
import org.isdntck.reference.q85.WholeCall;

/** The sheets for Q.85: whole calls, and flows for one entity. */
final class GvnsLayouts {
  private static final String REJECTION = "rejection";
  private static final List<String> OUTCOMES = List.of("completed", "rejected");
  private static final List<String> REPLIES =
      Stream.concat(Stream.of(REJECTION, "nothing"), Stream.of(FlowType.values()).map(Flows::name))
          .toList();
  private static final ColumnGroup<Provisioning> SERVICE =
      ColumnGroup.one(Provisioning.class, "mechanism", "remote access number");
  private static final ColumnGroup<Called> CALL =
      ColumnGroup.one(Called.class, "line", "dials", "codes");
  private static final ColumnGroup<Provisioning.Provider> PROVIDERS =
      ColumnGroup.many(
          Provisioning.Provider.class,
          "provider=id",
          "country code",
          "provider number=routing number",
          "via transit=transit");
  private static final ColumnGroup<UserGroup> GROUPS =
      ColumnGroup.many(UserGroup.class, "remote group=id", "remote code=code");
  private static final ColumnGroup<Location> LOCATIONS =
      ColumnGroup.many(
          Location.class,
          "private number",
          "customer=group",
          "public number",
          "served by=provider",
          "terminating number=tnrn",
          "translated",
          "alternate number=alternate",
          "virtual",
          "dedicated",
          "busy",
          "barred",
          "incoming barred");
  private static final Map<String, String> MEANINGS =
      Map.ofEntries(
          entry("line", "The caller's line identity."),
          entry(
              "dials", "What the caller dials, prefixes included. The international prefix is 00."),
          entry("codes", "The authorisation codes that the caller enters in turn, when asked."),
          entry("remote group", "A customer that admits remote callers."),
          entry("private number", "A location's number in its customer's plan, of 3 to 6 digits."));
  private static final String FIRST_SITE =
      "|provider=US1|country code=1|provider number=12025550100|private"
          + " number=2001|customer=acme|public number=12025550123|served by=US1|terminating"
          + " number=12025550123";
  private static final String SECOND_SITE =
      "|provider=GB1|country code=44|provider number=442079460000|via transit=yes|private"
          + " number=3001|customer=acme|public number=442079460123|served by=GB1|terminating"
          + " number=442079460901|dedicated=yes";

  /** A whole call, as a sheet has it. */
  private record Called(
      Provisioning data, String line, String dials, @Defaulted List<String> codes) {
    Question question() {
      return new Question.Calls(data, List.of(Question.Attempt.of("1", line, dials, codes)), false);
    }
  }

  private GvnsLayouts() {}

  static List<Layout> all() {
    List<ColumnGroup<?>> data = List.of(SERVICE, PROVIDERS, LOCATIONS, GROUPS);
    List<Heading> flows = new ArrayList<>(Layout.headings(data, MEANINGS));
    flows.addAll(
        1,
        Stream.concat(
                FlowRows.headings().stream().filter(heading -> !heading.name().equals("network")),
                Stream.of(
                    Layout.expected(
                        "The first thing that the last flow's receiver sends.", REPLIES)))
            .toList());
    List<Heading> calls = new ArrayList<>(Layout.headings(data, MEANINGS));
    calls.addAll(
        1,
        Stream.concat(
                CALL.headings(MEANINGS), Stream.of(Layout.expected("How the call ends.", OUTCOMES)))
            .toList());
    return List.of(
        new Layout(
            "GVNS flows",
            "Flows that are handed to one entity, a row for each.",
            Set.of("flow", "from", "to"),
            Set.of("mechanism"),
            flows,
            GvnsLayouts::flows,
            List.of(
                "case=translation|flow=ENQUIRY 1"
                    + " req.ind|from=FE1|to=FE2|cli=12025550123|dialled=3001|expected=ENQUIRY 1"
                    + " resp.conf|mechanism=a"
                    + FIRST_SITE,
                "case=translation" + SECOND_SITE,
                "case=unknown caller|flow=ENQUIRY 1"
                    + " req.ind|from=FE1|to=FE2|cli=13125550188|dialled=3001|expected=rejection")),
        new Layout(
            "GVNS calls",
            "Whole calls, in which the reference stands in for any entity that is not claimed.",
            Set.of("line", "dials"),
            CALL.fields().keySet(),
            calls,
            GvnsLayouts::call,
            List.of(
                "case=on-net|line=12025550123|dials=3001|expected=completed|mechanism=b"
                    + FIRST_SITE,
                "case=on-net" + SECOND_SITE,
                "case=unassigned|line=12025550123|dials=3999|expected=rejected",
                "case=off-net|line=12025550123|dials=00441632960123")));
  }

  private static Optional<Provisioning> provisioning(CaseRows rows) {
    List<Provisioning.Provider> providers = rows.list(PROVIDERS, true);
    List<Location> locations = rows.list(LOCATIONS, true);
    List<UserGroup> groups = new ArrayList<>(rows.list(GROUPS, false));
    List<TableLine> lines = rows.setting(LOCATIONS);
    Set<String> numbers = new HashSet<>();
    for (int i = 0;
        locations.size() == lines.size()
            && providers.size() == rows.setting(PROVIDERS).size()
            && i < lines.size();
        i++) {
      Location location = locations.get(i);
      if (providers.stream().noneMatch(provider -> provider.id().equals(location.provider()))) {
        rows.problem(
            lines.get(i),
            "served by",
            "'" + location.provider() + "' is not in the column provider");
      }
      if (!numbers.add(location.group() + " " + location.privateNumber())) {
        rows.problem(lines.get(i), "private number", "the customer has it twice");
      }
      if (groups.stream().noneMatch(group -> group.id().equals(location.group()))) {
        groups.add(new UserGroup(location.group(), null, null, false));
      }
    }
    return rows.inherited(
        SERVICE, Map.of("providers", providers, "groups", groups, "locations", locations));
  }

  private static SheetCase call(CaseRows rows) {
    String expected = rows.word(EXPECTED, OUTCOMES);
    Called called =
        rows.sure(
            rows.one(
                CALL, Map.of("data", provisioning(rows).orElse(WholeCall.example(Mechanism.A)))));
    if (expected.isEmpty()) {
      return SheetCase.open(called.question());
    }
    boolean completes =
        WholeCall.play(called.data(), called.line(), called.dials(), called.codes()).stream()
            .anyMatch(flow -> flow.to() == Party.CALLED);
    // Overflow and a second try at the code are options, and the text leaves some screening open.
    boolean latitude =
        called.codes().size() > 1
            || called.data().locations().stream()
                .anyMatch(
                    location ->
                        location.busy()
                            || (location.virtual()
                                && called.dials().endsWith(location.publicNumber())))
            || called.data().locations().stream()
                    .filter(location -> location.publicNumber().equals(called.line()))
                    .count()
                > 1;
    return new SheetCase(
        called.question(),
        Map.of("outcome", expected),
        completes == expected.equals("completed") || latitude
            ? List.of()
            : List.of(
                new Violation(
                    "Q85-FEA-631a",
                    "the call "
                        + (completes ? "completed" : "rejected")
                        + ", by the customer's data")));
  }

  private static SheetCase flows(CaseRows rows) {
    String expected =
        rows.read(
            EXPECTED,
            text ->
                Optional.ofNullable(Vocabulary.find(text, REPLIES.subList(0, 2)))
                    .orElseGet(() -> Terms.of(FlowRows.type(text))));
    List<Flow> flows = new ArrayList<>();
    for (TableLine line :
        rows.lines().stream()
            .filter(
                row -> !row.text("flow").isEmpty() || row.number() == rows.with("flow").number())
            .toList()) {
      try {
        Flow flow = FlowRows.fromRow(line, "1");
        if (Flows.isUser(flow.to()) || flow.from() == flow.to()) {
          throw new BadInput("to: a flow goes to one of FE1 to FE5, from another party");
        }
        flows.add(flow);
      } catch (BadInput e) {
        rows.problem(line, "", orEmpty(e.getMessage()));
      }
    }
    Handed handed = new Handed(rows.sure(provisioning(rows)), flows);
    return expected.isEmpty()
        ? SheetCase.open(handed)
        : new SheetCase(
            handed, Map.of("reply", expected), conflict(rows.suite().checker(), handed, expected));
  }

  /**
   * Has the checker judge the reply that the sheet expects; its elements are not the sheet's to
   * give.
   */
  private static List<Violation> conflict(Checker checker, Handed handed, String expected) {
    Entities entities = new Entities();
    entities.provision(handed.data());
    List<Flow> trace = new ArrayList<>();
    List<Flow> replies = List.of();
    for (Flow flow : handed.flows()) {
      trace.addAll(replies);
      trace.add(flow);
      replies = entities.receive(flow).flows();
    }
    Flow last = trace.get(trace.size() - 1);
    FlowType type =
        !expected.equals(REJECTION)
            ? Terms.find(FlowType.class, expected)
            : Terms.find(FlowType.class, Terms.of(last.type()).replace("-req", "-resp"));
    int handedLast = trace.size() - 1;
    if (type != null) {
      Party to =
          Stream.of(Party.values())
              .filter(
                  party ->
                      FlowTable.of(type).filter(table -> table.joins(last.to(), party)).isPresent())
              .filter(party -> type != FlowType.INFORM1_RESP || party == last.from())
              .findFirst()
              .orElse(last.from());
      trace.add(
          replies.stream()
              .filter(
                  reply -> reply.type() == type && !reply.rejected() && !expected.equals(REJECTION))
              .findFirst()
              .orElse(
                  new Flow("1", type, last.to(), to, expected.equals(REJECTION), null, Map.of())));
    }
    return checker.trace(handed.data(), trace).stream()
        .filter(
            fault ->
                fault.index() >= handedLast
                    && fault.culprit() == last.to()
                    && !fault.unproven()
                    && !fault.violation().message().endsWith("it is missing"))
        .map(FlowViolation::violation)
        .toList();
  }
}
