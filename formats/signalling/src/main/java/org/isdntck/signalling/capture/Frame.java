package org.isdntck.signalling.capture;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.isdntck.signalling.isup.Octets;
import org.jspecify.annotations.Nullable;

/** One line of tshark's output. */
final class Frame {
  /** Parts the values of a field. */
  static final String AGGREGATOR = "\u0001";

  private static final String SCTP = "132";
  private static final int COLUMNS = WireField.values().length;

  private final String file;
  private final String line;

  /**
   * Where each column starts. Most are empty or never looked at, so none is cut out until it is.
   */
  private final int[] starts = new int[COLUMNS + 1];

  private final double time;
  private final String layering;
  private final List<String> layers;

  /** A frame mostly has the layers of the one before, which are then not split again. */
  Frame(String file, String line, @Nullable Frame before) {
    this.file = file;
    this.line = line;
    for (int i = 1; i <= COLUMNS; i++) {
      int tab = line.indexOf('\t', starts[i - 1]);
      starts[i] = (tab < 0 ? line.length() : tab) + 1;
    }
    time = text(WireField.TIME).isEmpty() ? 0 : Double.parseDouble(text(WireField.TIME));
    layering = text(WireField.LAYERS);
    layers =
        before != null && before.layering.equals(layering)
            ? before.layers
            : List.of(layering.split(":", -1));
  }

  @SuppressWarnings("EnumOrdinal") // tshark prints the fields in the order of their declaration.
  String text(WireField field) {
    int start = starts[field.ordinal()];
    int end = starts[field.ordinal() + 1] - 1;
    return start >= end ? "" : line.substring(start, end);
  }

  List<String> values(WireField field) {
    String text = text(field);
    return text.isEmpty()
        ? List.of()
        : text.contains(AGGREGATOR) ? List.of(text.split(AGGREGATOR, -1)) : List.of(text);
  }

  /** The innermost value, where there is a tunnel. */
  String last(WireField field) {
    String all = text(field);
    return all.isEmpty() ? all : all.substring(all.lastIndexOf(AGGREGATOR.charAt(0)) + 1);
  }

  /** Older releases of tshark put colons between the octets, and any prints a word for none. */
  List<Octets> octets(WireField field) {
    List<Octets> all = new ArrayList<>(1);
    for (String hex : values(field)) {
      all.add(octets(hex));
    }
    return all;
  }

  List<String> layers() {
    return layers;
  }

  double time() {
    return time;
  }

  boolean isCut() {
    return !text(WireField.LENGTH).equals(text(WireField.CAPTURED));
  }

  String source() {
    return last(text(WireField.SOURCE_6).isEmpty() ? WireField.SOURCE : WireField.SOURCE_6);
  }

  String target() {
    return last(text(WireField.TARGET_6).isEmpty() ? WireField.TARGET : WireField.TARGET_6);
  }

  /** The innermost addresses and ports. */
  Ends ends() {
    List<String> ports = List.of();
    if (!text(WireField.EXPORTED_SOURCE_PORT).isEmpty()) {
      ports = List.of(last(WireField.EXPORTED_SOURCE_PORT), last(WireField.EXPORTED_TARGET_PORT));
    } else if (!text(WireField.TCP_PORTS).isEmpty() || !text(WireField.UDP_PORTS).isEmpty()) {
      ports =
          values(
              layers().lastIndexOf("tcp") > layers().lastIndexOf("udp")
                  ? WireField.TCP_PORTS
                  : WireField.UDP_PORTS);
    }
    int count = ports.size();
    return new Ends(
        source(),
        target(),
        count < 2 ? "" : ports.get(count - 2),
        count < 2 ? "" : ports.get(count - 1));
  }

  String file() {
    return file;
  }

  /** The same for all the fragments of one datagram. */
  String datagram() {
    return file
        + source()
        + " "
        + target()
        + " "
        + last(WireField.DATAGRAM)
        + last(WireField.DATAGRAM_6);
  }

  /** Whether it brings the last missing fragment of a datagram. */
  boolean completesADatagram() {
    return !text(WireField.REASSEMBLED).isEmpty() || !text(WireField.REASSEMBLED_6).isEmpty();
  }

  /** For a fragment: whether its datagram carries SCTP. */
  boolean carriesSctp() {
    return SCTP.equals(
        last(text(WireField.PROTOCOL_6).isEmpty() ? WireField.PROTOCOL : WireField.PROTOCOL_6));
  }

  /** The innermost value of a field of bytes, one character to a byte. */
  String lastBytes(WireField field) {
    return Messages.text(octets(last(field)));
  }

  private static Octets octets(String hex) {
    return new Octets(hex.startsWith("<") ? "" : hex.replace(":", ""));
  }

  /** Where a message in this frame was seen; {@code sequence} is its transport's number for it. */
  Sighting sighting(String sequence) {
    return new Sighting(
        file,
        Integer.parseInt(text(WireField.FRAME)),
        time,
        Objects.hash(file, text(WireField.INTERFACE), source(), target()),
        sequence);
  }
}
