package org.isdntck.core.suite;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toCollection;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.isdntck.core.protocol.Need;
import org.isdntck.core.record.Level;
import org.isdntck.core.record.RequirementResult;
import org.isdntck.core.record.Verdict;
import org.isdntck.core.shape.Cells;
import org.isdntck.core.shape.Terms;
import org.jspecify.annotations.Nullable;

/** Every requirement, and our readings of the text. */
public final class Catalogue {
  /** A reading, and the ids of the requirements that rest on it. */
  private record Reading(Pattern ids, String text) {}

  private final Map<String, Requirement> byId = new LinkedHashMap<>();
  private final List<Reading> readings;

  Catalogue(SuiteFiles files) {
    files
        .rows("requirements.tsv")
        .map(Catalogue::requirement)
        .forEach(row -> byId.put(row.id(), row));
    readings =
        files
            .rows("readings.tsv")
            .map(row -> new Reading(Pattern.compile(row[0]), row[1]))
            .toList();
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
  public List<String> readings(String id) {
    return readings.stream()
        .filter(reading -> reading.ids().matcher(id).lookingAt())
        .map(Reading::text)
        .toList();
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
        readings(requirement.id()));
  }
}
