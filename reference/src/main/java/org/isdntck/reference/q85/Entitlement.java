package org.isdntck.reference.q85;

import static org.isdntck.api.q85.Element.CLI;
import static org.isdntck.api.q85.Element.DIALLED;
import static org.isdntck.core.Texts.orEmpty;

import java.util.List;
import java.util.Optional;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.FlowType;
import org.isdntck.api.q85.Provisioning;
import org.isdntck.reference.q85.Directory.Target;

/** What the customer's data allows a caller, given the enquiry and the codes so far (6.5). */
record Entitlement(Directory directory, CallHistory call, Flow enquiry) {
  /** The fewest digits that we take for a public number, where no provider serves it. */
  private static final int SHORTEST_UNSERVED = 9;

  List<Provisioning.Location> origins() {
    return directory.locationsAt(enquiry.get(CLI));
  }

  private String dialled() {
    return orEmpty(enquiry.get(DIALLED));
  }

  /**
   * The group that a remote caller has been let into. A code lasts for further calls only with
   * follow-on.
   */
  Optional<Provisioning.UserGroup> admitted() {
    return directory
        .admittedBy(call.code())
        .filter(group -> call.hasFreshCode() || group.followOn())
        .or(directory::codelessGroup);
  }

  /** Where the call may lead: one place for each of the caller's groups that lets it through. */
  List<Target> targets() {
    return origins().isEmpty()
        ? admitted().flatMap(group -> directory.translate(group.id(), dialled())).stream().toList()
        : directory.screened(origins(), dialled());
  }

  /** Whether the number is in the caller's plan, and the caller's own screening stops the call. */
  boolean isScreenedOut() {
    return targets().isEmpty()
        && !origins().isEmpty()
        && origins().stream()
            .allMatch(origin -> directory.translate(origin.group(), dialled()).isPresent());
  }

  /** A line in several groups may call in any of them, and a virtual location is off-net too. */
  boolean isOwedRouting() {
    List<Target> targets = targets();
    boolean offNetBarred =
        origins().stream()
            .anyMatch(origin -> !directory.allows(origin, Provisioning.CallKind.OFF_NET));
    return enquiry.get(CLI) != null
        && !targets.isEmpty()
        && targets.size() >= origins().size()
        && targets.stream()
            .noneMatch(
                target ->
                    target.incomingBarred()
                        || (offNetBarred && target.kind() == Provisioning.CallKind.VIRTUAL));
  }

  /** Whether an outside caller, who has not been asked for a code, could get through with one. */
  boolean isOwedAPrompt() {
    return enquiry.get(CLI) != null
        && origins().isEmpty()
        && call.code() == null
        && call.last(FlowType.REQINFO_REQ) == null
        && directory.data().groups().stream()
            .anyMatch(
                group ->
                    group.code() != null
                        && directory
                            .translate(group.id(), dialled())
                            .filter(target -> !target.incomingBarred())
                            .isPresent());
  }

  /**
   * The text leaves open the public number of a virtual location, and one that no provider serves.
   */
  boolean isOpen() {
    Provisioning data = directory.data();
    boolean unserved =
        dialled().length() >= Math.max(SHORTEST_UNSERVED, data.maxDigits() + 1)
            && data.providers().stream()
                .noneMatch(provider -> dialled().startsWith(provider.countryCode()));
    return unserved
        || data.locations().stream()
            .anyMatch(location -> location.virtual() && location.publicNumber().equals(dialled()));
  }
}
