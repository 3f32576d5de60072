package org.isdntck.checks.capture;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.isdntck.api.e172.Tmr;
import org.isdntck.core.Violation;
import org.isdntck.core.shape.Terms;
import org.isdntck.inputs.capture.Hop;
import org.isdntck.inputs.capture.WireIam;
import org.jspecify.annotations.Nullable;

/**
 * Matches the IAM that leaves an exchange with the one that came in just before, and compares the
 * two.
 */
final class TransitLegs {
  private static final double MAX_SECONDS = 5;
  private static final int MAX_WAITING = 50_000;

  /**
   * An exchange may add or take off a country code, so numbers are matched by their last digits.
   */
  private static final int MATCHED_DIGITS = 7;

  /**
   * An incoming leg; {@code rivalled} if another with the same numbers came in on another circuit.
   */
  private record Leg(WireIam iam, boolean rivalled) {}

  private final WireFindings findings;
  private final Map<String, Leg> waiting = new LinkedHashMap<>();
  private long matched;

  TransitLegs(WireFindings findings) {
    this.findings = findings;
  }

  long matched() {
    return matched;
  }

  void iam(WireIam iam) {
    Hop hop = iam.hop();
    for (Iterator<Leg> oldest = waiting.values().iterator();
        oldest.hasNext()
            && (oldest.next().iam().hop().time() < hop.time() - MAX_SECONDS
                || waiting.size() > MAX_WAITING); ) {
      oldest.remove();
    }
    String numbers = " " + tail(digits(iam.called())) + " " + tail(digits(iam.calling()));
    Leg in = waiting.get(hop.from() + numbers);
    if (in != null
        && !in.iam().hop().from().equals(hop.to())
        && isSame(in.iam().called(), iam.called())
        && isSame(in.iam().calling(), iam.calling())) {
      waiting.remove(hop.from() + numbers);
      matched++;
      compare(in.iam(), iam, !in.rivalled() && !digits(iam.calling()).isEmpty());
    }
    Leg earlier = waiting.remove(hop.to() + numbers);
    waiting.put(
        hop.to() + numbers,
        new Leg(
            iam,
            earlier != null
                && (earlier.rivalled()
                    || earlier.iam().tmr() != iam.tmr()
                    || earlier.iam().satellites() != iam.satellites())));
  }

  private static String digits(WireIam.@Nullable Address address) {
    return address == null ? "" : address.digits().replace("F", "");
  }

  private static String tail(String digits) {
    return digits.substring(Math.max(0, digits.length() - MATCHED_DIGITS));
  }

  private static boolean isSame(WireIam.@Nullable Address one, WireIam.@Nullable Address other) {
    return digits(one).endsWith(digits(other)) || digits(other).endsWith(digits(one));
  }

  private void compare(WireIam in, WireIam out, boolean surelyOneCall) {
    Tmr before = WireRouting.tmr(in);
    Tmr after = WireRouting.tmr(out);
    String leg = " (incoming leg: frame " + in.hop().frame() + ")";
    if (before != null
        && after != null
        && before != after
        && CaptureCheck.isAtBoundary(in)
        && CaptureCheck.isAtBoundary(out)) {
      findings.add(
          out.hop(),
          new Violation("E172-5.4.5-tmr", "the TMR changed in the international network"),
          "TMR " + Terms.of(before) + ", then " + Terms.of(after) + leg,
          surelyOneCall);
    }
    if (out.satellites() < in.satellites() && in.satellites() < 3) {
      findings.add(
          out.hop(),
          new Violation("E172-7.11-satellite", "the satellite indicator fell in transit"),
          "satellites " + in.satellites() + ", then " + out.satellites() + leg,
          surelyOneCall);
    }
  }
}
