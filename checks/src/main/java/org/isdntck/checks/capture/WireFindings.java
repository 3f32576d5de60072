package org.isdntck.checks.capture;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.isdntck.checks.Finding;
import org.isdntck.checks.Findings;
import org.isdntck.core.Violation;
import org.isdntck.inputs.RowList;
import org.isdntck.inputs.capture.Hop;
import org.isdntck.reference.e164.Numbers;

/**
 * Files findings under their frame and circuit, masks numbers, and makes one warning of many that
 * are alike.
 */
final class WireFindings {
  private record Like(Finding first, long count) {}

  private final Findings findings;
  private final boolean masked;
  private final Map<String, Like> warnings = new LinkedHashMap<>();
  private final Map<String, RowList> unjudged = new LinkedHashMap<>();

  WireFindings(Findings findings, boolean masked) {
    this.findings = findings;
    this.masked = masked;
  }

  /** No message holds a number, so masking the value is enough. */
  void add(Hop hop, Violation violation, String value, boolean proved) {
    Supplier<Finding> finding =
        () ->
            findings
                .of(hop.frame(), "", violation, value)
                .provedIf(proved)
                .at(
                    hop.sip()
                        ? "SIP-I " + hop.from() + " to " + hop.to()
                        : "OPC " + hop.from() + ", DPC " + hop.to() + ", CIC " + hop.circuit());
    if (proved) {
      findings.add(finding.get());
    } else {
      warnings.compute(
          violation.requirement() + violation.message(),
          (key, like) ->
              like == null ? new Like(finding.get(), 1) : new Like(like.first(), like.count() + 1));
    }
  }

  /**
   * A number as output may show it: masked, only its country code or its leading zeros are left.
   */
  String shown(String digits, boolean international) {
    int zeros = digits.startsWith("00") ? 2 : digits.startsWith("0") ? 1 : 0;
    int kept =
        international
                && zeros == 0
                && Numbers.isDigits(digits.substring(0, Math.min(3, digits.length())))
            ? findings.suite().countryCodes().lengthIn(digits)
            : zeros;
    return masked ? digits.substring(0, kept) + "x".repeat(digits.length() - kept) : digits;
  }

  /** Counts something that was passed over. */
  void unjudged(int frame, String what) {
    unjudged.computeIfAbsent(what, key -> new RowList()).add(frame);
  }

  void finish() {
    warnings.values().forEach(like -> findings.add(like.first().times(like.count())));
    unjudged.forEach((what, frames) -> findings.note(frames.describe("frame") + ": " + what));
  }
}
