package org.isdntck.reference.q85;

import static org.isdntck.api.q85.Element.ACCESS;
import static org.isdntck.api.q85.Element.ALTERNATE;
import static org.isdntck.api.q85.Element.DIALLED;
import static org.isdntck.api.q85.Element.GROUP;
import static org.isdntck.api.q85.Element.SERVICE;
import static org.isdntck.api.q85.Element.TNRN;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.FlowType;
import org.isdntck.api.q85.Mechanism;
import org.isdntck.api.q85.Party;
import org.isdntck.api.q85.Provisioning;
import org.jspecify.annotations.Nullable;

/** Service switching on the terminating side: actions 642 to 645. */
final class Fe3 {
  private static final class Call {
    final Flow inform;
    String access = "switched";
    @Nullable String alternateUsed;
    boolean calling;

    Call(Flow inform) {
      this.inform = inform;
    }
  }

  private final Directory directory;
  private final Map<String, Call> calls = new HashMap<>();

  Fe3(Directory directory) {
    this.directory = directory;
  }

  List<Flow> receive(Flow flow) {
    if (flow.type() == FlowType.INFORM1_REQ) {
      calls.put(flow.call(), new Call(flow));
    }
    Call call = calls.get(flow.call());
    if (call == null) {
      return List.of();
    }
    return switch (flow.type()) {
      case INFORM1_REQ ->
          directory.data().mechanism() == Mechanism.B && !isOffNet(flow)
              ? new Outgoing(flow, FlowType.ENQUIRY3_REQ, Party.FE4)
                  .from(flow, GROUP, DIALLED, TNRN, ALTERNATE, SERVICE)
                  .send()
              : complete(call, flow);
      case ENQUIRY3_RESP -> complete(call, flow);
      case ANSWER ->
          answer(call, flow).with(ACCESS, call.access).with(ALTERNATE, call.alternateUsed).send();
      case RELEASE -> release(call, flow, flow.from() == call.inform.from());
      default -> List.of();
    };
  }

  private List<Flow> complete(Call call, Flow routing) {
    String number = routing.rejected() ? null : routing.get(TNRN);
    Provisioning.Location location =
        directory
            .terminate(call.inform.get(GROUP), number)
            .map(Directory.Target::location)
            .orElse(null);
    if (location != null && location.busy()) {
      number =
          location.dedicated()
              ? Optional.ofNullable(routing.get(ALTERNATE)).orElse(location.alternate())
              : null;
      call.alternateUsed = number;
    } else if (location != null && location.dedicated()) {
      call.access = "dedicated";
    }
    call.calling = number != null;
    return call.calling
        ? new Outgoing(routing, FlowType.SETUP, Party.CALLED).with(TNRN, number).send()
        : release(call, routing, false);
  }

  private List<Flow> release(Call call, Flow cause, boolean fromUpstream) {
    calls.remove(cause.call());
    if (fromUpstream) {
      return call.calling ? new Outgoing(cause, FlowType.RELEASE, Party.CALLED).send() : List.of();
    }
    return new Outgoing(cause, FlowType.RELEASE, call.inform.from()).send();
  }

  private static Outgoing answer(Call call, Flow cause) {
    return new Outgoing(cause, FlowType.INFORM1_RESP, call.inform.from());
  }

  private boolean isOffNet(Flow inform) {
    return directory
        .terminate(inform.get(GROUP), inform.get(TNRN))
        .filter(target -> target.location() == null)
        .isPresent();
  }
}
