package org.isdntck.sweep;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isdntck.api.Role;
import org.isdntck.api.e172.Exchange;
import org.isdntck.core.Lazy;
import org.isdntck.core.protocol.Checker;
import org.isdntck.core.protocol.ClaimNames;
import org.isdntck.core.protocol.Question;
import org.isdntck.core.suite.CountryCodes;
import org.isdntck.core.suite.Suite;
import org.jspecify.annotations.Nullable;

/** Generates the cases for one set of claims. */
public final class Sweep {
  /** A draw comes up empty where the entity that it picks takes no part under its mechanism. */
  private static final int DRAWS = 10;

  private record Latest(Set<String> claims, Suite suite, Sweep sweep) {}

  private static @Nullable Latest latest;

  private final List<Family> families;
  private final @Nullable KeptCases kept;

  /** The cases of each family, by its name. */
  private final Map<String, Lazy<List<GeneratedCase>>> worked = new ConcurrentHashMap<>();

  /** The claims are {@link ClaimNames}. */
  public Sweep(Set<String> claims, Suite suite) {
    this(claims, suite, null);
  }

  /** Searches only for the cases that are not kept yet. */
  public Sweep(Set<String> claims, Suite suite, @Nullable KeptCases kept) {
    this(claims, families(claims, suite.countryCodes(), suite.checker().knowing(claims)), kept);
  }

  /** The search takes seconds, so runs in a row with the same claims share one sweep. */
  public static synchronized Sweep shared(Set<String> claims, Suite suite) {
    if (latest == null || !latest.suite().equals(suite) || !latest.claims().equals(claims)) {
      latest = new Latest(Set.copyOf(claims), suite, new Sweep(claims, suite));
    }
    return latest.sweep();
  }

  private static List<Family> families(Set<String> claims, CountryCodes codes, Checker checker) {
    return List.of(
        Listed.numbers(codes),
        new PlanReviews(claims, checker),
        new Analyses(claims, checker),
        new Diallings(claims, checker),
        new Lines(claims, checker),
        new Deliveries(claims, checker),
        new Setups(claims, checker),
        new ArrivingCalls(claims, checker),
        new Connections(claims, checker),
        Listed.paths(claims),
        new WholeCalls(claims),
        new Events(claims, checker),
        new Enquiries(claims));
  }

  /** For a switch that has these route lists and no others. */
  public static Sweep within(Set<String> claims, List<Exchange> provisioned) {
    return new Sweep(
        claims,
        provisioned.isEmpty() ? List.of() : List.of(new LiveCalls(claims, provisioned)),
        null);
  }

  private Sweep(Set<String> claims, List<Family> all, @Nullable KeptCases kept) {
    this.kept = kept;
    families =
        all.stream()
            .filter(
                family -> family.roles().stream().map(ClaimNames::of).anyMatch(claims::contains))
            .toList();
  }

  /**
   * The sweep, which is the same each time. Only the families whose roles are wanted are worked
   * out.
   */
  public List<GeneratedCase> cases(Predicate<List<Role>> wanted) {
    // The caller's filter stays on the caller's thread, whose class may still be initialising.
    List<Family> chosen = families.stream().filter(family -> wanted.test(family.roles())).toList();
    return chosen.parallelStream()
        .flatMap(
            family ->
                worked
                    .computeIfAbsent(
                        family.name(), name -> new Lazy<>(() -> cases(family).toList()))
                    .get()
                    .stream())
        .toList();
  }

  private Stream<GeneratedCase> cases(Family family) {
    List<Family.Sequence> tests =
        kept != null && family instanceof Domain<?, ?> searched
            ? kept.of(searched)
            : family.sweep();
    return IntStream.range(0, tests.size())
        .mapToObj(
            i -> new GeneratedCase("sweep/" + family.name() + "/" + (i + 1), family, tests.get(i)));
  }

  /**
   * Those of so many random cases whose roles are wanted. Each depends only on the seed, its number
   * and the claims.
   */
  public Stream<GeneratedCase> random(
      long seed, int count, BiPredicate<String, List<Role>> wanted) {
    // Routing has the most ways to go wrong, and gets more turns.
    List<Family> turns =
        families.stream()
            .flatMap(
                family ->
                    Collections.nCopies(
                        family instanceof ArrivingCalls ? 4 : family instanceof Setups ? 2 : 1,
                        family)
                        .stream())
            .toList();
    return IntStream.rangeClosed(1, turns.isEmpty() ? 0 : count)
        .boxed()
        .flatMap(
            number -> {
              Family family = turns.get(number % turns.size());
              String id = "explore/" + seed + "/" + number;
              List<Question> questions =
                  wanted.test(id, family.roles()) ? draw(family, Dice.seeded(id)) : List.of();
              return questions.isEmpty()
                  ? Stream.empty()
                  : Stream.of(
                      new GeneratedCase(
                          id, family, new Family.Sequence("a random case", questions)));
            });
  }

  private static List<Question> draw(Family family, Random dice) {
    return Stream.generate(() -> family.random(dice))
        .limit(DRAWS)
        .filter(questions -> !questions.isEmpty())
        .findFirst()
        .orElse(List.of());
  }
}
