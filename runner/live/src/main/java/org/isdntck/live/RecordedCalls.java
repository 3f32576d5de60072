package org.isdntck.live;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.isdntck.live.legs.Invitation;
import org.isdntck.live.sip.Packet;
import org.isdntck.runner.adapter.AdapterFault;
import org.isdntck.signalling.isup.IsupMessage;
import org.isdntck.signalling.sip.SipMessage;

/** The calls of an earlier run. Each must be the very call that is now asked for. */
final class RecordedCalls implements CallSource {
  private final Deque<List<Packet>> calls = new ArrayDeque<>();

  private final NewLegs newLegs = new NewLegs();

  RecordedCalls(List<Packet> capture) {
    Set<String> seen = new HashSet<>();
    for (Packet packet : capture) {
      packet.sip().ifPresent(sip -> newLegs.heard(packet, sip));
      if (packet.sent()
          && packet.sip().filter(sip -> sip.is("INVITE") && seen.add(sip.callId())).isPresent()) {
        calls.add(new ArrayList<>());
      }
      if (!calls.isEmpty()) {
        calls.getLast().add(packet);
      }
    }
  }

  @Override
  public List<Packet> place(CallPlan plan) {
    List<Packet> call = calls.poll();
    if (call == null) {
      throw new AdapterFault("the capture ends before " + plan.name(), false);
    }
    SipMessage invite = call.get(0).sip().orElseThrow();
    Invitation asked = plan.invitation();
    boolean same =
        call.get(0).ourPort() == asked.fromPort()
            && invite.uri().startsWith("sip:" + asked.called() + "@")
            && invite.isup().equals(Optional.ofNullable(asked.iam()).map(IsupMessage::encode));
    if (!same) {
      throw new AdapterFault(
          "the capture holds another call than the one to "
              + plan.number()
              + " that this test makes",
          false);
    }
    return call;
  }

  @Override
  public NewLegs newLegs() {
    return newLegs;
  }
}
