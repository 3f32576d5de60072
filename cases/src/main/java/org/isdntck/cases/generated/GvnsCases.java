package org.isdntck.cases.generated;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.isdntck.api.Role;
import org.isdntck.api.q85.Mechanism;
import org.isdntck.api.q85.Provisioning;
import org.isdntck.api.q85.Provisioning.CallKind;
import org.isdntck.api.q85.Provisioning.Location;
import org.isdntck.api.q85.Provisioning.UserGroup;
import org.isdntck.core.protocol.Question;

/** Random GVNS customers, and a call by one of them. */
record GvnsCases(Dice dice) {
  private static final String REMOTE_ACCESS = "18005550199";
  private static final Map<String, String> RANGES =
      Map.of("US1", "120255501", "GB1", "4420794601", "DE1", "4930231251");

  Question.Called call() {
    List<Provisioning.Provider> providers =
        List.of(
            new Provisioning.Provider("US1", "1", "12025550100", null, false),
            new Provisioning.Provider(
                "GB1", "44", "4420794600" + dice.digits(2), null, dice.percent(40)),
            new Provisioning.Provider(
                "DE1", "49", "4930231250" + dice.digits(2), null, dice.percent(70)));
    boolean remote =
        dice.percent(25)
            && (!dice.has(Role.FE2) || dice.hasOption("Q85-6.5-remote"))
            && (!dice.has(Role.FE1) || dice.hasOption("Q85-FEA-622a"));
    List<UserGroup> groups =
        dice.several(
            1,
            2,
            i ->
                new UserGroup(
                    "group" + i + dice.digits(2), null, remote ? i + dice.digits(3) : null, false));
    int length = dice.between(3, 6);
    List<Location> locations =
        dice.several(2, 7, i -> location(i, i <= 2 ? groups.get(0) : dice.any(groups), length));
    Provisioning data =
        new Provisioning(
            dice.any(dice.claimed(Mechanism.values())),
            "gvns-" + dice.digits(2),
            "US1",
            "00",
            null,
            remote ? REMOTE_ACCESS : null,
            3,
            6,
            false,
            false,
            providers,
            groups,
            List.of(),
            locations);
    Location target = dice.any(locations.subList(1, locations.size()));
    String number =
        switch (dice.between(0, 7)) {
          case 0 -> "9" + dice.digits(length - 1);
          case 1 -> "00441632960" + dice.digits(3);
          case 2 -> "00" + target.publicNumber();
          default -> target.privateNumber();
        };
    if (remote && dice.percent(70)) {
      return new Question.Called(
          data,
          "131255501" + dice.digits(2),
          REMOTE_ACCESS + number,
          List.of(dice.percent(75) ? requireNonNull(groups.get(0).code()) : "9" + dice.digits(3)));
    }
    return new Question.Called(data, locations.get(0).publicNumber(), number, List.of());
  }

  /** The first is the caller's own. The digit that numbers them keeps their numbers apart. */
  private Location location(int number, UserGroup group, int length) {
    String provider = number == 1 ? "US1" : dice.any(List.of("GB1", "GB1", "DE1"));
    String stem = requireNonNull(RANGES.get(provider));
    String line = stem + number + dice.between(0, 2);
    boolean virtual = number > 1 && dice.percent(15);
    boolean dedicated = !virtual && dice.percent(50);
    return new Location(
        group.id(),
        number + dice.digits(length - 1),
        line,
        virtual,
        provider,
        dedicated ? stem + number + dice.between(3, 5) : line,
        dedicated && dice.percent(50) ? stem + number + dice.between(6, 9) : null,
        null,
        dedicated,
        false,
        null,
        number == 1 ? Set.copyOf(dice.some(List.of(CallKind.values()), 12)) : Set.of(),
        number > 1 && !virtual && dice.percent(10));
  }
}
