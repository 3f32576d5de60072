package org.isdntck.checks.capture;

import org.isdntck.api.e172.Preference;
import org.isdntck.api.e172.Tmr;
import org.isdntck.core.Violation;
import org.isdntck.core.shape.Terms;
import org.isdntck.signalling.capture.Hop;
import org.isdntck.signalling.capture.Sighting;
import org.isdntck.signalling.isup.IamCodes;
import org.isdntck.signalling.isup.InformationElements;
import org.isdntck.signalling.isup.InitialAddress;
import org.isdntck.signalling.isup.Octets;

/**
 * Holds an IAM to the leg before it: what a transit exchange must pass on, and what an access asked
 * for.
 */
record WireTransit(Boundary boundary, WireFindings findings) {
  private static final String PASSES_ON = "E172-5.4.1-transit";
  private static final int SPARE_SATELLITE_COUNT = 3;

  void check(Leg leg, InitialAddress out, Leg.Match match) {
    InitialAddress in = match.leg().iam();
    InformationElements setup = match.leg().setup();
    if (in != null) {
      transmission(leg, in, out, match);
      passedOn(leg, in, out, match);
      forTheFarAccess(leg, in.accessTransport(), out.accessTransport(), match);
    } else if (setup != null) {
      if (out.usi() != null
          && setup.bearer() != null
          && IamCodes.service(out.usi()) != IamCodes.service(setup.bearer())
          && !out.fallback()) {
        report(
            leg,
            match,
            "E172-5.4.3-iam",
            "the USI is not the bearer that the SETUP asked for",
            "USI " + out.usi().hex(),
            false);
      }
      forTheFarAccess(leg, setup, out.accessTransport(), match);
    }
  }

  private void transmission(Leg leg, InitialAddress in, InitialAddress out, Leg.Match match) {
    Tmr before = in.tmr();
    Tmr after = out.tmr();
    boolean proved = boundary.isCrossedAbroad(match.leg()) || boundary.isCrossedAbroad(leg);
    boolean suggested =
        leg.start().isInInternationalNetwork()
            || (leg.start().link() == Hop.Link.SIP
                && (in.internationalCall() || in.called().isInternational()));
    if (before != null && after != null && before != after && (proved || suggested)) {
      report(
          leg,
          match,
          "E172-5.4.5-tmr",
          "the TMR changed in " + (proved ? "" : "what may be ") + "the international network",
          "TMR " + Terms.of(before) + ", then " + Terms.of(after),
          proved);
    }
    if (out.satellites() < in.satellites() && in.satellites() != SPARE_SATELLITE_COUNT) {
      report(
          leg,
          match,
          "E172-7.11-satellite",
          "the satellite indicator fell in transit",
          "satellites " + in.satellites() + ", then " + out.satellites(),
          true);
    }
    if (in.echoControl() && !out.echoControl() && after != Tmr.UNRESTRICTED_64K) {
      report(
          leg,
          match,
          "E172-7.11-echo",
          "the echo control indicator was cleared in transit",
          "echo control, then none",
          false);
    }
  }

  private void passedOn(Leg leg, InitialAddress in, InitialAddress out, Leg.Match match) {
    Preference before = in.preference();
    Preference after = out.preference();
    if (before != null && after != null && before != after) {
      report(
          leg,
          match,
          PASSES_ON,
          "the ISUP preference changed in transit",
          "ISUP " + Terms.of(before) + ", then " + Terms.of(after),
          true);
    }
    // A gateway may recode the law in the USI, and map a national category.
    if (in.usi() != null
        && !in.fallback()
        && (out.usi() == null || IamCodes.service(in.usi()) != IamCodes.service(out.usi()))) {
      report(
          leg,
          match,
          PASSES_ON,
          "the bearer in the USI was not passed on",
          "USI " + in.usi().hex() + ", then " + (out.usi() == null ? "none" : out.usi().hex()),
          true);
    }
    if (in.category() != out.category()) {
      report(
          leg,
          match,
          PASSES_ON,
          "the calling party's category changed in transit",
          "category " + in.category() + ", then " + out.category(),
          false);
    }
  }

  /** A network need not offer sub-addressing, so only a changed sub-address is proved wrong. */
  private void forTheFarAccess(
      Leg leg, InformationElements in, InformationElements out, Leg.Match match) {
    in.subaddresses()
        .forEach(
            (whose, sent) -> {
              Octets passed = out.subaddresses().get(whose);
              if (!sent.equals(passed) && !WireNumbers.isTooLong(sent)) {
                report(
                    leg,
                    match,
                    "E164-11.2-transparent",
                    "the "
                        + whose
                        + " sub-address "
                        + (passed == null ? "was not passed on" : "changed"),
                    whose + " sub-address",
                    passed != null);
              }
            });
    if (in.highLayer() >= 0 && in.highLayer() != out.highLayer()) {
      report(
          leg,
          match,
          match.leg().iam() == null ? "E172-5.4.3-iam" : PASSES_ON,
          "the teleservice was not passed on",
          "high layer " + in.highLayer(),
          false);
    }
  }

  private void report(
      Leg leg, Leg.Match match, String requirement, String message, String value, boolean proved) {
    Sighting incoming = match.leg().start().seen();
    findings.add(
        leg,
        new Violation(requirement, message),
        value + " (incoming leg: " + (incoming.file() + " frame " + incoming.frame()).strip() + ")",
        proved && match.sure() && LegMatcher.endAlike(leg.called(), match.leg().called()));
  }
}
