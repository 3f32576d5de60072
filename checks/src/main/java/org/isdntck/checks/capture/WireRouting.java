package org.isdntck.checks.capture;

import static java.util.Map.entry;
import static java.util.Objects.requireNonNullElse;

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
import org.isdntck.reference.e172.AnnexA;
import org.isdntck.reference.e172.OriginationChecker;
import org.isdntck.reference.e172.Services;
import org.isdntck.reference.e172.Table5;
import org.isdntck.signalling.capture.Hop;
import org.isdntck.signalling.isup.IamCodes;
import org.isdntck.signalling.isup.InformationElements;
import org.isdntck.signalling.isup.InitialAddress;
import org.isdntck.signalling.isup.Octets;
import org.isdntck.signalling.isup.Parameter;
import org.jspecify.annotations.Nullable;

/** The routing parameters of an IAM against E.172. */
record WireRouting(Boundary boundary, WireFindings findings) {
  /** The high layer characteristics of Q.931 for the telematic teleservices. */
  private static final Map<Integer, Service> TELEMATIC =
      Map.ofEntries(
          entry(0x21, Service.FAX_GROUP_4),
          entry(0x24, Service.FAX_GROUP_4),
          entry(0x28, Service.TELETEX),
          entry(0x31, Service.TELETEX),
          entry(0x32, Service.VIDEOTEX));

  /** In the backward call indicators: interworking was met, and echo control is included. */
  private static final int INTERWORKING = 0x01;

  private static final int ECHO_CONTROL = 0x20;
  private static final int SPARE_SATELLITE_COUNT = 3;
  private static final int CUG_WITH_OUTGOING_ACCESS = 2;
  private static final int CUG_WITHOUT_OUTGOING_ACCESS = 3;

  /**
   * What the caller asked for, by the SETUP if it is in the capture and else by the IAM.
   *
   * @param sure whether that is proved to be this call's
   */
  private record Asked(
      @Nullable Octets capability,
      @Nullable Service telematic,
      boolean isdn,
      boolean sure,
      String source) {
    @Nullable Service bearer() {
      return IamCodes.service(capability);
    }
  }

  private static Asked asked(Leg leg, InitialAddress iam) {
    Leg.Match match = leg.before();
    InformationElements setup = match == null ? null : match.leg().setup();
    if (match == null || setup == null || setup.bearer() == null) {
      return new Asked(iam.usi(), TELEMATIC.get(iam.highLayer()), iam.isdnAccess(), true, "USI");
    }
    boolean agree =
        IamCodes.service(setup.bearer()) == IamCodes.service(iam.usi())
            && setup.highLayer() == iam.highLayer()
            && iam.isdnAccess();
    return new Asked(
        setup.bearer(), TELEMATIC.get(setup.highLayer()), true, match.sure() || agree, "SETUP");
  }

  void check(Leg leg, InitialAddress iam) {
    Tmr tmr = iam.tmr();
    Asked asked = asked(leg, iam);
    Service bearer = asked.bearer();
    if (tmr == null) {
      findings.unjudged(
          leg.start().seen(),
          "the TMR is not judged, as it or its fallback came after E.172 (1992)");
    } else if (bearer == null && asked.capability() != null) {
      findings.unjudged(
          leg.start().seen(),
          "the TMR is not judged, as E.172 has no row for the bearer in the " + asked.source());
    } else {
      medium(leg, asked, tmr);
    }
    if (iam.isdnAccess() && iam.usi() == null) {
      findings.add(
          leg,
          new Violation("E172-5.4.3-iam", "the IAM of an ISDN caller has no USI"),
          "ISDN access, no USI",
          boundary.partsNetworks(leg) && !iam.leftIsup());
    }
    if (iam.satellites() != SPARE_SATELLITE_COUNT && (tmr == Tmr.SPEECH || tmr == Tmr.AUDIO)) {
      satellites(leg, iam, tmr);
    }
    if (tmr == Tmr.UNRESTRICTED_64K
        && (bearer == null || Services.tmr(Services.bearer(bearer)) == tmr)) {
      echo(leg, iam, bearer);
    }
    if (iam.preference() == Preference.REQUIRED) {
      allTheWay(leg, iam);
    }
    annexA(
        leg,
        iam,
        asked,
        bearer == null ? tmr == Tmr.UNRESTRICTED_64K : bearer == Service.UNRESTRICTED_64K);
  }

  private void medium(Leg leg, Asked asked, Tmr tmr) {
    Service bearer = asked.bearer();
    Service telematic = asked.telematic();
    boolean binds = boundary.partsNetworks(leg);
    String value = "TMR " + Terms.of(tmr);
    if (bearer != null && Services.tmr(Services.bearer(bearer)) != tmr) {
      String message =
          "the bearer in the "
              + asked.source()
              + " calls for TMR "
              + Terms.of(Services.tmr(Services.bearer(bearer)))
              + (binds ? "" : ", though an operator may differ inside its own network");
      findings.add(
          leg,
          new Violation(OriginationChecker.tmrRequirement(bearer), message),
          value + ", " + asked.source() + " " + Terms.of(bearer),
          binds && asked.sure());
    } else if (telematic != null && tmr != Tmr.UNRESTRICTED_64K) {
      // Where the TMR follows the bearer, it may be the terminal that contradicts itself.
      findings.add(
          leg,
          new Violation(
              OriginationChecker.tmrRequirement(telematic),
              "the teleservice calls for TMR unrestricted-64k"),
          value + ", teleservice " + Terms.of(telematic),
          binds && bearer == null);
    } else if (bearer == null && !asked.isdn() && tmr == Tmr.SPEECH) {
      findings.add(
          leg,
          new Violation(
              "E172-8.4-telephony",
              "non-ISDN access suggests a PSTN caller, whose call gets TMR audio"),
          value,
          false);
    }
  }

  private void echo(Leg leg, InitialAddress iam, @Nullable Service bearer) {
    Violation fault =
        new Violation(
            bearer == Service.PACKET_B ? "E172-T5-packet-echo" : "E172-T5-64k-echo",
            "an echo control device is included on a digital call");
    (iam.echoControl() ? Optional.of(leg.start()) : backward(leg, ECHO_CONTROL))
        .ifPresent(
            hop -> findings.add(leg, hop, fault, "TMR unrestricted-64k, echo control", true));
  }

  /**
   * Note 1 to Table 6 lets a lesser system serve, and the wire does not show whether it applies.
   */
  private void allTheWay(Leg leg, InitialAddress iam) {
    Violation fault =
        new Violation(
            "E172-10.3.1-required",
            "ISUP is required, but was not used all the way, which only note 1 to Table 6 allows");
    (iam.leftIsup() ? Optional.of(leg.start()) : backward(leg, INTERWORKING))
        .ifPresent(hop -> findings.add(leg, hop, fault, "ISUP required, interworking", false));
  }

  /** The first message with this bit in the second octet of its backward call indicators. */
  private static Optional<Hop> backward(Leg leg, int bit) {
    return leg.messages().stream()
        .filter(
            message ->
                message.isup() != null
                    && message
                        .isup()
                        .get(Parameter.BACKWARD_CALL)
                        .filter(value -> value.length() > 1 && (value.at(1) & bit) != 0)
                        .isPresent())
        .map(Leg.Message::hop)
        .findFirst();
  }

  private void satellites(Leg leg, InitialAddress iam, Tmr tmr) {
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
                findings.add(leg, fault, "TMR " + Terms.of(tmr) + ", 2 satellites", telephone));
  }

  private void annexA(Leg leg, InitialAddress iam, Asked caller, boolean digital) {
    Preference sent = iam.preference();
    if (sent == null) {
      findings.unjudged(
          leg.start().seen(), "the ISUP preference is not judged, as it has a spare value");
      return;
    }
    boolean cug = iam.cug() >= CUG_WITH_OUTGOING_ACCESS;
    Service telematic = digital ? caller.telematic() : null;
    String value = "ISUP " + Terms.of(sent);
    if (!caller.isdn() && !cug && telematic == null) {
      AnnexA.check(
              digital ? Service.PSTN_DIGITAL : Service.PSTN_TELEPHONY, Set.of(), false, false, sent)
          .ifPresent(
              fault ->
                  findings.add(
                      leg,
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
                    leg,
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
                    lenient.isPresent()
                        && caller.sure()
                        && (cug || telematic != null || !iam.leftIsup())));
  }

  private static String kind(Violation fault) {
    return fault.requirement().contains("telematic")
        ? "a telematic teleservice"
        : fault.requirement().contains("cug")
            ? "a closed user group call"
            : "a call from an ISDN access";
  }
}
