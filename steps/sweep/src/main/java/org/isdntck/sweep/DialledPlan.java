package org.isdntck.sweep;

import static org.isdntck.core.Texts.orEmpty;

import java.util.ArrayList;
import java.util.List;
import org.isdntck.api.e164.DestinationBuilder;
import org.isdntck.api.e164.NumberingPlan;
import org.isdntck.api.e164.NumberingPlan.Destination;
import org.jspecify.annotations.Nullable;

/** The factors of a plan that numbers are dialled in. No subscriber number starts like a prefix. */
final class DialledPlan {
  private record Country(String code, String international, @Nullable String national) {}

  /** What the digits of a subscriber number look like. */
  private enum Look {
    PLAIN,
    ZEROS,
    LIKE_AN_NDC,
    HOLDS_THE_PREFIX,
    HOLDS_THE_CODE
  }

  private static final List<String> NDCS = List.of("316", "20", "52", "4632", "2345");

  private final Factor<Country> country;
  private final Factor<Integer> ownArea;
  private final Factor<Look> look;

  DialledPlan(Factors factors) {
    country =
        factors.of(
            List.of(
                new Country("44", "00", "0"),
                new Country("1", "011", "1"),
                new Country("7", "810", "8"),
                new Country("39", "00", null),
                new Country("353", "00", "0"),
                new Country("61", "0011", "0"),
                new Country("36", "00", "06")));
    ownArea = factors.of(List.of(0, 1, 3, 4));
    look = factors.of(Look.class);
  }

  /** Its last destination has numbers of 15 digits, and the others national numbers of 10. */
  NumberingPlan plan(Row row) {
    Country chosen = row.get(country);
    List<Destination> destinations = new ArrayList<>();
    for (String usual : NDCS) {
      // One area's code repeats the country code, where that cannot be taken for a prefix.
      String ndc =
          destinations.isEmpty() && chosen.code().matches("[2-6].*") ? chosen.code() : usual;
      int national =
          destinations.size() == NDCS.size() - 1 ? Digits.LONGEST - chosen.code().length() : 10;
      destinations.add(new DestinationBuilder(ndc, national - ndc.length()).build());
    }
    return new NumberingPlan(
        chosen.code(), chosen.international(), chosen.national(), null, destinations);
  }

  Destination ownArea(Row row) {
    return plan(row).destinations().get(row.get(ownArea));
  }

  Destination otherArea(Row row) {
    return plan(row).destinations().get((row.get(ownArea) + 1) % NDCS.size());
  }

  String subscriber(Row row, Destination area) {
    Country chosen = row.get(country);
    String pattern =
        switch (row.get(look)) {
          case PLAIN -> "4960123";
          case ZEROS -> "5000000000";
          case LIKE_AN_NDC -> area.ndc() + "78";
          case HOLDS_THE_PREFIX -> "4" + chosen.international() + orEmpty(chosen.national());
          case HOLDS_THE_CODE -> (chosen.code().matches("[2-6].*") ? "" : "5") + chosen.code();
        };
    return Digits.fill(pattern, area.subscriberDigits());
  }

  String national(Row row, Destination area) {
    return orEmpty(row.get(country).national()) + area.ndc() + subscriber(row, area);
  }

  String international(Row row, Destination area) {
    return row.get(country).international()
        + row.get(country).code()
        + area.ndc()
        + subscriber(row, area);
  }
}
