package org.isdntck.live.sip;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.isdntck.live.config.SwitchLink;
import org.isdntck.signalling.isup.Octets;
import org.isdntck.signalling.sip.SipMessage;

/** Sends, repeats and records the messages of a live run. One thread at a time may use it. */
public final class SipTransport implements Wire, Closeable {
  /** RFC 3261: T2 is 8 T1, and repeats end after 64 T1. */
  private static final int T2 = 8;

  private static final int GIVE_UP = 64;

  /** Far more than any call has. A switch that floods us fills neither memory nor disk. */
  private static final int MOST_PER_CALL = 2000;

  private record Timer(long due, Runnable action) {}

  private final SwitchLink link;
  private final Sockets sockets;
  private final Capture capture;
  private final Consumer<Packet> trace;
  private final Queue<Timer> timers = new PriorityQueue<>(Comparator.comparingLong(Timer::due));
  private final long startMicros = ChronoUnit.MICROS.between(Instant.EPOCH, Instant.now());
  private final long startNanos = System.nanoTime();
  private List<Packet> recent = new ArrayList<>();
  private BiConsumer<Packet, SipMessage> listener = (packet, sip) -> {};
  private int frames;

  public SipTransport(
      SwitchLink link, List<Integer> ports, Path captureFile, Consumer<Packet> trace)
      throws IOException {
    this.link = link;
    this.trace = trace;
    capture = new Capture(captureFile, link);
    sockets = new Sockets(link, ports);
  }

  @Override
  public SwitchLink link() {
    return link;
  }

  public void heardBy(BiConsumer<Packet, SipMessage> hearer) {
    listener = hearer;
  }

  /** Starts a new list of messages, which grows as they pass. */
  public List<Packet> startCall() {
    recent = new ArrayList<>();
    return recent;
  }

  @Override
  public void send(int ourPort, int theirPort, Octets payload) {
    record(new Packet(0, 0, true, ourPort, theirPort, payload));
    sockets.send(ourPort, theirPort, payload);
  }

  @Override
  public void send(
      int ourPort, int theirPort, Octets payload, Repeats repeats, BooleanSupplier needed) {
    send(ourPort, theirPort, payload);
    long first = link.retransmitMillis();
    if (repeats == Repeats.END_TO_END || link.transport() == SwitchLink.Transport.UDP) {
      long end = millis() + GIVE_UP * first;
      repeat(
          () -> send(ourPort, theirPort, payload),
          () -> needed.getAsBoolean() && millis() < end,
          first,
          first * (repeats == Repeats.INVITE ? GIVE_UP : T2));
    }
  }

  private void repeat(Runnable send, BooleanSupplier needed, long wait, long longestWait) {
    after(
        wait,
        () -> {
          if (needed.getAsBoolean()) {
            send.run();
            repeat(send, needed, Math.min(2 * wait, longestWait), longestWait);
          }
        });
  }

  public void after(long wait, Runnable action) {
    timers.add(new Timer(millis() + wait, action));
  }

  /** Handles messages until the condition holds, and says whether it did within the time. */
  public boolean await(BooleanSupplier condition, long limit) {
    long end = millis() + limit;
    while (!condition.getAsBoolean() && millis() <= end) {
      long next = timers.isEmpty() ? end : Math.min(end, timers.element().due());
      // The condition may be made true by another thread.
      handle(Math.max(1, Math.min(next - millis(), 20)));
    }
    return condition.getAsBoolean();
  }

  /** Handles what comes within so long, and the timers that are due. */
  public void handle(long wait) {
    try {
      for (Packet packet : sockets.receive(wait)) {
        if (recent.size() < MOST_PER_CALL) {
          Packet kept = record(packet);
          kept.sip().ifPresent(sip -> listener.accept(kept, sip));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    while (!timers.isEmpty() && timers.element().due() <= millis()) {
      timers.remove().action().run();
    }
  }

  /** Frames are stamped as they are written, by a clock that never goes back. */
  private Packet record(Packet packet) {
    Packet kept =
        packet.recorded(
            ++frames, startMicros + TimeUnit.NANOSECONDS.toMicros(System.nanoTime() - startNanos));
    try {
      capture.write(kept);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    recent.add(kept);
    trace.accept(kept);
    return kept;
  }

  private static long millis() {
    return TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
  }

  @Override
  public void close() throws IOException {
    try (capture) {
      sockets.close();
    }
  }
}
