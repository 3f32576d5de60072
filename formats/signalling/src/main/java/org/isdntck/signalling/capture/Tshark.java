package org.isdntck.signalling.capture;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.isdntck.core.BadInput;

/**
 * Has tshark read captures down to the signalling, and hand over each message's bytes.
 *
 * @param preferences each as for its flag -o
 * @param decodeAs each as for its flag -d
 */
public record Tshark(String program, List<String> preferences, List<String> decodeAs) {
  /** With these off, tshark prints their messages as bytes, one value for each. */
  private static final List<String> HANDED_OVER =
      List.of("isup", "bicc", "q931", "m3ua", "m2ua", "m2pa", "iua", "sip", "tpkt", "websocket");

  /**
   * tshark would drop a repeat by its sequence number alone, and guess what SCTP carries by its
   * port.
   */
  private static final List<String> OWN_PREFERENCES =
      List.of(
          "sctp.tsn_analysis:FALSE",
          "sctp.ulp_dissection:FALSE",
          "tcp.no_subdissector_on_error:FALSE");

  /** So many files are read side by side and merged by time, as the taps of one exchange need. */
  private static final int SIDE_BY_SIDE = 8;

  /**
   * What was read.
   *
   * @param extents how much of each file
   * @param contents the protocols in them, and hints for when no call was found
   */
  public record Summary(List<String> extents, List<String> contents) {}

  public static boolean isStandardInput(Path capture) {
    return capture.toString().equals("-");
  }

  /** The command line. Names are never resolved, since that would reach the network. */
  public List<String> command(Path capture) {
    List<String> command = new ArrayList<>(List.of(program));
    for (String preference :
        Stream.concat(OWN_PREFERENCES.stream(), preferences.stream()).toList()) {
      if (!preference.matches("[\\w.-]+:.*") || preference.startsWith("nameres.")) {
        throw new BadInput(
            "-o "
                + preference
                + ": a preference is written name:value, and name resolution stays off");
      }
      command.addAll(List.of("-o", preference));
    }

    decodeAs.forEach(rule -> command.addAll(List.of("-d", rule)));
    HANDED_OVER.forEach(protocol -> command.addAll(List.of("--disable-protocol", protocol)));
    command.addAll(
        List.of(
            "-n",
            "-r",
            isStandardInput(capture) ? "-" : capture.toAbsolutePath().toString(),
            "-T",
            "fields",
            "-E",
            "aggregator=" + Frame.AGGREGATOR));
    Stream.of(WireField.values()).forEach(field -> command.addAll(List.of("-e", field.field())));
    return command;
  }

  /** Reads each capture to its end, or to where it is cut off. */
  public Summary read(List<Path> captures, Signals signals) throws IOException {

    FrameReader reader = new FrameReader(Payloads.Label.in(preferences), signals);
    List<String> extents = new ArrayList<>();
    for (int first = 0; first < captures.size(); first += SIDE_BY_SIDE) {
      List<FrameStream> streams = new ArrayList<>();
      try {
        for (Path capture :
            captures.subList(first, Math.min(captures.size(), first + SIDE_BY_SIDE))) {
          streams.add(new FrameStream(command(capture), capture, name(capture, captures)));
        }
        merge(streams, reader);
        for (FrameStream stream : streams) {
          extents.add(stream.extent());
        }
      } finally {
        for (FrameStream stream : streams) {
          stream.close();
        }
      }
    }
    reader.finish();
    if (reader.holdsEncrypted()) {
      extents.add("some frames are encrypted, and any calls in them were not seen");
    }
    return new Summary(extents, reader.contents());
  }

  /** The least that tells a file from the others. */
  private static String name(Path capture, List<Path> all) {
    boolean unique =
        all.stream()
                .filter(other -> Objects.equals(other.getFileName(), capture.getFileName()))
                .count()
            == 1;
    return all.size() == 1 ? "" : String.valueOf(unique ? capture.getFileName() : capture);
  }

  private static void merge(List<FrameStream> streams, FrameReader reader) throws IOException {
    PriorityQueue<FrameStream> earliest =
        new PriorityQueue<>(
            Comparator.comparingDouble(stream -> requireNonNull(stream.head()).time()));
    for (FrameStream stream : streams) {
      offer(stream, earliest);
    }
    while (!earliest.isEmpty()) {
      FrameStream stream = earliest.remove();
      reader.read(requireNonNull(stream.head()));
      offer(stream, earliest);
    }
  }

  private static void offer(FrameStream stream, PriorityQueue<FrameStream> queue)
      throws IOException {
    stream.advance();
    if (stream.head() != null) {
      queue.add(stream);
    }
  }
}
