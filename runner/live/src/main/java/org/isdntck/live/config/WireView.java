package org.isdntck.live.config;

import static java.util.Objects.requireNonNullElse;
import static org.isdntck.core.Texts.orEmpty;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.isdntck.api.e172.AddressPlan;
import org.isdntck.api.e172.Exchange;
import org.isdntck.api.e172.Iam;
import org.isdntck.api.e172.Route;
import org.isdntck.api.e172.RoutingRole;
import org.jspecify.annotations.Nullable;

/** What a request of the routing role asks of the provisioning, and what keeps it off the wire. */
public record WireView(RoutingRole.IncomingCall call) {
  /** The routes that lead to the called number, in order. */
  public List<Route> candidates() {
    return call.exchange().routes().stream()
        .filter(route -> route.prefixes().stream().anyMatch(called()::startsWith))
        .toList();
  }

  public String called() {
    return orEmpty(call.iam().called());
  }

  /**
   * Whether its routes are given by whole numbers that can be dialled. The switch then has them as
   * they are, and does the analysis.
   */
  public boolean isLiteral() {
    return Fiction.isInLondon(called())
        && call.exchange().routes().stream()
            .flatMap(route -> route.prefixes().stream())
            .allMatch(Fiction::isInLondon);
  }

  /** Why no call can put this request. */
  public Optional<String> obstacle() {
    Iam iam = call.iam();
    Exchange exchange = call.exchange();
    Map<String, Boolean> obstacles = new LinkedHashMap<>();
    obstacles.put(
        "a call cannot set the time of day",
        call.time() != null
            || any(route -> route.period() != null)
            || !exchange.translations().isEmpty());
    obstacles.put(
        "an IAM has no count of links", iam.links() != null || exchange.maxLinks() != null);
    obstacles.put(
        "an IAM does not name the functions that a call needs",
        !call.needs().isEmpty() || any(route -> !route.functions().isEmpty()));
    obstacles.put(
        "the signalling does not show which devices are taken out",
        any(route -> !route.removable().isEmpty() || route.devicesOnward()));
    obstacles.put(
        "packet mode on the D channel has no IAM", iam.tmr() == null && iam.usi() != null);
    obstacles.put(
        "only international E.164 numbers are dialled",
        iam.national()
            || !isE164(iam.plan())
            || any(route -> !isE164(route.plan()))
            || !called().matches("[0-9]+"));
    obstacles.put(
        "the test configuration has no barring, controls or limits",
        any(
                route ->
                    route.skipped()
                        || !route.barredCallers().isEmpty()
                        || !route.barredIncoming().isEmpty())
            || !exchange.blockedPrefixes().isEmpty()
            || exchange.maxSatellites() != null);
    obstacles.put(
        "an IAM cannot hold its calling number or its satellite count",
        !orEmpty(iam.calling()).matches("[0-9]{0,15}")
            || requireNonNullElse(iam.satellites(), 0) > 2);
    return obstacles.entrySet().stream()
        .filter(Map.Entry::getValue)
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private boolean any(Predicate<Route> fits) {
    return call.exchange().routes().stream().anyMatch(fits);
  }

  private static boolean isE164(@Nullable AddressPlan plan) {
    return plan == null || plan == AddressPlan.E164;
  }
}
