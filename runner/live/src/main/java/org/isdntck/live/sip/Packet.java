package org.isdntck.live.sip;

import java.util.Optional;
import org.isdntck.signalling.isup.Octets;
import org.isdntck.signalling.sip.SipMessage;

/**
 * One SIP message as it passed.
 *
 * @param frame its number in the capture, from 1; 0 until it is recorded
 * @param micros when, since 1970
 * @param sent whether the suite sent it
 */
public record Packet(
    int frame, long micros, boolean sent, int ourPort, int theirPort, Octets payload) {
  /** Empty if it is no SIP that we can read. */
  public Optional<SipMessage> sip() {
    return SipMessage.parse(payload.bytes());
  }

  Packet recorded(int asFrame, long atMicros) {
    return new Packet(asFrame, atMicros, sent, ourPort, theirPort, payload);
  }
}
