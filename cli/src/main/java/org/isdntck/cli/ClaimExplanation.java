package org.isdntck.cli;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.isdntck.api.Facility;
import org.isdntck.api.Role;
import org.isdntck.api.e172.ExchangeKind;
import org.isdntck.api.e172.Service;
import org.isdntck.api.e172.Supplementary;
import org.isdntck.api.q85.Mechanism;
import org.isdntck.core.Texts;
import org.isdntck.core.protocol.ClaimNames;
import org.isdntck.core.protocol.FieldDocs;
import org.isdntck.core.protocol.Need;
import org.isdntck.core.shape.Terms;
import org.isdntck.core.suite.Catalogue;
import org.isdntck.core.suite.Profile;
import org.isdntck.core.suite.Requirement;
import org.isdntck.core.suite.StaticReview;

/** What {@code explain} says of a claim or a profile. */
record ClaimExplanation(Catalogue catalogue) {
  private static final int FEW = 12;

  /** Empty if the word names neither. */
  Optional<String> of(String word) {
    String name = word.toLowerCase(Locale.ROOT).replaceFirst("^profile:", "");
    if (name.equals("profiles")) {
      return Optional.of(
          catalogue.profiles().stream()
              .map(
                  profile ->
                      String.format(Locale.ROOT, "%-22s%s", profile.name(), profile.product()))
              .collect(joining("\n")));
    }
    if (name.equals("claims")) {
      return Optional.of(
          claims()
                  .map(
                      claim ->
                          String.format(
                              Locale.ROOT, "%-32s%s", ClaimNames.of(claim), FieldDocs.of(claim)))
                  .collect(joining("\n"))
              + "\n"
              + "Each option is a claim too: 'isdn-tck explain' lists them with the"
              + " requirements.");
    }
    Stream<String> profiles =
        catalogue.profiles().stream()
            .filter(profile -> profile.name().equals(name))
            .map(ClaimExplanation::profile);
    Stream<String> claims =
        claims()
            .filter(
                claim ->
                    ClaimNames.of(claim).equals(name)
                        || (name.length() > 1 && Terms.of(claim).equals(name)))
            .map(this::claim);
    return Optional.of(Stream.concat(profiles, claims).collect(joining("\n\n")))
        .filter(text -> !text.isEmpty());
  }

  private static Stream<Enum<?>> claims() {
    return Stream.<Enum<?>[]>of(
            Role.values(),
            ExchangeKind.values(),
            Service.values(),
            Supplementary.values(),
            Facility.values(),
            Mechanism.values())
        .flatMap(Stream::of);
  }

  private static String profile(Profile profile) {
    return profile.name()
        + " (a profile: ours, not the ITU's)\n  "
        + profile.product()
        + "\n\nThe product must claim:\n  "
        + profile.demands().stream()
            .map(
                demand ->
                    demand.need()
                        + (demand.condition() == null
                            ? ""
                            : ", if it claims " + demand.condition()))
            .collect(joining("\n  "));
  }

  private String claim(Enum<?> claim) {
    String name = ClaimNames.of(claim);
    List<Need> along = new StaticReview(catalogue).prerequisites(name);
    List<String> needing =
        catalogue.all().stream()
            .filter(
                requirement ->
                    requirement.allNeeds().stream().anyMatch(need -> need.anyOf().contains(name)))
            .map(Requirement::id)
            .toList();
    return name
        + " (a claim)\n  "
        + FieldDocs.of(claim)
        + (along.isEmpty()
            ? ""
            : "\n\nClaim it along with:\n  "
                + along.stream().map(Need::inWords).collect(joining("\n  ")))
        + (needing.isEmpty()
            ? ""
            : "\n\nIt brings in tests of "
                + Texts.counted(needing.size(), "requirement")
                + ":\n  "
                + Texts.few(needing, FEW));
  }
}
