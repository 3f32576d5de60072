package org.isdntck.sweep;

import static org.isdntck.api.e172.Supplementary.CCBS;
import static org.isdntck.api.e172.Supplementary.CONNECTED_LINE;
import static org.isdntck.api.e172.Supplementary.CUG;
import static org.isdntck.api.e172.Supplementary.REVERSE_CHARGING;
import static org.isdntck.api.e172.Supplementary.USER_TO_USER;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.isdntck.api.Role;
import org.isdntck.api.e172.Exchange;
import org.isdntck.api.e172.ExchangeKind;
import org.isdntck.api.e172.OriginatingRole.Setup;
import org.isdntck.api.e172.Route;
import org.isdntck.api.e172.Service;
import org.isdntck.api.e172.Signalling;
import org.isdntck.api.e172.Supplementary;
import org.isdntck.api.e172.UnitFunction;
import org.isdntck.core.protocol.AlwaysOn;
import org.isdntck.core.protocol.Operations;
import org.isdntck.core.protocol.Question;
import org.isdntck.core.shape.Defaults;

/** Set-ups by an exchange's own subscribers. */
final class OriginatingSpace extends Space {
  private enum Contract {
    EVERYTHING,
    NOTHING_ELSE,
    ALL_BUT_THIS,
    NOTHING
  }

  private enum Channel {
    UNSTATED,
    CALL_CONTROL_ADDRESS,
    PACKET_ADDRESS_ALONE
  }

  private static final Set<Service> VOICE_BAND =
      EnumSet.of(
          Service.SPEECH,
          Service.AUDIO,
          Service.TELEPHONY,
          Service.PSTN_TELEPHONY,
          Service.PSTN_DATA,
          Service.PSTN_FAX_GROUP_3);

  private final Set<String> claims;
  private final Factor<Service> service =
      factors.field(Setup.class, "service", List.of(Service.values()));
  private final ExchangeFactors exchange;
  private final Factor<Called> called = factors.of(Called.EDGES);
  private final Factor<String> calling =
      factors.field(Setup.class, "calling", List.of(Defaults.CALLING, "493023125000001"));
  private final Factor<Contract> contract = factors.of(Contract.class);
  private final Factor<Channel> channel = factors.of(Channel.class);
  private final Factor<Integer> packetAddress = factors.of(List.of(16, 32));
  private final Factor<Boolean> knowsItsCountry = factors.flag();

  OriginatingSpace(Set<String> claims) {
    this("originating", claims);
  }

  private OriginatingSpace(String name, Set<String> claims) {
    super(name, Role.ORIGINATING);
    this.claims = claims;
    exchange = new ExchangeFactors(factors, claims);
    Factor<List<Supplementary>> supplementary =
        factors.field(Setup.class, "supplementary", supplementaryLists());
    Factor<Boolean> outgoingAccess = factors.derived(Setup.class, "cugOutgoingAccess");
    factors.optional(Exchange.class, "maxLinks", ifOption(claims, "E172-7.11-limits", List.of(1)));
    factors
        .composed(Setup.class, "barredServices")
        .deriveTheRest(Setup.class, Exchange.class, Route.class);
    // With only pairs, each has one row, which nothing else may spoil.
    factors.blocking(exchange.spoilers());
    factors.blocking(contract.is(Contract.ALL_BUT_THIS), contract.is(Contract.NOTHING));
    factors.never(service.where(any -> true), exchange.signalling.is(Signalling.SUBSCRIBER_LINE));
    // Annex A speaks of the supplementary services of circuit-mode ISDN calls.
    factors.never(
        service.where(one -> one.name().matches("(PSTN|PACKET).*")),
        supplementary.unusual(),
        outgoingAccess.is(true),
        channel.is(Channel.CALL_CONTROL_ADDRESS));
    factors.never(service.isNot(Service.PACKET_D), channel.is(Channel.PACKET_ADDRESS_ALONE));
    factors.never(
        service.is(Service.PACKET_D), exchange.signalling.unusual(), exchange.lesserOthers());
  }

  /** The voice-band services, over ISUP alone. */
  static Space forVoiceBand(Set<String> claims) {
    return new OriginatingSpace("originating-voice", claims).overIsup(VOICE_BAND::contains);
  }

  /** The services that need every bit, over ISUP alone. */
  static Space forEveryBit(Set<String> claims) {
    return new OriginatingSpace("originating-64k", claims)
        .overIsup(one -> !VOICE_BAND.contains(one));
  }

  private Space overIsup(Predicate<Service> kept) {
    leaveOut(service.where(kept.negate()), exchange.signalling.unusual(), exchange.lesserOthers());
    return this;
  }

  /** None, each alone, and a strong one at each place among weak ones. */
  private static List<List<Supplementary>> supplementaryLists() {
    List<List<Supplementary>> lists = new ArrayList<>(List.of(List.of()));
    Stream.of(Supplementary.values()).map(List::of).forEach(lists::add);
    lists.addAll(
        List.of(
            List.of(CONNECTED_LINE, USER_TO_USER),
            List.of(USER_TO_USER, CONNECTED_LINE, CCBS),
            List.of(REVERSE_CHARGING, CONNECTED_LINE),
            List.of(CONNECTED_LINE, USER_TO_USER, CUG, REVERSE_CHARGING)));
    return lists;
  }

  @Override
  List<Factor<?>> anchors() {
    return List.of(service);
  }

  @Override
  Question question(Row row) {
    Service asked = row.get(service);
    String number = row.get(called).international();
    Set<UnitFunction> functions =
        asked.name().startsWith("PACKET") ? Set.of(UnitFunction.PACKET_HANDLER) : Set.of();
    Route route =
        exchange
            .route(row, number, null, row.get(calling))
            .set("functions", functions)
            .set("barredIncoming", List.of())
            .set("period", null)
            .done();
    Exchange origin =
        exchange
            .exchange(row, route, number, null, functions)
            .set("kind", ExchangeKind.ORIGIN)
            .set("translations", List.of())
            .set("countryCode", row.get(knowsItsCountry) ? "33" : null)
            .set(
                "packetLinkAddress",
                row.get(channel) == Channel.UNSTATED ? null : row.get(packetAddress))
            .done();
    Set<Service> barred =
        switch (row.get(contract)) {
          case EVERYTHING -> Set.of();
          case NOTHING_ELSE -> unrelatedTo(asked);
          case ALL_BUT_THIS -> Set.of(asked);
          case NOTHING -> Set.of(Service.values());
        };
    Integer linkAddress =
        switch (row.get(channel)) {
          case UNSTATED -> null;
          case CALL_CONTROL_ADDRESS -> 0;
          case PACKET_ADDRESS_ALONE -> row.get(packetAddress);
        };
    return Operations.ORIGINATE.with(
        row.draft(Setup.class)
            .set("exchange", AlwaysOn.originating(origin, claims))
            .set("called", number)
            .set("barredServices", barred)
            .set("linkAddress", linkAddress)
            .set("service", row.get(channel) == Channel.PACKET_ADDRESS_ALONE ? null : asked)
            .done());
  }

  /** To bar a bearer may bar the teleservices on it, so the bearers stay in the contract. */
  private static Set<Service> unrelatedTo(Service asked) {
    return EnumSet.complementOf(
        EnumSet.of(asked, Service.SPEECH, Service.AUDIO, Service.UNRESTRICTED_64K));
  }
}
