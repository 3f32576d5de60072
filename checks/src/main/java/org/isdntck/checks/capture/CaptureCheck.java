package org.isdntck.checks.capture;

import java.io.IOException;
import java.nio.file.Path;
import org.isdntck.checks.CheckResult;
import org.isdntck.checks.Findings;
import org.isdntck.core.BadInput;
import org.isdntck.inputs.DiallingHabits;
import org.isdntck.inputs.capture.Hop;
import org.isdntck.inputs.capture.Signals;
import org.isdntck.inputs.capture.Tshark;
import org.isdntck.inputs.capture.WireIam;
import org.jspecify.annotations.Nullable;

/** Judges the ISUP calls in a capture, as far as the wire shows them. */
public final class CaptureCheck implements Signals {
  private static final String UNSHOWN =
      "a capture cannot show plans, dialling and sub-addressing (E164-3.4, 5, 8, 9, 11), the choice"
          + " of route (E172-T1 to T6 but for T5-note4, 10.3, B, C), services that the IAM does not"
          + " name (E172-A.2-reverse, -ccbs, -other), or any GVNS flow but INFORM 1: those need"
          + " 'isdn-tck run'";

  private final Findings tally;
  private final WireFindings findings;
  private final WireNumbers numbers;
  private final WireRouting routing;
  private final WireGvns gvns;
  private final TransitLegs transit;
  private long iams;

  private CaptureCheck(@Nullable DiallingHabits country, boolean masked, Findings tally) {
    this.tally = tally;
    findings = new WireFindings(tally, masked);
    numbers = new WireNumbers(tally.suite().countryCodes(), country, findings);
    routing = new WireRouting(findings);
    gvns = new WireGvns(findings, numbers);
    transit = new TransitLegs(findings);
  }

  public static CheckResult run(
      Path capture,
      Tshark tshark,
      @Nullable DiallingHabits country,
      boolean masked,
      Findings findings)
      throws IOException {
    CaptureCheck check = new CaptureCheck(country, masked, findings);
    Tshark.Extent extent = tshark.read(capture, check);
    findings.note(
        extent.frames()
            + " frames read"
            + (extent.cut() == null
                ? ""
                : "; the file is "
                    + extent.cut()
                    + " after the last of them, and was checked up to there"));
    check.findings.finish();
    if (check.iams == 0) {
      throw new BadInput(
          capture
              + ": holds no ITU ISUP IAM, so nothing was checked\n  "
              + String.join("\n  ", findings.notes())
              + "\n"
              + "  tshark may need a preference, such as -o 'm3ua.version:Internet Draft version"
              + " 6'");
    }
    findings.note(check.transit.matched() + " transit calls had both legs in the capture");
    findings.note(UNSHOWN);
    return CheckResult.of(check.iams, "IAMs", "frame");
  }

  /**
   * Whether the IAM is seen crossing an international boundary. SIP-I has no network indicator, so
   * there the call's own indicator counts.
   */
  static boolean isAtBoundary(WireIam iam) {
    Boolean network = iam.hop().internationalNetwork();
    return network == null
        ? iam.internationalCall()
        : network
            && (iam.internationalCall()
                || (iam.called() != null && iam.called().nature() == WireNumbers.INTERNATIONAL));
  }

  @Override
  public void iam(WireIam iam) {
    iams++;
    tally.tick();
    boolean atBoundary = isAtBoundary(iam);
    numbers.check(iam, atBoundary);
    routing.check(iam, atBoundary);
    gvns.iam(iam);
    transit.iam(iam);
  }

  @Override
  public void answer(Hop hop, boolean backwardGvns) {
    gvns.answer(hop, backwardGvns);
  }

  @Override
  public void backwardGvns(Hop hop, int value) {
    gvns.backward(hop, value);
  }

  @Override
  public void release(Hop hop) {
    gvns.release(hop);
  }

  @Override
  public void skipped(int frame, String why) {
    findings.unjudged(frame, "skipped, as " + why);
  }
}
