package org.isdntck.runner.catalogue;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.isdntck.api.Claims;
import org.isdntck.api.e172.ExchangeKind;
import org.isdntck.api.e172.Service;
import org.isdntck.api.internal.ClaimNames;
import org.isdntck.api.q85.Mechanism;

/** Finds the contradictions in a supplier's claims, before any test runs. */
public final class StaticReview {
  /** The options that make an exception to a must, and can therefore be stated to be always on. */
  public static final Set<String> SETTINGS = Set.of("E172-T6-note1", "E172-A.1-interworking");

  private StaticReview() {}

  /** One sentence for each claim that lacks its prerequisite. */
  public static List<String> contradictions(Claims claims) {
    Set<String> names = ClaimNames.of(claims);
    List<String> found = new ArrayList<>();
    for (String name : names) {
      if (name.startsWith(ClaimNames.OPTION) && !Catalogue.options().contains(id(name))) {
        found.add(name + " is not an option in the catalogue");
      } else if (name.startsWith(ClaimNames.ALWAYS_ON) && !SETTINGS.contains(id(name))) {
        found.add(
            name
                + " is no setting; only "
                + String.join(" and ", new TreeSet<>(SETTINGS))
                + " can be always on");
      } else {
        prerequisites(name).stream()
            .filter(need -> !ClaimNames.meets(names, need))
            .forEach(need -> found.add(name + " is claimed without " + inWords(need)));
      }
    }
    return found;
  }

  private static String id(String name) {
    return name.substring(name.indexOf(':') + 1);
  }

  /** What must be claimed along with a claim. */
  public static List<String> prerequisites(String name) {
    if (name.startsWith(ClaimNames.OPTION)) {
      return Catalogue.get(id(name)).allNeeds().stream()
          .filter(need -> !need.equals(name))
          .toList();
    }
    if (name.startsWith(ClaimNames.ALWAYS_ON)) {
      return List.of(ClaimNames.OPTION + id(name));
    }
    return switch (name) {
      case "role:routing" -> List.of(anyOf(ExchangeKind.values()), anyOf(Service.values()));
      case "role:originating", "role:planning" -> List.of(anyOf(Service.values()));
      case "role:addressing" ->
          List.of(
              "option:E164-11.1-ddi or option:E164-11.2-length or option:E164-11.2-transparent");
      case "role:fe2", "role:fe3" -> List.of(anyOf(Mechanism.values()));
      case "role:fe4" -> List.of("mechanism:b or mechanism:c");
      case "facility:splitting" -> List.of("role:number");
      case "facility:transit-selection" -> List.of("role:dialling");
      case "facility:device-control" -> List.of("facility:devices");
      case "facility:fe1-fe2-combined" -> List.of("role:fe1", "role:fe2");
      case "facility:fe3-fe4-combined" -> List.of("role:fe3", "role:fe4");
      default -> List.of();
    };
  }

  /** A need as a reader would have it: "any service" for a list of them all. */
  public static String inWords(String need) {
    for (Enum<?>[] kind :
        List.<Enum<?>[]>of(ExchangeKind.values(), Service.values(), Mechanism.values())) {
      if (need.equals(anyOf(kind))) {
        return "any " + need.substring(0, need.indexOf(':'));
      }
    }
    return need;
  }

  private static String anyOf(Enum<?>[] claims) {
    return Stream.of(claims).map(ClaimNames::of).collect(joining(" or "));
  }
}
