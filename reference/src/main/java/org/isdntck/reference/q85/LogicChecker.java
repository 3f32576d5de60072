package org.isdntck.reference.q85;

import static java.util.Objects.requireNonNullElse;
import static org.isdntck.api.q85.Element.ALTERNATE;
import static org.isdntck.api.q85.Element.DIALLED;
import static org.isdntck.api.q85.Element.GROUP;
import static org.isdntck.api.q85.Element.ON_NET;
import static org.isdntck.api.q85.Element.ROUTING;
import static org.isdntck.api.q85.Element.TNRN;
import static org.isdntck.api.q85.Element.TPSP;
import static org.isdntck.api.q85.Element.TRANSIT;
import static org.isdntck.reference.q85.ServiceChecker.PROVISIONED;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.isdntck.api.Role;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.FlowType;
import org.isdntck.api.q85.Mechanism;
import org.isdntck.api.q85.Party;
import org.isdntck.api.q85.Provisioning;
import org.isdntck.core.Violation;
import org.isdntck.core.protocol.ClaimNames;
import org.isdntck.core.protocol.Flows;
import org.isdntck.core.shape.Cells;
import org.isdntck.reference.q85.CallHistory.Seen;
import org.isdntck.reference.q85.Directory.Target;
import org.jspecify.annotations.Nullable;

/**
 * Holds the screening and the translation of FE2 and FE4 to the customer's data (631 to 633, and
 * 661).
 */
record LogicChecker(Directory directory, Set<String> claims) {
  void check(CallHistory call, Seen seen) {
    switch (seen.flow().type()) {
      case REQINFO_REQ ->
          Entitlement.of(directory, call).ifPresent(caller -> request(call, seen, caller));
      case ENQUIRY2_REQ -> {
        mechanism(directory, call, seen, Mechanism.C);
        Entitlement.of(directory, call).ifPresent(caller -> enquiry(call, seen, caller));
      }
      case ENQUIRY2_RESP, ENQUIRY3_RESP -> terminating(call, seen);
      default -> {}
    }
  }

  /** The flow belongs to one mechanism alone. */
  static void mechanism(Directory directory, CallHistory call, Seen seen, Mechanism needed) {
    Mechanism used = directory.data().mechanism();
    if (used != needed) {
      String figure =
          switch (used) {
            case A -> "Q85-F6.3-a";
            case B -> "Q85-F6.4-b";
            case C -> "Q85-F6.5-c";
          };
      call.fault(seen, figure, "no " + Flows.name(seen.flow().type()) + " under Type " + used);
    }
  }

  private void request(CallHistory call, Seen seen, Entitlement caller) {
    if (!caller.origins().isEmpty()) {
      call.fault(seen, "Q85-F6-remote-only", "no REQ.INFO for an on-net caller");
    } else if (caller.isOwedRouting()) {
      String rule = call.hasFreshCode() ? "remote" : call.code() == null ? "codeless" : "follow-on";
      // The product's own FE1 may be the one that keeps the code.
      if (!rule.equals("follow-on")
          || (!claims.isEmpty() && !claims.contains(ClaimNames.of(Role.FE1)))) {
        call.fault(seen, "Q85-6.5-" + rule, "no REQ.INFO for a caller who is authorised");
      }
    }
  }

  /** FE2 may leave it to FE4 to find what kind of call it is, and to check a code. */
  private void enquiry(CallHistory call, Seen seen, Entitlement caller) {
    List<String> groups = caller.groups();
    String sent = seen.flow().get(GROUP);
    if (groups.isEmpty() && call.code() == null) {
      call.fault(seen, "Q85-FEA-632", "no ENQUIRY 2 for a caller who is in no group");
    } else if (!groups.isEmpty()
        && groups.stream().noneMatch(group -> directory.groupAs(group, sent).equals(sent))) {
      call.expect(seen, GROUP, groups.get(0), PROVISIONED);
    }
    if (call.last(FlowType.ENQUIRY1_REQ) == null) {
      call.expect(seen, DIALLED, caller.dialled(), "without prefixes");
    }
  }

  /** The answer to ENQUIRY 1, or the INFORM 1 that shows it where FE1 and FE2 are one box. */
  void translation(CallHistory call, Seen seen) {
    Flow fromFe4 = call.last(FlowType.ENQUIRY2_RESP);
    Entitlement caller = Entitlement.of(directory, call).orElse(null);
    if (caller == null) {
      return;
    }
    if (seen.flow().rejected()) {
      rejection(call, seen, caller, fromFe4 != null && fromFe4.rejected());
      return;
    }
    Optional<Violation> refusal = caller.refusal();
    refusal.ifPresent(violation -> call.fault(seen, violation));
    if (refusal.isEmpty() && !caller.isOpen()) {
      routingAnswer(call, seen, nearest(caller.targets(), seen.flow()), fromFe4);
    }
  }

  private void rejection(CallHistory call, Seen seen, Entitlement caller, boolean byFe4) {
    if (caller.isOwedRouting() && !byFe4) {
      String action = directory.data().mechanism() == Mechanism.C ? "Q85-FEA-632" : "Q85-FEA-631a";
      boolean inSubgroup = caller.origins().stream().anyMatch(origin -> origin.subgroup() != null);
      call.fault(seen, action, "a routing answer: " + caller.grounds());
      if (inSubgroup) {
        call.fault(
            seen, "Q85-6.5-subgroups", "no rejection that the caller's subgroup does not call for");
      }
    } else if (caller.isOwedAPrompt()) {
      call.fault(seen, "Q85-FEA-631", "REQ.INFO before an outside caller is turned down");
    }
  }

  /** Of several right translations, the one that the flow has most of. */
  private Target nearest(List<Target> targets, Flow flow) {
    String group = flow.get(GROUP);
    return Collections.max(
        targets,
        Comparator.comparing(
                (Target target) -> directory.groupAs(target.group(), group).equals(group))
            .thenComparing(target -> target.routingNumber().equals(flow.get(ROUTING))));
  }

  private void routingAnswer(CallHistory call, Seen seen, Target target, @Nullable Flow fromFe4) {
    Flow flow = seen.flow();
    boolean abroad = !target.provider().id().equals(directory.data().originatingProvider());

    if (directory.data().mechanism() == Mechanism.C
        && fromFe4 == null
        && abroad
        && target.kind() == Provisioning.CallKind.ON_NET) {
      call.fault(
          seen,
          new Violation("Q85-FEA-632", "ENQUIRY 2 before the answer, under Type C", "asking-fe4"));
    }
    call.expect(seen, GROUP, directory.groupAs(target.group(), flow.get(GROUP)), PROVISIONED);
    Provisioning.Provider provider =
        fromFe4 == null
            ? target.provider()
            : directory.providerAt(fromFe4.get(ROUTING)).orElse(target.provider());
    call.expect(seen, TPSP, provider.id(), PROVISIONED);
    if (flow.to() != Party.FE5 || provider.transit()) {
      call.expect(seen, TRANSIT, Cells.text(provider.transit()), "as the provider is reached");
    }
    if (fromFe4 == null) {
      routing(call, seen, target);
    } else if (flow.from() == Party.FE1) {
      Stream.of(ROUTING, TNRN)
          .forEach(
              element -> call.expect(seen, element, fromFe4.get(element), "as FE4 returned it"));
    } else if (!Objects.equals(fromFe4.get(ON_NET), flow.get(ON_NET))) {
      onNet(call, seen, target);
    }
  }

  private static void routing(CallHistory call, Seen seen, Target target) {
    call.expect(seen, ROUTING, target.routingNumber(), PROVISIONED);
    call.expect(seen, TNRN, target.tnrn(), PROVISIONED);
    alternate(call, seen, target);
    onNet(call, seen, target);
  }

  private static void onNet(CallHistory call, Seen seen, Target target) {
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

  private void terminating(CallHistory call, Seen seen) {
    Flow flow = seen.flow();
    boolean typeC = flow.type() == FlowType.ENQUIRY2_RESP;
    Flow enquiry = call.last(typeC ? FlowType.ENQUIRY2_REQ : FlowType.ENQUIRY3_REQ);
    if (enquiry == null) {
      return;
    }
    if (directory.hasWrongCode(enquiry)) {
      if (flow.rejected()) {
        return;
      }
      if (!directory.isCodeless(enquiry.get(GROUP))
          && claims.contains(ClaimNames.OPTION + "Q85-FEA-661-code")) {
        call.fault(seen, "Q85-FEA-661-code", "a rejection: the code is not the group's");
        return;
      }
    }
    List<Target> targets = new Fe4(directory).screened(enquiry);
    String wanted = enquiry.get(typeC ? DIALLED : TNRN) + " in " + enquiry.get(GROUP);
    // FE4 need know no off-net number, unless the product's own FE2 or FE3 asks it about them.
    boolean askedBySuite = call.leg().get(0).flow().equals(enquiry);
    if (flow.rejected()
        && askedBySuite
        && targets.stream().allMatch(target -> target.location() == null)) {
      return;
    }
    if (targets.isEmpty() != flow.rejected()) {
      call.fault(
          seen,
          "Q85-FEA-661",
          flow.rejected()
              ? "a routing answer: nothing bars " + wanted
              : "a rejection: " + wanted + " is unknown, or barred to incoming calls");
    } else if (!targets.isEmpty() && typeC) {
      routing(call, seen, nearest(targets, flow));
    } else if (!targets.isEmpty()) {
      call.expect(seen, TNRN, targets.get(0).translated(), PROVISIONED);
      if (!Objects.equals(enquiry.get(ALTERNATE), flow.get(ALTERNATE))) {
        alternate(call, seen, targets.get(0));
      }
    }
  }
}
