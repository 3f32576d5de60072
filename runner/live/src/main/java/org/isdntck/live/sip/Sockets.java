package org.isdntck.live.sip;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isdntck.core.BadInput;
import org.isdntck.live.config.IpAddresses;
import org.isdntck.live.config.SwitchLink;
import org.isdntck.signalling.isup.Octets;

/**
 * Our ports, over UDP or TCP. They listen on one address, and hear and reach the switch's address
 * alone.
 */
public final class Sockets implements Closeable {
  static final int LONGEST_MESSAGE = 65_535;

  private static final int MAX_CONNECTIONS = 2000;

  private final SwitchLink link;
  private final InetAddress ours;
  private final InetAddress theirs;
  private final Selector selector = Selector.open();
  private final Map<Integer, DatagramChannel> datagrams = new HashMap<>();
  private final List<SipStream> streams = new ArrayList<>();
  private final ByteBuffer buffer = ByteBuffer.allocate(LONGEST_MESSAGE);

  /** A port that cannot be had is a {@link BadInput}. */
  public Sockets(SwitchLink link, List<Integer> ports) throws IOException {
    this.link = link;
    ours = IpAddresses.parse(link.ourAddress());
    theirs = IpAddresses.parse(link.switchAddress());
    for (int port : ports) {
      try {
        listen(port);
      } catch (IOException e) {
        close();
        throw new BadInput(
            "cannot listen on " + link.ourAddress() + " port " + port + ": " + e.getMessage(), e);
      }
    }
  }

  private void listen(int port) throws IOException {
    if (link.transport() == SwitchLink.Transport.UDP) {
      DatagramChannel channel = DatagramChannel.open();
      channel.configureBlocking(false).register(selector, SelectionKey.OP_READ, port);
      datagrams.put(port, channel.bind(new InetSocketAddress(ours, port)));
    } else {
      ServerSocketChannel server = ServerSocketChannel.open();
      server.configureBlocking(false).register(selector, SelectionKey.OP_ACCEPT, port);
      server.bind(new InetSocketAddress(ours, port));
    }
  }

  /**
   * A message that cannot be sent is lost, as it might be on the way; the timers deal with both.
   */
  public void send(int ourPort, int theirPort, Octets payload) {
    try {
      DatagramChannel channel = datagrams.get(ourPort);
      if (channel != null) {
        channel.send(ByteBuffer.wrap(payload.bytes()), new InetSocketAddress(theirs, theirPort));
      } else {
        stream(ourPort, theirPort).write(payload);
      }
    } catch (IOException lost) {
      streams.removeIf(SipStream::isClosed);
    }
  }

  /** The connection that the request came on, or else one to the switch's own port. */
  private SipStream stream(int ourPort, int theirPort) throws IOException {
    for (int port : List.of(theirPort, link.switchPort())) {
      Optional<SipStream> open =
          streams.stream().filter(stream -> stream.joins(ourPort, port)).findFirst();
      if (open.isPresent()) {
        return open.get();
      }
    }
    SocketChannel channel = SocketChannel.open();
    try {
      channel
          .bind(new InetSocketAddress(ours, 0))
          .socket()
          .connect(
              new InetSocketAddress(theirs, link.switchPort()),
              Math.min(link.answerMillis(), 2000));
      return adopt(channel, ourPort, link.switchPort());
    } catch (IOException e) {
      channel.close();
      throw e;
    }
  }

  private SipStream adopt(SocketChannel channel, int ourPort, int theirPort) throws IOException {
    SipStream stream =
        new SipStream(
            channel.setOption(StandardSocketOptions.TCP_NODELAY, true), ourPort, theirPort);
    channel.configureBlocking(false).register(selector, SelectionKey.OP_READ, stream);
    streams.add(stream);
    return stream;
  }

  /** Waits so long at most, and returns what has come. */
  public List<Packet> receive(long millis) throws IOException {
    List<Packet> packets = new ArrayList<>();
    if (millis > 0) {
      selector.select(millis);
    } else {
      selector.selectNow();
    }
    for (SelectionKey key : List.copyOf(selector.selectedKeys())) {
      if (key.attachment() instanceof SipStream stream) {
        packets.addAll(stream.read());
      } else if (key.channel() instanceof DatagramChannel channel) {
        SocketAddress from = channel.receive(buffer.clear());
        if (from instanceof InetSocketAddress sender && sender.getAddress().equals(theirs)) {
          packets.add(
              received(
                  (Integer) key.attachment(),
                  sender.getPort(),
                  Arrays.copyOf(buffer.array(), buffer.position())));
        }
      } else {
        accept((ServerSocketChannel) key.channel(), (Integer) key.attachment());
      }
    }
    selector.selectedKeys().clear();
    streams.removeIf(SipStream::isClosed);
    return packets;
  }

  private void accept(ServerSocketChannel server, int port) throws IOException {
    SocketChannel channel = server.accept();
    if (channel != null
        && channel.socket().getInetAddress().equals(theirs)
        && streams.size() < MAX_CONNECTIONS) {
      adopt(channel, port, channel.socket().getPort());
    } else if (channel != null) {
      channel.close();
    }
  }

  static Packet received(int ourPort, int theirPort, byte[] bytes) {
    return new Packet(0, 0, false, ourPort, theirPort, Octets.of(bytes));
  }

  @Override
  public void close() throws IOException {
    if (selector.isOpen()) {
      for (SelectionKey key : selector.keys()) {
        key.channel().close();
      }
      selector.close();
    }
  }
}
