package org.isdntck.reference.q85;

import static org.isdntck.api.q85.Element.ALTERNATE;
import static org.isdntck.api.q85.Element.CLI;
import static org.isdntck.api.q85.Element.DIALLED;
import static org.isdntck.api.q85.Element.GROUP;
import static org.isdntck.api.q85.Element.ON_NET;
import static org.isdntck.api.q85.Element.OPSP;
import static org.isdntck.api.q85.Element.ROUTING;
import static org.isdntck.api.q85.Element.SERVICE;
import static org.isdntck.api.q85.Element.TNRN;
import static org.isdntck.api.q85.Element.TPSP;
import static org.isdntck.api.q85.Element.TRANSIT;
import static org.isdntck.core.Texts.orEmpty;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.FlowType;
import org.isdntck.api.q85.Mechanism;
import org.isdntck.api.q85.Party;
import org.isdntck.api.q85.Provisioning;
import org.isdntck.core.protocol.Flows;
import org.isdntck.reference.q85.CallHistory.Seen;
import org.isdntck.reference.q85.Directory.Target;
import org.jspecify.annotations.Nullable;

/** Holds each entity's output to the customer's data, given what that entity received. */
record ServiceChecker(Directory directory) {
  private static final String PROVISIONED = "as provisioned";

  void check(CallHistory call, Seen seen) {
    Flow flow = seen.flow();
    if (isOpen(call)) {
      return;
    }
    switch (flow.type()) {
      case ENQUIRY1_REQ -> enquiry(call, seen);
      case REQINFO_REQ -> {
        Flow enquiry = enquiryOf(call);
        if (enquiry != null && !directory.locationsAt(enquiry.get(CLI)).isEmpty()) {
          call.fault(seen, "Q85-F6-remote-only", "no REQ.INFO for an on-net caller");
        }
      }
      case ENQUIRY1_RESP -> translation(call, seen);
      case ENQUIRY2_REQ -> mechanism(call, seen, Mechanism.C);
      case ENQUIRY3_REQ -> mechanism(call, seen, Mechanism.B);
      case ENQUIRY2_RESP, ENQUIRY3_RESP -> terminatingLogic(call, seen);
      case INFORM1_REQ -> inform(call, seen);
      case SETUP, INFORM1_RESP, RELEASE -> {
        if (flow.from() == Party.FE3) {
          new CompletionChecker(directory).check(call, seen);
        }
      }
      default -> {}
    }
  }

  /** Blames FE1 for a call that ended with it, though it should have gone on. */
  void finish(CallHistory call) {
    Flow enquiry = enquiryOf(call);
    if (enquiry == null
        || isOpen(call)
        || call.leg().isEmpty()
        || call.last(FlowType.SETUP) == null
        || call.last(FlowType.INFORM1_REQ) != null) {
      return;
    }
    Flow answer = call.last(FlowType.ENQUIRY1_RESP);
    boolean unasked = call.last(FlowType.ENQUIRY1_REQ) == null;
    boolean dropped =
        answer != null
            ? !answer.rejected()
            : unasked && (!directory.data().fe2WithFe1() || owesRouting(call, enquiry));
    if (dropped) {
      call.report(
          call.leg().get(call.leg().size() - 1),
          Party.FE1,
          unasked ? "Q85-FEA-622" : "Q85-FEA-625",
          "FE1 to go on with the call",
          false);
    }
  }

  /** The ENQUIRY 1 that was sent, or else the one that the caller's set-up calls for. */
  private @Nullable Flow enquiryOf(CallHistory call) {
    Flow sent = call.last(FlowType.ENQUIRY1_REQ);
    Flow setup = call.received(Party.FE1, FlowType.SETUP);
    if (sent != null || setup == null) {
      return sent;
    }
    return directory
        .recognise(setup.get(CLI), orEmpty(setup.get(DIALLED)))
        .map(
            dialled ->
                new Outgoing(setup, FlowType.ENQUIRY1_REQ, Party.FE2)
                    .from(setup, CLI)
                    .with(DIALLED, dialled)
                    .send()
                    .get(0))
        .orElse(null);
  }

  private void enquiry(CallHistory call, Seen seen) {
    call.expect(seen, SERVICE, directory.data().serviceId(), PROVISIONED);
    if (call.received(Party.FE1, FlowType.SETUP) == null) {
      return;
    }
    Flow right = enquiryOf(call);
    if (right == null) {
      call.fault(seen, "Q85-FEA-622", "no ENQUIRY 1 for a call that is no GVNS call");
    } else {
      call.expect(seen, DIALLED, right.get(DIALLED), "without prefixes");
    }
  }

  private List<Target> targets(CallHistory call, Flow enquiry) {
    String dialled = orEmpty(enquiry.get(DIALLED));
    List<Provisioning.Location> origins = directory.locationsAt(enquiry.get(CLI));
    return origins.isEmpty()
        ? directory
            .admittedBy(call.code())
            .flatMap(group -> directory.translate(group.id(), dialled))
            .stream()
            .toList()
        : directory.screened(origins, dialled);
  }

  /**
   * A line in several groups may be screened by any of them, and an off-net number may be refused
   * as unallocated.
   */
  private boolean owesRouting(CallHistory call, Flow enquiry) {
    List<Target> targets = targets(call, enquiry);
    List<Provisioning.Location> origins = directory.locationsAt(enquiry.get(CLI));
    long known =
        origins.stream()
            .filter(
                origin ->
                    directory.translate(origin.group(), orEmpty(enquiry.get(DIALLED))).isPresent())
            .count();
    return !targets.isEmpty()
        && targets.size() >= known
        && targets.stream().noneMatch(Target::incomingBarred);
  }

  private void translation(CallHistory call, Seen seen) {
    Flow flow = seen.flow();
    Flow enquiry = enquiryOf(call);
    Flow fromFe4 = call.last(FlowType.ENQUIRY2_RESP);
    if (enquiry == null) {
      return;
    }
    List<Target> targets = targets(call, enquiry);
    if (flow.rejected()) {
      if (owesRouting(call, enquiry) && (fromFe4 == null || !fromFe4.rejected())) {
        call.fault(seen, "Q85-FEA-631a", "a routing answer: the customer's data allows this call");
      }
      return;
    }
    if (targets.isEmpty()) {
      call.fault(seen, "Q85-FEA-631a", "a rejection: the customer's data does not allow this call");
      return;
    }
    Target target =
        targets.stream()
            .filter(candidate -> candidate.group().equals(flow.get(GROUP)))
            .findFirst()
            .orElse(targets.get(0));
    if (directory.data().mechanism() == Mechanism.C
        && fromFe4 == null
        && flow.from() == Party.FE2
        && target.kind() == Provisioning.CallKind.ON_NET) {
      call.fault(seen, "Q85-FEA-632", "ENQUIRY 2 before the answer, under Type C");
    }
    call.expect(seen, GROUP, target.group(), PROVISIONED);
    call.expect(seen, TPSP, target.provider().id(), PROVISIONED);
    call.expect(
        seen,
        TRANSIT,
        target.provider().transit() ? "yes" : null,
        "for a provider that is reached by transit");
    if (fromFe4 == null) {
      routing(call, seen, target);
    }
  }

  private static void routing(CallHistory call, Seen seen, Target target) {
    call.expect(seen, ROUTING, target.routingNumber(), PROVISIONED);
    call.expect(seen, TNRN, target.tnrn(), PROVISIONED);
    call.expect(seen, ALTERNATE, target.alternate(), PROVISIONED);
    if (target.kind() != Provisioning.CallKind.VIRTUAL
        && !"no-information".equals(seen.flow().get(ON_NET))) {
      call.expect(seen, ON_NET, target.onNet(), "or no-information");
    }
  }

  private void mechanism(CallHistory call, Seen seen, Mechanism needed) {
    Mechanism used = directory.data().mechanism();
    if (used != needed) {
      call.fault(
          seen,
          switch (used) {
            case A -> "Q85-F6.3-a";
            case B -> "Q85-F6.4-b";
            case C -> "Q85-F6.5-c";
          },
          "no " + Flows.name(seen.flow().type()) + " under Type " + used);
    }
    Flow enquiry = enquiryOf(call);
    if (needed == Mechanism.C && enquiry != null) {
      List<String> groups = targets(call, enquiry).stream().map(Target::group).toList();
      if (!groups.isEmpty() && !groups.contains(orEmpty(seen.flow().get(GROUP)))) {
        call.expect(seen, GROUP, groups.get(0), PROVISIONED);
      }
    }
  }

  private void terminatingLogic(CallHistory call, Seen seen) {
    boolean typeC = seen.flow().type() == FlowType.ENQUIRY2_RESP;
    Flow enquiry = call.last(typeC ? FlowType.ENQUIRY2_REQ : FlowType.ENQUIRY3_REQ);
    if (enquiry == null) {
      return;
    }
    Optional<Target> target = new Fe4(directory).screened(enquiry);
    if (target.isPresent() == seen.flow().rejected()) {
      call.fault(
          seen,
          "Q85-FEA-661",
          target.isPresent()
              ? "a routing answer: the customer's data allows this call"
              : "a rejection: the customer's data does not allow this call");
    } else if (target.isPresent() && typeC) {
      routing(call, seen, target.get());
    } else if (target.isPresent()) {
      call.expect(seen, TNRN, target.get().translated(), PROVISIONED);
      call.expect(seen, ALTERNATE, target.get().alternate(), PROVISIONED);
    }
  }

  private void inform(CallHistory call, Seen seen) {
    Flow flow = seen.flow();
    if (flow.from() == Party.FE1) {
      call.expect(seen, SERVICE, directory.data().serviceId(), PROVISIONED);
      call.expect(seen, OPSP, directory.data().originatingProvider(), PROVISIONED);
      if (call.last(FlowType.ENQUIRY1_RESP) == null) {
        translation(call, seen);
      }
      return;
    }
    Flow received = call.received(Party.FE5, FlowType.INFORM1_REQ);
    if (received == null) {
      return;
    }
    call.expect(
        seen,
        GROUP,
        directory
            .group(received.get(GROUP))
            .map(Provisioning.UserGroup::terminatingId)
            .orElse(received.get(GROUP)),
        PROVISIONED);
    if (received.get(TPSP) != null
        && !Objects.equals(received.get(TPSP), flow.network())
        && directory
            .providerAt(received.get(ROUTING))
            .filter(provider -> provider.id().equals(flow.network()))
            .isEmpty()) {
      call.fault(seen, "Q85-FEA-673", "INFORM 1 sent to provider " + received.get(TPSP));
    }
  }

  /**
   * The text does not say whether a call to the public number of a virtual on-net location is
   * off-net or virtual.
   */
  private boolean isOpen(CallHistory call) {
    Flow enquiry = Optional.ofNullable(enquiryOf(call)).orElse(call.last(FlowType.ENQUIRY2_REQ));
    return enquiry != null
        && directory.data().locations().stream()
            .anyMatch(
                location ->
                    location.virtual() && location.publicNumber().equals(enquiry.get(DIALLED)));
  }
}
