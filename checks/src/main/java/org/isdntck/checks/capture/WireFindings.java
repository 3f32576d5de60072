package org.isdntck.checks.capture;

import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.isdntck.checks.Finding;
import org.isdntck.checks.Findings;
import org.isdntck.core.Drawing;
import org.isdntck.core.Edge;
import org.isdntck.core.Violation;
import org.isdntck.inputs.RowList;
import org.isdntck.reference.e164.Numbers;
import org.isdntck.signalling.capture.Hop;
import org.isdntck.signalling.capture.Sighting;
import org.isdntck.signalling.isup.SignalledNumber;

/**
 * Files findings under their frame and circuit, masks numbers, and makes one warning of many that
 * are alike.
 */
final class WireFindings {
  private static final class Like {
    private final Finding first;
    private final Drawing ladder;
    private long count;

    Like(Finding first, Drawing ladder) {
      this.first = first;
      this.ladder = ladder;
    }
  }

  private final Findings findings;
  private final boolean masked;
  private long passedOver;
  private final Map<String, Like> warnings = new LinkedHashMap<>();
  private final Map<String, RowList> unjudged = new LinkedHashMap<>();

  WireFindings(Findings findings, boolean masked) {
    this.findings = findings;
    this.masked = masked;
  }

  /** A finding about the message that starts a leg. */
  void add(Leg leg, Violation violation, String value, boolean proved) {
    add(leg, leg.start(), violation, value, proved);
  }

  /** No message holds a number, so masking the value is enough. */
  void add(Leg leg, Hop hop, Violation violation, String value, boolean proved) {
    Supplier<Finding> finding =
        () ->
            findings
                .of(hop.seen().frame(), hop.seen().file(), violation, value)
                .provedIf(proved)
                .at(leg.place(hop))
                .ofCall(leg.identity(id -> masked ? id.replaceAll("\\d{4,}", "xxxx") : id));
    if (proved) {
      findings.add(finding.get(), () -> ladder(leg, hop));
    } else {
      warnings.computeIfAbsent(
              violation.requirement() + violation.message(),
              key -> new Like(finding.get(), ladder(leg, hop)))
          .count++;
    }
  }

  /**
   * The messages of a leg and of the one before it. An access is drawn as ending at the exchange
   * that sent the IAM.
   */
  private Drawing ladder(Leg leg, Hop offending) {
    List<Leg> legs = leg.before() == null ? List.of(leg) : List.of(leg.before().leg(), leg);
    IdentityHashMap<Leg.Message, Edge> rungs = new IdentityHashMap<>();
    for (Leg part : legs) {
      for (Leg.Message message : part.messages()) {
        Hop hop = message.hop();
        String to =
            hop.link() == Hop.Link.ACCESS && legs.size() > 1 ? leg.start().from() : hop.to();
        SignalledNumber called = hop.equals(part.start()) ? part.called() : null;
        String detail =
            "frame " + hop.seen().frame() + (called == null ? "" : ", called " + shown(called));
        rungs.put(
            message,
            new Edge(
                hop.from(),
                to,
                message.label(),
                detail,
                hop.equals(offending) ? Edge.Mark.OFFENDING : Edge.Mark.PLAIN,
                null));
      }
    }
    return new Drawing(
        true,
        legs.stream()
            .flatMap(part -> part.messages().stream())
            .sorted(Comparator.comparingDouble(message -> message.hop().seen().time()))
            .map(rungs::get)
            .toList());
  }

  /**
   * A number as output may show it: masked, only its country code or its leading zeros are left.
   */
  String shown(SignalledNumber address) {
    String digits = address.digits();
    int zeros = digits.startsWith("00") ? 2 : digits.startsWith("0") ? 1 : 0;
    int kept =
        address.isInternational()
                && zeros == 0
                && Numbers.isDigits(digits.substring(0, Math.min(3, digits.length())))
            ? findings.suite().countryCodes().lengthIn(digits)
            : zeros;
    return masked ? digits.substring(0, kept) + "x".repeat(digits.length() - kept) : digits;
  }

  /** Counts something that was passed over. */
  void unjudged(Sighting seen, String what) {
    passedOver++;
    unjudged
        .computeIfAbsent(
            seen.file().isEmpty() ? what : what + " (" + seen.file() + ")", key -> new RowList())
        .add(seen.frame());
  }

  void finish() {
    warnings
        .values()
        .forEach(like -> findings.add(like.first.times(like.count), () -> like.ladder));
    unjudged.forEach((what, frames) -> findings.note(frames.describe("frame") + ": " + what));
  }

  /** How many things have been passed over so far. */
  long passedOver() {
    return passedOver;
  }
}
