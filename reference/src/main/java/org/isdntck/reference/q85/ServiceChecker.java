package org.isdntck.reference.q85;

import static java.util.Objects.requireNonNullElse;
import static org.isdntck.api.q85.Element.DIALLED;
import static org.isdntck.api.q85.Element.GROUP;
import static org.isdntck.api.q85.Element.ROUTING;
import static org.isdntck.api.q85.Element.TPSP;
import static org.isdntck.core.Texts.orEmpty;

import java.util.EnumSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.FlowType;
import org.isdntck.api.q85.Party;
import org.isdntck.api.q85.Provisioning;
import org.isdntck.core.protocol.ClaimNames;
import org.isdntck.reference.q85.CallHistory.Seen;

/** Holds each entity's output to the customer's data, given what that entity received. */
record ServiceChecker(Directory directory, Set<String> claims) {
  static final String PROVISIONED = "as provisioned";

  /**
   * The tables have no flows by which FE1 and FE2 could take the code before the number, so what
   * they say to each other for that is their own affair.
   */
  boolean isPrivateTalk(CallHistory call, Flow flow) {
    boolean rc = EnumSet.of(flow.from(), flow.to()).equals(EnumSet.of(Party.FE1, Party.FE2));
    boolean enquiry = flow.type() == FlowType.ENQUIRY1_REQ || flow.type() == FlowType.ENQUIRY1_RESP;
    return rc
        && Entitlement.isCodeFirst(directory, call)
        && !(enquiry && Entitlement.askedFor(directory, call).isPresent());
  }

  void check(CallHistory call, Seen seen) {
    underEitherReading(call, checker -> checker.checkFlow(call, seen));
  }

  /** At the end of a recorded call. */
  void finish(CallHistory call) {
    underEitherReading(call, checker -> new OriginChecker(checker.directory, claims).finish(call));
  }

  private void underEitherReading(CallHistory call, Consumer<ServiceChecker> check) {
    Optional<Directory> other = directory.otherReadingOf(call.setup());
    if (other.isEmpty()
        || !call.passes(() -> check.accept(new ServiceChecker(other.get(), claims)))) {
      check.accept(this);
    }
  }

  private void checkFlow(CallHistory call, Seen seen) {
    Flow flow = seen.flow();
    LogicChecker logic = new LogicChecker(directory, claims);
    if (flow.from() == Party.FE1) {
      new OriginChecker(directory, claims).check(call, seen);
    }
    boolean boxed =
        flow.type() == FlowType.INFORM1_REQ
            && flow.from() == Party.FE1
            && call.last(FlowType.ENQUIRY1_RESP) == null;
    if (flow.type() == FlowType.ENQUIRY1_RESP || boxed) {
      logic.translation(call, seen);
    }
    if (isOpen(call)) {
      return;
    }
    AddedValues.check(directory, call, seen);
    switch (flow.from()) {
      case FE2, FE4 -> logic.check(call, seen);
      case FE3 ->
          new CompletionChecker(
                  directory, claims.contains(ClaimNames.OPTION + "Q85-FEA-645-alternate"))
              .check(call, seen);
      case FE5 -> transit(call, seen);
      default -> {}
    }
  }

  private void transit(CallHistory call, Seen seen) {
    Flow flow = seen.flow();
    Flow received = call.received(Party.FE5, FlowType.INFORM1_REQ);
    Provisioning.Provider provider =
        received == null ? null : directory.providerAt(received.get(ROUTING)).orElse(null);
    if (received == null || provider == null) {
      return;
    }
    if (flow.type() == FlowType.INFORM1_REQ) {
      String group = orEmpty(received.get(GROUP));
      call.expect(
          seen,
          GROUP,
          directory
              .group(group)
              .map(Provisioning.UserGroup::terminatingId)
              .orElse(received.get(GROUP)),
          PROVISIONED);
      if (!provider.routingNumber().equals(flow.get(ROUTING))) {
        call.expect(
            seen,
            ROUTING,
            requireNonNullElse(provider.agreedRoutingNumber(), provider.routingNumber()),
            "which leads to " + provider.id());
      }
      if (!provider.id().equals(flow.network())
          && !Objects.equals(received.get(TPSP), flow.network())) {
        call.fault(seen, "Q85-FEA-673", "INFORM 1 sent to provider " + provider.id());
      }
    } else if ((flow.rejected() || flow.type() == FlowType.RELEASE)
        && flow.to() == Party.FE1
        && provider.transit()
        && !call.isReleasedSince(Party.FE5, FlowType.INFORM1_REQ)) {
      call.fault(seen, "Q85-FEA-673", "the call carried on to provider " + provider.id());
    }
  }

  private boolean isOpen(CallHistory call) {
    Flow enquiry = call.last(FlowType.ENQUIRY2_REQ);
    return Entitlement.of(directory, call)
        .or(
            () ->
                Optional.ofNullable(enquiry)
                    .map(
                        flow -> new Entitlement(directory, call, null, orEmpty(flow.get(DIALLED)))))
        .filter(Entitlement::isOpen)
        .isPresent();
  }
}
