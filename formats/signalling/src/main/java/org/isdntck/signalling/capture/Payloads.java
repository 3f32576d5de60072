package org.isdntck.signalling.capture;

import java.util.List;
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
  private static final int SETUP = 5;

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
    userPart(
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

  /** What follows a routing label. */
  void userPart(Sighting seen, int origin, int target, int network, int user, Octets octets) {
    if (user == BICC) {
      signals.skipped(seen, "they hold BICC, which is not ISUP");
    }
    if (user != ISUP) {
      return;
    }
    Optional<Label> other =
        isIam(octets, 0)
            ? Optional.empty()
            : Stream.of(Label.CHINESE, Label.JAPANESE)
                .filter(
                    longer -> label == Label.ITU && isIam(octets, longer.length() - label.length()))
                .findFirst();
    if (other.isPresent()) {
      signals.skipped(
          seen,
          "their point codes seem to be longer than the ITU's: give -o 'mtp3.standard:"
              + other.get().preference
              + "'");
    } else if (label == Label.ITU
        && octets.length() > 5
        && !isIam(octets, 0)
        && isAnsiIam(octets.from(5))) {
      decode(seen, octets.from(5));
    } else {
      IsupMessage message = decode(seen, octets.from(2));
      if (message != null) {
        signals.isup(
            new Hop(
                seen,
                Hop.Link.MTP,
                Integer.toString(origin),
                Integer.toString(target),
                Integer.toString(littleEndian(octets, 0, 2) & 0x0fff),
                network),
            message);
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

  /** Anything but a SETUP is passed over. */
  void q931(Frame frame, Sighting seen, Octets octets) {
    int reference = octets.length() > 3 && octets.at(0) == Q931 ? octets.at(1) : 0;
    if ((reference == 1 || reference == 2)
        && octets.length() > 2 + reference
        && octets.at(2 + reference) == SETUP) {
      String from = frame.source().isEmpty() ? "user" : frame.source();
      String to = frame.target().isEmpty() ? "network" : frame.target();
      int call = (reference == 1 ? octets.at(2) & 0x7f : octets.pair(2) & 0x7fff);
      signals.setup(
          new Hop(seen, Hop.Link.ACCESS, from, to, Integer.toString(call), -1),
          InformationElements.decode(octets.from(3 + reference)));
    }
  }
}
