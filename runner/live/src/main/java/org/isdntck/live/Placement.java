package org.isdntck.live;

import static java.util.stream.Collectors.toMap;
import static org.isdntck.core.copy.IamCopy.copy;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.isdntck.api.e172.Decision;
import org.isdntck.api.e172.Iam;
import org.isdntck.api.e172.IamBuilder;
import org.isdntck.api.e172.Route;
import org.isdntck.api.e172.Signalling;
import org.isdntck.live.config.SwitchConfig;
import org.isdntck.live.config.WireView;
import org.isdntck.signalling.sip.SipMessage;
import org.isdntck.signalling.sip.SipNumber;

/**
 * A request of the routing role as a call: the number that has its route list, and the route that
 * each trunk stands for.
 */
record Placement(WireView view, String number, Map<String, Route> routeOfTrunk) {
  private static final String HOME = "44";

  /** Empty if no number has the request's route list. */
  static Optional<Placement> of(WireView view, SwitchConfig config) {
    List<Route> candidates = view.candidates();
    if (candidates.isEmpty()) {
      boolean asItIs =
          view.isLiteral()
              && config.numbers().stream().noneMatch(list -> list.number().equals(view.called()));
      return Optional.of(
          new Placement(view, asItIs ? view.called() : SwitchConfig.UNASSIGNED, Map.of()));
    }
    return config.numbers().stream()
        .filter(list -> fits(list, view, config))
        .min(
            Comparator.comparing(
                list -> !(view.isLiteral() && list.number().equals(view.called()))))
        .map(
            list ->
                new Placement(
                    view,
                    list.number(),
                    IntStream.range(0, candidates.size())
                        .boxed()
                        .collect(toMap(list.trunks()::get, candidates::get))));
  }

  private static boolean fits(SwitchConfig.RouteList list, WireView view, SwitchConfig config) {
    List<Route> candidates = view.candidates();
    return list.settings().equals(view.call().exchange().settings())
        && list.trunks().size() == candidates.size()
        && IntStream.range(0, candidates.size())
            .allMatch(i -> config.trunk(list.trunks().get(i)).serves(candidates.get(i)));
  }

  Iam iam() {
    return copy(view.call().iam()).called(number).build();
  }

  Map<String, Route.State> unavailable() {
    return routeOfTrunk.entrySet().stream()
        .filter(trunk -> trunk.getValue().state() != Route.State.FREE)
        .collect(toMap(Map.Entry::getKey, trunk -> trunk.getValue().state()));
  }

  /** What the switch did, in the request's own terms. */
  Decision decision(Observation seen) {
    if (seen.trunk() == null || seen.invite() == null) {
      return Decision.rejected("SIP status " + seen.status());
    }
    Route route = routeOfTrunk.get(seen.trunk().id());
    Optional<Iam> sent =
        seen.trunk().carriesIsup() ? Observation.iamIn(seen.invite()) : Optional.empty();
    if (sent.isEmpty() && seen.trunk().signalling() != Signalling.ISUP) {
      sent = Optional.of(numbersIn(seen.invite()));
    }
    return new Decision(
        true,
        route == null ? "trunk " + seen.trunk().id() : route.id(),
        sent.map(this::asAsked).orElse(null),
        Set.of(),
        null);
  }

  /**
   * Plain SIP shows the called number, perhaps in national form, and none of the routing
   * parameters.
   */
  private Iam numbersIn(SipMessage invite) {
    String digits = SipNumber.digitsIn(invite.uri()).orElse("");
    boolean dialled = digits.matches("(00" + HOME + "|0)?" + number.substring(HOME.length()));
    return new IamBuilder().called(dialled ? number : digits).build();
  }

  /** The number that was dialled stands for the request's. Any other is shown as it was sent. */
  private Iam asAsked(Iam sent) {
    String international = (sent.national() ? HOME : "") + sent.called();
    return copy(sent)
        .national(false)
        .called(international.equals(number) ? view.called() : international)
        .build();
  }
}
