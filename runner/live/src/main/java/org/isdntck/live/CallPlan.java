package org.isdntck.live;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Set;
import org.isdntck.api.e172.Iam;
import org.isdntck.api.e172.Route;
import org.isdntck.api.e172.Tmr;
import org.isdntck.live.config.SwitchConfig;
import org.isdntck.live.config.SwitchLink;
import org.isdntck.live.legs.Invitation;
import org.isdntck.signalling.isup.IamCodes;
import org.isdntck.signalling.isup.IsupMessage;

/**
 * One call to place.
 *
 * @param number the international number that it is for
 * @param unavailable the trunks that refuse it or stay silent, by id
 * @param held the trunks that a ringing call holds, where it therefore must not arrive
 */
record CallPlan(
    Invitation invitation,
    String number,
    Map<String, Route.State> unavailable,
    Set<String> held,
    Fate fate) {
  /** What becomes of the call once it has reached a free trunk. */
  enum Fate {
    RINGS_AND_IS_CLEARED,
    IS_ANSWERED_AND_CLEARED,
    KEEPS_RINGING
  }

  static CallPlan of(Invitation invitation, String number) {
    return new CallPlan(invitation, number, Map.of(), Set.of(), Fate.RINGS_AND_IS_CLEARED);
  }

  /** A call on an incoming trunk, to the IAM's number. From the PSTN it is plain SIP. */
  static CallPlan incoming(SwitchConfig config, SwitchLink.Entrance entrance, Iam iam) {
    String number = requireNonNull(iam.called());
    IsupMessage isup =
        entrance == SwitchLink.Entrance.PSTN
            ? null
            : IamCodes.encode(iam, entrance == SwitchLink.Entrance.INTERNATIONAL);
    return of(
        new Invitation(
            config.link().port(entrance).orElseThrow(),
            "+" + number,
            iam.calling() == null ? null : "+" + iam.calling(),
            iam.tmr() == Tmr.UNRESTRICTED_64K,
            isup),
        number);
  }

  CallPlan with(Map<String, Route.State> blocked) {
    return new CallPlan(invitation, number, blocked, held, fate);
  }

  CallPlan with(Fate other) {
    return new CallPlan(invitation, number, unavailable, held, other);
  }

  CallPlan holding(Set<String> trunks) {
    return new CallPlan(invitation, number, unavailable, trunks, fate);
  }

  Route.State stateAt(SwitchConfig config, int port) {
    return config.trunkAt(port).map(trunk -> unavailable.get(trunk.id())).orElse(Route.State.FREE);
  }

  /** For a message. */
  String name() {
    return "the call to " + invitation.called();
  }
}
