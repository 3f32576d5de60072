package org.isdntck.reference.q85;

import static org.isdntck.api.q85.Element.ACCESS;
import static org.isdntck.api.q85.Element.ALTERNATE;
import static org.isdntck.api.q85.Element.DIALLED;
import static org.isdntck.api.q85.Element.GROUP;
import static org.isdntck.api.q85.Element.OPSP;
import static org.isdntck.api.q85.Element.ROUTING;
import static org.isdntck.api.q85.Element.SERVICE;
import static org.isdntck.api.q85.Element.TNRN;
import static org.isdntck.api.q85.Element.TPSP;
import static org.isdntck.api.q85.Element.TRANSIT;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.FlowType;
import org.isdntck.api.q85.Party;
import org.isdntck.api.q85.Provisioning;

/** Transit control: actions 673 and 674. */
final class Fe5 {
  private final Directory directory;
  private final Set<String> calls = new HashSet<>();

  Fe5(Directory directory) {
    this.directory = directory;
  }

  List<Flow> receive(Flow flow) {
    if (flow.type() == FlowType.INFORM1_REQ) {
      calls.add(flow.call());
    }
    boolean clears = flow.rejected() || flow.type() == FlowType.RELEASE;
    if (!(clears ? calls.remove(flow.call()) : calls.contains(flow.call()))) {
      return List.of();
    }
    Outgoing back = new Outgoing(flow, FlowType.INFORM1_RESP, Party.FE1);
    List<Flow> release = new Outgoing(flow, FlowType.RELEASE, Party.FE1).send();
    return switch (flow.type()) {
      case INFORM1_REQ ->
          directory
              .providerAt(flow.get(ROUTING))
              .map(provider -> forward(flow).sendTo(provider.id()))
              .orElse(release);
      case INFORM1_RESP -> flow.rejected() ? release : back.from(flow, ACCESS, ALTERNATE).send();
      case RELEASE ->
          new Outgoing(flow, FlowType.RELEASE, flow.from() == Party.FE1 ? Party.FE3 : Party.FE1)
              .send();
      default -> List.of();
    };
  }

  private Outgoing forward(Flow inform) {
    return new Outgoing(inform, FlowType.INFORM1_REQ, Party.FE3)
        .from(inform, SERVICE, ROUTING, TNRN, GROUP, DIALLED, ALTERNATE, OPSP, TPSP, TRANSIT)
        .with(
            GROUP,
            directory
                .group(inform.get(GROUP))
                .map(Provisioning.UserGroup::terminatingId)
                .orElse(null));
  }
}
