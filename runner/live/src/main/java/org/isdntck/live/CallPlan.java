package org.isdntck.live;

import static org.isdntck.core.Texts.orEmpty;

import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.isdntck.api.e172.Iam;
import org.isdntck.api.e172.Route;
import org.isdntck.signalling.isup.IamCodes;
import org.isdntck.signalling.isup.IsupMessage;
import org.isdntck.signalling.sip.SipMessage;
import org.isdntck.signalling.sip.SipNumber;
import org.jspecify.annotations.Nullable;

/**
 * One call to place.
 *
 * @param iam its parameters, with the number to dial; with no TMR it is plain SIP
 * @param fromPort our port that it comes from
 * @param unavailable the trunks that refuse it or stay silent, by id
 * @param held the trunks that a ringing call holds, where it therefore must not arrive
 */
record CallPlan(
    Iam iam,
    int fromPort,
    boolean fromAbroad,
    Map<String, Route.State> unavailable,
    Set<String> held,
    Fate fate) {
  /** What becomes of the call once it has reached a free trunk. */
  enum Fate {
    RINGS_AND_IS_CLEARED,
    IS_ANSWERED_AND_CLEARED,
    KEEPS_RINGING
  }

  /** A switch may send a number on in national form. */
  private static final int NATIONAL_DIGITS = 10;

  String number() {
    return orEmpty(iam.called());
  }

  @Nullable IsupMessage isup() {
    return iam.tmr() == null ? null : IamCodes.encode(iam, fromAbroad);
  }

  /**
   * Most switches make a new Call-ID, so a call is known by its number, wherever that is left
   * whole.
   */
  boolean matches(SipMessage invite) {
    String national = number().substring(number().length() - NATIONAL_DIGITS);
    Stream<String> inIsup = Observation.iamIn(invite).map(sent -> orEmpty(sent.called())).stream();
    return Stream.concat(
            Stream.of(invite.uri(), invite.header("to"))
                .flatMap(uri -> SipNumber.digitsIn(uri).stream()),
            inIsup)
        .anyMatch(digits -> digits.contains(national));
  }
}
