package org.isdntck.inputs.capture;

import static org.isdntck.core.Texts.orEmpty;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.Set;
import java.util.stream.IntStream;
import org.isdntck.core.shape.Cells;
import org.isdntck.inputs.capture.WireIam.Address;
import org.jspecify.annotations.Nullable;

/** Turns tshark's fields for one frame into ISUP messages. */
final class IsupFrames {
  /**
   * The mandatory parameters of an IAM: connection, forward call indicators, category, TMR and
   * called number.
   */
  static final int[] IAM_START = {6, 7, 9, 2, 4};

  private static final int IAM = 1;
  private static final int CONNECT = 7;
  private static final int ANSWER = 9;
  private static final int RELEASE = 12;
  private static final int ISUP_USER = 5;
  private static final int HIGH_LAYER_ELEMENT = 0x7d;

  /** End of optional parameters, and the parameters with which other messages start. */
  private static final Set<Integer> AFTER_IAM = Set.of(0, 5, 6, 14, 15, 16, 17, 18, 21, 22, 34, 36);

  private final FrameFields frame;
  private final int number;
  private final int[] messages;

  private IsupFrames(FrameFields frame) {
    this.frame = frame;
    number = FrameFields.number(frame.text(WireField.FRAME));
    messages = frame.numbers(WireField.MESSAGE);
  }

  static void read(String line, Signals signals) {
    new IsupFrames(new FrameFields(line)).tell(signals);
  }

  private void tell(Signals signals) {
    // tshark decodes nothing in a resent SCTP chunk, and the frame may hold fresh ones beside it.
    if (!frame.text(WireField.SCTP_RESENT).isEmpty()) {
      signals.skipped(
          number,
          "tshark takes them for SCTP retransmissions (to have them decoded, give -o"
              + " sctp.tsn_analysis:FALSE)");
    }
    String why = whyNot();
    if (why != null) {
      signals.skipped(number, why);
      return;
    }
    int position = 0;
    Hop answered = null;
    for (int i = 0; i < messages.length; i++) {
      if (messages[i] == IAM) {
        position = iamAt(position);
        if (position < 0) {
          signals.skipped(number, "they are malformed");
          return;
        }
        signals.iam(iam(hop(i), position++));
      } else if (messages[i] == ANSWER || messages[i] == CONNECT) {
        answered = hop(i);
        signals.answer(answered, !frame.text(WireField.BACKWARD_GVNS).isEmpty());
      } else if (messages[i] == RELEASE) {
        signals.release(hop(i));
      }
    }
    for (int value : frame.numbers(WireField.BACKWARD_GVNS)) {
      signals.backwardGvns(answered == null ? hop(0) : answered, value);
    }
  }

  private @Nullable String whyNot() {
    if (frame.text(WireField.PROTOCOLS).contains("bicc")) {
      return "they hold BICC, which is not ISUP";
    }
    if (!frame.text(WireField.MALFORMED).isEmpty()) {
      return "they are malformed";
    }
    if (!frame.text(WireField.TCP_RESENT).isEmpty()
        || (messages.length > 0
            && IntStream.of(frame.numbers(WireField.SIP_RESENT)).anyMatch(flag -> flag == 1))) {
      return "tshark takes them for SIP or TCP retransmissions";
    }
    // Read as ITU, an ANSI IAM shows its first pointer as TMR 3 and its second as an odd pointer to
    // the called number.
    boolean ansi =
        frame.text(WireField.PARAMETER).contains("6,7,9,29,4")
            || (frame.text(WireField.TMR).contains("3")
                && IntStream.of(frame.numbers(WireField.POINTER))
                    .anyMatch(pointer -> pointer >= 5 && pointer <= 14));
    return ansi ? "they hold ANSI ISUP, which has no TMR" : null;
  }

  private int iamAt(int from) {
    int[] parameters = frame.parameters();
    for (int i = from; i + IAM_START.length <= parameters.length; i++) {
      if (Arrays.equals(parameters, i, i + IAM_START.length, IAM_START, 0, IAM_START.length)) {
        return i;
      }
    }
    return -1;
  }

  private Hop hop(int message) {
    double time =
        frame.text(WireField.TIME).isEmpty() ? 0 : Double.parseDouble(frame.text(WireField.TIME));
    if (frame.text(WireField.OPC).isEmpty()) {
      return new Hop(
          number,
          time,
          address(WireField.SOURCE, WireField.SOURCE_6),
          address(WireField.TARGET, WireField.TARGET_6),
          frame.text(WireField.CALL_ID),
          true,
          null);
    }
    boolean m3ua = !frame.text(WireField.M3UA_USER).isEmpty();
    // Messages of other user parts, such as SCCP, may share the frame.
    int[] users = frame.numbers(m3ua ? WireField.M3UA_USER : WireField.USER);
    int label =
        IntStream.range(0, users.length)
            .filter(i -> users[i] == ISUP_USER)
            .skip(message)
            .findFirst()
            .orElse(message);
    String network = at(m3ua ? WireField.M3UA_NETWORK : WireField.NETWORK, label);
    return new Hop(
        number,
        time,
        at(WireField.OPC, label),
        at(WireField.DPC, label),
        at(WireField.CIC, message),
        false,
        network.isEmpty() ? null : FrameFields.number(network) < 2);
  }

  private String at(WireField field, int index) {
    String[] values = frame.values(field);
    return index < values.length ? values[index] : "";
  }

  /** The innermost address, where there is a tunnel. */
  private String address(WireField v4, WireField v6) {
    String all = frame.text(v6).isEmpty() ? frame.text(v4) : frame.text(v6);
    return all.substring(all.lastIndexOf(',') + 1);
  }

  private WireIam iam(Hop hop, int start) {
    String transport = frame.of(WireField.ACCESS_TRANSPORT, optional(start, 3));
    return new WireIam(
        hop,
        frame.numberOf(WireField.SATELLITES, start),
        frame.numberOf(WireField.INTERNATIONAL_CALL, start + 1) == 1,
        frame.numberOf(WireField.INTERWORKING, start + 1) == 1,
        frame.numberOf(WireField.PREFERENCE, start + 1),
        frame.numberOf(WireField.ISDN_ACCESS, start + 1) == 1,
        frame.numberOf(WireField.TMR, start + 3),
        optional(start, 48) >= 0 || optional(start, 62) >= 0,
        number(WireField.CALLED, WireField.CALLED_NATURE, start + 4),
        number(WireField.CALLING, WireField.CALLING_NATURE, optional(start, 10)),
        Math.max(0, frame.numberOf(WireField.CUG, optional(start, 8))),
        octets(frame.of(WireField.USI, optional(start, 29))),
        transport == null ? -1 : highLayer(HexFormat.of().parseHex(octets(transport))),
        optional(start, 76) < 0
            ? null
            : Cells.text(octets(frame.of(WireField.FORWARD_GVNS, optional(start, 76)))));
  }

  /** The position of an optional parameter of the IAM that starts here, or -1. */
  private int optional(int start, int code) {
    int[] parameters = frame.parameters();
    for (int i = start + IAM_START.length;
        i < parameters.length && !AFTER_IAM.contains(parameters[i]);
        i++) {
      if (parameters[i] == code) {
        return i;
      }
    }
    return -1;
  }

  private @Nullable Address number(WireField digitField, WireField natureField, int position) {
    if (position < 0) {
      return null;
    }
    return new Address(
        orEmpty(frame.of(digitField, position)),
        frame.numberOf(natureField, position),
        frame.numberOf(WireField.PLAN, position));
  }

  /**
   * Plain hexadecimal; tshark prints a word for no octets, and older releases put colons between
   * them.
   */
  private static @Nullable String octets(@Nullable String printed) {
    return printed == null ? null : printed.startsWith("<") ? "" : printed.replace(":", "");
  }

  /** tshark decodes this too, but does not say for which message of a bundle. */
  private static int highLayer(byte[] elements) {
    for (int i = 0;
        i + 3 < elements.length;
        i += elements[i] < 0 ? 1 : 2 + Byte.toUnsignedInt(elements[i + 1])) {
      boolean ituCoded = (elements[i + 2] & 0x60) == 0;
      if (elements[i] == HIGH_LAYER_ELEMENT && ituCoded) {
        return elements[i + 3] & 0x7f;
      }
    }
    return -1;
  }
}
