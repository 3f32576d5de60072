package org.isdntck.live.sip;

import java.util.Optional;
import org.isdntck.signalling.isup.Octets;
import org.isdntck.signalling.sip.SipMessage;

/**
 * One SIP message as it passed.
 *
 * @param micros when, since 1970
 * @param sent whether the suite sent it
 */
public record Packet(long micros, boolean sent, int ourPort, int theirPort, Octets payload) {
  /** Empty if it is no SIP that we can read. */
  public Optional<SipMessage> sip() {
    return SipMessage.parse(payload.bytes());
  }
}
