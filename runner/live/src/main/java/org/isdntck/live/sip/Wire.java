package org.isdntck.live.sip;

import java.util.function.BooleanSupplier;
import org.isdntck.live.config.IpAddresses;
import org.isdntck.live.config.SwitchLink;
import org.isdntck.signalling.isup.Octets;
import org.isdntck.signalling.sip.SipDraft;
import org.isdntck.signalling.sip.SipMessage;

/** What a leg needs of the network. */
public interface Wire {
  /** How a message is sent again while it is needed (RFC 3261, 17). */
  enum Repeats {
    /** Over UDP, at waits that go on doubling. */
    INVITE,
    /** Over UDP, at waits that stop growing at T2. */
    TRANSACTION,
    /** Over any transport: a 2xx (13.3.1.4), or a reliable provisional response (RFC 3262, 3). */
    END_TO_END
  }

  SwitchLink link();

  void send(int ourPort, int theirPort, Octets payload);

  void send(int ourPort, int theirPort, Octets payload, Repeats repeats, BooleanSupplier needed);

  /** One of our ports, as SIP writes it. */
  default String host(int port) {
    return IpAddresses.inUri(link().ourAddress()) + ":" + port;
  }

  default String contact(int port) {
    return "<sip:"
        + host(port)
        + (link().transport() == SwitchLink.Transport.TCP ? ";transport=tcp>" : ">");
  }

  default String via(int port, String branch) {
    return "SIP/2.0/" + link().transport() + " " + host(port) + ";rport;branch=z9hG4bK" + branch;
  }

  /** The switch's port for the responses to a request. */
  default int responsePort(Packet packet, SipMessage request) {
    return link().transport() == SwitchLink.Transport.TCP
        ? packet.theirPort()
        : request.responsePort(packet.theirPort());
  }

  default void respond(Packet packet, SipMessage request, SipDraft response) {
    send(packet.ourPort(), responsePort(packet, request), response.done());
  }
}
