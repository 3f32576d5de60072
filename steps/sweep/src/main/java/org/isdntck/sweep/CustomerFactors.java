package org.isdntck.sweep;

import static org.isdntck.core.copy.LocationCopy.copy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.isdntck.api.Facility;
import org.isdntck.api.Role;
import org.isdntck.api.q85.LocationBuilder;
import org.isdntck.api.q85.Mechanism;
import org.isdntck.api.q85.Provisioning;
import org.isdntck.api.q85.Provisioning.CallKind;
import org.isdntck.api.q85.Provisioning.Location;
import org.isdntck.api.q85.Provisioning.Subgroup;
import org.isdntck.api.q85.Provisioning.UserGroup;
import org.isdntck.core.protocol.ClaimNames;

/**
 * The factors of a GVNS with two customers, of whom one has a called location that varies in every
 * field.
 */
final class CustomerFactors {
  static final String GROUP = "acme";
  static final String OTHER_GROUP = "globex";
  static final String CALLER = "12025550101";
  static final String COLLEAGUE = "12025550103";
  static final String OTHER_CUSTOMER = "12025550102";
  static final String OTHER_CODE = "90210";
  static final String REMOTE_ACCESS = "18005550199";

  /** Which kinds of call are barred, as against the kind that is made. */
  enum Barred {
    NOTHING,
    OTHER_KINDS,
    THIS_KIND
  }

  private enum Terminating {
    PUBLIC_NUMBER,
    OTHER_E164_NUMBER,
    NETWORK_SPECIFIC
  }

  private record Lengths(int min, int max) {}

  /** A terminating provider's country, and the first digits of its numbers. */
  private record Country(String code, String range) {}

  final Factor<Mechanism> mechanism;
  final Factor<Boolean> fe2WithFe1;
  final Factor<Boolean> fe4WithFe3;
  final Factor<String> code;
  final Factor<Boolean> codeless;
  final Factor<Boolean> followOn;
  final Factor<Boolean> virtual;
  final Factor<Boolean> busy;
  final Factor<Boolean> incomingBarred;
  final Factor<Boolean> transit;
  final Factor<Barred> screening;
  final Factor<Barred> subgroupScreening;
  final Factor<Boolean> sharedStation;

  final boolean offersFollowOn;

  private final Factor<Lengths> lengths;
  private final Factor<Boolean> longest;
  private final Factor<Country> country;
  private final Factor<Terminating> terminating;
  private final Factor<Boolean> dedicated;
  private final Factor<Boolean> translated;
  private final Factor<Boolean> alternate;
  private final Factor<Boolean> reversed;

  /**
   * Whether the called line is a location of the other group too, which screens it the other way.
   */
  private final Factor<Boolean> calledInBothGroups;

  CustomerFactors(Factors factors, Set<String> claims) {
    offersFollowOn = claims.contains(ClaimNames.OPTION + "Q85-6.5-follow-on");
    mechanism = factors.derived(Provisioning.class, "mechanism");
    factors.field(Provisioning.class, "serviceId", List.of("gvns-1", "007"));
    factors.field(Provisioning.class, "originatingProvider", List.of("US1", "US2"));
    factors.field(Provisioning.class, "internationalPrefix", List.of("00", "011", "0011"));
    factors.optional(Provisioning.class, "accessCode", List.of("88", "3"));
    fe2WithFe1 =
        factors.field(
            Provisioning.class,
            "fe2WithFe1",
            placements(claims, Facility.FE1_FE2_COMBINED, Role.FE1, Role.FE2));
    fe4WithFe3 =
        factors.field(
            Provisioning.class,
            "fe4WithFe3",
            placements(claims, Facility.FE3_FE4_COMBINED, Role.FE3, Role.FE4));
    factors.optional(Provisioning.Provider.class, "agreedRoutingNumber", List.of("0907"));
    factors.optional(UserGroup.class, "terminatingId", List.of("acme-far"));
    transit = factors.derived(Provisioning.Provider.class, "transit");
    code = factors.optional(UserGroup.class, "code", List.of("4711", "0815", "123456789012"));
    followOn = factors.derived(UserGroup.class, "followOn");
    codeless = factors.optional(UserGroup.class, "codeless", List.of(true));
    virtual = factors.derived(Location.class, "virtual");
    dedicated = factors.derived(Location.class, "dedicated");
    busy = factors.derived(Location.class, "busy");
    incomingBarred = factors.derived(Location.class, "incomingBarred");
    screening = factors.of(Barred.class);
    subgroupScreening = factors.of(Barred.class);
    sharedStation = factors.flag();
    lengths = factors.of(List.of(new Lengths(3, 6), new Lengths(2, 4), new Lengths(5, 7)));
    longest = factors.flag();
    country =
        factors.of(
            List.of(
                new Country("44", "442079460"),
                new Country("49", "493023125000"),
                new Country("353", "353209100")));
    terminating = factors.of(Terminating.class);
    translated = factors.flag();
    alternate = factors.flag();
    reversed = factors.flag();
    calledInBothGroups = factors.flag();
    factors
        .composed(Location.class, "barred")
        .composed(Subgroup.class, "barred")
        .deriveTheRest(
            Provisioning.class,
            Provisioning.Provider.class,
            UserGroup.class,
            Subgroup.class,
            Location.class);
    keepWhatGoesTogether(factors);
  }

  private void keepWhatGoesTogether(Factors factors) {
    factors.never(code.absent(), followOn.is(true));
    factors.never(calledInBothGroups.is(true), virtual.is(true));
    factors.never(codeless.is(true), code.unusual());
    factors.never(
        virtual.is(true),
        dedicated.is(true),
        terminating.unusual(),
        translated.is(true),
        alternate.is(true),
        busy.is(true),
        incomingBarred.is(true));
    factors.blocking(
        incomingBarred.is(true),
        screening.is(Barred.THIS_KIND),
        subgroupScreening.is(Barred.THIS_KIND));
  }

  /**
   * Two entities can share an exchange only if both are the product's, and must if it is one box.
   */
  private static List<Boolean> placements(
      Set<String> claims, Facility combined, Role one, Role other) {
    if (claims.contains(ClaimNames.of(combined))) {
      return List.of(true);
    }
    return claims.containsAll(List.of(ClaimNames.of(one), ClaimNames.of(other)))
        ? List.of(false, true)
        : List.of(false);
  }

  /** A private number of the shortest or longest length, which no other first digit shares. */
  String privateNumber(Row row, int firstDigit) {
    return Digits.fill(
        firstDigit + "001001", row.get(longest) ? row.get(lengths).max() : row.get(lengths).min());
  }

  /** A public number of the terminating provider. */
  String publicNumber(Row row, int lastThree) {
    return row.get(country).range() + lastThree;
  }

  /** The location that varies. */
  Location called(Row row) {
    String tnrn =
        switch (row.get(terminating)) {
          case PUBLIC_NUMBER -> publicNumber(row, 301);
          case OTHER_E164_NUMBER -> publicNumber(row, 901);
          case NETWORK_SPECIFIC -> "0077";
        };
    return row.draft(Location.class)
        .set("group", GROUP)
        .set("privateNumber", privateNumber(row, 3))
        .set("publicNumber", publicNumber(row, 301))
        .set("provider", "FAR")
        .set("tnrn", tnrn)
        .set("translated", row.get(translated) ? publicNumber(row, 801) : null)
        .set("alternate", row.get(alternate) ? publicNumber(row, 777) : null)
        .set("subgroup", null)
        .set("barred", Set.of())
        .done();
  }

  Provisioning.Provider provider(Row row) {
    return row.draft(Provisioning.Provider.class)
        .set("id", "FAR")
        .set("countryCode", row.get(country).code())
        .set("routingNumber", publicNumber(row, 100))
        .done();
  }

  /** The data, with the caller's screening set against a call of this kind. */
  Provisioning data(Row row, CallKind made) {
    boolean remote = row.find(code) != null || row.find(codeless) != null;
    List<Provisioning.Provider> providers =
        List.of(
            new Provisioning.Provider("US1", "1", "12025550100", null, false),
            new Provisioning.Provider("FR1", "33", "33199001000", null, !row.get(transit)),
            new Provisioning.Provider("AU1", "61", "61255500100", null, false),
            provider(row));
    List<UserGroup> groups =
        List.of(
            row.draft(UserGroup.class).set("id", GROUP).done(),
            new UserGroup(
                OTHER_GROUP,
                null,
                row.find(code) == null ? null : OTHER_CODE,
                offersFollowOn && row.find(code) != null && !row.get(followOn)),
            new UserGroup("initech", null, null, false),
            new UserGroup("acme2", null, null, false),
            new UserGroup("acm", null, null, false));
    List<Subgroup> subgroups =
        row.get(subgroupScreening) == Barred.NOTHING
            ? List.of()
            : List.of(
                new Subgroup(OTHER_GROUP, "shop", Set.of(CallKind.values())),
                new Subgroup(GROUP, "office", Set.of()),
                new Subgroup(GROUP, "stores", Set.of(CallKind.values())),
                row.draft(Subgroup.class)
                    .set("group", GROUP)
                    .set("name", "shop")
                    .set("barred", barred(row.get(subgroupScreening), made))
                    .done());
    return row.draft(Provisioning.class)
        .set("remoteAccessNumber", remote ? REMOTE_ACCESS : null)
        .set("minDigits", row.get(lengths).min())
        .set("maxDigits", row.get(lengths).max())
        .set("providers", ordered(row, providers))
        .set("groups", ordered(row, groups))
        .set("subgroups", ordered(row, subgroups))
        .set("locations", ordered(row, locations(row, made)))
        .done();
  }

  /**
   * Private number 3 is in both groups, 4 has the other kind of access and route, and 6 is the
   * other group's alone.
   */
  private List<Location> locations(Row row, CallKind made) {
    boolean inSubgroups = row.get(subgroupScreening) != Barred.NOTHING;
    Location caller =
        copy(site(row, GROUP, 2, CALLER, "US1"))
            .barred(barred(row.get(screening), made))
            .subgroup(inSubgroups ? "shop" : null)
            .build();
    List<Location> all =
        List.of(
            caller,
            site(row, OTHER_GROUP, 3, publicNumber(row, 601), "FAR"),
            copy(site(row, GROUP, 5, COLLEAGUE, "US1"))
                .subgroup(inSubgroups ? "office" : null)
                .build(),
            site(row, OTHER_GROUP, 2, OTHER_CUSTOMER, "US1"),
            copy(site(row, GROUP, 4, "33199001401", "FR1")).dedicated(!row.get(dedicated)).build(),
            site(row, OTHER_GROUP, 6, publicNumber(row, 701), "FAR"),
            called(row));
    Location alias =
        copy(site(row, OTHER_GROUP, 7, publicNumber(row, 301), "FAR"))
            .tnrn(publicNumber(row, 902))
            .incomingBarred(!row.get(incomingBarred))
            .build();
    List<Location> withAlias =
        row.get(calledInBothGroups) ? Space.joined(List.of(alias), all) : all;
    return row.get(sharedStation)
        ? Space.joined(withAlias, List.of(site(row, OTHER_GROUP, 5, CALLER, "US1")))
        : withAlias;
  }

  private Location site(Row row, String group, int firstDigit, String number, String provider) {
    return new LocationBuilder(group, privateNumber(row, firstDigit), number, provider, number)
        .build();
  }

  private static Set<CallKind> barred(Barred barred, CallKind made) {
    return switch (barred) {
      case NOTHING -> Set.of();
      case OTHER_KINDS -> EnumSet.complementOf(EnumSet.of(made));
      case THIS_KIND -> Set.of(made);
    };
  }

  private <T> List<T> ordered(Row row, List<T> items) {
    List<T> copy = new ArrayList<>(items);
    if (row.get(reversed)) {
      Collections.reverse(copy);
    }
    return copy;
  }
}
