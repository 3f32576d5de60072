package org.isdntck.core.protocol;

import static java.util.stream.Collectors.toSet;

import java.util.Set;
import java.util.stream.Stream;
import org.isdntck.api.e172.Exchange;
import org.isdntck.core.copy.ExchangeCopy;

/**
 * The settings that a supplier has stated cannot be turned off. They are on in every request that
 * they bear on.
 */
public final class AlwaysOn {
  private AlwaysOn() {}

  /** For a call that arrives. */
  public static Exchange routing(Exchange exchange, Set<String> claims) {
    return with(exchange, claims, "E172-T6-note1", Exchange.Setting.NATIONAL_ISDN_FALLBACK);
  }

  /** For a call from the exchange's own subscriber, which is routed too. */
  public static Exchange originating(Exchange exchange, Set<String> claims) {
    return with(
        routing(exchange, claims),
        claims,
        "E172-A.1-interworking",
        Exchange.Setting.DEDICATED_INTERWORKING);
  }

  private static Exchange with(
      Exchange exchange, Set<String> claims, String option, Exchange.Setting setting) {
    if (!claims.contains(ClaimNames.ALWAYS_ON + option)) {
      return exchange;
    }
    return ExchangeCopy.copy(exchange)
        .settings(Stream.concat(exchange.settings().stream(), Stream.of(setting)).collect(toSet()))
        .build();
  }
}
