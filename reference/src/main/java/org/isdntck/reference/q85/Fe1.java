package org.isdntck.reference.q85;

import static java.util.Objects.requireNonNullElse;
import static org.isdntck.api.q85.Element.ALTERNATE;
import static org.isdntck.api.q85.Element.CLI;
import static org.isdntck.api.q85.Element.CODE;
import static org.isdntck.api.q85.Element.DIALLED;
import static org.isdntck.api.q85.Element.GROUP;
import static org.isdntck.api.q85.Element.OPSP;
import static org.isdntck.api.q85.Element.ROUTING;
import static org.isdntck.api.q85.Element.SERVICE;
import static org.isdntck.api.q85.Element.TNRN;
import static org.isdntck.api.q85.Element.TPSP;
import static org.isdntck.api.q85.Element.TRANSIT;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.isdntck.api.q85.Element;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.FlowType;
import org.isdntck.api.q85.GvnsRole;
import org.isdntck.api.q85.Party;
import org.isdntck.api.q85.Provisioning;
import org.isdntck.core.protocol.Flows;
import org.jspecify.annotations.Nullable;

/** Service switching on the originating side: actions 622, 622a, 623, 625 and 626. */
final class Fe1 {
  private static final class Call {
    final @Nullable String cli;
    final Map<String, String> record = new TreeMap<>();
    String dialled = "";
    @Nullable Party onward;
    boolean cleared;

    /**
     * Whether the caller dialled the remote access number alone, and has yet to give the
     * destination.
     */
    boolean codeFirst;

    @Nullable String codeInHand;

    Call(@Nullable String cli) {
      this.cli = cli;
    }
  }

  private final Directory directory;
  private final Map<String, Call> calls = new HashMap<>();

  Fe1(Directory directory) {
    this.directory = directory;
  }

  GvnsRole.Reaction receive(Flow flow) {
    if (flow.type() == FlowType.SETUP) {
      calls.put(flow.call(), new Call(flow.get(CLI)));
    }
    Call call = calls.get(flow.call());
    return call == null
        ? new GvnsRole.Reaction(List.of(), Map.of())
        : new GvnsRole.Reaction(act(call, flow), Map.copyOf(call.record));
  }

  private List<Flow> act(Call call, Flow flow) {
    if (call.cleared) {
      return List.of();
    }
    String digits = requireNonNullElse(flow.get(DIALLED), "");
    return switch (flow.type()) {
      case SETUP -> setUp(call, flow, digits);
      case FOLLOW_ON ->
          Stream.concat(
                  releaseOnward(call, flow).stream(),
                  enquire(call, flow, directory.withoutPrefix(digits)).stream())
              .toList();
      case REQINFO_REQ -> collectCode(call, flow);
      case DIGITS -> digits(call, flow);
      case ENQUIRY1_RESP -> flow.rejected() ? releaseCaller(call, flow) : inform(call, flow);
      case INFORM1_RESP -> flow.rejected() ? releaseCaller(call, flow) : connect(call, flow);
      case RELEASE -> release(call, flow);
      default -> List.of();
    };
  }

  private List<Flow> setUp(Call call, Flow flow, String digits) {
    call.codeFirst = digits.equals(directory.data().remoteAccessNumber());
    return call.codeFirst
        ? new Outgoing(flow, FlowType.PROMPT, Party.CALLER).send()
        : directory
            .recognise(call.cli, digits)
            .map(dialled -> enquire(call, flow, dialled))
            .orElse(List.of());
  }

  private List<Flow> digits(Call call, Flow flow) {
    if (!call.codeFirst) {
      return new Outgoing(flow, FlowType.REQINFO_RESP, Party.FE2).from(flow, CODE).send();
    }
    String destination = flow.get(DIALLED);
    if (destination == null) {
      call.codeInHand = flow.get(CODE);
      return new Outgoing(flow, FlowType.PROMPT, Party.CALLER)
          .with(Element.PROMPT, Flows.DESTINATION)
          .send();
    }
    call.codeFirst = false;
    return enquire(call, flow, directory.withoutPrefix(destination));
  }

  private static List<Flow> collectCode(Call call, Flow request) {
    String code = call.codeInHand;
    call.codeInHand = null;
    return code == null
        ? new Outgoing(request, FlowType.PROMPT, Party.CALLER).send()
        : new Outgoing(request, FlowType.REQINFO_RESP, Party.FE2).with(CODE, code).send();
  }

  private List<Flow> enquire(Call call, Flow flow, String dialled) {
    call.dialled = dialled;
    return new Outgoing(flow, FlowType.ENQUIRY1_REQ, Party.FE2)
        .with(CLI, call.cli)
        .with(DIALLED, dialled)
        .with(SERVICE, directory.data().serviceId())
        .send();
  }

  private List<Flow> inform(Call call, Flow answer) {
    call.record.clear();
    call.record.putAll(Flows.cells(answer));
    Party next =
        directory.provider(answer.get(TPSP)).filter(Provisioning.Provider::transit).isPresent()
            ? Party.FE5
            : Party.FE3;
    call.onward = next;
    return new Outgoing(answer, FlowType.INFORM1_REQ, next)
        .from(answer, ROUTING, TNRN, GROUP, ALTERNATE, TPSP, TRANSIT)
        .with(DIALLED, call.dialled)
        .with(SERVICE, directory.data().serviceId())
        .with(OPSP, directory.data().originatingProvider())
        .send();
  }

  private static List<Flow> connect(Call call, Flow answer) {
    call.record.putAll(Flows.cells(answer));
    return new Outgoing(answer, FlowType.ANSWER, Party.CALLER).send();
  }

  private static List<Flow> release(Call call, Flow flow) {
    if (flow.from() == Party.CALLER) {
      call.cleared = true;
      return releaseOnward(call, flow);
    }
    // The leg that a follow-on call left may still answer its release.
    return flow.from() == requireNonNullElse(call.onward, Party.FE2)
        ? releaseCaller(call, flow)
        : List.of();
  }

  private static List<Flow> releaseCaller(Call call, Flow flow) {
    call.cleared = true;
    return new Outgoing(flow, FlowType.RELEASE, Party.CALLER).send();
  }

  private static List<Flow> releaseOnward(Call call, Flow flow) {
    Party onward = call.onward;
    call.onward = null;
    return onward == null ? List.of() : new Outgoing(flow, FlowType.RELEASE, onward).send();
  }
}
