package org.isdntck.core.suite;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.isdntck.api.Claims;
import org.isdntck.core.BadInput;
import org.isdntck.core.copy.ClaimsCopy;
import org.isdntck.core.protocol.ClaimNames;
import org.isdntck.core.protocol.Need;
import org.isdntck.core.record.Level;
import org.isdntck.core.record.RequirementResult;
import org.isdntck.core.record.Verdict;
import org.isdntck.core.shape.Cells;
import org.isdntck.core.shape.Terms;
import org.jspecify.annotations.Nullable;

/** Every requirement, our readings of the text, and our profiles. */
public final class Catalogue {
  private static final String REQUIREMENTS = "requirements.tsv";

  private final Map<String, Requirement> byId = new LinkedHashMap<>();
  private final List<RecordedReading> readings;
  private final List<Profile> profiles;

  /**
   * Each id that was an option in an earlier release, with the options that claiming it stands for.
   */
  private final Map<String, List<String>> formerOptions = new LinkedHashMap<>();

  Catalogue(SuiteFiles files) {
    files.rows(REQUIREMENTS).map(Catalogue::requirement).forEach(row -> byId.put(row.id(), row));
    readings =
        files
            .rows("readings.tsv")
            .map(
                row ->
                    new RecordedReading(
                        row[0], row[1].equals("term"), Pattern.compile(row[2]), row[3]))
            .toList();
    profiles =
        files
            .rows("profiles.tsv")
            .map(
                row ->
                    new Profile(
                        row[0],
                        row[1],
                        Cells.items(row[2]).stream().map(Profile.Demand::parse).toList()))
            .toList();
    files.rows("former-options.tsv").forEach(row -> formerOptions.put(row[0], Cells.items(row[1])));
  }

  private static Requirement requirement(String[] row) {
    List<Need> needs = Cells.items(row[3]).stream().map(Need::parse).toList();
    return new Requirement(
        row[0], Terms.parse(Level.class, row[1]), List.of(row[2].split(" ")), needs, row[4]);
  }

  public Collection<Requirement> all() {
    return Collections.unmodifiableCollection(byId.values());
  }

  public @Nullable Requirement find(String id) {
    return byId.get(id);
  }

  public Requirement get(String id) {
    return requireNonNull(byId.get(id), id);
  }

  /** The ids of the option-level requirements. */
  public Set<String> options() {
    return all().stream()
        .filter(requirement -> requirement.level() == Level.OPTION)
        .map(Requirement::id)
        .collect(toCollection(LinkedHashSet::new));
  }

  /** The readings that a requirement rests on. */
  public List<RecordedReading> readings() {
    return readings;
  }

  /** The readings that a requirement rests on. */
  public List<RecordedReading> readings(String id) {
    return readings.stream()
        .filter(reading -> reading.requirements().matcher(id).matches())
        .toList();
  }

  public RecordedReading reading(String name) {
    return readings.stream()
        .filter(reading -> reading.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("no reading is called " + name));
  }

  /** A requirement as a run record has it before any test. */
  public RequirementResult untested(Requirement requirement) {
    return new RequirementResult(
        requirement.id(),
        requirement.level(),
        Verdict.NOT_APPLICABLE,
        null,
        requirement.recommendation(),
        requirement.clause(),
        requirement.roles(),
        requirement.text(),
        readings(requirement.id()).stream().map(RecordedReading::text).toList());
  }

  /** The ids that may still be claimed as options, though they are now musts. */
  public Set<String> formerOptions() {
    return Collections.unmodifiableSet(formerOptions.keySet());
  }

  /** The names of all that is claimed, with each former option replaced by what it stands for. */
  public Set<String> claimNames(Claims claims) {
    Set<String> options =
        claims.options().stream()
            .flatMap(id -> formerOptions.getOrDefault(id, List.of(id)).stream())
            .collect(toSet());
    return ClaimNames.of(ClaimsCopy.copy(claims).options(options).build());
  }

  public List<Profile> profiles() {
    return profiles;
  }

  /** The profile that a user names. */
  public Profile profile(String name) {
    return profiles.stream()
        .filter(profile -> profile.name().equalsIgnoreCase(name.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInput(
                    "'"
                        + name
                        + "' is no profile; they are "
                        + profiles.stream().map(Profile::name).collect(joining(", "))));
  }

  /** The file and line that state a requirement. */
  public String place(String id) {
    int firstRow = 2;
    return SuiteFiles.FOLDER
        + REQUIREMENTS
        + ":"
        + (firstRow + List.copyOf(byId.keySet()).indexOf(id));
  }
}
