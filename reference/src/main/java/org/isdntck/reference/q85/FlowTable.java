package org.isdntck.reference.q85;

import static java.util.stream.Collectors.toMap;
import static org.isdntck.api.q85.Element.ACCESS;
import static org.isdntck.api.q85.Element.ALTERNATE;
import static org.isdntck.api.q85.Element.CLI;
import static org.isdntck.api.q85.Element.CODE;
import static org.isdntck.api.q85.Element.DIALLED;
import static org.isdntck.api.q85.Element.GROUP;
import static org.isdntck.api.q85.Element.ON_NET;
import static org.isdntck.api.q85.Element.OPSP;
import static org.isdntck.api.q85.Element.PROMPT;
import static org.isdntck.api.q85.Element.ROUTING;
import static org.isdntck.api.q85.Element.SERVICE;
import static org.isdntck.api.q85.Element.TNRN;
import static org.isdntck.api.q85.Element.TPSP;
import static org.isdntck.api.q85.Element.TRANSIT;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.isdntck.api.q85.Element;
import org.isdntck.api.q85.FlowType;
import org.isdntck.api.q85.Party;
import org.isdntck.core.protocol.Flows;
import org.isdntck.core.shape.Terms;

/** One column of Tables 6-1 to 6-5: a flow's relationship and elements. */
public record FlowTable(
    FlowType type,
    String table,
    String relationship,
    Set<Element> mandatory,
    Set<Element> optional) {
  private static final List<FlowTable> ALL =
      List.of(
          new FlowTable(
              FlowType.ENQUIRY1_REQ, "1", "rc", EnumSet.of(CLI, DIALLED), Set.of(SERVICE)),
          new FlowTable(
              FlowType.ENQUIRY1_RESP,
              "1",
              "rc",
              EnumSet.of(GROUP, ROUTING, TNRN, TPSP, ON_NET, TRANSIT),
              Set.of(DIALLED, ALTERNATE)),
          // The authorisation code is mandatory with remote access only, which one flow does not
          // show.
          new FlowTable(FlowType.ENQUIRY2_REQ, "2", "rb", EnumSet.of(GROUP, DIALLED), Set.of(CODE)),
          new FlowTable(
              FlowType.ENQUIRY2_RESP,
              "2",
              "rb",
              EnumSet.of(ROUTING, TNRN, ON_NET),
              Set.of(ALTERNATE)),
          new FlowTable(
              FlowType.ENQUIRY3_REQ,
              "3",
              "rd",
              EnumSet.of(GROUP, TNRN),
              Set.of(DIALLED, ALTERNATE, SERVICE)),
          new FlowTable(FlowType.ENQUIRY3_RESP, "3", "rd", EnumSet.of(TNRN), Set.of(ALTERNATE)),
          new FlowTable(FlowType.REQINFO_REQ, "4", "rc", EnumSet.of(PROMPT), Set.of()),
          new FlowTable(FlowType.REQINFO_RESP, "4", "rc", EnumSet.of(CODE), Set.of()),
          new FlowTable(
              FlowType.INFORM1_REQ,
              "5",
              "ra",
              EnumSet.of(SERVICE, ROUTING, TNRN, GROUP, OPSP, TPSP, TRANSIT),
              Set.of(DIALLED, ALTERNATE)),
          new FlowTable(FlowType.INFORM1_RESP, "5", "ra", EnumSet.of(ACCESS), Set.of(ALTERNATE)));

  private static final Map<FlowType, FlowTable> BY_TYPE =
      ALL.stream().collect(toMap(FlowTable::type, column -> column));

  /** The ten columns. */
  public static List<FlowTable> all() {
    return ALL;
  }

  /** The column of a flow; a basic-call event has none. */
  public static Optional<FlowTable> of(FlowType type) {
    return Optional.ofNullable(BY_TYPE.get(type));
  }

  /** The requirement for one element. */
  public String requirement(Element element) {
    return "Q85-T6." + table + (Flows.isResponse(type) ? "-resp-" : "-req-") + Terms.of(element);
  }

  /** Whether the table lists the element in this direction. */
  public boolean lists(Element element) {
    return mandatory.contains(element) || optional.contains(element);
  }

  /** Whether Figure 6-1 lets this flow pass from the one to the other. */
  public boolean joins(Party from, Party to) {
    String path = Flows.isResponse(type) ? to + " " + from : from + " " + to;
    return switch (table) {
      case "1" -> path.equals("FE1 FE2");
      case "2" -> path.equals("FE2 FE4");
      case "3" -> path.equals("FE3 FE4");
      case "4" -> path.equals("FE2 FE1");
      default -> Set.of("FE1 FE3", "FE1 FE5", "FE5 FE3").contains(path);
    };
  }
}
