package org.isdntck.live.sip;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.util.ArrayList;
import java.util.List;
import org.isdntck.signalling.isup.Octets;
import org.isdntck.signalling.sip.SipMessage;

/**
 * One TCP connection, cut into messages by their Content-Length. It is closed if one is too long,
 * or has no length (RFC 3261, 18.3).
 */
final class SipStream {

  private final SocketChannel channel;
  private final int ourPort;
  private final int theirPort;
  private final ByteBuffer buffer = ByteBuffer.allocate(8192);
  private String pending = "";

  SipStream(SocketChannel channel, int ourPort, int theirPort) {
    this.channel = channel;
    this.ourPort = ourPort;
    this.theirPort = theirPort;
  }

  boolean joins(int ours, int theirs) {
    return ourPort == ours && theirPort == theirs && channel.isOpen();
  }

  boolean isClosed() {
    return !channel.isOpen();
  }

  void write(Octets payload) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(payload.bytes());
    try {
      channel.write(bytes);
    } finally {
      // A peer that has stopped reading must not hold the run up.
      if (bytes.hasRemaining()) {
        channel.close();
      }
    }
  }

  List<Packet> read() throws IOException {
    boolean ended;
    try {
      ended = channel.read(buffer.clear()) < 0;
    } catch (IOException reset) {
      ended = true;
    }
    pending += new String(buffer.array(), 0, buffer.position(), ISO_8859_1);
    List<Packet> packets = new ArrayList<>();
    for (int length = nextLength(); length <= pending.length(); length = nextLength()) {
      packets.add(
          Sockets.received(ourPort, theirPort, pending.substring(0, length).getBytes(ISO_8859_1)));
      ended |=
          packets
              .get(packets.size() - 1)
              .sip()
              .filter(sip -> sip.all("content-length").isEmpty())
              .isPresent();
      pending = pending.substring(length);
    }
    if (ended || pending.length() > Sockets.LONGEST_MESSAGE) {
      channel.close();
    }
    return packets;
  }

  /** Drops the blank lines that keep a connection alive. */
  private int nextLength() {
    pending = pending.stripLeading();
    return SipMessage.lengthIn(pending).orElse(Integer.MAX_VALUE);
  }
}
