package org.isdntck.reference.e172;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.isdntck.api.e172.Connection;
import org.isdntck.api.e172.Connection.Traffic;
import org.isdntck.api.e172.Device;
import org.isdntck.api.e172.NetworkType;
import org.isdntck.api.e172.PlanningRole;
import org.isdntck.core.Violation;
import org.isdntck.core.protocol.InterworkingPaths;
import org.isdntck.core.shape.Terms;

/** Says whether an answer in the planning role is permitted. */
public final class PlanningChecker {

  private PlanningChecker() {}

  /** What is wrong with the review of a connection. */
  public static List<Violation> check(Connection connection, PlanningRole.ConnectionReview answer) {
    Traffic traffic = connection.traffic();
    List<Violation> faults = Planner.faults(connection);
    if (answer.permitted()) {
      List<Violation> found = new ArrayList<>();
      faults.forEach(fault -> found.add(fault.after("not permitted: ")));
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
            Table5.requirement(traffic, refusedColumn(connection)),
            "permitted: every link and node is marked for "
                + Terms.of(traffic)
                + ", within the limits of clause 6",
            "planner-applies-table-5"));
  }

  /**
   * The cell that a refusal most likely goes against: ADPCM, which Annex B takes out for data, or
   * the rarest thing in use.
   */
  private static Table5.Column refusedColumn(Connection connection) {
    Set<Table5.Column> used =
        Planner.links(connection)
            .flatMap(link -> Table5.columns(link).stream())
            .filter(column -> column != Table5.Column.PCM32)
            .collect(toCollection(TreeSet::new));
    return used.contains(Table5.Column.ADPCM)
        ? Table5.Column.ADPCM
        : used.stream().findFirst().orElse(Table5.Column.LINKS);
  }

  /** A planner may refuse what is no real chain. */
  private static boolean isOdd(Connection.Segment element) {
    return element.nodes().size() - element.links().size()
        != (element.part() == Connection.Part.INTERNATIONAL ? 1 : 0);
  }

  /** The request does not say which country a special centre of the international element is in. */
  private static boolean dependsOnWhoseCentre(Connection connection) {
    List<List<Violation>> ways = Planner.allocations(connection);
    return ways.size() > 1
        && (connection.traffic() == Traffic.PACKET
            || ways.stream().anyMatch(faults -> !faults.isEmpty()));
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
    boolean pstnCall = traffic == Traffic.PSTN_TELEPHONY || traffic == Traffic.VOICE_BAND_DATA;
    boolean inPieces =
        connection.elements().stream()
                .map(
                    element ->
                        List.of(
                            element.part(),
                            traffic == Traffic.PACKET && element.mode() == Connection.Mode.PACKET))
                .distinct()
                .count()
            < connection.elements().size();
    return openCell
        || openElement
        || inPieces
        || dependsOnWhoseCentre(connection)
        || (pstnCall && connection.isdnOnly())
        || connection.elements().stream().anyMatch(PlanningChecker::isOdd)
        || Planner.links(connection).filter(Connection.Link::satellite).count() > 1
        || (traffic == Traffic.PACKET && !Planner.isInternational(connection));
  }

  /** What is wrong with the class given to a path. A path outside Table C-1 takes any answer. */
  public static List<Violation> check(
      PlanningRole.NetworkPath path, PlanningRole.Interworking answer) {
    // Row g has a cross in both columns.
    Set<PlanningRole.Initiator> right =
        path.destination() == NetworkType.CSPDN
            ? EnumSet.of(PlanningRole.Initiator.CUSTOMER, PlanningRole.Initiator.NETWORK)
            : EnumSet.of(Planner.classify(path).initiator());
    return InterworkingPaths.ROWS.stream()
        .filter(row -> row.path().equals(path) && !right.contains(answer.initiator()))
        .map(
            row ->
                new Violation(
                    row.requirement(),
                    "initiator " + right.stream().map(Terms::of).collect(joining(" or "))))
        .toList();
  }

  private static String requirement(Traffic traffic, Device device) {
    Table5.Column column = Table5.DEVICES.get(device);
    return column == null ? "E172-T5-note5" : Table5.requirement(traffic, column);
  }
}
