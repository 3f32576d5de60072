package org.isdntck.reference.q85;

import static java.util.Objects.requireNonNullElse;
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
import java.util.Set;
import java.util.stream.Stream;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.FlowType;
import org.isdntck.api.q85.Mechanism;
import org.isdntck.api.q85.Party;
import org.isdntck.api.q85.Provisioning;
import org.isdntck.core.protocol.ClaimNames;
import org.isdntck.core.protocol.Flows;
import org.isdntck.core.shape.Cells;
import org.isdntck.reference.q85.CallHistory.Seen;
import org.isdntck.reference.q85.Directory.Target;
import org.jspecify.annotations.Nullable;

/** Holds each entity's output to the customer's data, given what that entity received. */
record ServiceChecker(Directory directory, Set<String> claims) {
  private static final String PROVISIONED = "as provisioned";

  void check(CallHistory call, Seen seen) {
    Flow flow = seen.flow();
    if (isOpen(call)) {
      return;
    }
    AddedValues.check(directory, call, seen);
    switch (flow.type()) {
      case ENQUIRY1_REQ -> enquiry(call, seen);
      case REQINFO_REQ -> prompt(call, seen);
      case ENQUIRY1_RESP -> translation(call, seen);
      case ENQUIRY2_REQ -> mechanism(call, seen, Mechanism.C);
      case ENQUIRY3_REQ -> mechanism(call, seen, Mechanism.B);
      case ENQUIRY2_RESP, ENQUIRY3_RESP -> terminatingLogic(call, seen);
      case INFORM1_REQ -> inform(call, seen);
      case SETUP, INFORM1_RESP, RELEASE -> {
        if (flow.from() == Party.FE3) {
          new CompletionChecker(
                  directory, claims.contains(ClaimNames.OPTION + "Q85-FEA-645-alternate"))
              .check(call, seen);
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
        || call.received(Party.FE1, FlowType.RELEASE) != null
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
            : unasked
                && (!directory.data().fe2WithFe1()
                    || new Entitlement(directory, call, enquiry).isOwedRouting());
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
    Flow followOn = call.received(Party.FE1, FlowType.FOLLOW_ON);
    if (followOn != null) {
      call.expect(
          seen,
          DIALLED,
          directory.withoutPrefix(orEmpty(followOn.get(DIALLED))),
          "without prefixes");
    }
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

  private void prompt(CallHistory call, Seen seen) {
    Flow enquiry = enquiryOf(call);
    if (enquiry == null) {
      return;
    }
    Entitlement caller = new Entitlement(directory, call, enquiry);
    if (!caller.origins().isEmpty()) {
      call.fault(seen, "Q85-F6-remote-only", "no REQ.INFO for an on-net caller");
    } else if (caller.isOwedRouting() && caller.admitted().isPresent()) {
      String rule = call.code() == null ? "Q85-6.5-codeless" : "Q85-6.5-follow-on";
      call.fault(
          seen,
          call.hasFreshCode() ? "Q85-6.5-remote" : rule,
          "no REQ.INFO for a caller who is authorised");
    }
  }

  private void translation(CallHistory call, Seen seen) {
    Flow flow = seen.flow();
    Flow enquiry = enquiryOf(call);
    Flow fromFe4 = call.last(FlowType.ENQUIRY2_RESP);
    if (enquiry == null) {
      return;
    }
    Entitlement caller = new Entitlement(directory, call, enquiry);
    List<Target> targets = caller.targets();
    String action = directory.data().mechanism() == Mechanism.C ? "Q85-FEA-632" : "Q85-FEA-631a";
    if (flow.rejected()) {
      if (caller.isOwedRouting() && (fromFe4 == null || !fromFe4.rejected())) {
        call.fault(seen, action, "a routing answer: the customer's data allows this call");
      } else if (caller.isOwedAPrompt()) {
        call.fault(seen, "Q85-FEA-631", "REQ.INFO before an outside caller is turned down");
      }
      return;
    }
    if (targets.isEmpty()) {
      call.fault(
          seen,
          caller.origins().isEmpty() && call.code() != null ? "Q85-6.5-remote" : action,
          "a rejection: the customer's data does not allow this call");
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
        seen, TRANSIT, Cells.text(target.provider().transit()), "as the provider is reached");
    if (fromFe4 == null) {
      routing(call, seen, target);
    }
  }

  private static void routing(CallHistory call, Seen seen, Target target) {
    call.expect(seen, ROUTING, target.routingNumber(), PROVISIONED);
    call.expect(seen, TNRN, target.tnrn(), PROVISIONED);
    alternate(call, seen, target);
    if (target.kind() != Provisioning.CallKind.VIRTUAL
        && !"no-information".equals(seen.flow().get(ON_NET))) {
      call.expect(seen, ON_NET, target.onNet(), "or no-information");
    }
  }

  /** Where none is provisioned, only the location's own public number can stand in. */
  private static void alternate(CallHistory call, Seen seen, Target target) {
    String own = target.location() == null ? target.tnrn() : target.location().publicNumber();
    call.expect(
        seen,
        ALTERNATE,
        requireNonNullElse(target.alternate(), own),
        target.alternate() == null ? "or none" : PROVISIONED);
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
      Entitlement caller = new Entitlement(directory, call, enquiry);
      if (caller.isScreenedOut()
          || (caller.origins().isEmpty() && caller.admitted().isEmpty() && call.code() == null)) {
        call.fault(seen, "Q85-FEA-632", "no ENQUIRY 2 for a call that FE2's screening stops");
      }
      // FE2 may leave it to FE4 to find that a group of the caller's has no such number.
      List<String> groups =
          Stream.concat(
                  caller.origins().stream().map(Provisioning.Location::group),
                  caller.origins().isEmpty()
                      ? caller.admitted().map(Provisioning.UserGroup::id).stream()
                      : Stream.empty())
              .toList();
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
    if (directory.hasWrongCode(enquiry)) {
      if (!seen.flow().rejected() && claims.contains(ClaimNames.OPTION + "Q85-FEA-661-code")) {
        call.fault(seen, "Q85-FEA-661-code", "a rejection: the code is not the group's");
      }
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
      if (enquiry.get(ALTERNATE) == null) {
        alternate(call, seen, target.get());
      }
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
      directory
          .provider(flow.get(TPSP))
          .filter(
              provider ->
                  provider.transit() != (flow.to() == Party.FE5)
                      && Cells.text(provider.transit()).equals(flow.get(TRANSIT)))
          .ifPresent(
              provider ->
                  call.fault(
                      seen,
                      "Q85-FEA-625",
                      "INFORM 1 sent to " + (provider.transit() ? "FE5" : "FE3")));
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

  private boolean isOpen(CallHistory call) {
    Flow enquiry = Optional.ofNullable(enquiryOf(call)).orElse(call.last(FlowType.ENQUIRY2_REQ));
    return enquiry != null && new Entitlement(directory, call, enquiry).isOpen();
  }
}
