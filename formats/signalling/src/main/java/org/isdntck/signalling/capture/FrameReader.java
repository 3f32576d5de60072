package org.isdntck.signalling.capture;

import static java.util.stream.Collectors.joining;
import static org.isdntck.core.Texts.counted;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.isdntck.core.BadInput;
import org.isdntck.signalling.isup.Octets;

/** Finds the signalling in each frame, and keeps count of what else a capture holds. */
final class FrameReader {
  private static final Set<String> SIGNALLING = Set.of("sctp", "mtp2", "mtp3", "lapd", "sip");
  private static final Set<String> PAYLOAD =
      Set.of("data", "media", "sdp", "mime_multipart", "ethertype");
  private static final int TPKT = 0x0300;
  private static final int MOST_KINDS = 1000;

  private final Signals signals;
  private final Payloads payloads;
  private final Map<String, Integer> protocols = new HashMap<>();
  private final Map<String, Integer> undecodedPorts = new HashMap<>();

  FrameReader(Payloads.Label label, Signals signals) {
    this.signals = signals;
    payloads = new Payloads(label, signals);
  }

  void read(Frame frame) {
    List<String> layers = frame.layers();
    String carrier =
        layers.stream()
            .filter(layer -> !PAYLOAD.contains(layer))
            .reduce((outer, inner) -> inner)
            .orElse("data");
    protocols.merge(carrier, 1, Integer::sum);
    // An ICMP error quotes the start of a packet that was seen already.
    if (layers.contains("icmp") || layers.contains("icmpv6")) {
      return;
    }
    boolean cut = frame.isCut();
    if (cut && (!Collections.disjoint(layers, SIGNALLING) || frame.ports().contains("1720"))) {
      signals.skipped(frame.sighting(""), "the snapshot length cut them short");
    }
    if (layers.contains("sip")) {
      if (!cut && !frame.text(WireField.HEADERS).isEmpty()) {
        SipFrames.tell(frame, signals, payloads);
      }
      return;
    }
    List<Octets> data = frame.octets(WireField.DATA);
    List<String> sequences = frame.values(layers.contains("sctp") ? WireField.TSN : WireField.FSN);
    for (int i = 0; i < data.size(); i++) {
      Sighting seen = frame.sighting(sequences.size() == data.size() ? sequences.get(i) : "");
      try {
        if (Sigtran.length(data.get(i)) > 0 && !carrier.equals("mtp3") && !carrier.equals("udp")) {
          sigtran(frame, seen, data.get(i));
        } else if (!cut && !layers.contains("sctp")) {
          whole(frame, carrier, seen, data.get(i), data.size());
        }
      } catch (BadInput damaged) {
        signals.skipped(seen, "they are malformed");
      }
    }
  }

  /** TCP may carry several in a row. */
  private void sigtran(Frame frame, Sighting seen, Octets data) {
    for (Octets rest = data;
        Sigtran.length(rest) > 0;
        rest = rest.from(Math.min(rest.length(), Sigtran.length(rest)))) {
      // Some senders count the padding and leave it out.
      if (Sigtran.length(rest) > rest.length() + (frame.isCut() ? 0 : 3)) {
        if (!frame.isCut()) {
          signals.skipped(seen, "a SIGTRAN message in them is not whole");
        }
        return;
      }
      Sigtran.open(
          frame, seen, rest.slice(0, Math.min(rest.length(), Sigtran.length(rest))), payloads);
    }
  }

  private void whole(Frame frame, String carrier, Sighting seen, Octets data, int messages) {
    if (carrier.equals("mtp3") && (messages > 1 || frame.values(WireField.OPC).size() != 1)) {
      signals.skipped(seen, "their MTP3 messages cannot be told apart");
    } else if (carrier.equals("mtp3")) {
      payloads.userPart(
          seen,
          code(frame, WireField.OPC),
          code(frame, WireField.DPC),
          code(frame, WireField.NETWORK),
          code(frame, WireField.USER),
          data);
    } else if (carrier.equals("tcp") && data.length() > 4 && data.pair(0) == TPKT) {
      for (int at = 0;
          at + 4 < data.length() && data.pair(at) == TPKT;
          at += Math.max(4, data.pair(at + 2))) {
        payloads.q931(
            frame,
            seen,
            data.slice(at + 4, Math.max(0, Math.min(data.pair(at + 2), data.length() - at) - 4)));
      }
    } else if ((!carrier.equals("tcp") && !carrier.equals("udp"))
        || frame.ports().contains("1720")) {
      payloads.q931(frame, seen, data);
    } else if (undecodedPorts.size() < MOST_KINDS) {
      frame.ports().stream()
          .map(Integer::valueOf)
          .min(Integer::compare)
          .ifPresent(port -> undecodedPorts.merge(carrier + ".port==" + port, 1, Integer::sum));
    }
  }

  private static int code(Frame frame, WireField field) {
    return Integer.decode(frame.last(field));
  }

  /** What the frames held, and the hint that fits it. */
  List<String> contents() {
    List<String> said = new ArrayList<>();
    said.add(
        "it holds "
            + (protocols.isEmpty()
                ? "no frame"
                : commonest(protocols)
                    .limit(6)
                    .map(
                        name ->
                            name + " (" + counted(protocols.getOrDefault(name, 0), "frame") + ")")
                    .collect(joining(", "))));
    commonest(undecodedPorts)
        .findFirst()
        .ifPresent(
            port ->
                said.add(
                    "tshark did not know some of it; if that is signalling on an unusual port, name"
                        + " it, as in -d "
                        + port
                        + ",sip"));
    if (protocols.containsKey("tls")
        || protocols.containsKey("esp")
        || protocols.containsKey("dtls")) {
      said.add(
          "some of it is encrypted; -o can give tshark the keys, as in -o tls.keylog_file:FILE");
    }
    return said;
  }

  private static Stream<String> commonest(Map<String, Integer> counts) {
    return counts.entrySet().stream()
        .sorted(
            Map.Entry.<String, Integer>comparingByValue()
                .reversed()
                .thenComparing(Map.Entry.comparingByKey()))
        .map(Map.Entry::getKey);
  }
}
