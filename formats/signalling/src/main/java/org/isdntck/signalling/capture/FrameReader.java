package org.isdntck.signalling.capture;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.isdntck.core.Texts.counted;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isdntck.signalling.isup.Octets;
import org.isdntck.signalling.sip.SipMessage;

/**
 * Takes the payload of each frame, whatever its port, and keeps count of what else a capture holds.
 */
final class FrameReader {
  private static final Set<String> LINKS = Set.of("sctp", "mtp2", "mtp3", "lapd");
  private static final Set<String> PAYLOAD = Set.of("data", "ethertype");
  private static final String CUT = "the snapshot length cut them short";
  private static final String REST_MISSING =
      "they are the first fragment of a message whose others are missing";
  private static final String START_MISSING =
      "they are a fragment of a message whose start is missing";
  private static final String PART_OF_SCTP =
      "they are a fragment of an SCTP packet whose others are missing";
  private static final int MOST_STREAMS = 20_000;
  private static final int MOST_FRAGMENTS = 1000;
  private static final int UDP_HEADER = 8;
  private static final int SYN = 2;

  private static final Pattern SIP_TEXT =
      Pattern.compile("\\r\\n(?:(?i:call-id|cseq|content-length): |[am]=\\w)");

  /**
   * A fragment of a datagram that tshark has yet to put together, and the note if it never does.
   */
  private record Fragment(Ends ends, Sighting seen, String bytes, String loss) {}

  private final Signals signals;
  private final Payloads payloads;
  private final Messages messages;
  private final SplitChunks splitChunks;
  private final Map<String, Long> layerings = new HashMap<>();
  private final Map<String, ByteStream> streams = new LinkedHashMap<>(16, 0.75f, true);
  private final Map<String, Fragment> fragments = new LinkedHashMap<>();

  FrameReader(Payloads.Label label, Signals signals) {
    this.signals = signals;
    payloads = new Payloads(label, signals);
    messages = new Messages(signals, payloads);
    splitChunks = new SplitChunks(signals);
  }

  void read(Frame frame) {
    layerings.merge(frame.text(WireField.LAYERS), 1L, Long::sum);
    List<String> layers = frame.layers();
    // An ICMP error quotes the start of a packet that was seen already.
    if (layers.contains("icmp") || layers.contains("icmpv6")) {
      return;
    }
    int network = Math.max(layers.lastIndexOf("ip"), layers.lastIndexOf("ipv6"));
    if (frame.completesADatagram()) {
      fragments.remove(frame.datagram());
    }
    if (!Collections.disjoint(layers, LINKS)) {
      link(frame, layers);
    } else if (layers.lastIndexOf("tcp") > network) {
      tcp(frame, layers);
    } else if (layers.lastIndexOf("udp") > network) {
      datagram(
          frame, frame.lastBytes(layers.contains("dtls") ? WireField.DATA : WireField.UDP_PAYLOAD));
    } else if (layers.contains("exported_pdu")) {
      datagram(frame, frame.lastBytes(WireField.EXPORTED));
    } else if (isFragment(layers, network)) {
      fragment(frame);
    } else {
      link(frame, layers);
    }
  }

  private static boolean isFragment(List<String> layers, int network) {
    return network >= 0
        && layers.subList(network + 1, layers.size()).stream()
            .allMatch(layer -> layer.equals("data") || layer.startsWith("ipv6."));
  }

  private void datagram(Frame frame, String bytes) {
    if (frame.isCut() && Messages.length(Messages.withoutKeepAlives(bytes)) > 0) {
      signals.skipped(frame.sighting(""), CUT);
    }
    messages.datagram(frame.ends(), frame.sighting(""), bytes, !frame.isCut());
  }

  private void tcp(Frame frame, List<String> layers) {
    Ends ends = frame.ends();
    boolean decrypted = layers.contains("tls") && layers.get(layers.size() - 1).equals("data");
    String key = frame.text(WireField.INTERFACE) + frame.file() + ends + decrypted;
    String number = frame.last(WireField.TCP_SEQUENCE);
    boolean opens =
        !frame.last(WireField.TCP_FLAGS).isEmpty()
            && (Integer.decode(frame.last(WireField.TCP_FLAGS)) & SYN) != 0;
    int sequence = (number.isEmpty() ? 0 : Integer.parseUnsignedInt(number)) + (opens ? 1 : 0);
    String bytes = frame.lastBytes(WireField.TCP_PAYLOAD);
    if (opens && streams.containsKey(key) && !requireNonNull(streams.get(key)).startsAt(sequence)) {
      requireNonNull(streams.remove(key)).close();
    }
    if (bytes.isEmpty() && !opens) {
      return;
    }
    ByteStream stream = streams.computeIfAbsent(key, any -> stream(ends, sequence, opens));
    if (decrypted) {
      frame
          .octets(WireField.DATA)
          .forEach(data -> stream.append(frame.sighting(""), Messages.text(data)));
    } else if (!bytes.isEmpty()) {
      stream.add(sequence, frame.sighting(""), bytes);
    }
    if (streams.size() > MOST_STREAMS) {
      requireNonNull(streams.remove(streams.keySet().iterator().next())).close();
    }
  }

  private ByteStream stream(Ends ends, int origin, boolean opens) {
    ByteStream stream = new ByteStream(ends, messages, signals, origin);
    if (opens) {
      stream.opened();
    }
    return stream;
  }

  private void fragment(Frame frame) {
    String bytes = frame.lastBytes(WireField.DATA);
    String payload =
        Messages.withoutKeepAlives(bytes.substring(Math.min(bytes.length(), UDP_HEADER)));
    if (frame.carriesSctp()) {
      fragments.putIfAbsent(
          frame.datagram(), new Fragment(frame.ends(), frame.sighting(""), "", PART_OF_SCTP));
    } else if (SipMessage.startsOne(payload) || payload.startsWith(Hep.MAGIC)) {
      Ends ends =
          new Ends(
              frame.source(),
              frame.target(),
              Integer.toString(Messages.pair(bytes, 0)),
              Integer.toString(Messages.pair(bytes, 2)));
      Fragment older =
          fragments.put(
              frame.datagram(), new Fragment(ends, frame.sighting(""), payload, REST_MISSING));
      if (older != null && !older.bytes().isEmpty() && !older.bytes().equals(payload)) {
        giveUp(older);
      }
    } else if (SIP_TEXT.matcher(bytes).find()) {
      fragments.putIfAbsent(
          frame.datagram(), new Fragment(frame.ends(), frame.sighting(""), "", START_MISSING));
    }
    if (fragments.size() > MOST_FRAGMENTS) {
      giveUp(requireNonNull(fragments.remove(fragments.keySet().iterator().next())));
    }
  }

  private void giveUp(Fragment lone) {
    messages.remnant(lone.ends(), lone.seen(), lone.bytes(), lone.loss());
  }

  /** SCTP, MTP and the D channel, where tshark hands over one value for each message. */
  private void link(Frame frame, List<String> layers) {
    if (frame.isCut()) {
      if (!Collections.disjoint(layers, LINKS)) {
        signals.skipped(frame.sighting(""), CUT);
      }
      return;
    }
    boolean sctp = layers.contains("sctp");
    if (sctp) {
      splitChunks.read(frame);
    }
    List<Octets> data = frame.octets(WireField.DATA);
    List<String> sequences = frame.values(sctp ? WireField.TSN : WireField.FSN);
    for (int i = 0; i < data.size(); i++) {
      Sighting seen = frame.sighting(sequences.size() == data.size() ? sequences.get(i) : "");
      Octets message = data.get(i);
      if (sctp) {
        messages.chunk(frame.ends(), seen, message);
      } else if (!layers.contains("mtp3")) {
        messages.guarded(seen, () -> payloads.q931(frame.ends(), seen, message));
      } else if (data.size() > 1 || frame.values(WireField.OPC).size() != 1) {
        signals.skipped(seen, "their MTP3 messages cannot be told apart");
      } else {
        messages.guarded(
            seen,
            () ->
                payloads.afterLabel(
                    seen,
                    code(frame, WireField.OPC),
                    code(frame, WireField.DPC),
                    code(frame, WireField.NETWORK),
                    code(frame, WireField.USER),
                    message));
      }
    }
  }

  private static int code(Frame frame, WireField field) {
    return Integer.decode(frame.last(field));
  }

  /** After the last frame: reads or names what is still held. */
  void finish() {
    streams.values().forEach(ByteStream::close);
    fragments.values().forEach(this::giveUp);
    splitChunks.finish();
  }

  /** What the frames held, and the hint that fits it. */
  List<String> contents() {
    Map<String, Long> protocols = new TreeMap<>();
    layerings.forEach(
        (layers, count) ->
            protocols.merge(
                Stream.of(layers.split(":", -1))
                    .filter(layer -> !PAYLOAD.contains(layer))
                    .reduce((outer, inner) -> inner)
                    .orElse("data"),
                count,
                Long::sum));
    String commonest =
        protocols.entrySet().stream()
            .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
            .limit(6)
            .map(protocol -> protocol.getKey() + " (" + counted(protocol.getValue(), "frame") + ")")
            .collect(joining(", "));
    List<String> said =
        new ArrayList<>(List.of("it holds " + (protocols.isEmpty() ? "no frame" : commonest)));
    if (protocols.containsKey("tls")
        || protocols.containsKey("esp")
        || protocols.containsKey("dtls")) {
      said.add(
          "some of it is encrypted; -o can give tshark the keys, as in -o tls.keylog_file:FILE");
    }
    return said;
  }

  /** Whether any of it could not be looked into. */
  boolean holdsEncrypted() {
    return layerings.keySet().stream()
        .anyMatch(layers -> layers.endsWith(":tls") || layers.endsWith(":esp"));
  }
}
