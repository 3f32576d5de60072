package org.isdntck.live.sip;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isdntck.core.BadInput;
import org.isdntck.live.config.IpAddresses;
import org.isdntck.live.config.SwitchLink;
import org.isdntck.signalling.isup.Octets;

/**
 * All the signalling of a run, as a pcap of Wireshark's "upper PDU" kind. That holds each SIP
 * message with its addresses, ports and direction, and makes up no packet headers that the suite
 * never saw.
 */
public final class Capture implements Closeable {
  private static final int MAGIC = 0xa1b2c3d4;
  private static final int UPPER_PDU = 252;
  private static final int FILE_HEADER = 24;
  private static final int FRAME_HEADER = 16;
  private static final int LONGEST_FRAME = 1 << 18;
  private static final int MICROS = 1_000_000;

  private static final int PROTOCOL = 12;
  private static final int IPV4_SOURCE = 20;
  private static final int IPV6_SOURCE = 22;
  private static final int PORT_TYPE = 24;
  private static final int SOURCE_PORT = 25;
  private static final int DESTINATION_PORT = 26;
  private static final int DIRECTION = 35;

  private final OutputStream out;
  private final SwitchLink link;

  /** Starts the file. Each packet is written at once, so that a killed run loses none. */
  public Capture(Path file, SwitchLink link) throws IOException {
    this.link = link;
    out = Files.newOutputStream(file);
    out.write(
        ByteBuffer.allocate(FILE_HEADER)
            .putInt(MAGIC)
            .putShort((short) 2)
            .putShort((short) 4)
            .putLong(0)
            .putInt(LONGEST_FRAME)
            .putInt(UPPER_PDU)
            .array());
  }

  public void write(Packet packet) throws IOException {
    byte[] ours = IpAddresses.parse(link.ourAddress()).getAddress();
    byte[] theirs = IpAddresses.parse(link.switchAddress()).getAddress();
    int sourceTag = ours.length == Integer.BYTES ? IPV4_SOURCE : IPV6_SOURCE;
    ByteBuffer frame = ByteBuffer.allocate(packet.payload().length() + 128).position(FRAME_HEADER);
    tag(frame, PROTOCOL, "sip\0".getBytes(US_ASCII));
    tag(frame, sourceTag, packet.sent() ? ours : theirs);
    tag(frame, sourceTag + 1, packet.sent() ? theirs : ours);
    tag(frame, PORT_TYPE, link.transport() == SwitchLink.Transport.TCP ? 2 : 3);
    tag(frame, SOURCE_PORT, packet.sent() ? packet.ourPort() : packet.theirPort());
    tag(frame, DESTINATION_PORT, packet.sent() ? packet.theirPort() : packet.ourPort());
    tag(frame, DIRECTION, packet.sent() ? 0 : 1);
    int length = frame.putInt(0).put(packet.payload().bytes()).position() - FRAME_HEADER;
    frame
        .rewind()
        .putInt((int) (packet.micros() / MICROS))
        .putInt((int) (packet.micros() % MICROS))
        .putInt(length)
        .putInt(length);
    out.write(frame.array(), 0, FRAME_HEADER + length);
  }

  private static void tag(ByteBuffer frame, int tag, byte[] value) {
    frame.putShort((short) tag).putShort((short) value.length).put(value);
  }

  private static void tag(ByteBuffer frame, int tag, int value) {
    tag(frame, tag, ByteBuffer.allocate(Integer.BYTES).putInt(value).array());
  }

  /** Reads a file that this class wrote, up to a last frame that a killed run left unfinished. */
  public static List<Packet> read(Path file) throws IOException {
    List<Packet> packets = new ArrayList<>();
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      ByteBuffer start = ByteBuffer.wrap(in.readNBytes(FILE_HEADER));
      if (start.getInt() != MAGIC || start.getInt(FILE_HEADER - Integer.BYTES) != UPPER_PDU) {
        throw new IllegalArgumentException("another kind of capture");
      }
      for (ByteBuffer header = ByteBuffer.wrap(in.readNBytes(FRAME_HEADER));
          header.remaining() == FRAME_HEADER;
          header = ByteBuffer.wrap(in.readNBytes(FRAME_HEADER))) {
        long micros = Integer.toUnsignedLong(header.getInt()) * MICROS + header.getInt();
        int length = header.getInt();
        byte[] frame = in.readNBytes(Math.min(length, LONGEST_FRAME));
        if (frame.length < length) {
          break;
        }
        packets.add(packet(ByteBuffer.wrap(frame)).recorded(packets.size() + 1, micros));
      }
    } catch (BufferUnderflowException | IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new BadInput(file.getFileName() + " is not the capture of a live run", e);
    }
    return packets;
  }

  private static Packet packet(ByteBuffer frame) {
    Map<Integer, Integer> tags = new HashMap<>();
    for (int head = frame.getInt(); head != 0; head = frame.getInt()) {
      tags.put(head >>> Short.SIZE, frame.getInt(frame.position()));
      frame.position(frame.position() + (head & 0xffff));
    }
    boolean sent = tags.getOrDefault(DIRECTION, 1) == 0;
    byte[] rest = new byte[frame.remaining()];
    frame.get(rest);
    Octets payload = Octets.of(rest);
    return new Packet(
        0,
        0,
        sent,
        tags.getOrDefault(sent ? SOURCE_PORT : DESTINATION_PORT, 0),
        tags.getOrDefault(sent ? DESTINATION_PORT : SOURCE_PORT, 0),
        payload);
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
