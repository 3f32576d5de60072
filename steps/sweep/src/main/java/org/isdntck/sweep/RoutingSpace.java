package org.isdntck.sweep;

import java.util.BitSet;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.isdntck.api.Facility;
import org.isdntck.api.Role;
import org.isdntck.api.e172.AddressPlan;
import org.isdntck.api.e172.Bearer;
import org.isdntck.api.e172.Category;
import org.isdntck.api.e172.Exchange;
import org.isdntck.api.e172.ExchangeKind;
import org.isdntck.api.e172.Iam;
import org.isdntck.api.e172.Period;
import org.isdntck.api.e172.Preference;
import org.isdntck.api.e172.Route;
import org.isdntck.api.e172.RoutingRole.IncomingCall;
import org.isdntck.api.e172.Signalling;
import org.isdntck.api.e172.Tmr;
import org.isdntck.api.e172.UnitFunction;
import org.isdntck.core.protocol.AlwaysOn;
import org.isdntck.core.protocol.ClaimNames;
import org.isdntck.core.protocol.Operations;
import org.isdntck.core.protocol.Question;
import org.isdntck.core.protocol.WorkingHours;
import org.isdntck.core.shape.Defaults;
import org.isdntck.core.suite.Variations;
import org.isdntck.sweep.ExchangeFactors.Listed;
import org.jspecify.annotations.Nullable;

/** Calls that arrive at an exchange. Combinations that the text gives no meaning are left out. */
final class RoutingSpace extends Space {
  private record Bearers(@Nullable Tmr tmr, @Nullable Bearer usi) {
    boolean differ() {
      return tmr != null && usi != null && usi != Bearer.PACKET && !tmr.name().equals(usi.name());
    }

    boolean needEveryBit() {
      return tmr == Tmr.UNRESTRICTED_64K || usi == Bearer.PACKET;
    }
  }

  private enum Opening {
    ALWAYS,
    NOW,
    NOT_NOW
  }

  private enum LinkLimit {
    NONE,
    ONE_LEFT,
    REACHED
  }

  private enum Translated {
    NOTHING,
    OTHER_NUMBERS,
    THE_NUMBER
  }

  /** What the route that varies can do, of all that the call needs. */
  private enum Equipped {
    FULLY,
    WITH_MORE,
    LACKING_ONE
  }

  private static final String FREEPHONE = "8081570123";

  private final Set<String> claims;
  private final Factor<ExchangeKind> kind =
      factors.field(
          Exchange.class, "kind", joined(Variations.ANY_KIND, List.of(ExchangeKind.DESTINATION)));
  private final Factor<Bearers> bearers;
  private final ExchangeFactors exchange;
  private final Factor<Called> called = factors.of(Called.EDGES);
  private final Factor<AddressPlan> plan = factors.derived(Iam.class, "plan");
  private final Factor<Boolean> national = factors.derived(Iam.class, "national");
  private final Factor<Boolean> hasCalling = factors.of(List.of(true, false));
  private final Factor<Preference> preference = factors.derived(Iam.class, "preference");
  private final Factor<Integer> satellites =
      factors.field(Iam.class, "satellites", List.of(0, 1, 2));
  private final Factor<Boolean> echoControl = factors.derived(Iam.class, "echoControl");
  private final Factor<Integer> links = factors.optional(Iam.class, "links", List.of(1, 11));
  private final Factor<LinkLimit> linkLimit = factors.of(LinkLimit.class);
  private final Factor<String> incoming =
      factors.optional(IncomingCall.class, "incomingRoute", List.of("west"));
  private final Factor<Listed> barredIncoming = factors.of(Listed.class);
  private final Factor<Boolean> fromAbroad = factors.derived(IncomingCall.class, "fromAbroad");
  private final Factor<String> time =
      factors.optional(
          IncomingCall.class,
          "time",
          List.of(
              "2028-03-06T08:00",
              "2028-02-29T07:59",
              "2027-12-31T17:59",
              "2026-03-03T18:00",
              "2028-03-04T10:00"));
  private final Factor<Opening> opening = factors.of(Opening.class);
  private final Factor<Translated> translated = factors.of(Translated.class);
  private final Factor<Set<UnitFunction>> needs = factors.derived(IncomingCall.class, "needs");
  private final Factor<Equipped> equipped = factors.of(Equipped.class);

  RoutingSpace(Set<String> claims) {
    this("routing", claims);
  }

  private RoutingSpace(String name, Set<String> claims) {
    super(name, Role.ROUTING);
    this.claims = claims;
    List<Bearers> plain =
        List.of(
            new Bearers(Tmr.SPEECH, Bearer.SPEECH),
            new Bearers(Tmr.AUDIO, Bearer.AUDIO),
            new Bearers(Tmr.UNRESTRICTED_64K, Bearer.UNRESTRICTED_64K),
            new Bearers(Tmr.AUDIO, null),
            new Bearers(null, null),
            new Bearers(Tmr.UNRESTRICTED_64K, Bearer.PACKET),
            new Bearers(null, Bearer.PACKET));
    List<Bearers> changed =
        List.of(
            new Bearers(Tmr.UNRESTRICTED_64K, Bearer.SPEECH),
            new Bearers(Tmr.SPEECH, Bearer.AUDIO),
            new Bearers(Tmr.AUDIO, Bearer.UNRESTRICTED_64K));
    bearers =
        factors.of(
            claims.contains(ClaimNames.of(Facility.TMR_POLICY)) ? joined(plain, changed) : plain);
    exchange = new ExchangeFactors(factors, claims);
    factors.field(Iam.class, "category", List.of(Category.values()));
    factors.optional(
        Exchange.class, "packetLinkAddress", ifOption(claims, "E172-7.4-d-channel", List.of(16)));
    factors
        .composed(Iam.class, "tmr")
        .composed(Iam.class, "usi")
        .deriveTheRest(IncomingCall.class, Iam.class, Exchange.class, Route.class);
    factors.blocking(
        linkLimit.is(LinkLimit.REACHED),
        barredIncoming.is(Listed.LAST_ONE_FITS),
        opening.is(Opening.NOT_NOW),
        equipped.is(Equipped.LACKING_ONE));
    keepToTheBearer();
    keepToThePlace();
    keepWhatGoesTogether();
  }

  /**
   * The calls that need every bit, over ISUP alone, with one thing at a time that spoils a route.
   */
  static Space forEveryBit(Set<String> claims) {
    RoutingSpace part = new RoutingSpace("routing-64k", claims);
    part.leaveOut(
        part.bearers.where(pair -> !pair.needEveryBit()),
        part.kind.is(ExchangeKind.DESTINATION),
        part.exchange.signalling.unusual(),
        part.exchange.lesserOthers());
    part.factors.blocking(part.exchange.spoilers());
    return part;
  }

  private void keepToTheBearer() {
    BitSet fromPstn = bearers.is(new Bearers(null, null));
    factors.never(preference.absent(), bearers.isNot(new Bearers(null, null)));
    factors.never(
        fromPstn, preference.is(Preference.PREFERRED), preference.is(Preference.REQUIRED));
    // Table 6 marks 64 kbit/s without a need for ISUP as not applicable, and has no row for the D
    // channel.
    factors.never(
        bearers.where(pair -> pair.needEveryBit() || pair.usi() == Bearer.UNRESTRICTED_64K),
        preference.is(Preference.NOT_REQUIRED),
        echoControl.is(true));
    factors.never(
        bearers.is(new Bearers(null, Bearer.PACKET)),
        exchange.signalling.where(
            system -> system != Signalling.ISUP && system != Signalling.SUBSCRIBER_LINE),
        exchange.lesserOthers());
    factors.never(bearers.where(pair -> pair.usi() == Bearer.PACKET), needs.unusual());
    factors.never(
        bearers.where(pair -> pair.tmr() == Tmr.SPEECH || pair.usi() == Bearer.SPEECH),
        satellites.is(2));
    factors.never(
        bearers.where(Bearers::differ),
        kind.isNot(ExchangeKind.ISC),
        exchange.international.is(false));
  }

  private void keepToThePlace() {
    factors.never(
        kind.is(ExchangeKind.DESTINATION),
        exchange.signalling.isNot(Signalling.SUBSCRIBER_LINE),
        plan.where(other -> other != AddressPlan.E164),
        translated.unusual(),
        linkLimit.unusual(),
        needs.unusual(),
        opening.unusual());
    factors.never(
        kind.isNot(ExchangeKind.DESTINATION), exchange.signalling.is(Signalling.SUBSCRIBER_LINE));
    factors.never(
        fromAbroad.is(true),
        kind.isNot(ExchangeKind.ISC),
        national.is(true),
        exchange.settings.where(on -> on.contains(Exchange.Setting.USI_ANALYSIS)));
    if (!claims.contains(ClaimNames.OPTION + "E172-7.11-limits")) {
      factors.never(kind.is(ExchangeKind.ORIGIN), linkLimit.unusual());
    }
  }

  private void keepWhatGoesTogether() {
    factors.never(
        plan.where(other -> other != AddressPlan.E164), national.is(true), translated.unusual());
    factors.never(time.absent(), opening.unusual(), translated.unusual());
    factors.never(links.absent(), linkLimit.unusual());
    factors.never(incoming.absent(), barredIncoming.unusual());
    factors.never(hasCalling.is(false), exchange.barredCallers.unusual());
    factors.never(needs.is(Set.of()), equipped.is(Equipped.LACKING_ONE));
    factors.never(
        echoControl.is(true),
        exchange.settings.where(on -> on.contains(Exchange.Setting.CLEAR_AUDIO)));
    for (int hops = 1; hops <= 2; hops++) {
      int behind = hops;
      factors.never(satellites.is(behind), exchange.maxSatellites.where(most -> most < behind));
    }
  }

  @Override
  int strength() {
    return isPart() ? 2 : 3;
  }

  @Override
  List<Factor<?>> anchors() {
    return List.of(kind, bearers);
  }

  @Override
  Question question(Row row) {
    Called number = row.get(called);
    Called dialled =
        row.get(translated) == Translated.THE_NUMBER
            ? new Called(number.countryCode(), FREEPHONE)
            : number;
    Iam iam =
        row.draft(Iam.class)
            .set("called", row.get(national) ? dialled.nationalNumber() : dialled.international())
            .set("calling", row.get(hasCalling) ? Defaults.CALLING : null)
            .set("tmr", row.get(bearers).tmr())
            .set("usi", row.get(bearers).usi())
            .done();
    return Operations.ROUTE.with(
        row.draft(IncomingCall.class)
            .set("exchange", AlwaysOn.routing(exchange(row, iam), claims))
            .set("iam", iam)
            .done());
  }

  private Exchange exchange(Row row, Iam iam) {
    Called number = row.get(called);
    Set<UnitFunction> needed =
        iam.usi() == Bearer.PACKET ? Set.of(UnitFunction.PACKET_HANDLER) : row.get(needs);
    Set<UnitFunction> functions =
        switch (row.get(equipped)) {
          case FULLY -> needed;
          case WITH_MORE -> Set.of(UnitFunction.values());
          case LACKING_ONE -> EnumSet.complementOf(EnumSet.of(Collections.max(needed)));
        };
    Route route =
        exchange
            .route(row, number.international(), iam.plan(), Defaults.CALLING)
            .set("functions", functions)
            .set(
                "barredIncoming",
                ExchangeFactors.listed(
                    row.get(barredIncoming), List.of("north", "wes", "west2", "east"), "west"))
            .set(
                "period",
                row.get(opening) == Opening.ALWAYS
                    ? null
                    : period(row, row.get(opening) == Opening.NOW))
            .done();
    Integer maxLinks =
        row.get(linkLimit) == LinkLimit.NONE
            ? null
            : row.get(links) + (row.get(linkLimit) == LinkLimit.ONE_LEFT ? 1 : 0);
    return exchange
        .exchange(row, route, number.international(), iam.plan(), needed)
        .set("countryCode", row.get(national) || row.get(fromAbroad) ? homeCode(row) : null)
        .set("maxLinks", maxLinks)
        .set("translations", translations(row))
        .done();
  }

  private String homeCode(Row row) {
    return row.get(national) ? row.get(called).countryCode() : "33";
  }

  private Period period(Row row, boolean now) {
    return (WorkingHours.at(row.get(time)) == Period.WORKING_HOURS) == now
        ? Period.WORKING_HOURS
        : Period.OTHER_HOURS;
  }

  private List<Exchange.Translation> translations(Row row) {
    if (row.get(translated) == Translated.NOTHING) {
      return List.of();
    }
    String number = row.get(called).international();
    String freephone = row.get(called).countryCode() + FREEPHONE;
    String elsewhere = "33199001234";
    List<Exchange.Translation> misses =
        List.of(
            new Exchange.Translation(Digits.nextTo(freephone), period(row, true), elsewhere),
            new Exchange.Translation(freephone, period(row, false), elsewhere),
            new Exchange.Translation(
                number.substring(0, number.length() - 1), period(row, true), elsewhere),
            new Exchange.Translation(Digits.nextTo(number), period(row, true), elsewhere));
    return joined(misses, List.of(new Exchange.Translation(freephone, period(row, true), number)));
  }
}
