package org.isdntck.reference.q85;

import static org.isdntck.api.q85.Element.CLI;
import static org.isdntck.api.q85.Element.DIALLED;
import static org.isdntck.core.Texts.orEmpty;

import java.util.List;
import java.util.Optional;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.FlowType;
import org.isdntck.api.q85.Party;
import org.isdntck.api.q85.Provisioning;
import org.isdntck.api.q85.Provisioning.CallKind;
import org.isdntck.core.Violation;
import org.isdntck.core.shape.Terms;
import org.isdntck.reference.q85.Directory.Target;
import org.jspecify.annotations.Nullable;

/** What the customer's data allows a caller, given the number wanted and the codes so far (6.5). */
record Entitlement(Directory directory, CallHistory call, @Nullable String line, String dialled) {
  /** By the ENQUIRY 1 that was sent, or else by what the caller asked for. */
  static Optional<Entitlement> of(Directory directory, CallHistory call) {
    Flow sent = call.last(FlowType.ENQUIRY1_REQ);
    return sent == null
        ? askedFor(directory, call)
        : Optional.of(new Entitlement(directory, call, sent.get(CLI), orEmpty(sent.get(DIALLED))));
  }

  /** Empty for what is no GVNS call, and while the caller has yet to give the number. */
  static Optional<Entitlement> askedFor(Directory directory, CallHistory call) {
    Flow setup = call.setup();
    if (setup == null) {
      return Optional.empty();
    }
    Flow later =
        call.last(
            flow ->
                flow.from() == Party.CALLER
                    && flow.type() != FlowType.SETUP
                    && flow.get(DIALLED) != null);
    Optional<String> dialled =
        later != null || isCodeFirst(directory, call)
            ? Optional.ofNullable(later)
                .map(flow -> directory.withoutPrefix(orEmpty(flow.get(DIALLED))))
            : directory.recognise(setup.get(CLI), orEmpty(setup.get(DIALLED)));
    return dialled.map(number -> new Entitlement(directory, call, setup.get(CLI), number));
  }

  static boolean isCodeFirst(Directory directory, CallHistory call) {
    Flow setup = call.setup();
    return setup != null
        && orEmpty(setup.get(DIALLED)).equals(directory.data().remoteAccessNumber());
  }

  List<Provisioning.Location> origins() {
    return directory.locationsAt(line);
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

  /** The groups that the caller may be calling in. */
  List<String> groups() {
    return origins().isEmpty()
        ? admitted().map(Provisioning.UserGroup::id).stream().toList()
        : origins().stream().map(Provisioning.Location::group).toList();
  }

  /** Where the call may lead, in each of the caller's groups that lets it through. */
  List<Target> targets() {
    return origins().isEmpty()
        ? groups().stream()
            .flatMap(group -> directory.translations(group, dialled).stream())
            .toList()
        : directory.screened(origins(), dialled);
  }

  /** A line in several groups may call in any of them, and a virtual location is off-net too. */
  boolean isOwedRouting() {
    List<Target> targets = targets();
    boolean offNetBarred =
        origins().stream().anyMatch(origin -> !directory.allows(origin, CallKind.OFF_NET));
    return line != null
        && !targets.isEmpty()
        && !isOpen()
        && targets.stream().map(Target::group).toList().containsAll(groups())
        && targets.stream()
            .noneMatch(
                target ->
                    target.incomingBarred()
                        || isTheCaller(target)
                        || (offNetBarred && target.kind() == CallKind.VIRTUAL));
  }

  /** 6.5 promises a way to other locations alone. */
  private boolean isTheCaller(Target target) {
    return target.location() != null && target.location().publicNumber().equals(line);
  }

  /** Whether an outside caller, who has not been asked for a code, could get through with one. */
  boolean isOwedAPrompt() {
    return line != null
        && origins().isEmpty()
        && call.code() == null
        && call.last(FlowType.REQINFO_REQ) == null
        && !isOpen()
        && directory.data().groups().stream()
            .anyMatch(
                group ->
                    group.code() != null
                        && directory
                            .translate(group.id(), dialled)
                            .filter(target -> !target.incomingBarred())
                            .isPresent());
  }

  /**
   * The text leaves open the public number of a virtual location, and one that no provider serves.
   */
  boolean isOpen() {
    return isUnserved() || isVirtualByItsPublicNumber();
  }

  private boolean isUnserved() {
    return dialled.length() > directory.data().maxDigits()
        && directory.data().providers().stream()
            .noneMatch(provider -> dialled.startsWith(provider.countryCode()));
  }

  private boolean isVirtualByItsPublicNumber() {
    return directory.data().locations().stream()
        .anyMatch(
            location ->
                location.virtual()
                    && location.publicNumber().equals(dialled)
                    && (groups().isEmpty() || groups().contains(location.group())));
  }

  /**
   * Why the call must be turned down, with the row of the data that says so; empty if it need not
   * be.
   */
  Optional<Violation> refusal() {
    if (groups().isEmpty()) {
      return call.code() == null
          ? refusal("identity", "the line " + line + " is no on-net location")
          : refusal("remote", "the code " + call.code() + " does not admit to any group");
    }
    boolean passes =
        isOpen()
            ? origins().isEmpty() || origins().stream().anyMatch(this::mayMakeOpenCall)
            : !targets().isEmpty();
    if (passes) {
      return Optional.empty();
    }
    for (Provisioning.Location origin : origins()) {
      Optional<CallKind> kind =
          isOpen()
              ? Optional.of(CallKind.OFF_NET)
              : directory.translate(origin.group(), dialled).map(Target::kind);
      if (kind.isPresent()) {
        String barred =
            "location "
                + origin.privateNumber()
                + " of "
                + origin.group()
                + " is barred from "
                + Terms.of(kind.get())
                + " calls";
        return origin.barred().contains(kind.get())
            ? refusal("screening", barred)
            : refusal("subgroups", barred + " by its subgroup " + origin.subgroup());
      }
    }
    return refusal(
        "private",
        "no location of " + String.join(" or ", groups()) + " has the number " + dialled);
  }

  private boolean mayMakeOpenCall(Provisioning.Location origin) {
    return directory.allows(origin, CallKind.OFF_NET)
        || (isVirtualByItsPublicNumber() && directory.allows(origin, CallKind.VIRTUAL));
  }

  private static Optional<Violation> refusal(String rule, String why) {
    return Optional.of(new Violation("Q85-6.5-" + rule, "a rejection: " + why));
  }

  /** Why the call must go through, in words. */
  String grounds() {
    Target target = targets().get(0);
    Provisioning.Location location = target.location();
    return "nothing bars "
        + line
        + " from calling "
        + (location == null
            ? "off-net by " + target.provider().id()
            : "location " + location.privateNumber())
        + " in "
        + target.group();
  }
}
