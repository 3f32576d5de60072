package org.isdntck.runner.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toCollection;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isdntck.api.internal.Cells;
import org.isdntck.api.internal.Terms;
import org.isdntck.record.Level;
import org.jspecify.annotations.Nullable;

/** Every requirement, and our readings of the text. */
public final class Catalogue {
  public static final List<String> EDITIONS =
      List.of("E.164 (11/1988)", "E.172 (10/1992)", "Q.85 clause 6 (02/1995)");
  private static final Map<String, Requirement> BY_ID = load();

  /** A reading, and the ids of the requirements that rest on it. */
  private record Reading(Pattern ids, String text) {}

  private static final List<Reading> READINGS =
      rows("readings.tsv").map(row -> new Reading(Pattern.compile(row[0]), row[1])).toList();

  private Catalogue() {}

  private static Map<String, Requirement> load() {
    Map<String, Requirement> byId = new LinkedHashMap<>();
    rows("requirements.tsv")
        .forEach(
            row ->
                byId.put(
                    row[0],
                    new Requirement(
                        row[0],
                        Terms.parse(Level.class, row[1]),
                        List.of(row[2].split(" ")),
                        Cells.items(row[3]),
                        row[4])));
    return byId;
  }

  private static Stream<String[]> rows(String file) {
    return resource(file).lines().skip(1).map(line -> line.split("\t", -1));
  }

  public static Collection<Requirement> all() {
    return Collections.unmodifiableCollection(BY_ID.values());
  }

  public static @Nullable Requirement find(String id) {
    return BY_ID.get(id);
  }

  public static Requirement get(String id) {
    return requireNonNull(BY_ID.get(id), id);
  }

  /** The ids of the option-level requirements. */
  public static Set<String> options() {
    return all().stream()
        .filter(requirement -> requirement.level() == Level.OPTION)
        .map(Requirement::id)
        .collect(toCollection(LinkedHashSet::new));
  }

  /** The readings that a requirement rests on. */
  public static List<String> readings(String id) {
    return READINGS.stream()
        .filter(reading -> reading.ids().matcher(id).lookingAt())
        .map(Reading::text)
        .toList();
  }

  static String resource(String name) {
    try (InputStream in =
        requireNonNull(
            Catalogue.class.getResourceAsStream("/org/isdntck/features/" + name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
