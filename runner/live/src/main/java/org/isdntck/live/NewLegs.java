package org.isdntck.live;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.isdntck.live.sip.Packet;
import org.isdntck.signalling.sip.SipMessage;

/** Tells an INVITE from a repeat of one that came earlier, whether in a call or between two. */
final class NewLegs {
  private final Map<String, Integer> firstFrames = new ConcurrentHashMap<>();

  void heard(Packet packet, SipMessage message) {
    if (!packet.sent() && message.startsACall()) {
      firstFrames.putIfAbsent(packet.ourPort() + message.transaction(), packet.frame());
    }
  }

  boolean startsOne(Packet packet, SipMessage message) {
    return Objects.equals(
        firstFrames.get(packet.ourPort() + message.transaction()), packet.frame());
  }
}
