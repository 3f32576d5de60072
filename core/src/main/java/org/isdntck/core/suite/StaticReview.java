package org.isdntck.core.suite;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.isdntck.api.Claims;
import org.isdntck.api.Facility;
import org.isdntck.api.Role;
import org.isdntck.api.e172.ExchangeKind;
import org.isdntck.api.e172.Service;
import org.isdntck.api.q85.Mechanism;
import org.isdntck.core.Spelling;
import org.isdntck.core.protocol.ClaimNames;
import org.isdntck.core.protocol.Need;

/** Finds the contradictions in a supplier's claims, before any test runs. */
public record StaticReview(Catalogue catalogue) {
  /** The options that make an exception to a must, and can therefore be stated to be always on. */
  public static final Set<String> SETTINGS = Set.of("E172-T6-note1", "E172-A.1-interworking");

  /** One sentence for each claim that lacks its prerequisite. */
  public List<String> contradictions(Claims claims) {
    Set<String> names = catalogue.claimNames(claims);
    Set<String> options = catalogue.options();
    List<String> found = new ArrayList<>();
    for (String name : names) {
      if (name.startsWith(ClaimNames.OPTION) && !options.contains(id(name))) {
        found.add(
            name
                + " is not an option in the catalogue"
                + Spelling.nearMiss(id(name), options)
                    .map(meant -> "; it is nearly " + meant)
                    .orElse(""));
      } else if (name.startsWith(ClaimNames.ALWAYS_ON) && !SETTINGS.contains(id(name))) {
        found.add(
            name
                + " is no setting; only "
                + String.join(" and ", new TreeSet<>(SETTINGS))
                + " can be always on");
      } else {
        prerequisites(name).stream()
            .filter(need -> !need.isMetBy(names))
            .forEach(need -> found.add(name + " is claimed without " + need.inWords()));
      }
    }
    return found;
  }

  /** One sentence for each claim that the named profiles need and that is not made. */
  public List<String> shortfalls(Claims claims, List<String> profiles) {
    Set<String> names = catalogue.claimNames(claims);
    return profiles.stream()
        .flatMap(
            profile ->
                catalogue.profile(profile).lacks(names).stream()
                    .map(
                        need ->
                            "the profile "
                                + profile
                                + " needs "
                                + need.inWords()
                                + ", which is not claimed"))
        .toList();
  }

  private static String id(String name) {
    return name.substring(name.indexOf(':') + 1);
  }

  /** What must be claimed along with a claim. */
  public List<Need> prerequisites(String name) {
    if (name.startsWith(ClaimNames.OPTION)) {
      return catalogue.get(id(name)).allNeeds().stream()
          .filter(need -> !need.equals(Need.parse(name)))
          .toList();
    }
    if (name.startsWith(ClaimNames.ALWAYS_ON)) {
      return List.of(Need.option(id(name)));
    }
    return switch (name) {
      case "role:routing" -> List.of(Need.of(ExchangeKind.values()), Need.of(Service.values()));
      case "role:originating", "role:planning" -> List.of(Need.of(Service.values()));
      case "role:addressing" ->
          List.of(Need.option("E164-11.1-ddi", "E164-11.4-ddi", "E164-11.2-subaddress"));
      case "role:fe2", "role:fe3" -> List.of(Need.of(Mechanism.values()));
      case "role:fe4" -> List.of(Need.of(Mechanism.B, Mechanism.C));
      case "facility:splitting" -> List.of(Need.of(Role.NUMBER));
      case "facility:transit-selection" -> List.of(Need.of(Role.DIALLING));
      case "facility:device-control" -> List.of(Need.of(Facility.DEVICES));
      case "facility:fe1-fe2-combined" -> List.of(Need.of(Role.FE1), Need.of(Role.FE2));
      case "facility:fe3-fe4-combined" -> List.of(Need.of(Role.FE3), Need.of(Role.FE4));
      default -> List.of();
    };
  }

  /** The claims with these roles alone, less those that go only with the other roles. */
  public Claims narrowed(Claims claims, Set<Role> roles) {
    Set<String> before = catalogue.claimNames(claims);
    Set<String> names = new HashSet<>(before);
    names.removeIf(
        name ->
            name.startsWith("role:") && roles.stream().map(ClaimNames::of).noneMatch(name::equals));
    Predicate<String> known =
        name -> !name.startsWith(ClaimNames.OPTION) || catalogue.options().contains(id(name));
    boolean dropped = true;
    while (dropped) {
      dropped =
          names.removeIf(
              known.and(
                  name ->
                      prerequisites(name).stream()
                          .anyMatch(need -> need.isMetBy(before) && !need.isMetBy(names))));
    }
    return ClaimNames.parse(names);
  }
}
