package org.isdntck.reference.e172;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.isdntck.core.Texts.orEmpty;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.isdntck.api.e172.AddressPlan;
import org.isdntck.api.e172.Decision;
import org.isdntck.api.e172.Iam;
import org.isdntck.api.e172.Preference;
import org.isdntck.api.e172.Route;
import org.isdntck.api.e172.RoutingRole;
import org.isdntck.api.e172.Signalling;
import org.isdntck.api.e172.Tmr;
import org.isdntck.core.Violation;
import org.isdntck.core.protocol.Routes;
import org.isdntck.core.shape.Cells;
import org.isdntck.core.suite.CountryCodes;
import org.jspecify.annotations.Nullable;

/**
 * Holds the parameters that leave an exchange to those that it had. On a route without ISUP there
 * is no IAM, so only what the exchange does report counts there.
 */
final class SentParameters {
  private static final String TRANSIT = "E172-5.4.1-transit";
  private static final String ORIGIN = "E172-5.4.3-iam";

  /** Q.763 has no value for more satellite hops than this. */
  private static final int MOST_SATELLITES = 2;

  private final CountryCodes codes;
  private final RoutingRole.IncomingCall call;
  private final CallAtExchange atExchange;
  private final Route route;
  private final Iam right;
  private final @Nullable Iam sent;
  private final List<Violation> found = new ArrayList<>();

  private SentParameters(
      CountryCodes codes, RoutingRole.IncomingCall call, Route route, Decision decision) {
    this.codes = codes;
    this.call = call;
    this.route = route;
    atExchange = new CallAtExchange(call);
    right = atExchange.sentOn(route, decision.takenOut());
    sent = decision.iam();
  }

  /** Empty unless the decision takes one of the exchange's routes. */
  static Optional<SentParameters> of(
      CountryCodes codes, RoutingRole.IncomingCall call, Decision decision) {
    return Routes.taken(call.exchange(), decision)
        .map(route -> new SentParameters(codes, call, route, decision));
  }

  /** What is wrong at an exchange that received the call. */
  List<Violation> passedOn(boolean countsLinks) {
    if (sent == null) {
      return isIsup() ? List.of(new Violation(TRANSIT, "an IAM on the ISUP route")) : List.of();
    }
    parties(TRANSIT, sent);
    compare(TRANSIT, "USI", right.usi(), sent.usi());
    compare(
        TRANSIT,
        "preference",
        Table6.isIsup(route) ? call.iam().preference() : null,
        sent.preference());
    history("E172-7.11-satellite", "E172-7.11-echo", sent);
    compare(
        "E172-7.11-limits", "links", countsLinks && !isLine() ? right.links() : null, sent.links());
    boolean fromPstn =
        call.iam().tmr() == null && call.iam().usi() == null && call.iam().preference() == null;
    compare(
        "E172-A.1-pstn",
        "preference",
        fromPstn ? Preference.NOT_REQUIRED : null,
        sent.preference());
    if (call.iam().tmr() == null) {
      compare("E172-C.4.11-default", "TMR", right.tmr(), sent.tmr());
    } else if (route.international()) {
      compare(
          call.fromAbroad() ? "E172-5.4.5-tmr" : "E172-7.7-gateway",
          "TMR",
          right.tmr(),
          sent.tmr());
    } else {
      nationalTmr(TRANSIT, sent);
    }
    return found;
  }

  /** What is wrong at the exchange that produced the parameters, the preference apart. */
  List<Violation> produced(String tmrRequirement, boolean showsItsBearer) {
    if (sent == null) {
      return isIsup() ? List.of(new Violation(ORIGIN, "an IAM on the ISUP route")) : List.of();
    }
    if (right.tmr() == null) {
      parties(ORIGIN, sent);
      return sent.tmr() == null
          ? found
          : List.of(new Violation(tmrRequirement, "no TMR", "d-channel"));
    }
    if (isIsup() && (sent.preference() == null || sent.tmr() == null)) {
      return List.of(new Violation(ORIGIN, "an IAM with TMR and preference"));
    }
    if (route.international()) {
      compare(tmrRequirement, "TMR", right.tmr(), sent.tmr());
    } else {
      nationalTmr(tmrRequirement, sent);
    }
    parties(ORIGIN, sent);
    compare("E172-T4-f-origin", "USI", showsItsBearer ? right.usi() : null, sent.usi());
    history(ORIGIN, ORIGIN, sent);
    return found;
  }

  private void parties(String requirement, Iam iam) {
    String called =
        iam.called() == null
            ? null
            : (iam.national() ? orEmpty(atExchange.exchange().countryCode()) : "") + iam.called();
    // A line may be sent just the digits that it needs.
    if (!isLine() || !orEmpty(right.called()).endsWith(orEmpty(iam.called()))) {
      compare(requirement, "called number", right.called(), called);
    }
    compare(
        requirement,
        "numbering plan",
        isIsup() ? requireNonNullElse(right.plan(), AddressPlan.E164) : null,
        requireNonNullElse(iam.plan(), AddressPlan.E164));
    compare(requirement, "category", right.category(), iam.category());
    String calling = right.calling();
    if (calling != null
        && iam.calling() != null
        && !calling.equals(iam.calling())
        && !calling.substring(codes.lengthIn(calling)).equals(iam.calling())) {
      found.add(
          new Violation(
              requirement,
              "calling number " + calling + ", in international or national form, or none",
              "passed-on"));
    }
  }

  private void history(String satellites, String echoControl, Iam iam) {
    if (isLine()) {
      return;
    }
    int hops = requireNonNull(right.satellites());
    if (!Objects.equals(iam.satellites(), Math.min(hops, MOST_SATELLITES))) {
      compare(satellites, "satellite indicator", hops, iam.satellites());
    }
    compare(echoControl, "echo control indicator", right.echoControl(), iam.echoControl());
  }

  private boolean isLine() {
    return route.signalling() == Signalling.SUBSCRIBER_LINE;
  }

  /**
   * 7.7: inside its own network an operator may change the TMR, but a digital call needs a digital
   * path.
   */
  private void nationalTmr(String requirement, Iam iam) {
    boolean digital =
        right.tmr() == Tmr.UNRESTRICTED_64K && call.iam().tmr() == Tmr.UNRESTRICTED_64K;
    if (digital || iam.tmr() == null) {
      compare(requirement, "TMR", right.tmr(), iam.tmr());
    }
  }

  private boolean isIsup() {
    return route.signalling() == Signalling.ISUP;
  }

  private void compare(
      String requirement, String name, @Nullable Object wanted, @Nullable Object given) {
    if (wanted != null && !wanted.equals(given) && (given != null || isIsup())) {
      found.add(
          new Violation(
              requirement,
              name + " " + Cells.text(wanted),
              requirement.equals(TRANSIT) ? "passed-on" : null));
    }
  }
}
