package org.isdntck.cases.imported;

import static java.util.Map.entry;
import static java.util.Objects.requireNonNull;
import static org.isdntck.cases.imported.Layout.EXPECTED;
import static org.isdntck.core.copy.DecisionCopy.copy;
import static org.isdntck.core.copy.IamCopy.copy;
import static org.isdntck.core.copy.SetupCopy.copy;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.isdntck.api.Defaulted;
import org.isdntck.api.e172.Bearer;
import org.isdntck.api.e172.Connection;
import org.isdntck.api.e172.Decision;
import org.isdntck.api.e172.Device;
import org.isdntck.api.e172.Exchange;
import org.isdntck.api.e172.ExchangeKind;
import org.isdntck.api.e172.Iam;
import org.isdntck.api.e172.OriginatingRole.Setup;
import org.isdntck.api.e172.PlanningRole;
import org.isdntck.api.e172.PlanningRole.NetworkPath;
import org.isdntck.api.e172.Preference;
import org.isdntck.api.e172.Route;
import org.isdntck.api.e172.RoutingRole.IncomingCall;
import org.isdntck.api.e172.Tmr;
import org.isdntck.core.protocol.ElementRow;
import org.isdntck.core.protocol.Operations;
import org.isdntck.core.shape.Cells;
import org.isdntck.core.shape.Shape;
import org.isdntck.core.shape.Terms;
import org.isdntck.inputs.TableLine;
import org.isdntck.inputs.TemplateWriter.Heading;
import org.isdntck.inputs.Vocabulary;
import org.isdntck.reference.e172.Origination;
import org.isdntck.reference.e172.RoutingChecker;

/** The sheets for the roles of E.172. */
final class RoutingLayouts {
  private static final String REJECTED = "rejected";
  private static final String TMR = "expected tmr";
  private static final String PREFERENCE = "expected preference";
  private static final List<String> PERMISSION = List.of("permitted", "not permitted");
  private static final ColumnGroup<Setup> SETUP =
      ColumnGroup.one(
          Setup.class,
          "service",
          "supplementary",
          "cug outgoing access",
          "category",
          "called",
          "calling");
  private static final ColumnGroup<Exchange> EXCHANGE =
      ColumnGroup.one(Exchange.class, "exchange=kind", "settings");
  private static final ColumnGroup<Iam> IAM =
      ColumnGroup.one(
          Iam.class, "tmr", "preference", "usi", "satellites", "echo control", "called");
  private static final ColumnGroup<IncomingCall> CALL =
      ColumnGroup.one(IncomingCall.class, "from abroad");
  private static final ColumnGroup<Route> ROUTES =
      ColumnGroup.many(
          Route.class,
          "route=id",
          "signalling",
          "state",
          "prefixes",
          "international",
          "transmission",
          "satellite",
          "removable",
          "fixed",
          "conveys bearer",
          "supports service");
  private static final ColumnGroup<Planned> TRAFFIC =
      ColumnGroup.one(Planned.class, "traffic", "isdn only");
  private static final ColumnGroup<ElementRow> ELEMENTS =
      ColumnGroup.many(
          ElementRow.class,
          "part",
          "nodes",
          "links",
          "mode",
          "network",
          "transmission",
          "satellite",
          "removable",
          "fixed",
          "analogue switch");
  private static final ColumnGroup<NetworkPath> PATH =
      ColumnGroup.one(NetworkPath.class, "origin", "transit", "destination", "address");

  private static final Map<String, String> PLANNING =
      Map.ofEntries(
          Map.entry("traffic", "What the connection is to carry."),
          Map.entry(
              "isdn only",
              "Whether the call uses a supplementary service that only the ISDN provides."),
          Map.entry("part", "Where the element lies."),
          Map.entry("nodes", "Its switching nodes."),
          Map.entry("links", "Its links."),
          Map.entry("mode", "How it is switched. Blank means circuit."),
          Map.entry("network", "Who provides it. Blank means isdn."),
          Map.entry(
              "transmission", "That of its last link; the others are digital. Blank means pcm32."),
          Map.entry("satellite", "Whether that link is a satellite link."),
          Map.entry("removable", "Its devices that can be taken out."),
          Map.entry("fixed", "Its devices that stay in."),
          Map.entry("analogue switch", "Whether its last node is analogue."));

  /** A connection, in the rows that a sheet has for it. */
  private record Planned(
      Connection.Traffic traffic, @Defaulted boolean isdnOnly, List<ElementRow> elements) {
    Connection connection() {
      return new Connection(traffic, isdnOnly, elements.stream().map(ElementRow::element).toList());
    }
  }

  private RoutingLayouts() {}

  static List<Layout> all() {
    return List.of(interworkingSheet(), planningSheet(), routingSheet(), setupSheet());
  }

  private static Layout interworkingSheet() {
    return new Layout(
        "Interworking",
        "What brought interworking about (Table C-1).",
        Set.of("origin", "destination", "address"),
        Set.of(),
        Layout.headings(
            List.of(PATH),
            Map.of(),
            Layout.expected(
                "The initiator.", List.copyOf(Terms.all(PlanningRole.Initiator.class)))),
        RoutingLayouts::interworking,
        List.of(
            "case=to a packet"
                + " network|origin=isdn|destination=pspdn|address=x121|expected=customer"));
  }

  private static Layout planningSheet() {
    return new Layout(
        "Planning",
        "Whether a connection may carry its traffic.",
        Set.of("traffic", "part"),
        TRAFFIC.fields().keySet(),
        Layout.headings(
            List.of(TRAFFIC, ELEMENTS),
            PLANNING,
            Layout.expected("The verdict on the connection.", PERMISSION)),
        RoutingLayouts::planning,
        List.of(
            "case=data over"
                + " ADPCM|traffic=unrestricted-64k|part=origin|nodes=2|links=2|expected=not"
                + " permitted",
            "case=data over ADPCM|part=international|nodes=2|links=1|fixed=adpcm",
            "case=data over ADPCM|part=destination|nodes=2|links=2",
            "case=speech on the same|traffic=speech|expected=permitted"));
  }

  private static Layout routingSheet() {
    return new Layout(
        "Routing",
        "The route that one exchange chooses.",
        Set.of("route", "tmr"),
        IAM.fields().keySet(),
        Layout.headings(
            List.of(IAM, CALL, EXCHANGE, ROUTES),
            Map.ofEntries(
                entry("exchange", "Its kind. Blank means transit-out."),
                entry("usi", "The bearer capability. Blank means that of the TMR."),
                entry(
                    "prefixes",
                    "The first digits of the numbers that it reaches. Blank means 44.")),
            Layout.expected("The route's name, or: rejected.", List.of())),
        RoutingLayouts::routing,
        List.of(
            "case=overflow|tmr=speech|preference=preferred|route=1|signalling=isup|state=busy|expected=2",
            "case=overflow|route=2|signalling=r2|state=free",
            "case=ISUP required|tmr=speech|preference=required|expected=rejected",
            "case=left to the checker|tmr=audio|preference=not-required"));
  }

  private static Layout setupSheet() {
    return new Layout(
        "Set-ups",
        "The TMR and ISUP preference of a call that leaves on an international ISUP route.",
        Set.of("service"),
        Set.of(),
        Layout.headings(
            List.of(SETUP),
            Map.of("service", "The basic service."),
            new Heading(TMR, "The TMR that is sent.", List.copyOf(Terms.all(Tmr.class)), false),
            new Heading(
                PREFERENCE,
                "The ISUP preference that is sent.",
                List.copyOf(Terms.all(Preference.class)),
                false)),
        RoutingLayouts::setup,
        List.of(
            "case=closed user group|service=speech|supplementary=cug|expected"
                + " tmr=speech|expected preference=required",
            "case=modem|service=pstn-data|expected tmr=audio|expected preference=not-required",
            "case=left to the checker|service=fax-group-4"));
  }

  private static SheetCase setup(CaseRows rows) {
    Map<String, String> expects =
        new HashMap<>(
            Map.ofEntries(
                entry("tmr", rows.word(TMR, Terms.all(Tmr.class))),
                entry("preference", rows.word(PREFERENCE, Terms.all(Preference.class)))));
    expects.values().removeIf(String::isEmpty);
    if (rows.with("service").text("service").isEmpty()) {
      rows.problem(rows.first(), "service", "needs a value");
    }
    Setup read = rows.sure(rows.one(SETUP, Map.of("exchange", exchange(List.of()))));
    boolean packet = read.service() != null && read.service().name().startsWith("PACKET");
    Route abroad =
        Cells.bind(
            Map.ofEntries(
                entry("id", "1"),
                entry("international", "yes"),
                entry("prefixes", read.called().substring(0, 1)),
                entry("functions", packet ? "packet-handler" : "")),
            Route.class,
            Map.of());
    Setup setup = copy(read).exchange(exchange(List.of(abroad))).build();
    Decision right = Origination.originate(setup);
    if (expects.isEmpty() || right.iam() == null) {
      return SheetCase.open(Operations.ORIGINATE.with(setup));
    }
    Iam iam = right.iam();
    for (Map.Entry<String, String> fact : expects.entrySet()) {
      Shape.Field field = requireNonNull(Cells.columns(Iam.class).get(fact.getKey()));
      iam = Shape.copy(iam, field, Cells.parse(field, fact.getValue()));
    }
    return rows.expecting(Operations.ORIGINATE.with(setup), copy(right).iam(iam).build(), expects);
  }

  private static Exchange exchange(List<Route> routes) {
    return Cells.bind(
        Map.of("name", "A", "kind", "origin"), Exchange.class, Map.of("routes", routes));
  }

  private static SheetCase routing(CaseRows rows) {
    List<Route> routes = rows.list(ROUTES, true);
    if (routes.stream().map(Route::id).distinct().count() < routes.size()) {
      rows.problem(rows.setting(ROUTES).get(0), "route", "two routes of this case have one name");
    }
    List<String> answers =
        Stream.concat(
                rows.setting(ROUTES).stream().map(line -> TableLine.name(line.text("route"))),
                Stream.of(REJECTED))
            .toList();
    String expected =
        rows.read(
            EXPECTED,
            text ->
                Vocabulary.require(
                    Vocabulary.find(text, answers) == null
                        ? TableLine.name(text.replaceFirst("(?i)^(route|voie) ", ""))
                        : text,
                    answers));
    Optional<Exchange> exchange =
        rows.one(EXCHANGE, Map.of("name", "A", "kind", ExchangeKind.TRANSIT_OUT, "routes", routes));
    Optional<Iam> iam =
        rows.one(IAM, Map.of())
            .map(
                read ->
                    read.tmr() != null && rows.with("usi").text("usi").isEmpty()
                        ? copy(read).usi(Bearer.valueOf(read.tmr().name())).build()
                        : read);
    IncomingCall call =
        rows.sure(rows.one(CALL, Map.of("exchange", rows.sure(exchange), "iam", rows.sure(iam))));
    if (expected.isEmpty()) {
      return SheetCase.open(Operations.ROUTE.with(call));
    }
    Decision decision =
        expected.equals(REJECTED)
            ? Decision.rejected("")
            : new Decision(true, expected, null, EnumSet.allOf(Device.class), null);
    return new SheetCase(
        Operations.ROUTE.with(call),
        Map.of("route", expected),
        RoutingChecker.checkChoice(call, decision));
  }

  private static SheetCase planning(CaseRows rows) {
    String expected = rows.word(EXPECTED, PERMISSION);
    List<ElementRow> elements = rows.list(ELEMENTS, true);
    Planned planned = rows.sure(rows.one(TRAFFIC, Map.of("elements", elements)));
    boolean permitted = expected.equals("permitted");
    SheetCase judged =
        rows.expecting(
            Operations.REVIEW_CONNECTION.with(planned.connection()),
            new PlanningRole.ConnectionReview(permitted, EnumSet.allOf(Device.class), null),
            Map.of("permitted", Cells.text(permitted)));
    return expected.isEmpty()
        ? SheetCase.open(Operations.REVIEW_CONNECTION.with(planned.connection()))
        : judged;
  }

  private static SheetCase interworking(CaseRows rows) {
    String expected = rows.word(EXPECTED, Terms.all(PlanningRole.Initiator.class));
    NetworkPath path = rows.sure(rows.one(PATH, Map.of()));
    return expected.isEmpty()
        ? SheetCase.open(Operations.CLASSIFY.with(path))
        : rows.expecting(
            Operations.CLASSIFY.with(path),
            new PlanningRole.Interworking(Terms.parse(PlanningRole.Initiator.class, expected)),
            Map.of("initiator", expected));
  }
}
