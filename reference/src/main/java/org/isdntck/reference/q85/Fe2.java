package org.isdntck.reference.q85;

import static org.isdntck.api.q85.Element.ALTERNATE;
import static org.isdntck.api.q85.Element.CLI;
import static org.isdntck.api.q85.Element.CODE;
import static org.isdntck.api.q85.Element.DIALLED;
import static org.isdntck.api.q85.Element.GROUP;
import static org.isdntck.api.q85.Element.ON_NET;
import static org.isdntck.api.q85.Element.PROMPT;
import static org.isdntck.api.q85.Element.ROUTING;
import static org.isdntck.api.q85.Element.TNRN;
import static org.isdntck.api.q85.Element.TPSP;
import static org.isdntck.api.q85.Element.TRANSIT;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.FlowType;
import org.isdntck.api.q85.Mechanism;
import org.isdntck.api.q85.Party;
import org.isdntck.api.q85.Provisioning;
import org.isdntck.core.shape.Cells;
import org.jspecify.annotations.Nullable;

/** Service logic on the originating side: actions 631, 631a, 632 and 633. */
final class Fe2 {
  private static final class Call {
    String dialled = "";
    @Nullable String group;

    /** The code that admitted a remote caller. */
    @Nullable String code;

    boolean triedBefore;
  }

  private final Directory directory;
  private final Map<String, Call> calls = new HashMap<>();

  Fe2(Directory directory) {
    this.directory = directory;
  }

  List<Flow> receive(Flow flow) {
    Call call = calls.computeIfAbsent(flow.call(), id -> new Call());
    return switch (flow.type()) {
      case ENQUIRY1_REQ -> validate(call, flow);
      case REQINFO_RESP -> authorise(call, flow);
      case ENQUIRY2_RESP ->
          directory
              .providerAt(flow.get(ROUTING))
              .filter(provider -> !flow.rejected())
              .map(
                  provider ->
                      routing(call, flow, provider)
                          .from(flow, ROUTING, TNRN, ALTERNATE, ON_NET)
                          .send())
              .orElse(answer(flow).reject());
      case RELEASE -> flow.from() == Party.FE4 ? answer(flow).reject() : List.of();
      default -> List.of();
    };
  }

  private List<Flow> validate(Call call, Flow enquiry) {
    String dialled = enquiry.get(DIALLED);
    if (dialled == null || enquiry.get(CLI) == null) {
      return answer(enquiry).reject();
    }
    call.dialled = dialled;
    call.triedBefore = false;
    List<Provisioning.Location> origins = directory.locationsAt(enquiry.get(CLI));
    if (!origins.isEmpty()) {
      return route(call, enquiry, directory.screened(origins, dialled).stream().findFirst());
    }
    return directory
        .admittedBy(call.code)
        .filter(Provisioning.UserGroup::followOn)
        .or(directory::codelessGroup)
        .map(group -> route(call, enquiry, directory.translate(group.id(), dialled)))
        .orElseGet(
            () -> directory.offersRemoteAccess() ? askForCode(enquiry) : answer(enquiry).reject());
  }

  private List<Flow> authorise(Call call, Flow flow) {
    Optional<Provisioning.UserGroup> group = directory.admittedBy(flow.get(CODE));
    if (group.isPresent()) {
      call.code = flow.get(CODE);
      return route(call, flow, directory.translate(group.get().id(), call.dialled));
    }
    if (call.triedBefore) {
      return answer(flow).reject();
    }
    call.triedBefore = true;
    return askForCode(flow);
  }

  private static List<Flow> askForCode(Flow cause) {
    return new Outgoing(cause, FlowType.REQINFO_REQ, Party.FE1).with(PROMPT, "yes").send();
  }

  private List<Flow> route(Call call, Flow cause, Optional<Directory.Target> found) {
    if (found.isEmpty()) {
      return answer(cause).reject();
    }
    Directory.Target target = found.get();
    call.group = target.group();
    if (directory.data().mechanism() == Mechanism.C && target.location() != null) {
      return new Outgoing(cause, FlowType.ENQUIRY2_REQ, Party.FE4)
          .with(GROUP, call.group)
          .with(DIALLED, call.dialled)
          .with(CODE, call.code)
          .send();
    }
    return routing(call, cause, target.provider())
        .with(ROUTING, target.routingNumber())
        .with(TNRN, target.tnrn())
        .with(ALTERNATE, target.alternate())
        .with(ON_NET, target.onNet())
        .send();
  }

  private static Outgoing routing(Call call, Flow cause, Provisioning.Provider provider) {
    return answer(cause)
        .with(GROUP, call.group)
        .with(DIALLED, call.dialled)
        .with(TPSP, provider.id())
        .with(TRANSIT, Cells.text(provider.transit()));
  }

  private static Outgoing answer(Flow cause) {
    return new Outgoing(cause, FlowType.ENQUIRY1_RESP, Party.FE1);
  }
}
