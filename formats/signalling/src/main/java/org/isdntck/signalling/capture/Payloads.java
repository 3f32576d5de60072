package org.isdntck.signalling.capture;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isdntck.core.BadInput;
import org.isdntck.signalling.isup.InformationElements;
import org.isdntck.signalling.isup.IsupMessage;
import org.isdntck.signalling.isup.IsupNumber;
import org.isdntck.signalling.isup.MessageType;
import org.isdntck.signalling.isup.Octets;
import org.isdntck.signalling.isup.Parameter;
import org.jspecify.annotations.Nullable;

/** Reads the bytes that tshark hands over whole: a message of MTP3, of ISUP or of Q.931. */
final class Payloads {
  private static final int ISUP = 5;
  private static final int BICC = 13;
  private static final int Q931 = 8;
  private static final Map<Integer, String> Q931_TYPES =
      Map.ofEntries(
          Map.entry(0x01, Signals.PROCEEDING),
          Map.entry(0x02, Signals.PROCEEDING),
          Map.entry(0x05, Signals.SETUP),
          Map.entry(0x07, Signals.PROCEEDING),
          Map.entry(0x7b, Signals.INFORMATION),
          Map.entry(0x45, "DISCONNECT"),
          Map.entry(0x5a, "RELEASE COMPLETE"));

  /** The routing labels of MTP3: tshark's name for each, and the octets of one point code. */
  enum Label {
    ITU("ITU", 0),
    CHINESE("Chinese ITU", 3),
    JAPANESE("Japan", 2),
    ANSI("ANSI", 3);

    private final String preference;
    private final int pointCode;

    Label(String preference, int pointCode) {
      this.preference = preference;
      this.pointCode = pointCode;
    }

    int length() {
      return pointCode == 0 ? 4 : 2 * pointCode + 1;
    }

    static Label in(List<String> preferences) {
      return Stream.of(values())
          .filter(
              label ->
                  preferences.stream()
                      .anyMatch(("mtp3.standard:" + label.preference)::equalsIgnoreCase))
          .findFirst()
          .orElse(ITU);
    }
  }

  private final Label label;
  private final Signals signals;

  Payloads(Label label, Signals signals) {
    this.label = label;
    this.signals = signals;
  }

  /** A message from its service information octet on. */
  void mtp3(Sighting seen, Octets octets) {
    int size = label.pointCode;
    int both = littleEndian(octets, 1, 4);
    int target = size == 0 ? both & 0x3fff : littleEndian(octets, 1, size);
    int origin = size == 0 ? (both >> 14) & 0x3fff : littleEndian(octets, 1 + size, size);
    afterLabel(
        seen,
        origin,
        target,
        octets.at(0) >> 6,
        octets.at(0) & 0x0f,
        octets.from(1 + label.length()));
  }

  private static int littleEndian(Octets octets, int from, int count) {
    return IntStream.range(0, count).map(i -> octets.at(from + i) << (8 * i)).sum();
  }

  /** What follows a routing label, which may be longer than was assumed. */
  void afterLabel(Sighting seen, int origin, int target, int network, int user, Octets octets) {
    Optional<Label> other =
        user != ISUP || label != Label.ITU || isIam(octets, 0)
            ? Optional.empty()
            : Stream.of(Label.CHINESE, Label.JAPANESE)
                .filter(longer -> isIam(octets, longer.length() - label.length()))
                .findFirst();
    if (other.isPresent() && !isWholeAsItIs(octets)) {
      signals.skipped(
          seen,
          "their point codes seem to be longer than the ITU's: give -o 'mtp3.standard:"
              + other.get().preference
              + "'");
      signals.unreadCall();
    } else if (user == ISUP
        && label == Label.ITU
        && octets.length() > 5
        && !isIam(octets, 0)
        && isAnsiIam(octets.from(5))) {
      decode(seen, octets.from(5));
      signals.unreadCall();
    } else {
      userPart(seen, origin, target, network, user, octets);
    }
  }

  private static boolean isWholeAsItIs(Octets octets) {
    try {
      return IsupMessage.decode(octets.from(2))
          .filter(message -> message.encode().equals(octets.from(2)))
          .isPresent();
    } catch (BadInput damaged) {
      return false;
    }
  }

  /** A message of a user part, from its circuit code on. */
  void userPart(Sighting seen, int origin, int target, int network, int user, Octets octets) {
    if (user == BICC) {
      signals.skipped(seen, "they hold BICC, which is not ISUP");
    }
    IsupMessage message = user == ISUP ? decode(seen, octets.from(2)) : null;
    if (message != null) {
      signals.isup(
          new Hop(
              seen,
              Hop.Link.MTP,
              Integer.toString(origin),
              Integer.toString(target),
              Integer.toString((octets.at(0) | octets.at(1) << 8) & 0x0fff),
              network),
          message);
    } else if (user == ISUP || user == BICC) {
      // BICC's call instance code is twice as long as a circuit code.
      int type = user == BICC ? 4 : 2;
      if (octets.length() > type && octets.at(type) == 1) {
        signals.unreadCall();
      }
    }
  }

  /** After the circuit code come the type, five fixed octets, and a pointer that is always 2. */
  private static boolean isIam(Octets octets, int at) {
    return octets.length() > at + 12
        && octets.at(at + 2) == 1
        && octets.at(at + 8) == 2
        && (octets.at(at + 9) == 0 || octets.at(at + 9) == octets.at(at + 10) + 2);
  }

  /** ANSI has the USI as a mandatory parameter, in place of the TMR. */
  private static boolean isAnsiIam(Octets message) {
    return message.length() > 9
        && message.at(0) == 1
        && message.at(5) == 3
        && message.at(6) == message.at(8) + 3;
  }

  /** Null for a message that says nothing of a call's routing, or that cannot be read. */
  @Nullable IsupMessage decode(Sighting seen, Octets message) {
    if (isAnsiIam(message)) {
      signals.skipped(seen, "they hold ANSI ISUP, which has no TMR");
      return null;
    }
    try {
      IsupMessage decoded = IsupMessage.decode(message).orElse(null);
      if (decoded != null && decoded.type() == MessageType.IAM) {
        IsupNumber.decode(decoded.get(Parameter.CALLED).orElseThrow());
      }
      return decoded;
    } catch (BadInput damaged) {
      signals.skipped(seen, "they are malformed");
      return null;
    }
  }

  /** Passes over the messages that neither carry digits nor end a call. */
  void q931(Ends ends, Sighting seen, Octets octets) {
    int reference = octets.length() > 3 && octets.at(0) == Q931 ? octets.at(1) : 0;
    String type =
        (reference == 1 || reference == 2) && octets.length() > 2 + reference
            ? Q931_TYPES.get(octets.at(2 + reference))
            : null;
    if (type != null) {
      int call = reference == 1 ? octets.at(2) & 0x7f : octets.pair(2) & 0x7fff;
      Hop hop =
          new Hop(
              seen,
              Hop.Link.ACCESS,
              ends.source().isEmpty() ? "user" : ends.source(),
              ends.target().isEmpty() ? "network" : ends.target(),
              Integer.toString(call),
              -1);
      int elements = type.equals(Signals.PROCEEDING) ? octets.length() : 3 + reference;
      signals.access(hop, type, InformationElements.decode(octets.from(elements)));
    }
  }
}
