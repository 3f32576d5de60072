package org.isdntck.live;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.isdntck.live.config.IpAddresses;
import org.isdntck.live.config.SwitchConfig;
import org.isdntck.live.config.SwitchLink;
import org.isdntck.live.config.Trunk;
import org.isdntck.live.sip.Capture;
import org.isdntck.live.sip.Packet;
import org.isdntck.live.sip.Sockets;
import org.isdntck.signalling.isup.Octets;
import org.isdntck.signalling.sip.SipMessage;

/** Sends, repeats and records the messages of a live run. One thread does it all. */
final class SipTransport implements Closeable {
  /** RFC 3261: the wait between repeats doubles up to 8 T1, and they end after 64 T1. */
  private static final int LONGEST_WAIT = 8;

  private static final int GIVE_UP = 64;
  private static final int LONGEST_SLEEP = 20;

  /** Far more than any call has. A switch that floods us fills neither memory nor disk. */
  private static final int MOST_PER_CALL = 2000;

  /** A message that is sent again until it is no longer needed. */
  private record Repeat(Runnable send, BooleanSupplier needed, long due, long interval, long end) {}

  private final SwitchLink link;
  private final Sockets sockets;
  private final Capture capture;
  private List<Repeat> repeats = new ArrayList<>();
  private List<Packet> recent = new ArrayList<>();
  private BiConsumer<Packet, SipMessage> listener = (packet, sip) -> {};

  SipTransport(SwitchConfig config, Path captureFile) throws IOException {
    link = config.link();
    capture = new Capture(captureFile, link);
    sockets =
        new Sockets(
            link,
            Stream.concat(link.incomingPorts().stream(), config.trunks().stream().map(Trunk::port))
                .toList());
  }

  SwitchLink link() {
    return link;
  }

  void heardBy(BiConsumer<Packet, SipMessage> hearer) {
    listener = hearer;
  }

  /** Starts a new list of messages, which grows as they pass. */
  List<Packet> startCall() {
    recent = new ArrayList<>();
    return recent;
  }

  void send(int ourPort, int theirPort, Octets payload) {
    record(new Packet(Sockets.now(), true, ourPort, theirPort, payload));
    sockets.send(ourPort, theirPort, payload);
  }

  /** Over UDP it is sent again while it is needed. */
  void sendReliably(int ourPort, int theirPort, Octets payload, BooleanSupplier needed) {
    send(ourPort, theirPort, payload);
    long first = link.retransmitMillis();
    if (link.transport() == SwitchLink.Transport.UDP) {
      repeats.add(
          new Repeat(
              () -> send(ourPort, theirPort, payload),
              needed,
              millis() + first,
              first,
              millis() + GIVE_UP * first));
    }
  }

  /** Handles messages until the condition holds, and says whether it did within the time. */
  boolean await(BooleanSupplier condition, long limit) {
    long end = millis() + limit;
    try {
      while (!condition.getAsBoolean() && millis() < end) {
        for (Packet packet :
            sockets.receive(
                Math.min(end - millis(), Math.min(LONGEST_SLEEP, link.retransmitMillis())))) {
          if (recent.size() < MOST_PER_CALL) {
            record(packet);
            packet.sip().ifPresent(sip -> listener.accept(packet, sip));
          }
        }
        repeat();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return condition.getAsBoolean();
  }

  private void repeat() {
    List<Repeat> waiting = repeats;
    repeats = new ArrayList<>();
    for (Repeat repeat : waiting) {
      if (repeat.needed().getAsBoolean() && millis() < repeat.end()) {
        repeats.add(millis() < repeat.due() ? repeat : sentAgain(repeat));
      }
    }
  }

  private Repeat sentAgain(Repeat repeat) {
    repeat.send().run();
    long interval = Math.min(2 * repeat.interval(), (long) LONGEST_WAIT * link.retransmitMillis());
    return new Repeat(repeat.send(), repeat.needed(), millis() + interval, interval, repeat.end());
  }

  private void record(Packet packet) {
    try {
      capture.write(packet);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    recent.add(packet);
  }

  static long millis() {
    return TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
  }

  /** One of our ports, as SIP writes it. */
  String host(int port) {
    return IpAddresses.inUri(link.ourAddress()) + ":" + port;
  }

  String contact(int port) {
    return "<sip:"
        + host(port)
        + (link.transport() == SwitchLink.Transport.TCP ? ";transport=tcp>" : ">");
  }

  String via(int port, String branch) {
    return "SIP/2.0/" + link.transport() + " " + host(port) + ";rport;branch=z9hG4bK" + branch;
  }

  @Override
  public void close() throws IOException {
    try (capture) {
      sockets.close();
    }
  }
}
