package org.isdntck.reference.e172;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.isdntck.api.e172.AddressPlan;
import org.isdntck.api.e172.Connection;
import org.isdntck.api.e172.Connection.Traffic;
import org.isdntck.api.e172.Device;
import org.isdntck.api.e172.NetworkType;
import org.isdntck.api.e172.PlanningRole;
import org.isdntck.core.Violation;
import org.isdntck.core.shape.Cells;
import org.isdntck.core.shape.Terms;

/** Says whether an answer in the planning role is permitted. */
public final class PlanningChecker {
  /** Table C-1: the networks of each row, and the address that goes with it. */
  private static final Map<String, String> ROWS =
      Map.of(
          "PSTN - ISDN E164",
          "a",
          "PSTN - PSPDN X121",
          "b",
          "ISDN PSTN ISDN E164",
          "c",
          "ISDN PSPDN ISDN E164",
          "d",
          "ISDN - PSTN E164",
          "e",
          "ISDN - PSPDN X121",
          "f",
          "ISDN - TELEX TELEX",
          "h",
          "PRIVATE ISDN PRIVATE PRIVATE",
          "j");

  private PlanningChecker() {}

  /** What is wrong with the review of a connection. */
  public static List<Violation> check(Connection connection, PlanningRole.ConnectionReview answer) {
    Traffic traffic = connection.traffic();
    List<Violation> faults = Planner.faults(connection);
    if (answer.permitted()) {
      List<Violation> found = new ArrayList<>();
      faults.forEach(
          fault ->
              found.add(new Violation(fault.requirement(), "not permitted: " + fault.message())));
      for (Device device : Planner.toTakeOut(connection)) {
        if (faults.isEmpty() && !answer.takenOut().contains(device)) {
          found.add(new Violation(requirement(traffic, device), Terms.of(device) + " taken out"));
        }
      }
      return found;
    }
    if (!faults.isEmpty() || isArguable(connection)) {
      return List.of();
    }
    return List.of(
        new Violation(
            Table5.requirement(traffic, Table5.Column.LINKS),
            "permitted: every link and node is marked for "
                + Terms.of(traffic)
                + ", within the limits of clause 6"));
  }

  /** Whether the connection rests on something that the text leaves open. */
  private static boolean isArguable(Connection connection) {
    Traffic traffic = connection.traffic();
    boolean openCell =
        Planner.links(connection)
            .anyMatch(
                link ->
                    link.fixed().contains(Device.SPEECH_PROCESSING)
                        || Table5.columns(link).stream()
                            .anyMatch(column -> Table5.cell(traffic, column) == '?'));
    boolean openElement =
        connection.elements().stream()
            .anyMatch(
                element ->
                    element.network() != NetworkType.ISDN
                        || (traffic != Traffic.PACKET && element.mode() != Connection.Mode.CIRCUIT)
                        || (element.mode() == Connection.Mode.PACKET
                            && element.part() != Connection.Part.INTERNATIONAL
                            && element.nodes().size() + element.links().size() > 2));
    return openCell
        || openElement
        || Planner.links(connection).filter(Connection.Link::satellite).count() > 1
        || (traffic == Traffic.PACKET && !Planner.isInternational(connection));
  }

  /** What is wrong with the class given to a path. A path outside Table C-1 takes any answer. */
  public static List<Violation> check(
      PlanningRole.NetworkPath path, PlanningRole.Interworking answer) {
    String networks =
        path.origin()
            + " "
            + (path.transit() == null ? "-" : path.transit())
            + " "
            + path.destination();
    if (networks.equals("ISDN - CSPDN")) {
      boolean marked =
          answer.initiator() == PlanningRole.Initiator.CUSTOMER
              || answer.initiator() == PlanningRole.Initiator.NETWORK;
      return marked ? List.of() : List.of(new Violation("E172-TC1-g", "customer or network"));
    }
    String row =
        networks.equals("ISDN - PRIVATE") && path.address() != AddressPlan.TELEX
            ? "i"
            : ROWS.get(networks + " " + path.address());
    PlanningRole.Interworking right = Planner.classify(path);
    return row == null || right.equals(answer)
        ? List.of()
        : List.of(new Violation("E172-TC1-" + row, Cells.describe(right)));
  }

  private static String requirement(Traffic traffic, Device device) {
    Table5.Column column = Table5.DEVICES.get(device);
    return column == null ? "E172-T5-note5" : Table5.requirement(traffic, column);
  }
}
