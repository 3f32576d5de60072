package org.isdntck.live;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.isdntck.core.Edge;
import org.isdntck.core.shape.Cells;
import org.isdntck.live.config.SwitchConfig;
import org.isdntck.live.sip.Packet;
import org.isdntck.signalling.isup.IsupMessage;
import org.isdntck.signalling.sip.SipMessage;
import org.isdntck.signalling.sip.SipNumber;

/** The messages of one call as the rungs of a diagram, each once. */
final class Ladder {
  private static final String SWITCH = "switch";
  private static final int MOST_RUNGS = 60;

  private final SwitchConfig config;
  private final Set<String> transactions = new HashSet<>();
  private final Set<Edge> edges = new LinkedHashSet<>();

  Ladder(SwitchConfig config, String ownTransaction) {
    this.config = config;
    transactions.add(ownTransaction);
  }

  /** Messages of other calls are left out, and so are those that only keep a transaction going. */
  void add(Packet packet, SipMessage sip, boolean startsALeg) {
    if (startsALeg) {
      transactions.add(sip.transaction());
    }
    if (!transactions.contains(sip.transaction())
        || sip.status() == 100
        || sip.is("ACK")
        || (sip.status() > 0 && !sip.method().equals("INVITE"))
        || edges.size() >= MOST_RUNGS) {
      return;
    }
    String end = config.nameOf(packet.ourPort()).replaceFirst("^port .*", "caller");
    String label = sip.status() == 0 ? sip.method() : Integer.toString(sip.status());
    Optional<IsupMessage> isup = sip.decodedIsup();
    edges.add(
        new Edge(
            packet.sent() ? end : SWITCH,
            packet.sent() ? SWITCH : end,
            label + isup.map(message -> " (" + message.type() + ")").orElse(""),
            detail(packet, sip),
            packet.sent() ? Edge.Mark.STAND_IN : Edge.Mark.PLAIN,
            null));
  }

  private static String detail(Packet packet, SipMessage sip) {
    if (sip.is("INVITE")) {
      return new Arrival(packet.ourPort(), sip)
          .iam()
          .map(Cells::describe)
          .orElse("no IAM, to " + SipNumber.digitsIn(sip.uri()).orElse("no number"));
    }
    return sip.cause().map(cause -> "cause " + cause).orElse("");
  }

  List<Edge> edges() {
    return List.copyOf(edges);
  }
}
