package org.isdntck.signalling.capture;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.isdntck.signalling.isup.Octets;

/** One line of tshark's output. */
final class Frame {
  /** Parts the values of a field. */
  static final String AGGREGATOR = "\u0001";

  private static final int COLUMNS = WireField.values().length;

  private final String file;
  private final String line;

  /**
   * Where each column starts. Most are empty or never looked at, so none is cut out until it is.
   */
  private final int[] starts = new int[COLUMNS + 1];

  private final double time;

  Frame(String file, String line) {
    this.file = file;
    this.line = line;
    for (int i = 1; i <= COLUMNS; i++) {
      int tab = line.indexOf('\t', starts[i - 1]);
      starts[i] = (tab < 0 ? line.length() : tab) + 1;
    }
    time = text(WireField.TIME).isEmpty() ? 0 : Double.parseDouble(text(WireField.TIME));
  }

  @SuppressWarnings("EnumOrdinal") // tshark prints the fields in the order of their declaration.
  String text(WireField field) {
    int start = starts[field.ordinal()];
    int end = starts[field.ordinal() + 1] - 1;
    return start >= end ? "" : line.substring(start, end);
  }

  List<String> values(WireField field) {
    String text = text(field);
    return text.isEmpty() ? List.of() : List.of(text.split(AGGREGATOR, -1));
  }

  /** The innermost value, where there is a tunnel. */
  String last(WireField field) {
    String all = text(field);
    return all.substring(all.lastIndexOf(AGGREGATOR) + 1);
  }

  /** Older releases of tshark put colons between the octets, and any prints a word for none. */
  List<Octets> octets(WireField field) {
    return values(field).stream()
        .map(hex -> new Octets(hex.startsWith("<") ? "" : hex.replace(":", "")))
        .toList();
  }

  List<String> layers() {
    return List.of(text(WireField.LAYERS).split(":", -1));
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

  /** The source port and then the target port; none if it is neither UDP nor TCP. */
  List<String> ports() {
    List<String> ports =
        Stream.of(
                WireField.EXPORTED_SOURCE_PORT,
                WireField.EXPORTED_TARGET_PORT,
                WireField.UDP_PORTS,
                WireField.TCP_PORTS)
            .flatMap(field -> values(field).stream())
            .toList();
    return ports.size() < 2 ? List.of() : ports.subList(ports.size() - 2, ports.size());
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
