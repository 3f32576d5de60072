package org.isdntck.reference.q85;

import static java.util.Objects.requireNonNullElse;
import static org.isdntck.api.q85.Element.ALTERNATE;
import static org.isdntck.api.q85.Element.DIALLED;
import static org.isdntck.api.q85.Element.GROUP;
import static org.isdntck.api.q85.Element.ON_NET;
import static org.isdntck.api.q85.Element.ROUTING;
import static org.isdntck.api.q85.Element.TNRN;

import java.util.List;
import java.util.stream.Stream;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.FlowType;

/** Service logic on the terminating side: action 661. */
record Fe4(Directory directory) {
  List<Flow> receive(Flow flow) {
    if (flow.type() != FlowType.ENQUIRY2_REQ && flow.type() != FlowType.ENQUIRY3_REQ) {
      return List.of();
    }
    boolean typeC = flow.type() == FlowType.ENQUIRY2_REQ;
    Outgoing answer =
        new Outgoing(flow, typeC ? FlowType.ENQUIRY2_RESP : FlowType.ENQUIRY3_RESP, flow.from());
    return screened(flow).stream()
        .findFirst()
        .filter(target -> !directory.hasWrongCode(flow))
        .map(
            target ->
                (typeC
                        ? answer
                            .with(ROUTING, target.routingNumber())
                            .with(TNRN, target.tnrn())
                            .with(ON_NET, target.onNet())
                        : answer.with(TNRN, target.translated()))
                    .with(ALTERNATE, target.alternate())
                    .send())
        .orElse(answer.reject());
  }

  /** Where an enquiry may lead, if it is complete and passes the screening. */
  List<Directory.Target> screened(Flow enquiry) {
    Stream<Directory.Target> targets =
        enquiry.type() == FlowType.ENQUIRY3_REQ
            ? directory.terminate(enquiry.get(GROUP), enquiry.get(TNRN)).stream()
            : directory.group(enquiry.get(GROUP)).stream()
                .flatMap(
                    group ->
                        directory
                            .translations(group.id(), requireNonNullElse(enquiry.get(DIALLED), ""))
                            .stream());
    return targets.filter(found -> !found.incomingBarred()).toList();
  }
}
