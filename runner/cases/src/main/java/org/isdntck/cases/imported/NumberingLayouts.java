package org.isdntck.cases.imported;

import static org.isdntck.cases.imported.Layout.EXPECTED;
import static org.isdntck.core.copy.AddressCopy.copy;
import static org.isdntck.core.copy.DeliveryCopy.copy;
import static org.isdntck.core.copy.DiallingCopy.copy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.isdntck.api.e164.AddressingRole.Address;
import org.isdntck.api.e164.AddressingRole.Installation;
import org.isdntck.api.e164.DiallingRole;
import org.isdntck.api.e164.DiallingRole.Dialling;
import org.isdntck.api.e164.IdentityRole;
import org.isdntck.api.e164.IdentityRole.Line;
import org.isdntck.api.e164.NumberRole;
import org.isdntck.api.e164.NumberingPlan;
import org.isdntck.api.e164.NumberingPlan.Destination;
import org.isdntck.api.e164.PlanRole;
import org.isdntck.core.copy.DeliveryCopy;
import org.isdntck.core.copy.DiallingCopy;
import org.isdntck.core.protocol.Operations;
import org.isdntck.core.shape.Cells;
import org.isdntck.inputs.TableLine;
import org.isdntck.inputs.TemplateWriter.Heading;
import org.isdntck.inputs.Vocabulary;
import org.isdntck.reference.e164.Addresses;
import org.isdntck.reference.e164.Dialler;

/** The sheets for the roles of E.164. */
final class NumberingLayouts {
  private static final String INVALID = "invalid";
  private static final String CODE = "expected country code";
  static final String AS_TYPED = "as typed";
  private static final List<String> VALIDITY = List.of("valid", INVALID);
  private static final List<String> ACCEPTANCE = List.of("acceptable", "not acceptable");
  private static final ColumnGroup<NumberingPlan> PLAN =
      ColumnGroup.one(
          NumberingPlan.class, "country code", "international prefix", "national prefix");
  private static final ColumnGroup<NumberingPlan> AGREED_PLAN =
      ColumnGroup.one(NumberingPlan.class, "country code", "bilateral digits");
  private static final ColumnGroup<Destination> AREAS =
      ColumnGroup.many(Destination.class, "ndc", "subscriber digits");
  private static final ColumnGroup<Destination> NETWORKS =
      ColumnGroup.many(
          Destination.class,
          "ndc",
          "subscriber digits",
          "treatment",
          "network",
          "area",
          "own country code=country code");
  private static final ColumnGroup<Dialling> DIALLING =
      ColumnGroup.one(Dialling.class, "caller ndc", "dialled");
  private static final ColumnGroup<Line> LINE =
      ColumnGroup.one(Line.class, "side", "line ndc=ndc", "number", "subaddress");
  private static final ColumnGroup<Installation> INSTALLATIONS =
      ColumnGroup.many(Installation.class, "installation=name", "number", "ddi digits");
  private static final ColumnGroup<Address> ADDRESS =
      ColumnGroup.one(Address.class, "address", "octets");
  private static final String BRITAIN =
      "country code=44|international prefix=00|national prefix=0|ndc=20|subscriber digits=8|";

  private NumberingLayouts() {}

  static List<Layout> all() {
    return List.of(addressingSheet(), identitySheet(), diallingSheet(), planSheet(), numberSheet());
  }

  private static Layout addressingSheet() {
    return new Layout(
        "Addressing",
        "Which installation an address reaches.",
        Set.of("address", "installation"),
        ADDRESS.fields().keySet(),
        Layout.headings(
            List.of(INSTALLATIONS, ADDRESS),
            Map.of(),
            Layout.expected("The installation's name, or: not delivered.", List.of())),
        NumberingLayouts::addressing,
        List.of(
            "case=extension 23|installation=office|number=4420794601|ddi"
                + " digits=2|address=442079460123|expected=office",
            "case=with a sub-address|address=442079460123*0042#"));
  }

  private static Layout identitySheet() {
    return new Layout(
        "Identity",
        "The line identity on an international call.",
        Set.of("side", "number"),
        LINE.fields().keySet(),
        Layout.headings(
            List.of(PLAN, AREAS, LINE),
            Map.of(),
            Layout.expected("The identity that is signalled.", List.of())),
        NumberingLayouts::identity,
        List.of(
            "case=held in local form|"
                + BRITAIN
                + "side=calling|line ndc=20|number=79460123|expected=442079460123"));
  }

  private static Layout diallingSheet() {
    return new Layout(
        "Dialling",
        "The number that dialled digits name.",
        Set.of("dialled", "country code"),
        DIALLING.fields().keySet(),
        Layout.headings(
            List.of(PLAN, AREAS, DIALLING),
            Map.of(),
            Layout.expected("The international number, or: invalid.", List.of())),
        NumberingLayouts::dialling,
        List.of(
            "case=national call|"
                + BRITAIN
                + "caller ndc=161|dialled=020 7946 0123|expected=442079460123",
            "case=national call|ndc=161|subscriber digits=7",
            "case=local call|caller ndc=161|dialled=496 0123",
            "case=16 digits|caller ndc=20|dialled=004930231250000000|expected=invalid"));
  }

  private static Layout planSheet() {
    return new Layout(
        "Plans",
        "Whether a plan keeps to E.164.",
        Set.of("ndc", "subscriber digits"),
        AGREED_PLAN.fields().keySet(),
        Layout.headings(
            List.of(AGREED_PLAN, NETWORKS),
            Map.of(),
            Layout.expected("The verdict on the plan.", ACCEPTANCE)),
        NumberingLayouts::plan,
        List.of(
            "case=four digits of analysis|country code=44|ndc=2079|subscriber"
                + " digits=6|treatment=near|expected=acceptable",
            "case=four digits of analysis|ndc=2078|subscriber digits=6|treatment=far",
            "case=16 digits|ndc=20|subscriber digits=12|expected=not acceptable"));
  }

  private static Layout numberSheet() {
    return new Layout(
        "Numbers",
        "Whether a string is an international number.",
        Set.of("number"),
        Set.of(),
        Layout.headings(
            List.of(),
            Map.of(),
            Heading.of(
                "number",
                "Country code first. A plus sign, spaces, dots, hyphens and brackets are"
                    + " dropped."),
            new Heading(
                AS_TYPED, "Yes sends the number with its notation.", List.of("yes", "no"), false),
            Layout.expected("The verdict on the number.", VALIDITY),
            Heading.of(CODE, "Its country code.")),
        NumberingLayouts::number,
        List.of(
            "case=London|number=+44 20 7946 0123|expected=valid|expected country code=44",
            "case=16 digits|number=4930231250000000|expected=invalid",
            "case=left to the checker|number=12025550123"));
  }

  private static SheetCase number(CaseRows rows) {
    boolean asTyped = rows.word(AS_TYPED, List.of("yes", "no")).equals("yes");
    if (rows.with("number").text("number").isEmpty()) {
      rows.problem(rows.first(), "number", "needs a value");
    }
    NumberRole.Candidate candidate =
        new NumberRole.Candidate(
            rows.read(
                "number",
                text ->
                    asTyped
                        ? text
                        : TableLine.known(text, rows.with("number").isNumeric("number")).bare()));
    String expected = rows.word(EXPECTED, VALIDITY);
    String code = rows.digits(CODE);
    rows.requireSound();
    if (expected.equals(INVALID)) {
      return rows.expecting(
          Operations.VALIDATE.with(candidate),
          NumberRole.Validity.invalid(""),
          Map.of("valid", "no"));
    }
    if (expected.isEmpty() && code.isEmpty()) {
      return SheetCase.open(Operations.VALIDATE.with(candidate));
    }
    // A product need not split numbers.
    return rows.expecting(
        Operations.VALIDATE.with(candidate),
        new NumberRole.Validity(true, code.isEmpty() ? null : code, null, null),
        code.isEmpty()
            ? Map.of("valid", "yes")
            : Map.of("valid", "yes", "country code", code + " or absent"));
  }

  private static SheetCase plan(CaseRows rows) {
    String expected = rows.word(EXPECTED, ACCEPTANCE);
    NumberingPlan plan = rows.sure(numberingPlan(rows, AGREED_PLAN, NETWORKS));
    boolean acceptable = expected.equals("acceptable");
    return expected.isEmpty()
        ? SheetCase.open(Operations.REVIEW_PLAN.with(plan))
        : rows.expecting(
            Operations.REVIEW_PLAN.with(plan),
            new PlanRole.PlanReview(acceptable, null),
            Map.of("acceptable", Cells.text(acceptable)));
  }

  private static Optional<NumberingPlan> numberingPlan(
      CaseRows rows, ColumnGroup<NumberingPlan> plan, ColumnGroup<Destination> destinations) {
    return rows.inherited(plan, Map.of("destinations", rows.list(destinations, true)))
        .filter(
            read -> {
              boolean assigned =
                  rows.suite().countryCodes().lengthIn(read.countryCode())
                      == read.countryCode().length();
              if (!assigned) {
                rows.problem(
                    rows.setting(plan).get(0),
                    "country code",
                    read.countryCode() + " is not assigned");
              }
              return assigned;
            });
  }

  /** Stands in for a plan that has problems, so that those of the other cells are found too. */
  private static NumberingPlan planOrBlank(CaseRows rows) {
    return numberingPlan(rows, PLAN, AREAS)
        .orElse(new NumberingPlan("", null, null, null, List.of()));
  }

  private static SheetCase dialling(CaseRows rows) {
    String expected =
        rows.read(
            EXPECTED,
            text ->
                Vocabulary.find(text, List.of(INVALID)) != null
                    ? INVALID
                    : TableLine.digits(text, rows.with(EXPECTED).isNumeric(EXPECTED)));
    String dialled =
        rows.read(
            "dialled",
            text ->
                text.startsWith("+")
                    ? text
                    : TableLine.known(text, rows.with("dialled").isNumeric("dialled")).bare());
    Dialling dialling =
        copy(rows.sure(rows.one(DIALLING, Map.of("plan", planOrBlank(rows)))))
            .dialled(dialled)
            .build();
    if (expected.isEmpty()) {
      return SheetCase.open(Operations.DIAL.with(dialling));
    }
    return expected.equals(INVALID)
        ? rows.expecting(
            Operations.DIAL.with(dialling),
            new DiallingRole.Reached(false, null, null),
            Map.of("valid", "no"))
        : rows.expecting(
            Operations.DIAL.with(dialling),
            new DiallingRole.Reached(true, expected, null),
            Map.of("number", expected));
  }

  private static SheetCase identity(CaseRows rows) {
    String expected = rows.digits(EXPECTED);
    Line line = rows.sure(rows.one(LINE, Map.of("plan", planOrBlank(rows))));
    if (!Dialler.dial(
            rows.suite().countryCodes(),
            DiallingCopy.builder()
                .plan(line.plan())
                .callerNdc(line.ndc())
                .dialled(line.number())
                .selections(List.of())
                .build())
        .valid()) {
      rows.problem(
          rows.with("number"),
          "number",
          "is no number of this plan, as dialled in area " + line.ndc());
      rows.requireSound();
    }
    return expected.isEmpty()
        ? SheetCase.open(Operations.IDENTIFY.with(line))
        : rows.expecting(
            Operations.IDENTIFY.with(line),
            new IdentityRole.LineIdentity(expected, line.subaddress()),
            Map.of("identity", expected));
  }

  private static SheetCase addressing(CaseRows rows) {
    String typed =
        rows.read(
            "address",
            text -> TableLine.known(text, rows.with("address").isNumeric("address")).bare());
    String expected = rows.read(EXPECTED, text -> text);
    Address address =
        copy(rows.sure(rows.one(ADDRESS, Map.of("installations", rows.list(INSTALLATIONS, true)))))
            .address(typed)
            .build();
    if (expected.isEmpty()) {
      return SheetCase.open(Operations.DELIVER.with(address));
    }
    if (Vocabulary.find(expected, List.of("not delivered")) != null) {
      return rows.expecting(
          Operations.DELIVER.with(address),
          DeliveryCopy.builder().delivered(false).build(),
          Map.of("delivered", "no"));
    }
    return rows.expecting(
        Operations.DELIVER.with(address),
        copy(Addresses.deliver(address)).delivered(true).installation(expected).build(),
        Map.of("installation", expected));
  }
}
