package org.isdntck.checks.capture;

import java.util.List;
import java.util.Optional;
import org.isdntck.api.q85.Element;
import org.isdntck.api.q85.FlowType;
import org.isdntck.core.Violation;
import org.isdntck.reference.e164.Numbers;
import org.isdntck.reference.q85.FlowTable;
import org.isdntck.signalling.capture.Hop;
import org.isdntck.signalling.isup.InitialAddress;
import org.isdntck.signalling.isup.IsupMessage;
import org.isdntck.signalling.isup.IsupNumber;
import org.isdntck.signalling.isup.MessageType;
import org.isdntck.signalling.isup.Octets;
import org.isdntck.signalling.isup.Parameter;
import org.isdntck.signalling.isup.SignalledNumber;

/** The Forward and Backward GVNS parameters against Table 6-5 of Q.85. */
final class WireGvns {

  private static final String ACCESS = "Q85-T6.5-resp-access";

  /**
   * A subfield of Forward GVNS: its element, its most digits, and the octets that come before them.
   */
  private record Subfield(Element element, String name, int maxDigits, int lead) {}

  private static final List<Subfield> SUBFIELDS =
      List.of(
          new Subfield(Element.OPSP, "originating provider", 7, 0),
          new Subfield(Element.GROUP, "user group", 16, 0),
          new Subfield(Element.TNRN, "terminating network routing number", 15, 1));

  private final WireFindings findings;
  private final WireNumbers numbers;

  WireGvns(WireFindings findings, WireNumbers numbers) {
    this.findings = findings;
    this.numbers = numbers;
  }

  void check(Leg leg, InitialAddress iam) {
    Optional<Octets> forward = iam.message().get(Parameter.FORWARD_GVNS);
    forward.ifPresent(parameter -> forward(leg, parameter.bytes()));
    boolean indicated = false;
    for (Leg.Message message : leg.messages()) {
      IsupMessage isup = message.isup();
      Optional<Octets> backward =
          isup == null
              ? Optional.empty()
              : isup.get(Parameter.BACKWARD_GVNS).filter(value -> value.length() > 0);
      backward.ifPresent(value -> backward(leg, message.hop(), value.at(0)));
      indicated |= backward.isPresent();
      if (forward.isPresent()
          && !indicated
          && isup != null
          && (isup.type() == MessageType.ANM || isup.type() == MessageType.CON)) {
        findings.add(
            leg,
            message.hop(),
            new Violation(
                ACCESS, "a GVNS call is answered without the terminating access indication"),
            "no Backward GVNS",
            false);
      }
    }
  }

  private void forward(Leg leg, byte[] octets) {
    int at = 0;
    for (Subfield subfield : SUBFIELDS) {
      int length = at < octets.length ? octets[at] & 0x0f : 0;
      if (length > 0 && at + length >= octets.length) {
        report(leg, subfield, "runs past the end of the parameter");
        return;
      }
      String digits =
          length <= subfield.lead()
              ? ""
              : IsupNumber.signals(Octets.of(octets).slice(at, 1 + length), 1 + subfield.lead());
      if (digits.isEmpty()) {
        report(leg, subfield, "is missing");
      } else if (digits.length() > subfield.maxDigits()) {
        report(
            leg,
            subfield,
            "has " + digits.length() + " digits; the most is " + subfield.maxDigits());
      } else if (!Numbers.isDigits(digits)) {
        report(leg, subfield, "holds something other than the digits 0 to 9");
      } else if (subfield.element() == Element.TNRN) {
        numbers.number(
            new WireNumbers.Held(
                leg,
                leg.start(),
                "terminating network routing",
                new SignalledNumber(digits, octets[at + 1] & 0x7f, octets[at] >> 4 & 7, false)));
      }
      at += 1 + length;
    }
  }

  private void report(Leg leg, Subfield subfield, String fault) {
    findings.add(
        leg,
        new Violation(
            FlowTable.of(FlowType.INFORM1_REQ).orElseThrow().requirement(subfield.element()),
            "the " + subfield.name() + " " + fault),
        "Forward GVNS",
        true);
  }

  private void backward(Leg leg, Hop hop, int value) {
    int access = value & 3;
    if (access == 0 || access == 3) {
      findings.add(
          leg,
          hop,
          new Violation(
              ACCESS,
              access == 0
                  ? "the terminating access indication gives no information"
                  : "the terminating access indication is neither dedicated nor switched"),
          "Backward GVNS " + access,
          access == 3);
    }
  }
}
