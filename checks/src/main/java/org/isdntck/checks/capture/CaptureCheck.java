package org.isdntck.checks.capture;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static org.isdntck.core.Texts.counted;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.isdntck.checks.CheckResult;
import org.isdntck.checks.Findings;
import org.isdntck.core.BadInput;
import org.isdntck.inputs.DiallingHabits;
import org.isdntck.inputs.InputLimits;
import org.isdntck.signalling.capture.Hop;
import org.isdntck.signalling.capture.Sighting;
import org.isdntck.signalling.capture.Signals;
import org.isdntck.signalling.capture.Tshark;
import org.isdntck.signalling.isup.InformationElements;
import org.isdntck.signalling.isup.InitialAddress;
import org.isdntck.signalling.isup.IsupMessage;
import org.isdntck.signalling.isup.MessageType;
import org.isdntck.signalling.sip.SipMessage;
import org.isdntck.signalling.sip.SipNumber;
import org.jspecify.annotations.Nullable;

/** Judges the calls in a capture, as far as the wire shows them. */
public final class CaptureCheck implements Signals {
  /** Every requirement that a capture can show to be broken. */
  public static final List<String> REQUIREMENTS =
      List.of(
          "E164-3.1-digits",
          "E164-3.1-country",
          "E164-3.1-prefixes",
          "E164-3.2-structure",
          "E164-3.3-max",
          "E164-4-codes",
          "E164-7-full",
          "E164-7-bare",
          "E164-11.2-length",
          "E164-11.2-transparent",
          "E172-5.4.1-transit",
          "E172-5.4.3-iam",
          "E172-5.4.5-tmr",
          "E172-7.11-satellite",
          "E172-7.11-echo",
          "E172-8.2-speech",
          "E172-8.2-audio",
          "E172-8.2-64k",
          "E172-8.2-packet-b",
          "E172-8.3-fax4",
          "E172-8.3-teletex",
          "E172-8.3-7khz",
          "E172-8.3-videotex",
          "E172-8.4-telephony",
          "E172-T5-64k-echo",
          "E172-T5-packet-echo",
          "E172-T5-note4",
          "E172-10.3.1-required",
          "E172-A.1-pstn",
          "E172-A.1-telematic",
          "E172-A.2-cug",
          "E172-A.2-cug-outgoing",
          "E172-A.2-floor",
          "Q85-T6.5-req-opsp",
          "Q85-T6.5-req-group",
          "Q85-T6.5-req-tnrn",
          "Q85-T6.5-resp-access");

  private static final String UNSHOWN =
      "a capture cannot show plans, dialling, the choice of route, services that the IAM does not"
          + " name, or any GVNS flow but INFORM 1: those need 'isdn-tck run'";

  /**
   * How to judge.
   *
   * @param country that of the national numbers
   * @param masked whether to hide the digits of numbers
   */
  public record Options(@Nullable DiallingHabits country, Boundary boundary, boolean masked) {}

  private final Findings tally;
  private final WireFindings findings;
  private final WireNumbers numbers;
  private final WireRouting routing;
  private final WireGvns gvns;
  private final WireTransit transit;
  private final OpenLegs legs = new OpenLegs(this::judge);
  private final LegMatcher matcher = new LegMatcher();
  private long iams;
  private long otherSetUps;
  private long transitCalls;
  private long accessCalls;
  private long unjudgedCalls;
  private long partlyJudged;
  private long skipped;

  /** The hash of each leg that was answered and never started. */
  private final Set<Integer> strays = new HashSet<>();

  private CaptureCheck(Options options, Findings tally) {
    this.tally = tally;
    findings = new WireFindings(tally, options.masked());
    numbers =
        new WireNumbers(
            tally.suite().countryCodes(), options.country(), options.boundary(), findings);
    routing = new WireRouting(options.boundary(), findings);
    gvns = new WireGvns(findings, numbers);
    transit = new WireTransit(options.boundary(), findings);
  }

  public static CheckResult run(
      List<Path> captures, Tshark tshark, Options options, Findings findings) throws IOException {
    for (Path capture : captures) {
      if (!Tshark.isStandardInput(capture)) {
        InputLimits.requirePlainFile(capture);
      }
    }
    CaptureCheck check = new CaptureCheck(options, findings);
    Tshark.Summary read = tshark.read(captures, check);
    check.legs.closeAll();
    read.extents().forEach(findings::note);
    check.findings.finish();
    if (!check.strays.isEmpty()) {
      findings.note(
          "not judged: "
              + counted(check.strays.size(), "answer")
              + " of calls whose start is not in the capture");
    }
    if (check.iams + check.otherSetUps == 0) {
      throw new BadInput(
          captures.stream().map(Path::toString).collect(joining(", "))
              + ": holds no ITU ISUP IAM, Q.931 SETUP or SIP INVITE that can be judged, so nothing"
              + " was checked"
              + (check.unjudgedCalls == 0
                  ? ""
                  : "; " + counted(check.unjudgedCalls, "call") + " not judged")
              + "\n  "
              + Stream.concat(findings.notes().stream(), read.contents().stream())
                  .collect(joining("\n  ")));
    }
    return check.summary();
  }

  private CheckResult summary() {
    tally.note(
        counted(transitCalls, "transit call")
            + " had both legs in the capture"
            + (accessCalls == 0
                ? ""
                : ", and " + counted(accessCalls, "IAM") + " followed a SETUP"));

    if (legs.closedEarly() > 0) {
      tally.note(
          "over "
              + OpenLegs.MOST
              + " calls were up at once, so any later messages of the oldest "
              + legs.closedEarly()
              + " were not judged");
    }
    tally.note(UNSHOWN);
    String unjudged =
        (skipped == 0
                ? ""
                : counted(skipped, "message") + " skipped, so calls may have gone unjudged; ")
            + counts();
    return new CheckResult(
        iams + otherSetUps,
        otherSetUps == 0 ? "IAMs" : "set-up messages",
        "frame",
        null,
        null,
        unjudged);
  }

  @Override
  public void isup(Hop hop, IsupMessage isup) {
    Leg.Message message = new Leg.Message(hop, isup);
    take(
        message,
        isup.type() == MessageType.IAM,
        isup.type() == MessageType.REL || isup.type() == MessageType.RLC);
  }

  @Override
  public void sip(Hop hop, SipMessage head, @Nullable IsupMessage isup, boolean whole) {
    boolean invite = head.method().equals("INVITE");
    boolean releases =
        head.status() == 0
            ? head.method().equals("BYE") || head.method().equals("CANCEL")
            : invite && head.status() >= 300;
    String label =
        (head.status() == 0 ? head.method() : Integer.toString(head.status()))
            + (isup == null ? "" : " (" + isup.type() + ")");
    boolean hasIam = isup != null && isup.type() == MessageType.IAM;
    if (head.startsACall()) {
      Leg.Invite numbered = new Leg.Invite(SipNumber.of(head), whole);
      take(
          new Leg.Message(
              hop,
              label,
              hasIam ? isup : null,
              isup != null && hasIam ? isup : numbered,
              numbered,
              null),
          true,
          false);
    } else if (!hasIam && (isup != null || releases || (invite && head.status() > 100))) {
      take(
          new Leg.Message(
              hop,
              label,
              isup,
              requireNonNullElse(isup, label),
              null,
              releases ? head.cause().orElse(null) : null),
          false,
          releases);
    }
  }

  @Override
  public void access(Hop hop, String type, InformationElements elements) {
    take(
        new Leg.Message(hop, type, null, elements, null, elements.cause().orElse(null)),
        type.equals(SETUP),
        !List.of(SETUP, INFORMATION, Signals.PROCEEDING).contains(type));
  }

  private void take(Leg.Message message, boolean starts, boolean releases) {
    tally.tick();
    try {
      if (starts) {
        legs.start(message).filter(leg -> leg.called() != null).ifPresent(matcher::add);
      } else if (!legs.add(message, releases)
          && message.isAnAnswer()
          && strays.add(message.hop().leg().hashCode())) {
        unjudgedCalls++;
      }
    } catch (BadInput damaged) {
      skipped(message.hop().seen(), "they are malformed");
      unjudgedCalls += starts ? 1 : 0;
    }
  }

  @Override
  public void skipped(Sighting seen, String why) {
    skipped++;
    findings.unjudged(seen, "skipped, as " + why);
  }

  @Override
  public void unreadCall() {
    unjudgedCalls++;
  }

  private void judge(Leg leg) {
    long passedOver = findings.passedOver();
    InitialAddress iam = leg.iam();
    InformationElements setup = leg.setup();
    Leg.Invite invite = leg.invite();
    boolean judged =
        (invite != null && numbers.headers(leg, invite))
            || (setup != null && numbers.setup(leg, setup));
    if (iam != null) {
      judge(leg, iam);
      iams++;
    } else if (judged) {
      otherSetUps++;
    } else {
      unjudgedCalls++;
      if (findings.passedOver() == passedOver) {
        findings.unjudged(
            leg.start().seen(), "the call is not judged, as it has no telephone number");
      }
      return;
    }
    partlyJudged +=
        findings.passedOver() > passedOver || (invite != null && !invite.whole()) ? 1 : 0;
  }

  private void judge(Leg leg, InitialAddress iam) {
    try {
      numbers.isup(leg, iam);
      gvns.check(leg, iam);
      routing.check(leg, iam);
      Leg.Match match = leg.before();
      if (match != null) {
        transitCalls += match.leg().iam() == null ? 0 : 1;
        accessCalls += match.leg().iam() == null ? 1 : 0;
        transit.check(leg, iam, match);
      }
    } catch (BadInput damaged) {
      findings.unjudged(
          leg.start().seen(), "the call is judged only in part, as a parameter is malformed");
    }
  }

  private String counts() {
    return counted(iams + otherSetUps - partlyJudged, "call")
        + " judged, "
        + partlyJudged
        + " judged in part, "
        + unjudgedCalls
        + " not judged";
  }
}
