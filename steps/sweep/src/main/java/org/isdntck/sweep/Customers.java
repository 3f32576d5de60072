package org.isdntck.sweep;

import static org.isdntck.core.copy.LocationCopy.copy;
import static org.isdntck.core.copy.ProviderCopy.copy;
import static org.isdntck.core.copy.ProvisioningCopy.copy;
import static org.isdntck.core.copy.UserGroupCopy.copy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.isdntck.api.Facility;
import org.isdntck.api.Role;
import org.isdntck.api.q85.LocationBuilder;
import org.isdntck.api.q85.Mechanism;
import org.isdntck.api.q85.Party;
import org.isdntck.api.q85.Provisioning;
import org.isdntck.api.q85.Provisioning.CallKind;
import org.isdntck.api.q85.Provisioning.Location;
import org.isdntck.api.q85.Provisioning.Subgroup;
import org.isdntck.api.q85.Provisioning.UserGroup;
import org.isdntck.core.protocol.ClaimNames;
import org.isdntck.core.protocol.GvnsNeeds;
import org.isdntck.core.protocol.Need;
import org.isdntck.core.protocol.UniqueKeys;

/** Draws the data of a GVNS from tiny pools, so that its rows collide wherever the keys allow. */
final class Customers {

  /** Lines that share their start or their end. The same line may stand in several groups. */
  private static final List<String> LINES =
      List.of(
          "12025550101",
          "13125550101",
          "12025550102",
          "442079460301",
          "441632460301",
          "442079460302",
          "493023125460301",
          "353209100301");

  private static final List<Provisioning.Provider> FAR_PROVIDERS =
      List.of(
          provider("GB1", "44", "442079460000"),
          provider("GB", "44", "4420794600001"),
          provider("B1", "44", "441632460000"),
          provider("DE1", "49", "493023460000"),
          provider("IE1", "353", "353209100000"),
          provider("US2", "1", "13125550100"));
  private static final List<String> GROUPS = List.of("acme", "acme2", "cme");
  private static final List<String> CODES = List.of("4711", "47110", "04711", "471123456789");
  private static final List<String> SUBGROUPS = List.of("shop", "shop2", "workshop");

  private final Set<String> claims;
  private final Random dice;

  Customers(Set<String> claims, Random dice) {
    this.claims = claims;
    this.dice = dice;
  }

  private static Provisioning.Provider provider(String id, String code, String number) {
    return new Provisioning.Provider(id, code, number, null, false);
  }

  /** A product without service logic is asked under Type A. */
  static List<Mechanism> mechanisms(Set<String> claims) {
    List<Mechanism> claimed =
        Stream.of(Mechanism.values()).filter(type -> claims.contains(ClaimNames.of(type))).toList();
    return claimed.isEmpty() ? List.of(Mechanism.A) : claimed;
  }

  static List<Party> entities(Set<String> claims) {
    return Stream.of(Party.FE1, Party.FE2, Party.FE3, Party.FE4, Party.FE5)
        .filter(entity -> claims.contains(ClaimNames.of(Role.valueOf(entity.name()))))
        .toList();
  }

  boolean isClaimed(Provisioning data) {
    return entities(claims).stream()
        .allMatch(entity -> Need.areMet(GvnsNeeds.of(entity, data), claims));
  }

  /** A world with so many locations, and by chance each option that the product claims. */
  Provisioning draw(Mechanism mechanism, int size) {
    List<Integer> lengths = Dice.pick(dice, List.of(List.of(3, 6), List.of(2, 4), List.of(5, 7)));
    List<Provisioning.Provider> providers =
        new ArrayList<>(List.of(provider("US1", "1", "12025550100")));
    Dice.some(dice, FAR_PROVIDERS, 3)
        .forEach(far -> providers.add(copy(far).transit(dice.nextBoolean()).build()));
    Collections.shuffle(providers, dice);
    Provisioning data =
        new Provisioning(
            mechanism,
            Dice.pick(dice, List.of("gvns-1", "007")),
            providers.stream().anyMatch(one -> one.id().equals("US2") && !one.transit())
                ? "US2"
                : "US1",
            Dice.pick(dice, List.of("00", "011", "0011")),
            null,
            null,
            lengths.get(0),
            lengths.get(1),
            isBeside(Facility.FE1_FE2_COMBINED, Party.FE1, Party.FE2),
            isBeside(Facility.FE3_FE4_COMBINED, Party.FE3, Party.FE4),
            providers,
            Dice.some(dice, GROUPS, 2).stream()
                .map(id -> new UserGroup(id, null, null, false))
                .toList(),
            List.of(),
            List.of());
    while (data.locations().size() < size) {
      Provisioning more =
          copy(data).locations(Digits.joined(data.locations(), List.of(location(data)))).build();
      data =
          UniqueKeys.holdIn(more.locations())
                  && more.locations().stream().allMatch(one -> !one.virtual() || isAlone(one, more))
              ? more
              : data;
    }
    for (UnaryOperator<Provisioning> option :
        List.<UnaryOperator<Provisioning>>of(
            this::withAccessCode,
            this::withAgreements,
            this::withMappedGroups,
            this::withSubgroups,
            this::withOwnForms,
            this::withRemoteAccess)) {
      Provisioning with = option.apply(data);
      data = dice.nextBoolean() && isPossible(with) && isClaimed(with) ? with : data;
    }
    return data;
  }

  /**
   * A line that is off-net for one group and on-net for another is left out: the text does not say
   * what a call to it is.
   */
  private static boolean isAlone(Location location, Provisioning data) {
    return data.locations().stream()
            .filter(other -> other.publicNumber().equals(location.publicNumber()))
            .count()
        == 1;
  }

  /** A line that is no location, but ends like the first. */
  static String outsider(Provisioning data) {
    String member = data.locations().get(0).publicNumber();
    return "1415" + member.substring(member.length() - 7);
  }

  /**
   * Two entities can share an exchange only if both are the product's, and must if it is one box.
   */
  private boolean isBeside(Facility combined, Party one, Party other) {
    return claims.contains(ClaimNames.of(combined))
        || (entities(claims).containsAll(List.of(one, other)) && Dice.oneIn(dice, 3));
  }

  /**
   * Of the shortest and the longest length: they share starts and ends, or differ by a leading
   * zero.
   */
  static List<String> privateNumbers(Provisioning data) {
    String shortest = Digits.fill("34010", data.minDigits());
    String longest = Digits.fill(shortest + "000", data.maxDigits());
    return List.of(
        shortest,
        Digits.nextTo(shortest),
        "5" + shortest.substring(1),
        "0" + shortest,
        longest,
        Digits.nextTo(longest));
  }

  private Location location(Provisioning data) {
    Provisioning.Provider provider = Dice.pick(dice, data.providers());
    String line =
        Dice.pick(
            dice,
            LINES.stream().filter(number -> number.startsWith(provider.countryCode())).toList());
    String group =
        data.groups().get(data.locations().size() < 2 || Dice.oneIn(dice, 3) ? 0 : 1).id();
    Location plain =
        new LocationBuilder(group, Dice.pick(dice, privateNumbers(data)), line, provider.id(), line)
            .build();
    if (!data.locations().isEmpty() && Dice.oneIn(dice, 8)) {
      return copy(plain).virtual(true).build();
    }
    List<String> others =
        Dice.some(
            dice,
            Stream.of("2079460901", "1632460901", "2079460902", "20794609011", "2079460777")
                .map(rest -> provider.countryCode() + rest)
                .toList(),
            3);
    return copy(plain)
        .tnrn(dice.nextBoolean() ? line : others.get(0))
        .translated(dice.nextBoolean() ? others.get(1) : null)
        .alternate(dice.nextBoolean() ? others.get(2) : null)
        .dedicated(dice.nextBoolean())
        .busy(Dice.oneIn(dice, 4))
        .incomingBarred(Dice.oneIn(dice, 7))
        .barred(Dice.oneIn(dice, 3) ? kinds() : Set.of())
        .build();
  }

  private Set<CallKind> kinds() {
    return EnumSet.copyOf(Dice.some(dice, List.of(CallKind.values()), 1 + dice.nextInt(2)));
  }

  private Provisioning withAccessCode(Provisioning data) {
    return copy(data).accessCode(Dice.pick(dice, List.of("88", "3"))).build();
  }

  private Provisioning withAgreements(Provisioning data) {
    Iterator<String> numbers =
        Dice.some(dice, List.of("0907", "907", "09070", "1907"), 4).iterator();
    return copy(data)
        .providers(
            data.providers().stream()
                .map(
                    one ->
                        copy(one)
                            .agreedRoutingNumber(dice.nextBoolean() ? numbers.next() : null)
                            .build())
                .toList())
        .build();
  }

  private Provisioning withMappedGroups(Provisioning data) {
    String form = Dice.pick(dice, List.of("far-%s", "%s-far"));
    return groups(
        data,
        group ->
            copy(group)
                .terminatingId(Dice.oneIn(dice, 4) ? null : form.replace("%s", group.id()))
                .build());
  }

  private Provisioning withSubgroups(Provisioning data) {
    List<String> names = Dice.some(dice, SUBGROUPS, 2);
    return copy(data)
        .subgroups(
            data.groups().stream()
                .flatMap(
                    group ->
                        names.stream()
                            .map(
                                name ->
                                    new Subgroup(
                                        group.id(),
                                        name,
                                        Dice.oneIn(dice, 3) ? Set.of() : kinds())))
                .toList())
        .locations(
            data.locations().stream()
                .map(
                    one ->
                        one.virtual() || Dice.oneIn(dice, 3)
                            ? one
                            : copy(one).subgroup(Dice.pick(dice, names)).build())
                .toList())
        .build();
  }

  private Provisioning withOwnForms(Provisioning data) {
    return copy(data)
        .locations(
            data.locations().stream()
                .map(
                    one ->
                        one.virtual() || dice.nextBoolean()
                            ? one
                            : copy(one)
                                .tnrn(Dice.pick(dice, List.of("0077", "077", "77", "00770")))
                                .build())
                .toList())
        .build();
  }

  /** With codes, and follow-on where that is claimed; or with one group that needs no code. */
  Provisioning withRemoteAccess(Provisioning data) {
    Provisioning remote =
        copy(data)
            .remoteAccessNumber(Dice.pick(dice, List.of("18005550199", "1800555017")))
            .build();
    String open = Dice.pick(dice, data.groups()).id();
    Provisioning codeless =
        groups(
            remote,
            group ->
                copy(group)
                    .code(null)
                    .followOn(false)
                    .codeless(group.id().equals(open) ? true : null)
                    .build());
    Iterator<String> codes = Dice.some(dice, CODES, CODES.size()).iterator();
    boolean followOn = claims.contains(ClaimNames.OPTION + "Q85-6.5-follow-on");
    Provisioning coded =
        groups(
            remote,
            group ->
                copy(group)
                    .codeless(null)
                    .code(codes.next())
                    .followOn(followOn && !Dice.oneIn(dice, 3))
                    .build());
    return isClaimed(codeless) && (!isClaimed(coded) || Dice.oneIn(dice, 5)) ? codeless : coded;
  }

  private static Provisioning groups(Provisioning data, UnaryOperator<UserGroup> change) {
    return copy(data).groups(data.groups().stream().map(change).toList()).build();
  }

  /** The keys hold, and every row that is named is there. */
  static boolean isPossible(Provisioning data) {
    List<String> groups = data.groups().stream().map(UserGroup::id).toList();
    List<String> providers = data.providers().stream().map(Provisioning.Provider::id).toList();
    boolean remote =
        data.groups().stream().anyMatch(group -> group.code() != null || group.codeless() != null);
    return Stream.of(data.providers(), data.groups(), data.subgroups(), data.locations())
            .allMatch(UniqueKeys::holdIn)
        && providers.contains(data.originatingProvider())
        && remote == (data.remoteAccessNumber() != null)
        && !data.locations().isEmpty()
        && data.groups().stream().allMatch(group -> group.code() != null || !group.followOn())
        && data.subgroups().stream().allMatch(subgroup -> groups.contains(subgroup.group()))
        && data.locations().stream()
            .allMatch(
                location ->
                    groups.contains(location.group())
                        && providers.contains(location.provider())
                        && hasItsSubgroup(data, location));
  }

  private static boolean hasItsSubgroup(Provisioning data, Location location) {
    return location.subgroup() == null
        || data.subgroups().stream()
            .anyMatch(
                subgroup ->
                    subgroup.group().equals(location.group())
                        && subgroup.name().equals(location.subgroup()));
  }
}
