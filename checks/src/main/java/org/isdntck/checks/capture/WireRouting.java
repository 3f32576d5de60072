package org.isdntck.checks.capture;

import static java.util.Objects.requireNonNullElse;

import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.isdntck.api.e172.Connection;
import org.isdntck.api.e172.Preference;
import org.isdntck.api.e172.Service;
import org.isdntck.api.e172.Supplementary;
import org.isdntck.api.e172.Tmr;
import org.isdntck.core.Violation;
import org.isdntck.core.shape.Terms;
import org.isdntck.inputs.capture.WireIam;
import org.isdntck.reference.e172.AnnexA;
import org.isdntck.reference.e172.OriginationChecker;
import org.isdntck.reference.e172.Services;
import org.isdntck.reference.e172.Table5;
import org.jspecify.annotations.Nullable;

/** The routing parameters of an IAM against E.172. */
record WireRouting(WireFindings findings) {
  private static final Map<Integer, Tmr> TMRS =
      Map.of(0, Tmr.SPEECH, 2, Tmr.UNRESTRICTED_64K, 3, Tmr.AUDIO);
  private static final Map<Integer, Preference> PREFERENCES =
      Map.of(0, Preference.PREFERRED, 1, Preference.NOT_REQUIRED, 2, Preference.REQUIRED);

  /** The information transfer capabilities of Q.931 that E.172 has a row for. */
  private static final Map<Integer, Service> CAPABILITIES =
      Map.of(
          0x00,
          Service.SPEECH,
          0x10,
          Service.AUDIO,
          0x08,
          Service.UNRESTRICTED_64K,
          0x11,
          Service.TELEPHONY_7KHZ);

  /** The high layer characteristics of Q.931 for the telematic teleservices. */
  private static final Map<Integer, Service> TELEMATIC =
      Map.of(
          0x21,
          Service.FAX_GROUP_4,
          0x24,
          Service.FAX_GROUP_4,
          0x28,
          Service.TELETEX,
          0x31,
          Service.TELETEX,
          0x32,
          Service.VIDEOTEX);

  private static final int SPARE_SATELLITE_COUNT = 3;
  private static final int CUG_WITH_OUTGOING_ACCESS = 2;
  private static final int CUG_WITHOUT_OUTGOING_ACCESS = 3;

  /** The TMR, if it is one that E.172 knows. */
  static @Nullable Tmr tmr(WireIam iam) {
    return iam.fallback() ? null : TMRS.get(iam.tmr());
  }

  void check(WireIam iam, boolean atBoundary) {
    Tmr tmr = tmr(iam);
    Service bearer = bearer(iam.usi());
    if (tmr == null) {
      findings.unjudged(
          iam.hop().frame(),
          "the TMR is not judged, as it or its fallback came after E.172 (1992)");
    } else if (bearer == null && iam.usi() != null) {
      findings.unjudged(
          iam.hop().frame(),
          "the TMR is not judged, as E.172 has no row for the bearer in the USI");
    } else if (bearer != null && Services.tmr(Services.bearer(bearer)) != tmr) {
      findings.add(
          iam.hop(),
          new Violation(
              OriginationChecker.tmrRequirement(bearer),
              "the bearer in the USI calls for TMR "
                  + Terms.of(Services.tmr(Services.bearer(bearer)))
                  + (atBoundary ? "" : ", though an operator may differ inside its own network")),
          "TMR " + Terms.of(tmr) + ", USI " + Terms.of(bearer),
          atBoundary);
    }
    if (iam.satellites() != SPARE_SATELLITE_COUNT && (tmr == Tmr.SPEECH || tmr == Tmr.AUDIO)) {
      satellites(iam, tmr);
    }
    preference(
        iam, bearer == null ? tmr == Tmr.UNRESTRICTED_64K : bearer == Service.UNRESTRICTED_64K);
  }

  private void satellites(WireIam iam, Tmr tmr) {
    boolean telephone = tmr == Tmr.SPEECH;
    Table5.satelliteHops(Connection.Traffic.SPEECH, iam.satellites())
        .map(
            fault ->
                telephone
                    ? fault
                    : new Violation(
                        fault.requirement(),
                        "a second satellite hop, on what may be a telephone call"))
        .ifPresent(
            fault ->
                findings.add(
                    iam.hop(), fault, "TMR " + Terms.of(tmr) + ", 2 satellites", telephone));
  }

  private static @Nullable Service bearer(@Nullable String usi) {
    if (usi == null || usi.length() < 4) {
      return null;
    }
    // The top bit of an octet only says whether it is the last of its group.
    int capability = HexFormat.fromHexDigits(usi, 0, 2) & 0x7f;
    int modeAndRate = HexFormat.fromHexDigits(usi, 2, 4) & 0x7f;
    return modeAndRate == 0x40 && capability == 0x08
        ? Service.PACKET_B
        : modeAndRate == 0x10 ? CAPABILITIES.get(capability) : null;
  }

  private void preference(WireIam iam, boolean digital) {
    Preference sent = PREFERENCES.get(iam.preference());
    if (sent == null) {
      findings.unjudged(
          iam.hop().frame(), "the ISUP preference is not judged, as it has a spare value");
      return;
    }
    boolean cug = iam.cug() >= CUG_WITH_OUTGOING_ACCESS;
    Service telematic = digital ? TELEMATIC.get(iam.highLayer()) : null;
    String value = "ISUP " + Terms.of(sent);
    if (!iam.isdnAccess() && !cug && telematic == null) {
      AnnexA.check(
              digital ? Service.PSTN_DIGITAL : Service.PSTN_TELEPHONY, Set.of(), false, false, sent)
          .ifPresent(
              fault ->
                  findings.add(
                      iam.hop(),
                      new Violation(
                          fault.requirement(),
                          "non-ISDN access suggests a PSTN caller, whose call gets "
                              + fault.message()),
                      value,
                      false));
      return;
    }
    Set<Supplementary> asked = cug ? Set.of(Supplementary.CUG) : Set.of();
    boolean outgoing = cug && iam.cug() != CUG_WITHOUT_OUTGOING_ACCESS;
    Service service = requireNonNullElse(telematic, Service.SPEECH);
    // The wire does not show whether the network interworks with dedicated ones, so only what is
    // wrong either way is proved.
    Optional<Violation> strict = AnnexA.check(service, asked, outgoing, false, sent);
    Optional<Violation> lenient =
        strict.isEmpty() ? strict : AnnexA.check(service, asked, outgoing, true, sent);

    (sent == Preference.NOT_REQUIRED ? strict : lenient.or(() -> strict))
        .ifPresent(
            fault ->
                findings.add(
                    iam.hop(),
                    new Violation(
                        fault.requirement(),
                        kind(fault)
                            + " calls for "
                            + (fault.requirement().equals("E172-A.2-floor")
                                ? "at least ISUP preferred"
                                : fault.message())
                            + (lenient.isEmpty()
                                ? ", unless the network interworks with dedicated ones"
                                : "")),
                    value,
                    lenient.isPresent() && (cug || telematic != null || !iam.interworking())));
  }

  private static String kind(Violation fault) {
    return fault.requirement().contains("telematic")
        ? "a telematic teleservice"
        : fault.requirement().contains("cug")
            ? "a closed user group call"
            : "a call from an ISDN access";
  }
}
